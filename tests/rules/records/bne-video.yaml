profile: bne-video
template: bne-dvd
rows: bne-video.tsv
sound:
  - =LDR  00000ngm\a2200000\c\4500
  - =007  vd\cvaizu
  - =008  240506s2012\\\\sp\120\g\\\\\\\\\\vleng\d
  - =040  \\$aXX-BP$bspa$cXX-BP$erda
  - =041  0\$aeng$heng
  - =130  0\$aJane Eyre (Película cinematográfica)
  - =245  10$aJane Eyre
  - =264  \1$aMadrid$bDivisa,$c2012
  - =300  \\$a1 videodisco (aproximadamente 120 min)$bsonido, color$c12 cm
  - =336  \\$aImagen bidimensional en movimiento$2rdacontent
  - =337  \\$avídeo$2rdamedia
  - =338  \\$avideodisco$bvd$2rdacarrier
  - =340  \\$gcolor
  - =344  \\$adigital$bóptico
  - =347  \\$aarchivo de vídeo$bDVD-Vídeo
  - =500  \\$aLargometraje realizado en Reino Unido en 2011
  - =520  3\$aUna institutriz llega a una casa con un secreto
  - =521  1\$aApta para todos los públicos
  - =546  \\$aVersión original en inglés
cases:
  a sound film has no finding: {finds: []}
  BNE-002:
    - has: ['=008  240506s2012\\\\sp\120\\\\\\\\\\\\vlund\d', '=300  \\$a1 videodisco (aproximadamente 120 min)$bsonido$c12 cm']
      lacks: ["041", "340", "520", "521", "546"]
      finds: [error 041 no_language, error 300 $b no_colour, warning 520 no_summary, warning 521 no_rating]
    - has: ['=300  \\$a1 videodisco (aproximadamente 120 min)$bcolor$c12 cm']
      lacks: ["264", "336", "338", "344"]
      finds: [error 264 no_publication, error 300 $b no_sound, error 336 no_content_type, error 338 no_carrier_type]
  an audience code does not give the rating:
    lacks: ["521"]
    finds: [warning 521 no_rating]
  a summary and a rating in other words are not missing:
    has: ['=520  2\$3Película$aUna institutriz$cDivisa', '=521  8\$aMPAA rating: PG-13$bMPAA']
    finds: []
  BNE-004:
    - has: ['=245  10$aСпартак']
      finds: [error 245 $a not_romanised]
    - has: ['=245  10$6880-01$aSpartak', '=880  10$6245-01/(N$aСпартак']
      finds: []
  BNE-130:
    has: ['=500  \\$aIncluye [2] postales', '=500  \\$a"Versión [sic] íntegra"--Carátula']
    finds: [warning 500 $a square_brackets]
    fixed: ['=500  \\$aIncluye 2 postales', '=500  \\$a"Versión [sic] íntegra"--Carátula']
  BNE-138:
    - beside: [['=500  \\$aLargometraje realizado en Estados Unidos en 1943', '=264  \1$aMadrid$bManga,$c2012']]
      finds: [error 130 shared_access_point]
    - beside: [['=264  \1$aMadrid$bManga,$c2012']]
      finds: []
  BNE-157:
    - has: ['=130  0\$aJane Eyre (Película cinematográfica)$lInglés']
      finds: [error 130 $l original_language_added]
      fixed: ['=130  0\$aJane Eyre (Película cinematográfica)']
    - has: ['=377  \\$aeng', '=041  1\$aspa$aeng$heng', '=730  02$aJane Eyre (Película cinematográfica)$lEspañol']
      finds: [error 377 language_field]
      fixed: []
  BNE-183:
    - has:
        - =700  1\$aClooney, George$eactor$4act
        - =700  1\$aPitt, Brad$eactor$4act
        - =700  1\$aDamon, Matt$eactor$4act
        - =700  1\$aRoberts, Julia$eactor$4act
        - =700  1\$aGarcia, Andy$eactor$4act
        - =700  1\$aWeintraub, Jerry$eproductor$4pro
        - =700  1\$aBerman, Bruce$eproductor$4pro
        - =700  1\$aEkins, Susan$eproductor$4pro
        - =700  1\$aHardy, John$eproductor$4pro
      finds: [warning 700 $e too_many, warning 700 $e too_many]
    # Nothing says that the film is not Spanish.
    - has:
        - =700  1\$aClooney, George$eactor$4act
        - =700  1\$aPitt, Brad$eactor$4act
        - =700  1\$aDamon, Matt$eactor$4act
        - =700  1\$aRoberts, Julia$eactor$4act
      lacks: ["500"]
      finds: []
  BNE-184:
    - has: ['=700  1\$aFukunaga, Cary$edirector de cine$4fmd', '=710  2\$aCameo Media$edistribuidor$4dst']
      finds: [error 710 trade_not_alone]
      fixed: []
    - has: ['=710  2\$aCameo Media$edistribuidor$4dst']
      finds: []
  BNE-185:
    - has: ['=700  1\$iBasada en (obra):$aRoca, Paco$d1969-$tArrugas$eautor$4aut']
      finds: [error 700 $e role_in_related_work]
      fixed: ['=700  1\$iBasada en (obra):$aRoca, Paco$d1969-$tArrugas']
    - has: ['=700  1\$aRoca, Paco,$eautor.$tArrugas.']
      finds: [error 700 $e role_in_related_work]
      fixed: ['=700  1\$aRoca, Paco.$tArrugas.']
  BNE-193:
    - has: ['=500  \\$aBasada en: Villette / Charlotte Brontë', '=500  \\$aBasada en: Villette / Ana Gil']
      beside: [['=LDR  00000nam\a2200000\i\4500', '=100  1\$aBrontë, Charlotte', '=245  10$aVillette', "=130"]]
      finds: [warning 500 work_not_established]
  BNE-201:
    - has:
        - =245  00$aJane Eyre ;$bAlma rebelde
        - =505  0\$aJane Eyre. Alma rebelde
        - =730  02$aJane Eyre (Película cinematográfica)
        - =730  02$aAlma rebelde (Película cinematográfica)
      lacks: ["130"]
      finds: [warning 505 repeats_title]
  BNE-204:
    has:
      - =017  \\$aB 27862-2014$aB 9276-2015$bOficina Depósito Legal Barcelona
      - =245  00$aJane Eyre ;$bAlma rebelde
      - =730  02$aJane Eyre (Película cinematográfica)
      - =730  02$aAlma rebelde (Película cinematográfica)
    lacks: ["130"]
    finds: [warning 017 $a deposits_differ]
  BNE-205:
    has:
      - =245  00$aPack Brontë
      - =505  0\$aJane Eyre. Alma rebelde. Villette
      - =730  02$aJane Eyre (Película cinematográfica)
      - =730  02$aAlma rebelde (Película cinematográfica)
      - =730  02$aVillette (Película cinematográfica)
    lacks: ["130"]
    finds: [warning 245 analytic_advised]
  BNE-214:
    - has: ["=001  b2", '=776  0\$iPublicada también como (manifestación):$tJane Eyre$hDVD-Vídeo$wd1']
      beside: [["=001  d1", '=264  \1$aMadrid$bManga,$c2012']]
      finds: [warning 776 $w no_link_back]
    - has: ["=001  b2", '=776  0\$iPublicada también como (manifestación):$tJane Eyre$hDVD-Vídeo$wd1']
      beside: [["=001  d1", '=776  0\$iPublicada también como (manifestación):$tJane Eyre$hBlu-ray$w(XX-BP)b2']]
      finds: []
    - has: ['=776  0\$iPublicada también como (manifestación):$tJane Eyre$wd1']
      finds: [warning 776 no_format]
  BNE-223:
    - has: ['=006  g120\g\\\\\\\\\\vl', '=016  7\$aa5591328$2SpMaBN', '=035  \\$a(DL)2012-881']
      finds: [warning 006 deposit_leftover, warning 016 deposit_leftover, warning 035 deposit_leftover]
      fixed: []
    - has: ['=035  \\$a(OCoLC)1158061816']
      finds: []
  terms, codes and sources:
    has:
      - =337  \\$avideo$2rdamedia
      - =346  \\$bPAL-M
      - =655  \7$aWesterns$2lcgft
      - =700  1\$aFukunaga, Cary$edirector de cine$4flm
    finds: [warning 337 $a media_term, warning 346 $b standard_term, warning 655 $2 genre_source, warning 700 $4 role_code]
    fixed: ['=337  \\$avídeo$2rdamedia', '=700  1\$aFukunaga, Cary$edirector de cine$4fmd']
  a date that was misread raises nothing:
    has: ['=008  240506e19841117sp\120\g\\\\\\\\\\vleng\d', '=264  \1$aMadrid$bDivisa,$c17 de noviembre de 1984']
    finds: []
