profile: udg
template: udg-book
rows: udg.tsv
sound:
  - =LDR  00000nam\a2200000\i\4500
  - =008  240506s2015\\\\mx\\\\\\\\\\\\000\0\spa\d
  - =040  \\$aXX-BP$bspa$erda$cXX-BP
  - =100  1\$aGil, Ana$eautor
  - =245  13$aEl mar /$cAna Gil
  - =264  \1$aGuadalajara :$bArlequín,$c2015
  - =300  \\$a120 páginas ;$c20 cm
  - =336  \\$atexto$2rdacontent
  - =337  \\$asin medio$2rdamedia
  - =338  \\$avolumen$2rdacarrier
cases:
  a sound book has no finding: {finds: []}
  UDG-09:
    - has: ['=264  \1$aGuadalajara,$c2015', '=300  \\$a120 páginas']
      finds: [error 264 $b no_publisher, error 300 $c no_dimensions]
    - lacks: ["338"]
      finds: [error 338 no_carrier_type]
      fixed: ['=338  \\$avolumen$2rdacarrier']
  UDG-31:
    has: ['=245  13$aEl mar /$cRonald H. Linden [y otros seis]']
    finds: [error 245 $c names_left_out]
  UDG-33:
    - has: ['=041  1\$aspa$heng', '=130  4\$aThe sea.$lEspañol', '=245  13$aEl mar /$ceditora, Ana Gil']
      lacks: ["100"]
      finds: [error 130 translation_without_author]
    - has: ['=041  1\$aspa$heng', '=240  14$aThe sea.$lEspañol', '=245  03$aEl mar', '=500  \\$aTraducción de: The sea']
      lacks: ["100"]
      finds: [error 240 translation_without_author]
      fixed: []
  UDG-47:
    has: ['=264  \1$a[Lugar de publicación no identificado] :$bArlequín,$c2015']
    finds: [warning 264 $a unidentified_place]
  UDG-52:
    has: ['=500  \\$aCoedición con: Juan Pablos Editor']
    finds: [error 500 $a coedition_note]
  only a set whose dates cannot be estimated may have none:
    - has: ['=264  \1$aGuadalajara :$bArlequín']
      finds: [error 264 $c no_date]
    - has: ['=008  240506muuuuuuuumx\\\\\\\\\\\\000\0\spa\d', '=264  \1$aGuadalajara :$bArlequín']
      finds: []
  a record under older rules gets warnings:
    has: ['=040  \\$aXX-BP$bspa$cXX-BP', '=245  13$aEl mar /$cAna Gil ... [et al.]']
    finds: [warning 040 $e rules_not_rda, warning 245 $c names_left_out]
  a term in the other language is put right, and one that is unknown is only reported:
    has: ['=336  \\$atext$2rdacontent', '=100  1\$aGil, Ana$emecenas']
    finds: [warning 336 $a content_term, warning 100 $e role_term]
    fixed: ['=336  \\$atexto$2rdacontent']
