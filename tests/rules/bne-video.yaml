# The Biblioteca Nacional de España: the rules for video. The cases are model-written; test_rules.py explains their keys.
template: bne-dvd
library: {agency: SpMaBN, national: true}
rows: bne-video.tsv

cases:
  BNE-001:
    - answers:
        title: {proper: Arrugas}
        description: {type: single}
        works: [{languages: [{language: spa, original: true, dialogue: true}]}]
      expect:
        - =130  0\$aArrugas (Película cinematográfica)
        - =245  10$aArrugas
      absent: [505, 730]
    - answers:
        title: {proper: Dos de Amenábar}
        description: {type: collective}
        works:
          - {shown: {proper: Tesis}, languages: [{language: spa, original: true, dialogue: true}]}
          - {shown: {proper: Mar adentro}, languages: [{language: spa, original: true, dialogue: true}]}
      expect:
        - =245  00$aDos de Amenábar
        - =505  0\$aTesis. Mar adentro
        - =730  02$aTesis (Película cinematográfica)
        - =730  02$aMar adentro (Película cinematográfica)
      absent: [130, 740]
    - answers:
        title: {proper: Tesis}
        description: {type: uncollected}
        works:
          - {languages: [{language: spa, original: true, dialogue: true}]}
          - shown: {proper: Los otros}
            preferred: The others
            languages: [{language: eng, original: true, dialogue: true}]
      expect:
        - =245  00$aTesis ;$bLos otros
        - =730  02$aTesis (Película cinematográfica)
        - =730  42$aThe others (Película cinematográfica)
        - =740  42$aLos otros
      absent: [130, 505]
    - template: bne-dvd-pack
      answers:
        title: {proper: Dos de Amenábar, source: case}
        description: {type: analytic}
        works:
          - {shown: {proper: Tesis}, languages: [{language: spa, original: true, dialogue: true}]}
          - {shown: {proper: Mar adentro}, languages: [{language: spa, original: true, dialogue: true}]}
      record: 2
      expect:
        - =130  0\$aMar adentro (Película cinematográfica)
        - =245  10$aMar adentro
        - =246  0\$iTítulo del estuche$aDos de Amenábar
        - =777  0\$tTesis$hDVD-Vídeo$w1
      absent: [505, 730]
  BNE-002:
    answers:
      title: {proper: Arrugas}
      publication: [{place: Barcelona, publisher: Cameo}]
      date: {copyright: [2012]}
      works: [{kind: feature}]
    findings: [error works.0.languages, warning works.0.summary, warning works.0.rating]
    departs: Colour is never missing, because the form proposes “color”.
  BNE-003:
    answers:
      title: {proper: Спартак, subtitle: Спектакль Большого театра}
      works: [{languages: [{language: rus, original: true, dialogue: true}]}]
    besides:
      - =546  \\$aVersión original en ruso
      - =880  30$6246-02/(N$aСпектакль Большого театра
      - =880  0\$6130-03/(N$aСпартак (Película cinematográfica)
    expect:
      - =245  10$6880-01$aSpartak :$bSpektakl' Bol'shogo teatra
      - =546  \\$aTexto en ruso ;$bcirílico
      - =880  10$6245-01/(N$aСпартак :$bСпектакль Большого театра
  BNE-004:
    answers: {title: {proper: Спартак}}
    findings: [note title.proper]
    departs: The romanised form is proposed, so it cannot be missing.
  BNE-005:
    help:
      title: [números, puntuación, abreviaturas, acentos, dos veces, cinco primeras palabras, notas van en español]
  BNE-006:
    answers: {title: {proper: Mystery men, parallels: [{title: (Hombres misteriosos)}]}}
    expect:
      - =245  10$aMystery men =$bHombres misteriosos
  BNE-007:
    answers: {title: {proper: Deathgasm, symbol: estrella de 5 puntas}}
    expect:
      - =245  10$aDeathgasm [estrella de 5 puntas]
  BNE-008:
    answers: {title: {proper: E. T.}}
    expect:
      - =245  10$aE.T.
  BNE-009:
    - answers: {title: {proper: Suspiria, source: case}}
      expect:
        - =245  10$aSuspiria
        - =500  \\$aTítulo tomado del estuche
    - answers: {title: {proper: Suspiria, source: sleeve}}
      expect:
        - =500  \\$aTítulo tomado de la funda
    - answers: {title: {proper: Suspiria, source: booklet}}
      expect:
        - =500  \\$aTítulo tomado del folleto
    - answers: {title: {proper: Suspiria, source: credits}}
      expect:
        - =500  \\$aTítulo tomado de los créditos
    - answers: {title: {proper: Suspiria, source: web, site: Filmaffinity}}
      expect:
        - =245  10$a[Suspiria]
        - =500  \\$aTítulo tomado de la página web de Filmaffinity
    - answers: {title: {proper: Suspiria, source: label}}
      expect:
        - =245  10$aSuspiria
      absent: [500]
  BNE-010:
    help: {title: [no destaque, título del conjunto, lengua principal, más destacado, más completo, no se repite]}
  BNE-011:
    answers: {title: {proper: Suspiria, source: cover}}
    expect:
      - =245  10$aSuspiria
      - =500  \\$aTítulo tomado de la carátula
  BNE-012:
    answers:
      title:
        proper: Planeta azul
        parts: [{number: Volumen 2, name: Los polos}]
        subtitle: vida en el hielo
        parallels: [{title: Blue planet, subtitle: life on ice}]
      variants: [{title: Mares helados}]
    expect:
      - '=245  10$aPlaneta azul.$nVolumen 2,$pLos polos :$bvida en el hielo = Blue planet : life on ice'
      - =246  30$aVida en el hielo
      - =246  31$aBlue planet :$blife on ice
      - =246  1\$iTambién conocida como$aMares helados
  BNE-013:
    answers: {title: {proper: Unos policías muy muy ladrones}}
    expect:
      - =245  15$aUnos policías muy muy ladrones
  BNE-014:
    template: bne-dvd-pack
    answers:
      title: {proper: Berlín, subtitle: películas para enamorarse}
      works: [{shown: {proper: Cabaret}}, {shown: {proper: Good bye Lenin!}}, {shown: {proper: Oh boy}}]
    expect:
      - =245  00$aBerlín :$bpelículas para enamorarse
      - =246  30$aPelículas para enamorarse
  BNE-015:
    answers: {title: {proper: Secretos y mentira, corrected: Secretos y mentiras}}
    expect:
      - =245  10$aSecretos y mentira
      - =246  1\$iTítulo corregido$aSecretos y mentiras
  BNE-016:
    answers: {title: {proper: La vuelta al mundo en 80 días, introduction: Willy Fog en}}
    expect:
      - =245  13$aLa vuelta al mundo en 80 días
      - =246  13$aWilly Fog en La vuelta al mundo en 80 días
  BNE-017:
    answers: {title: {proper: Alegría, preceding: Cirque du Soleil}}
    expect:
      - '=500  \\$aPrecede al título: Cirque du Soleil'
  BNE-018:
    answers: {title: {proper: La mujer gafe, episode_of: {series: La mujer de tu vida 2, number: cuatro}}}
    expect:
      - =245  13$aLa mujer gafe
      - =500  \\$aEpisodio número cuatro perteneciente a la serie de televisión "La mujer de tu vida 2"
  BNE-019:
    answers: {title: {proper: La mujer de tu vida, parts: [{name: La mujer lunática, sought: true}]}}
    expect:
      - =245  13$aLa mujer de tu vida.$pLa mujer lunática
      - =246  30$aLa mujer lunática
  BNE-020:
    template: bne-tv-series
    answers: {title: {proper: Dominion, parts: [{number: Temporada dos}]}}
    expect:
      - =245  10$aDominion.$nTemporada dos
  BNE-021:
    answers: {title: {proper: La saga Crepúsculo, parts: [{name: Amanecer}, {number: parte 2}]}}
    expect:
      - =245  13$aLa saga Crepúsculo.$pAmanecer,$nparte 2
  BNE-022:
    answers: {title: {proper: Los intocables, parts: [{number: Volumen 3, name: (1959-1960)}]}}
    expect:
      - =245  14$aLos intocables.$nVolumen 3,$p(1959-1960)
  BNE-023:
    template: bne-tv-series
    answers:
      title:
        proper: Knight Rider
        parts: [{number: Season one}]
        parallels: [{title: El coche fantástico, parts: [{number: Temporada uno}]}]
      works: [{kind: series, credits: [{wording: created by, names: Glen A. Larson}]}]
    expect:
      - =245  10$aKnight Rider.$nSeason one =$bEl coche fantástico.$nTemporada uno$ccreated by Glen A. Larson
  BNE-024:
    answers:
      title: {proper: Video-enciclopedia mundial del caballo, parts: [{name: Puro charro}]}
      works:
        - {kind: documentary}
        - {shown: {proper: Video-enciclopedia mundial del caballo, parts: [{name: Alma llanera}]}, repeated: true}
    expect:
      - =245  00$aVideo-enciclopedia mundial del caballo.$pPuro charro ;$b[Video-enciclopedia mundial del caballo].$pAlma llanera
  BNE-025:
    answers:
      title: {proper: La huella del crimen, parts: [{name: El crimen de D. Benito}]}
      works:
        - {credits: [{wording: director, names: Pedro Costa}]}
        - shown: {proper: La huella del crimen, parts: [{name: El caso de Carmen Broto}]}
          credits: [{wording: director, names: Pedro Costa}]
    expect:
      - =245  03$aLa huella del crimen.$pEl crimen de D. Benito$cdirector, Pedro Costa. La huella del crimen. El caso de Carmen Broto / director, Pedro Costa
  BNE-026:
    answers:
      title: {proper: Los últimos golpes del Torete}
      variants: [{title: Perros Callejeros III, type: known_as}]
    expect:
      - =245  14$aLos últimos golpes del Torete
      - =246  1\$iTambién conocida como$aPerros Callejeros III
  BNE-027:
    answers: {title: {proper: Bearn, alternative: {link: o, title: La sala de las muñecas}}}
    expect:
      - =245  10$aBearn o La sala de las muñecas
      - =246  30$aLa sala de las muñecas
  BNE-028:
    answers: {title: {proper: 20 tráileres de cine español, source: devised}}
    expect:
      - =245  00$a[20 tráileres de cine español]
      - =500  \\$aTítulo asignado por el catalogador
  BNE-029:
    answers:
      title: {proper: The 6th day, parallels: [{title: El 6º día}, {title: Il 6º giorno}]}
      works: [{languages: [{language: eng, original: true, dialogue: true}]}]
    expect:
      - =245  14$aThe 6th day =$bEl 6º día = Il 6º giorno
      - =246  31$aEl 6º día
      - =246  31$aIl 6º giorno
  BNE-030:
    answers: {title: {proper: Indecent proposal, parallels: [{title: Una proposición indecente, spanish_from: cover}]}}
    expect:
      - =245  10$aIndecent proposal =$bUna proposición indecente
      - =246  31$aUna proposición indecente
      - =500  \\$aTítulo en español tomado de la carátula
  BNE-031:
    answers: {title: {proper: Metaverso, subtitle: mundo espejo}}
    expect:
      - =245  10$aMetaverso :$bmundo espejo
      - =246  30$aMundo espejo
  BNE-032:
    answers: {title: {proper: Pulseras rojas, subtitle: Ni un paso atrás, subtitle_source: cover}}
    expect:
      - =245  10$aPulseras rojas
      - =500  \\$a"Ni un paso atrás"--Carátula
  BNE-033:
    answers: {title: {proper: Annie Hall, trailer: true, database: Filmaffinity}}
    expect:
      - =245  10$aAnnie Hall :$b[tráiler]
      - =500  \\$aInformación complementaria del título tomada de la base de datos Filmaffinity
  BNE-034:
    answers:
      title:
        proper: El efecto Francisco
        subtitle: el Papa del cambio
        parallels: [{title: Francis, subtitle: the Pope of change}]
    expect:
      - '=245  13$aEl efecto Francisco :$bel Papa del cambio = Francis : the Pope of change'
      - =246  30$aEl Papa del cambio
      - =246  31$aFrancis :$bthe Pope of change
  BNE-035:
    answers:
      title: {proper: The Zazoo, subtitle: I don't know what to wear!, parallel_subtitle: Je ne sais pas quoi mettre!}
      works: [{languages: [{language: eng, original: true, dialogue: true}]}]
    expect:
      - =245  14$aThe Zazoo :$bI don't know what to wear! = Je ne sais pas quoi mettre!
  BNE-036:
    answers: {variants: [{title: El fantasma del barrio chino, type: elsewhere, source: spoken}]}
    expect:
      - =246  0\$iTítulo de la fuente oral de los créditos$aEl fantasma del barrio chino
  BNE-037:
    answers: {title: {proper: Los 400 golpes}, variants: [{title: Los cuatrocientos golpes, type: spelt_out}]}
    expect:
      - =245  14$aLos 400 golpes
      - =246  3\$aLos cuatrocientos golpes
  BNE-038:
    answers:
      title: {proper: No confíes en nadie, parallels: [{title: Before I go to sleep}]}
      works:
        - {credits: [{wording: directed by, names: Rowan Joffe}]}
        - shown: {proper: Un golpe brillante, parallels: [{title: Love punch}]}
          credits: [{wording: una película de, names: Joel Hopkins}]
    expect:
      - =245  00$aNo confíes en nadie =$bBefore I go to sleep$cdirected by Rowan Joffe. Un golpe brillante = Love punch / una película de Joel Hopkins
  BNE-039:
    answers:
      title: {proper: Handia}
      works:
        - credits:
            - wording: zuzendaria
              names: Jon Garaño
              roles: [director]
              source: label
              parallel: director, Jon Garaño
            - {wording: productor, names: Xabier Berzosa}
            - {wording: argumento, names: Andoni de Carlos}
            - {wording: idea original, names: Aitor Arregi}
            - {wording: fotografía, names: Javier Agirre}
            - {wording: música, names: Pascal Gaigne}
            - {wording: letra de, names: Ana Gil}
            - {wording: montaje, names: Raúl López}
          cast: [{names: Joseba Usabiaga}]
    expect:
      - =245  10$aHandia$czuzendaria, Jon Garaño = director, Jon Garaño ; productor, Xabier Berzosa ; argumento, Andoni de Carlos ; idea original, Aitor Arregi ; fotografía, Javier Agirre ; música, Pascal Gaigne ; letra de Ana Gil
      - =508  \\$aMontaje, Raúl López
      - =511  1\$aJoseba Usabiaga
  BNE-040:
    help: {works.credits: [una película de, tratamientos, cargos, entre corchetes, ilegibles, atribución, mal impreso]}
  BNE-041:
    answers:
      title: {proper: El reino}
      works:
        - credits:
            - {wording: música, names: Olivier Arson, source: cover}
            - {wording: una película de, names: Rodrigo Sorogoyen, source: label}
    expect:
      - =245  13$aEl reino$cuna película de Rodrigo Sorogoyen ; música, Olivier Arson
  BNE-042:
    answers:
      title: {proper: El primer gran asalto al tren}
      works:
        - credits:
            - {wording: dirigida por, names: Michael Crichton, source: cover}
            - {wording: música, names: Jerry Goldsmith, source: outside}
    expect:
      - =245  13$aEl primer gran asalto al tren$cdirigida por Michael Crichton
      - =508  \\$aMúsica, Jerry Goldsmith
  BNE-043:
    answers:
      title: {proper: Matar o morir}
      works: [{credits: [{wording: directed by, names: Pierre Morel, source: screen}]}]
    expect:
      - =245  10$aMatar o morir$cdirected by Pierre Morel
  BNE-044:
    answers:
      title: {proper: Arrugas}
      works: [{credits: [{wording: director, names: Ignacio Ferreras, source: outside, site: IMDB}]}]
    expect:
      - =245  10$aArrugas$c[director, Ignacio Ferreras]
      - =500  \\$aMención de responsabilidad tomada de WWW IMDB
  BNE-045:
    answers:
      works:
        - credits:
            - {wording: sonido, names: Irene Solana}
            - {wording: montaje, names: Jorge Brusau}
            - {wording: una producción de, names: Brusau Films}
    expect:
      - =508  \\$aUna producción de Brusau Films ; montaje, Jorge Brusau ; sonido, Irene Solana
  BNE-046:
    answers: {works: [{cast: [{names: "Denzel Washington\nGene Hackman\nGeorge Dzundza"}]}]}
    expect:
      - =511  1\$aDenzel Washington, Gene Hackman, George Dzundza
  BNE-047:
    answers: {works: [{cast: [{names: Félix Rodríguez de la Fuente, part: narrator}]}]}
    expect:
      - '=511  0\$aNarrador: Félix Rodríguez de la Fuente'
  BNE-048:
    answers:
      title: {proper: Supergirl}
      works: [{kind: series, credits: [{wording: developed by, names: 'Greg Berlanti, Ali Adler, Andrew Kreisberg'}]}]
    expect:
      - =245  10$aSupergirl$cdeveloped by Greg Berlanti, Ali Adler, Andrew Kreisberg
  BNE-049:
    answers:
      title: {proper: Matar o morir}
      works: [{credits: [{wording: produced by, names: Tom Rosenberg, omitted: 3}]}]
    expect:
      - =245  10$aMatar o morir$cproduced by Tom Rosenberg [y otros tres]
  BNE-050:
    template: bne-tv-series
    answers:
      title: {proper: Knight Rider, parts: [{number: Season one}]}
      works:
        - kind: series
          credits:
            - {wording: created by, names: Glen A. Larson, source: screen}
            - {wording: dirigida por, names: Daniel Haller, source: outside, site: IMDB, uncounted: true}
    expect:
      - =245  10$aKnight Rider.$nSeason one$ccreated by Glen A. Larson
      - =508  \\$aDirigida por Daniel Haller [y otros]
  BNE-051:
    template: bne-tv-series
    answers:
      title: {proper: The strain, parts: [{number: Tercera temporada}]}
      works:
        - kind: series
          languages: [{language: eng, original: true, dialogue: true}]
          credits: [{wording: creación, names: 'Guillermo del Toro, Chuck Hogan', source: outside, site: IMDB}]
    expect:
      - =245  14$aThe strain.$nTercera temporada$c[creación, Guillermo del Toro, Chuck Hogan]
      - =500  \\$aCreador de la serie tomado de la base de datos IMDB
  BNE-052:
    template: bne-tv-series
    answers:
      title: {proper: Aída, parts: [{number: Segunda temporada}]}
      works:
        - kind: series
          credits:
            - {wording: director, names: Ricardo A. Solla, source: screen, completed: 'Nacho G. Velilla, Jesús Rodrigo'}
    expect:
      - =245  10$aAída.$nSegunda temporada$cdirector[es], Ricardo A. Solla, Nacho G. Velilla, Jesús Rodrigo
  BNE-053:
    answers:
      editions:
        - {statement: Edición restaurada, parallel: Restored edition, responsibility: por la Filmoteca Española}
        - {statement: Montaje del director}
    expect:
      - =250  \\$aEdición restaurada =$bRestored edition / por la Filmoteca Española
      - =250  \\$aMontaje del director
  BNE-054:
    answers:
      editions: [{statement: Edición exclusiva para alquiler}, {statement: 'Ed. restaurada, tintada y musicada'}]
    expect:
      - =250  \\$aEdición exclusiva para alquiler
      - =250  \\$aEd. restaurada, tintada y musicada
  BNE-055:
    answers: {editions: [{statement: Edición corregida y coloreada a mano, supplied: true}]}
    expect:
      - =250  \\$a[Edición corregida y coloreada a mano]
      - =500  \\$aEdición tomada de la página web del editor
  BNE-056:
    answers: {editions: [{statement: Tercera, bare: true, copies: 1000}]}
    expect:
      - =250  \\$aTercera [edición]
      - =500  \\$aTirada de 1000 ejemplares
  BNE-057:
    answers: {editions: [{statement: Edición restaurada, parallel: Édition restaurée}]}
    expect:
      - =250  \\$aEdición restaurada =$bÉdition restaurée
  BNE-058:
    answers: {editions: [{statement: Edición exclusiva para DVD, responsibility: realizada por Diagonal}]}
    expect:
      - =250  \\$aEdición exclusiva para DVD /$brealizada por Diagonal
  BNE-059:
    answers:
      publication:
        - place: Donostia
          parallel_place: San Sebastián
          publisher: Euskadiko Filmategia
          parallel_publisher: Filmoteca Vasca
        - {place: Madrid, publisher: Karma Films}
      distribution: [{place: Barcelona, name: distribuido por Cameo}]
      date: {year: 2018, copyright: [2017]}
    expect:
      - =264  \1$aDonostia = San Sebastián$bEuskadiko Filmategia = Filmoteca Vasca ;$aMadrid$bKarma Films,$c2018
      - =264  \2$aBarcelona$bdistribuido por Cameo,$c2018
      - =264  \4$c©2017
  BNE-060:
    help: {publication: [jerarquía, función, logotipo, lengua del título, sedes, ficticios]}
  BNE-061:
    answers:
      publication: [{place: Valladolid, publisher: edición y diseño Divisa Home Vídeo}]
      legal_deposit: [{number: VA 96-2019}]
      date: {copyright: [©2019]}
    expect:
      - 008/06-14=s2019\\\\
      - 008/15-17=sp\
      - =264  \1$aValladolid$bedición y diseño Divisa Home Vídeo,$c[2019]
      - =264  \4$c©2019
  BNE-062:
    answers: {publication: [{place: Mérida, region: México, added_region: true}]}
    expect:
      - =264  \1$aMérida [México]
  BNE-063:
    answers: {publication: [{place: New York, publisher: Dutton}, {place: Toronto, publisher: 'Clarke, Irwin'}]}
    expect:
      - =264  \1$aNew York$bDutton ;$aToronto$bClarke, Irwin
  BNE-064:
    answers:
      publication: [{place: Zaragoza, place_source: known, publisher: Brusau Films, publisher_source: known}]
      legal_deposit: [{number: Z 1709-2023}]
    expect:
      - =264  \1$a[Zaragoza]$b[Brusau Films],$c[2023]
  BNE-065:
    answers: {publication: [{place: San Petersburgo, region: Rusia, place_source: probable}]}
    expect:
      - =264  \1$a[San Petersburgo?, Rusia]
  BNE-066:
    answers:
      distribution: [{place: Madrid, name: distribuido por Sony Pictures Home Entertainment}]
      legal_deposit: [{number: M 1234-2019}]
    expect:
      - =264  \1$a[Lugar de publicación no identificado]$b[editor no identificado],$c[2019]
      - =264  \2$aMadrid$bdistribuido por Sony Pictures Home Entertainment,$c[2019]
  BNE-067:
    answers:
      publication: [{place: Madrid, place_source: known, publisher: editado y distribuido por Cameo Media}]
      legal_deposit: [{number: M 1234-2017}]
    expect:
      - =264  \1$a[Madrid]$beditado y distribuido por Cameo Media,$c[2017]
  BNE-068:
    answers: {logos: {names: [Sony Pictures Television, Sony Pictures Home Entertainment]}}
    expect:
      - '=500  \\$aEn carátula: Sony Pictures Television, Sony Pictures Home Entertainment'
  BNE-069:
    answers: {publication: [{place: Navarra, publisher: Nafarroako Gobernua, parallel_publisher: Gobierno de Navarra}]}
    expect:
      - =264  \1$aNavarra$bNafarroako Gobernua = Gobierno de Navarra
  BNE-070:
    answers: {date: {calendar: MCMXCV}}
    expect:
      - 008/06-14=s1995\\\\
      - =264  \1$cMCMXCV [1995]
  BNE-071:
    answers: {date: {year: 2011, kind: probable}}
    expect:
      - 008/06-14=s2011\\\\
      - =264  \1$c[2011?]
  BNE-072:
    answers: {date: {year: 1971, until: 1972, kind: either}}
    expect:
      - 008/06-14=q19711972
      - =264  \1$c[1971 ó 1972]
  BNE-073:
    answers: {date: {year: 1986, until: 1993, kind: likely_between}}
    expect:
      - 008/06-14=q19861993
      - =264  \1$c[entre 1986 y 1993?]
  BNE-074:
    answers: {date: {until: 1992, kind: between}}
    expect:
      - 008/06-14=quuuu1992
      - =264  \1$c[no después de 1992]
  BNE-075:
    answers: {date: {kind: unknown}}
    expect:
      - 008/06-14=nuuuuuuuu
      - =264  \1$c[fecha de publicación no identificada]
  BNE-076:
    answers: {date: {copyright: [2013, 2014]}}
    besides:
      - =264  \1$c[2014]
    expect:
      - =264  \4$c©2014
  BNE-077:
    template: bne-dvd-pack
    answers: {works: [{copyright: 2014}, {copyright: 2015}, {copyright: 2016}]}
    besides:
      - =264  \1$c[2016]
    expect:
      - =264  \4$c©2014$c©2015$c©2016
  BNE-078:
    answers:
      series:
        - title: Cine vasco
          subtitle: clásicos
          parallels: {title: Euskal zinema}
          responsibility: Filmoteca Vasca
          issn: ISSN 0210-4466
          number: 4
          subseries: Cortos
          subnumber: 2
        - {title: Cinestudio}
    expect:
      - '=490  0\$aCine vasco : clásicos =$aEuskal zinema / Filmoteca Vasca,$x0210-4466$v4.$aCortos$v2'
      - =490  0\$aCinestudio
  BNE-079:
    answers: {series: [{title: Colección Cine Premium}]}
    expect:
      - =490  0\$aColección Cine Premium
  BNE-080:
    answers: {series: [{title: Cine vasco, parallels: {title: Euskal zinema}}]}
    expect:
      - =490  0\$aCine vasco =$aEuskal zinema
  BNE-081:
    answers: {series: [{title: Grandes éxitos, responsibility: Vértigo}]}
    expect:
      - =490  0\$aGrandes éxitos / Vértigo
  BNE-082:
    answers: {series: [{title: Discotheque series, number: one}]}
    expect:
      - =490  0\$aDiscotheque series$v1
  BNE-083:
    answers: {series: [{title: Cinestudio, number: no. 3, year: 2000}]}
    expect:
      - =490  0\$aCinestudio$v2000, no. 3
  BNE-084:
    - answers: {series: [{title: Cinestudio, number: 52, correct: 25}]}
      expect:
        - =490  0\$aCinestudio$v52
        - '=500  \\$aNumeración correcta de la serie: 25'
    - answers: {series: [{title: Cinestudio, number: 25, deduced: true}]}
      expect:
        - =490  0\$aCinestudio$v[25]
  BNE-085:
    answers:
      series:
        - {title: La historia más grande jamás contada, number: 20, subseries: El auge del Imperio Romano, subnumber: 3}
    expect:
      - =490  0\$aLa historia más grande jamás contada$v20.$aEl auge del Imperio Romano$v3
  BNE-086:
    answers: {series: [{title: Cine español, subseries: Años 60}]}
    expect:
      - =490  0\$aCine español. Años 60
  BNE-087:
    help: {series: [lengua del título principal, numeración, nueva serie, subserie dudosa]}
  BNE-088:
    - answers: {extent: {carrier: sd, count: 2, minutes: 90}}
      expect:
        - =007  cb\cza---auuuu
        - =007  vz\czazzu
        - =300  \\$a2 tarjetas de memoria SD (aproximadamente 90 min)$bsonido, color
        - =337  \\$avídeo$2rdamedia
        - =337  \\$acomputadora$2rdamedia
        - =338  \\$acartucho de chip para computadora$bcb$2rdacarrier
    - answers: {extent: {carrier: micro_sd}}
      expect:
        - =300  \\$a1 tarjeta de memoria micro SD$bsonido, color
    - answers: {extent: {carrier: hard_disk}}
      expect:
        - =007  cd\cza---auuuu
        - =007  vz\czazzu
        - =300  \\$a1 disco duro$bsonido, color
        - =337  \\$avídeo$2rdamedia
        - =337  \\$acomputadora$2rdamedia
        - =338  \\$adisco de computadora$bcd$2rdacarrier
    - answers: {extent: {carrier: cartridge}}
      expect:
        - =007  vc\czahuu
        - =300  \\$a1 cartucho de vídeo$bsonido, color
        - =338  \\$acartucho de vídeo$bvc$2rdacarrier
    - answers: {extent: {carrier: reel, count: 3}}
      expect:
        - =007  vr\czahuu
        - =300  \\$a3 rollos de videocinta$bsonido, color
        - =338  \\$arollo de videocinta$bvr$2rdacarrier
    - answers: {extent: {carrier: other}}
      expect:
        - =007  vz\czazzu
        - =300  \\$a1 videograbación$bsonido, color
        - =338  \\$aotros$bvz$2rdacarrier
    - answers: {extent: {carrier: dvd, others: [{carrier: vhs}]}}
      expect:
        - =007  vd\cvaizu
        - =007  vf\cbahou
        - =300  \\$a1 videodisco, 1 casete de vídeo$bsonido, color$c12 cm, 12,5 mm
        - =338  \\$avideodisco$bvd$2rdacarrier
        - =338  \\$acasete de vídeo$bvf$2rdacarrier
        - =344  \\$adigital$bóptico
        - =346  \\$aVHS
        - =347  \\$aarchivo de vídeo$bDVD-Vídeo
  BNE-089:
    - answers:
        sound:
          recording: analogue
          medium: magneto_optical
          channels: [mono, stereo, quadraphonic, surround]
          systems: [DTS-HD 5.1, Dolby Atmos, LPCM]
      expect:
        - 007/08=k
        - =344  \\$aanalógico$bmagneto-óptico$gmono$gestéreo$gcuadrafónico$gsonido envolvente$hDTS-HD 5.1$hDolby Atmos$hLPCM
    - answers: {sound: {channels: [sonido global]}}
      expect:
        - 007/08=q
        - =344  \\$adigital$bóptico$gsonido envolvente
  BNE-090:
    - answers: {picture: {ratios: ['16:9', '4:3'], designated: true, presentations: [IMAX, Cinerama]}}
      expect:
        - =345  \\$aIMAX$aCinerama$c16:9$c4:3$dmixta
    - answers: {picture: {ratios: ['4:3'], designated: true}}
      expect:
        - =345  \\$c4:3$dpantalla completa
    - answers: {picture: {ratios: ['2.35:1'], designated: true, designator: anamorphic}}
      expect:
        - =345  \\$c2.35:1$danamórfico
  BNE-091:
    - template: bne-vhs
      answers: {picture: {video_format: Super-VHS, standard: SECAM}}
      expect:
        - =007  vf\ckahou
        - =346  \\$aSuper-VHS$bSECAM
    - template: bne-vhs
      answers: {picture: {video_format: U-matic, standard: NTSC}}
      expect:
        - =007  vf\ccahru
        - =300  \\$a1 casete de vídeo$bsonido, color$c19 mm
        - =346  \\$aU-matic$bNTSC
  BNE-092:
    template: bne-usb-mpeg4
    answers:
      files: {size: 700 MB, formats: [{format: quicktime}, {format: wmv}]}
      picture: {resolution: 720p, region: all}
      requirements: [{text: 'Requisitos: reproductor QuickTime 7'}]
    expect:
      - =347  \\$aarchivo de vídeo$bQuickTime$bWindows media$c700 MB$d720p$etodas las regiones
      - '=538  \\$aRequisitos: reproductor QuickTime 7'
  BNE-093:
    answers: {extent: {minutes: 123}, sound: {channels: [stereo]}, picture: {standard: PAL, region: 2}}
    expect:
      - =007  vd\cvaizs
      - 008/18-20=123
      - =300  \\$a1 videodisco (aproximadamente 123 min)$bsonido, color$c12 cm
      - =336  \\$aImagen bidimensional en movimiento$2rdacontent
      - =337  \\$avídeo$2rdamedia
      - =338  \\$avideodisco$bvd$2rdacarrier
      - =340  \\$gcolor
      - =344  \\$adigital$bóptico$gestéreo
      - =346  \\$bPAL
      - =347  \\$aarchivo de vídeo$bDVD-Vídeo$eregión 2
  BNE-094:
    template: bne-bluray
    answers: {extent: {minutes: 124, exact: true}, sound: {systems: [Dolby Digital 5.1]}, picture: {region: all}}
    expect:
      - =007  vd\csaizq
      - =300  \\$a1 videodisco (124 min)$bsonido, color$c12 cm
      - =338  \\$avideodisco$bvd$2rdacarrier
      - =344  \\$adigital$bóptico$hDolby Digital 5.1
      - =347  \\$aarchivo de vídeo$bBlu-ray$etodas las regiones
  BNE-095:
    template: bne-4k
    answers: {picture: {resolution: ultra alta definición, region: all}}
    expect:
      - 007/04=s
      - =347  \\$aarchivo de vídeo$b4K Ultra HD Blu-ray$dultra alta definición$etodas las regiones
  BNE-096:
    template: bne-vhs
    answers:
      extent: {minutes: 60, exact: true}
      sound: {channels: [stereo]}
      picture: {standard: PAL}
      works: [{colour: monochrome}]
    absent: [347]
    expect:
      - =007  vf\bbahos
      - =300  \\$a1 casete de vídeo (60 min)$bsonido, blanco y negro$c12,5 mm
      - =337  \\$avídeo$2rdamedia
      - =338  \\$acasete de vídeo$bvf$2rdacarrier
      - =344  \\$aanalógico$bmagnético$gestéreo
      - =346  \\$aVHS$bPAL
  BNE-097:
    template: bne-beta
    answers: {picture: {standard: PAL}}
    expect:
      - 007/01=f
      - 007/04=a
      - 007/07=o
      - =346  \\$aBeta$bPAL
  BNE-098:
    template: bne-usb-mpeg4
    answers: {files: {size: '5,85 GB'}, extent: {minutes: 13}, sound: {channels: [stereo]}}
    expect:
      - =007  cb\cza---auudu
      - =007  vz\czazzs
      - 008/18-20=013
      - =300  \\$a1 memoria USB (aproximadamente 13 min)$bsonido, color
      - =337  \\$avídeo$2rdamedia
      - =337  \\$acomputadora$2rdamedia
      - =338  \\$acartucho de chip para computadora$bcb$2rdacarrier
      - =340  \\$gcolor
      - =344  \\$adigital$gestéreo
      - =347  \\$aarchivo de vídeo$bMPEG-4$c5,85 GB
  BNE-099:
    template: bne-usb-mpeg4
    answers: {files: {formats: [{format: mp4, compression: lossy}, {format: avi, compression: none}]}}
    besides:
      - =007  vz\czazzu
    expect:
      - =007  cb\cza---muumu
      - =347  \\$aarchivo de vídeo$bMPEG-4$bAVI
  BNE-100:
    template: bne-laserdisc
    answers: {extent: {minutes: 111}, sound: {channels: [stereo]}}
    expect:
      - =007  vd\cgaizs
      - =300  \\$a1 videodisco (aproximadamente 111 min)$bsonido, color$c30 cm
      - =338  \\$avideodisco$bvd$2rdacarrier
      - =344  \\$adigital$bóptico$gestéreo
      - =347  \\$aarchivo de vídeo$bLáserdisc
  BNE-101:
    template: bne-cd-video
    answers: {extent: {minutes: 152}, sound: {channels: [stereo]}}
    expect:
      - =007  vd\czaizs
      - =300  \\$a1 videodisco (aproximadamente 152 min)$bsonido, color$c12 cm
      - =338  \\$avideodisco$bvd$2rdacarrier
      - =347  \\$aarchivo de vídeo$bCD-Vídeo
  BNE-102:
    answers: {extent: {minutes: 260, others: [{carrier: bluray}]}}
    expect:
      - =300  \\$a2 videodiscos (aproximadamente 260 min)$bsonido, color$c12 cm
      - =347  \\$aarchivo de vídeo$bDVD-Vídeo$bBlu-ray
  BNE-103:
    answers: {extent: {count: 2, minutes: 130, extras_disc: dvd}}
    expect:
      - =300  \\$a2 videodiscos (aproximadamente 130 min)$bsonido, color$c12 cm$e1 DVD-Vídeo
      - =500  \\$aDVD con contenido extra
  BNE-104:
    answers: {extent: {count: 4, minutes: 680, accompanying: [{name: 1 folleto, pages: 7, unnumbered: true}]}}
    expect:
      - =300  \\$a4 videodiscos (aproximadamente 680 min)$bsonido, color$c12 cm$e1 folleto (7 páginas sin numerar)
  BNE-105:
    template: bne-dvd-pack
    answers: {extent: {count: 3}, works: [{minutes: 130}, {minutes: 110}, {minutes: 106}]}
    expect:
      - 008/18-20=346
      - =300  \\$a3 videodiscos (aproximadamente 130, 110, 106 min)$bsonido, color$c12 cm
  BNE-106:
    answers: {extent: {count: 6, minutes: 180, each: true}}
    expect:
      - 008/18-20=000
      - =300  \\$a6 videodiscos (aproximadamente 180 min cada uno)$bsonido, color$c12 cm
  BNE-107:
    answers: {extent: {count: 1}}
    expect:
      - 008/18-20=---
      - =300  \\$a1 videodisco$bsonido, color$c12 cm
  BNE-108:
    - answers: {sound: {systems: [Dolby Digital 5.1, Dolby Digital 2.0]}}
      expect:
        - 007/08=k
        - =344  \\$adigital$bóptico$hDolby Digital 5.1$hDolby Digital 2.0
    - answers: {sound: {systems: [Dolby Digital 2.0 mono]}}
      expect:
        - 007/08=m
  BNE-109:
    answers: {picture: {ratios: ['2.39:1'], designated: true}}
    expect:
      - =345  \\$c2.39:1$dpantalla ancha
  BNE-110:
    answers: {extent: {container: {name: caja, height: 25, width: 30, depth: 10}}}
    expect:
      - =500  \\$aGuardado en caja (25x30x10 cm)
  BNE-111:
    answers: {picture: {depth: deep}, content: {types: [music, still]}}
    expect:
      - =336  \\$aImagen tridimensional en movimiento$aMúsica interpretada$aImagen fija$2rdacontent
  BNE-112:
    template: bne-bluray
    answers: {picture: {depth: both}}
    expect:
      - =336  \\$aImagen bidimensional en movimiento$aImagen tridimensional en movimiento$2rdacontent
      - =345  \\$a3D
  BNE-113:
    answers: {works: [{kind: show, musical: true}]}
    expect:
      - =336  \\$aImagen bidimensional en movimiento$aMúsica interpretada$2rdacontent
  BNE-114:
    answers: {works: [{colour: monochrome, sound: accompanied}]}
    expect:
      - 007/03=b
      - 007/05-06=ai
      - =300  \\$a1 videodisco$bmuda, blanco y negro$c12 cm
      - =340  \\$gblanco y negro
  BNE-115:
    answers: {extent: {minutes: 65, exact: true}, works: [{colour: mixed}]}
    expect:
      - 007/03=m
      - =300  \\$a1 videodisco (65 min)$bsonido, color con secuencias en blanco y negro$c12 cm
      - =340  \\$gcolor$gblanco y negro
  BNE-116:
    answers: {extent: {minutes: 65, exact: true}, works: [{colour: sepia}]}
    expect:
      - 007/03=z
      - =300  \\$a1 videodisco (65 min)$bsonido, sepia$c12 cm
      - =340  \\$gsepia
  BNE-117:
    answers: {extent: {minutes: 65, exact: true}, works: [{colour: tinted}]}
    expect:
      - 007/03=z
      - =300  \\$a1 videodisco (65 min)$bsonido, blanco y negro con tintas a color$c12 cm
      - =340  \\$gblanco y negro$gcolor
  BNE-118:
    answers: {extent: {minutes: 70, exact: true}, works: [{colour: monochrome, sound: silent}]}
    absent: [344]
    expect:
      - =007  vd\bv\\zn
      - =300  \\$a1 videodisco (70 min)$bmuda, blanco y negro$c12 cm
      - =340  \\$gblanco y negro
  BNE-119:
    answers: {extent: {minutes: 65, exact: true}, works: [{sound: accompanied}]}
    expect:
      - 007/05-06=ai
      - =300  \\$a1 videodisco (65 min)$bmuda, color$c12 cm
  BNE-120:
    answers:
      legal_deposit: [{number: M 22865-1996, qualifier: DVD 1}]
      isbn: [{number: 978-0-379-00550-9, qualifier: folleto}]
      barcodes: [{number: 8414533123716, qualifier: estuche}]
      isan: [{number: 0000-0000-D07A-0090-Q-0000-0000-X, qualifier: DVD 1}]
      publication: [{place: Madrid, publisher: Universal}]
      publisher_numbers: [{number: 12371P, qualifier: DVD 1}]
    expect:
      - =017  \\$aM 22865-1996 (DVD 1)$bOficina Depósito Legal Madrid
      - =020  \\$a978-0-379-00550-9$qfolleto
      - =024  3\$a8414533123716$q(estuche)
      - =024  7\$aISAN 0000-0000-D07A-0090-Q-0000-0000-X$q(DVD 1)$2isan
      - =028  40$a12371P$bUniversal$q(DVD 1)
  BNE-121:
    answers: {legal_deposit: [{number: D.L. B-38049/2009}]}
    expect:
      - =017  \\$aB 38049-2009$bOficina Depósito Legal Barcelona
  BNE-122:
    answers: {legal_deposit: [{number: B 27862-2014, qualifier: DVD 1}, {number: B 9276-2015, qualifier: DVD 2}]}
    expect:
      - =017  \\$aB 27862-2014 (DVD 1)$aB 9276-2015 (DVD 2)$bOficina Depósito Legal Barcelona
  BNE-123:
    answers: {legal_deposit: [{number: Z 1709-2023}, {number: Z 1709-2022, wrong: credits}]}
    expect:
      - =017  \\$aZ 1709-2023$bOficina Depósito Legal Zaragoza$zZ 1709-2022
      - '=500  \\$aNúmero de depósito legal de los créditos: Z 1709-2022'
  BNE-124:
    answers: {isbn: [{number: ISBN 978-0-379-00550-9, qualifier: folleto 1}]}
    expect:
      - =020  \\$a978-0-379-00550-9$qfolleto 1
  BNE-125:
    answers: {isbn: [{number: 978-1-887744-11-9, misprint: 978-1-887744}]}
    expect:
      - =020  \\$a978-1-887744-11-9$z978-1-887744
  BNE-126:
    answers:
      publication: [{publisher: Universal}]
      publisher_numbers: [{number: 12371P, qualifier: pack completo}, {number: 12372P, qualifier: DVD 1}]
    expect:
      - =028  40$a12371P$bUniversal$q(pack completo)
      - =028  40$a12372P$bUniversal$q(DVD 1)
  BNE-127:
    answers: {barcodes: [{number: 8414533123716, qualifier: pack completo}]}
    expect:
      - =024  3\$a8414533123716$q(pack completo)
  BNE-128:
    answers: {isan: [{number: ISAN 0000-0000-D07A-0090-Q-0000-0000-X}]}
    expect:
      - =024  7\$aISAN 0000-0000-D07A-0090-Q-0000-0000-X$2isan
  BNE-129:
    answers:
      notes: [{text: Copia restaurada en 2010}]
      contents: {kind: plain, parts: [{title: Ensayo}, {title: Función}]}
      requirements: [{text: 'Requisitos: gafas 3D'}]
      terms_of_use: [{text: Prohibida su exhibición pública}]
      works: [{event: {text: Grabado en el Teatro Real en 2008, year: 2008}, awards: [{name: Premio Max, year: 2009}]}]
    expect:
      - =033  00$a2008----
      - =500  \\$aCopia restaurada en 2010
      - =505  0\$aEnsayo. Función
      - =518  \\$aGrabado en el Teatro Real en 2008
      - '=538  \\$aRequisitos: gafas 3D'
      - =540  \\$aProhibida su exhibición pública
      - =586  \\$aPremio Max (2009)
  BNE-130:
    answers: {notes: [{text: 'Incluye [2] postales'}, {text: 'En la funda: "Copia [sic] única"'}]}
    findings: [warning notes.0.text]
  BNE-131:
    template: bne-tv-series
    answers: {extras: {minutes: 45}, works: [{kind: series, run: {season: 3, count: 22, aired: 2004}}]}
    expect:
      - =500  \\$aTemporada 3 de 22 episodios emitida en 2004
      - =500  \\$aIncluye extras (aproximadamente 45 min)
  BNE-132:
    template: bne-dvd-pack
    answers:
      title: {proper: Muestra}
      works:
        - {preferred: Tesis, kind: feature}
        - {preferred: Aída, kind: series}
        - {preferred: La clave, kind: programme}
        - {preferred: Éramos pocos, kind: short}
        - {preferred: El desencanto, kind: documentary}
        - {preferred: El hombre y la tierra, kind: documentary_series}
        - {preferred: Alegría, kind: show}
        - {preferred: Yoga fácil, kind: tutorial}
        - {preferred: La final, kind: sport}
        - {preferred: El Senado, kind: institutional}
        - {preferred: Thriller, kind: music}
        - {preferred: Visite Soria, kind: promotional}
    expect:
      - =730  02$aTesis (Película cinematográfica)
      - =730  02$aAída (Serie de televisión)
      - =730  32$aLa clave (Programa de televisión)
      - =730  02$aÉramos pocos (Cortometraje)
      - =730  32$aEl desencanto (Documental)
      - =730  32$aEl hombre y la tierra (Serie documental)
      - =730  02$aAlegría (Espectáculo filmado)
      - =730  02$aYoga fácil (Vídeo tutorial)
      - =730  32$aLa final (Deporte filmado)
      - =730  32$aEl Senado (Vídeo institucional)
      - =730  02$aThriller (Vídeo musical)
      - =730  02$aVisite Soria (Vídeo promocional)
  BNE-133:
    answers:
      title: {proper: El hombre que vendió su alma}
      variants: [{title: Un pacto con el diablo}]
      works: [{kind: feature, year: 1941, countries: [xxu], history: Estrenada en 1941 como All that money can buy}]
    expect:
      - =246  1\$iTambién conocida como$aUn pacto con el diablo
      - =500  \\$aLargometraje realizado en Estados Unidos en 1941
      - =500  \\$aEstrenada en 1941 como All that money can buy
  BNE-134:
    answers:
      title: {proper: La comunidad}
      works: [{kind: feature, languages: [{language: spa, original: true, dialogue: true}]}]
    expect:
      - =130  3\$aLa comunidad (Película cinematográfica)
      - =245  13$aLa comunidad
  BNE-135:
    answers:
      title: {proper: 'Pueblo que baila, pueblo que está vivo'}
      agents: [{surname: Cantero López, forename: Elena, roles: [director, producer, writer]}]
    absent: [130]
    expect:
      - =100  1\$aCantero López, Elena$edirector de cine$eproductor$eguionista$4fmd$4pro$4aus
      - =245  10$aPueblo que baila, pueblo que está vivo
  BNE-136:
    answers:
      works:
        - preferred: The ten commandments
          year: 1956
          namesake: true
          languages: [{language: eng, original: true, dialogue: true}]
    expect:
      - '=130  4\$aThe ten commandments (Película cinematográfica : 1956)'
  BNE-137:
    answers:
      works:
        - preferred: The three musketeers
          year: 1973
          namesake: true
          maker: Richard Lester
          languages: [{language: eng, original: true, dialogue: true}]
    expect:
      - '=130  4\$aThe three musketeers (Película cinematográfica : 1973 : Richard Lester)'
  BNE-138:
    answers:
      title: {proper: Jane Eyre}
      works:
        - namesake: true
          summary: Una institutriz se enamora
          rating: all
          languages: [{language: eng, original: true, dialogue: true}]
    findings: [error works.0.year]
  BNE-139:
    answers:
      works:
        - preferred: Star Wars
          parts: [{number: Episode II, name: Attack of the clones}]
          languages: [{language: eng, original: true, dialogue: true}]
    expect:
      - =130  0\$aStar Wars (Película cinematográfica).$nEpisode II,$pAttack of the clones
  BNE-140:
    answers:
      works:
        - preferred: The hunger games
          parts: [{number: 1}]
          languages: [{language: eng, original: true, dialogue: true}]
    expect:
      - =130  4\$aThe hunger games (Película cinematográfica).$n1
  BNE-141:
    template: bne-tv-series
    answers:
      title: {proper: Game of thrones, parts: [{number: Season four}]}
      works: [{kind: series, run: {season: four}, languages: [{language: eng, original: true, dialogue: true}]}]
    expect:
      - =130  0\$aGame of thrones (Serie de televisión).$nSeason 4
  BNE-142:
    template: bne-tv-series
    answers:
      title: {proper: Game of thrones}
      works:
        - {kind: series, run: {season: 4, last_season: 6}, languages: [{language: eng, original: true, dialogue: true}]}
    expect:
      - =130  0\$aGame of thrones (Serie de televisión).$nSeasons 4-6
  BNE-143:
    template: bne-tv-series
    answers:
      works:
        - kind: series
          preferred: Doragon bôru Z
          run: {selection: true}
          languages: [{language: jpn, original: true}, {language: spa, dialogue: true}]
    expect:
      - =130  0\$aDoragon bôru Z (Serie de televisión).$kSelección$lEspañol
  BNE-144:
    template: bne-tv-series
    answers:
      title: {proper: Aquí no hay quien viva}
      works:
        - kind: series
          run:
            season: 3
            selection: true
            episodes:
              - {number: 5, title: Érase un combate, designation: Capítulo 35}
              - {number: 6, title: Érase un canario, designation: Capítulo 36}
          languages: [{language: spa, original: true, dialogue: true}]
    expect:
      - =130  0\$aAquí no hay quien viva (Serie de televisión).$nTemporada 3.$kSelección
      - =730  02$aAquí no hay quien viva (Serie de televisión).$nTemporada 3.$n5,$pÉrase un combate
      - =730  02$aAquí no hay quien viva (Serie de televisión).$nTemporada 3.$n6,$pÉrase un canario
  BNE-145:
    template: bne-tv-series
    answers:
      title: {proper: Un paso adelante}
      works:
        - kind: series
          run: {season: 2, episodes: [{number: 18, title: Bésame mucho}]}
          languages: [{language: spa, original: true, dialogue: true}]
    expect:
      - =130  3\$aUn paso adelante (Serie de televisión).$nTemporada 2.$n18,$pBésame mucho
  BNE-146:
    authority: true
    answers:
      title: {proper: Veinte mil leguas de viaje submarino}
      works: [{preferred: "20,000 leagues under the sea", languages: [{language: eng, original: true, dialogue: true}]}]
    expect:
      - =130  \0$a20,000 leagues under the sea (Película cinematográfica)
      - =430  \0$aVeinte mil leguas de viaje submarino (Película cinematográfica)
  BNE-147:
    authority: true
    answers:
      works:
        - {preferred: La grande bellezza, year: 2013, countries: [it], languages: [{language: ita, original: true, dialogue: true}]}
    expect:
      - =046  \\$k2013$2edtf
      - =130  \3$aLa grande bellezza (Película cinematográfica)
      - =370  \\$gItalia
      - =380  \\$aPelículas cinematográficas
  BNE-148:
    authority: true
    answers:
      works:
        - preferred: The Librarians
          kind: series
          year: 2014
          until: 2018
          namesake: true
          run: {season: 2}
          languages: [{language: eng, original: true, dialogue: true}]
    expect:
      - =046  \\$k2014$l2018$2edtf
      - '=130  \4$aThe Librarians (Serie de televisión : 2014-2018)'
      - =380  \\$aSeries de televisión
  BNE-149:
    authority: true
    answers:
      works: [{preferred: The devil and Daniel Webster, history: Estrenada en 1941 como All that money can buy}]
    expect:
      - =678  \\$aEstrenada en 1941 como All that money can buy
  BNE-150:
    answers: {works: [{kind: feature, year: 2005, countries: [Reino Unido]}]}
    expect:
      - =500  \\$aLargometraje realizado en Reino Unido en 2005
  BNE-151:
    answers: {works: [{kind: feature, year: 2014, countries: [Reino Unido, Francia, Estados Unidos, Suecia]}]}
    expect:
      - =500  \\$aLargometraje coproducido por Reino Unido, Francia, Estados Unidos y Suecia en 2014
  BNE-152:
    template: bne-tv-series
    answers: {works: [{kind: series, year: 2003, until: 2006, countries: [España]}]}
    expect:
      - =500  \\$aSerie de televisión realizada en España entre 2003 y 2006
  BNE-153:
    - answers: {works: [{rating: seven}]}
      expect:
        - 008/22=g
        - =521  1\$aNo recomendada para menores de 7 años
    - answers: {works: [{rating: other, rating_text: Especialmente recomendada para la infancia}]}
      expect:
        - 008/22=g
        - =521  1\$aEspecialmente recomendada para la infancia
    - answers: {works: [{rating: specialised, rating_text: Para personal sanitario}]}
      expect:
        - 008/22=f
        - =521  1\$aPara personal sanitario
    - answers: {works: [{kind: feature}]}
      expect:
        - 008/22=\
      absent: [521]
  BNE-154:
    answers: {works: [{rating: eighteen}]}
    expect:
      - 008/22=e
      - =521  1\$aNo recomendada para menores de 18 años
  BNE-155:
    answers: {works: [{rating: sixteen}]}
    expect:
      - 008/22=g
      - =521  1\$aNo recomendada para menores de 16 años
  BNE-156:
    answers:
      works:
        - languages:
            - {language: spa, dialogue: true, subtitles: true, deaf: true, described: true, booklet: true, signed: true}
            - {language: eng, original: true, dialogue: true, subtitles: true}
    expect:
      - 008/35-37=spa
      - =041  1\$aspa$aeng$jeng$jspa$pspa$qspa$rspa$gspa$heng
      - =500  \\$aFolleto en español
      - =546  \\$aVersiones en español e inglés, con subtítulos en español e inglés; subtitulado para sordos en español; audiodescripción en español; lenguaje de signos en español
  BNE-158:
    answers: {works: [{languages: [{language: spa, original: true, dialogue: true}]}]}
    expect:
      - 008/35-37=spa
      - =041  0\$aspa$hspa
      - =546  \\$aVersión original en español
  BNE-159:
    answers: {works: [{languages: [{language: eng, original: true, dialogue: true, subtitles: true}]}]}
    expect:
      - 008/35-37=eng
      - =041  0\$aeng$jeng$heng
      - =546  \\$aVersión original en inglés con subtítulos en inglés
  BNE-160:
    answers:
      works: [{preferred: Crimson tide, languages: [{language: eng, original: true}, {language: spa, dialogue: true}]}]
    absent: [730]
    expect:
      - 008/35-37=spa
      - =041  1\$aspa$heng
      - =130  0\$aCrimson tide (Película cinematográfica)$lEspañol
      - =546  \\$aVersión en español
  BNE-161:
    answers:
      title: {proper: Match point}
      works:
        - languages:
            - {language: eng, original: true, dialogue: true}
            - {language: spa, dialogue: true}
            - {language: cat, dialogue: true}
    expect:
      - 008/35-37=spa
      - =041  1\$aspa$acat$aeng$heng
      - =130  0\$aMatch point (Película cinematográfica)
      - =730  02$aMatch point (Película cinematográfica)$lEspañol
      - =730  02$aMatch point (Película cinematográfica)$lCatalán
  BNE-162:
    answers:
      works:
        - languages:
            - {language: fre, original: true, dialogue: true}
            - {language: cat, dialogue: true, subtitles: true}
            - {language: spa, dialogue: true, subtitles: true}
    expect:
      - =041  1\$aspa$acat$afre$jcat$jspa$hfre
  BNE-163:
    answers:
      works:
        - languages: [{language: spa, dialogue: true, subtitles: true}, {language: eng, original: true, dialogue: true}]
    expect:
      - =041  1\$aspa$aeng$jspa$heng
      - =546  \\$aVersiones en español e inglés, con subtítulos en español
  BNE-164:
    answers:
      works:
        - languages:
            - {language: spa, dialogue: true, subtitles: true}
            - {language: eng, original: true, dialogue: true}
            - {language: fre, subtitles: true}
            - {language: ita, subtitles: true}
            - {language: ger, subtitles: true}
            - {language: cze, subtitles: true}
            - {language: dan, subtitles: true}
            - {language: swe, subtitles: true}
    expect:
      - =041  1\$aspa$aeng$jmul$heng
      - =546  \\$aVersiones en español e inglés, con subtítulos en español, francés, italiano, alemán, checo, danés y sueco
  BNE-165:
    answers:
      works:
        - languages:
            - {language: spa, original: true, dialogue: true}
            - {language: eng, subtitles: true}
            - {language: fre, subtitles: true}
    expect:
      - 008/35-37=spa
      - =041  1\$aspa$jeng$jfre$hspa
  BNE-166:
    answers:
      works:
        - languages:
            - {language: spa, dialogue: true, subtitles: true, described: true, signed: true}
            - {language: eng, original: true, dialogue: true, deaf: true}
    expect:
      - =041  1\$aspa$aeng$jspa$peng$qspa$rspa$heng
  BNE-167:
    answers: {works: [{sound: silent, languages: [{language: eng, original: true, intertitles: true}]}]}
    expect:
      - 008/35-37=eng
      - =041  0\$ieng$heng
      - =546  \\$aPelícula muda con rótulos en inglés
  BNE-168:
    answers:
      works:
        - sound: silent
          languages: [{language: eng, original: true, intertitles: true}, {language: spa, subtitles: true}]
    expect:
      - 008/35-37=eng
      - =041  1\$ieng$jspa$heng
      - =546  \\$aPelícula muda con rótulos en inglés y subtítulos en español
  BNE-169:
    answers: {works: [{languages: [{language: spa, original: true, signed: true}]}]}
    expect:
      - 008/35-37=spa
      - =041  0\$rspa$hspa
      - =546  \\$aEn lenguaje de signos en español
  BNE-170:
    answers:
      works:
        - languages:
            - {language: fre, original: true, dialogue: true}
            - {language: por, original: true, dialogue: true}
            - {language: eng, original: true, dialogue: true}
            - {language: spa, dialogue: true, subtitles: true}
    expect:
      - 008/35-37=mul
      - =041  1\$amul$aspa$jspa$heng$hfre$hpor
      - =546  \\$aVersión original multilingüe en francés, portugués e inglés y versión en español. Subtítulos en español
  BNE-171:
    answers: {works: [{languages: [{language: mul, original: true, dialogue: true}, {language: spa, subtitles: true}]}]}
    expect:
      - 008/35-37=mul
      - =041  1\$amul$jspa$hmul
      - =546  \\$aVersión original en varios idiomas con subtítulos en español
  BNE-172:
    answers: {works: [{languages: [{language: und, original: true, dialogue: true}]}]}
    expect:
      - 008/35-37=und
      - =041  1\$aund
      - =546  \\$aLa lengua es desconocida
  BNE-173:
    answers: {works: [{languages: [{language: zxx}]}]}
    absent: ['041', 546]
    expect:
      - 008/35-37=zxx
  BNE-174:
    answers:
      works:
        - languages:
            - {language: spa, original: true, dialogue: true}
            - {language: fre, booklet: true}
            - {language: swe, booklet: true}
    expect:
      - =041  0\$aspa$gfre$gswe$hspa
      - =500  \\$aFolleto en francés y sueco
  BNE-175:
    template: bne-dvd-pack
    answers:
      works:
        - languages:
            - {language: spa, dialogue: true, subtitles: true}
            - {language: cat, dialogue: true, subtitles: true}
            - {language: fre, original: true, dialogue: true}
        - languages: [{language: spa, dialogue: true, subtitles: true}, {language: fre, original: true, dialogue: true}]
    expect:
      - 008/35-37=spa
      - =041  1\$aspa$acat$afre$jcat$jspa$hfre
      - =041  1\$aspa$afre$jspa$hfre
  BNE-176:
    answers: {works: [{summary: Tita y Pedro deben renunciar a su amor}]}
    expect:
      - =520  3\$aTita y Pedro deben renunciar a su amor
  BNE-177:
    answers: {works: [{locations: [Madrid, Valencia, Barcelona, Bilbao]}]}
    expect:
      - '=518  \\$aLugares de rodaje: Madrid, Valencia, Barcelona y Bilbao'
  BNE-178:
    answers:
      works:
        - awards: [{name: Premio Goya a Mejor Película, year: 2000}, {name: Premio BAFTA, year: 2001}]
          more_awards: true
    expect:
      - '=586  \\$aEntre otros: Premio Goya a Mejor Película (2000); Premio BAFTA (2001)'
  BNE-179:
    answers:
      agents:
        - {surname: Saura, forename: Carlos, roles: [director, writer]}
        - {surname: Storaro, forename: Vittorio, roles: [cinematographer]}
        - {surname: Baños, forename: Roque, roles: [composer, actor]}
        - {kind: body, name: Zebra Producciones, roles: [producer]}
        - {kind: meeting, name: Bienal de Flamenco, ordinal: 9, held_in: 1996, venue: Sevilla, roles: [other]}
    expect:
      - =700  1\$aSaura, Carlos$edirector de cine$eguionista$4fmd$4aus
      - =700  1\$aStoraro, Vittorio$edirector de fotografía$4cng
      - =700  1\$aBaños, Roque$ecompositor$eactor$4cmp$4act
      - =710  2\$aZebra Producciones$eproductor$4pro
      - =711  2\$aBienal de Flamenco$n(9º :$d1996 :$cSevilla)$jotros$4oth
    absent: [100]
  BNE-180:
    answers: {agents: [{surname: Allen, forename: Woody, dates: 1935-, roles: [director, writer]}]}
    expect:
      - =700  1\$aAllen, Woody$d1935-$edirector de cine$eguionista$4fmd$4aus
  BNE-181:
    answers: {agents: [{kind: body, name: Jim Henson's Creature Shop, roles: [other]}]}
    expect:
      - =710  2\$aJim Henson's Creature Shop$eotros$4oth
  BNE-182:
    answers: {agents: [{surname: Lafuente, forename: Javier}]}
    expect:
      - =700  1\$aLafuente, Javier$eautor$4aut
  BNE-183:
    answers:
      works:
        - countries: [xxu]
          summary: Un atraco
          rating: all
          languages: [{language: eng, original: true, dialogue: true}]
      agents:
        - {surname: Clooney, roles: [actor]}
        - {surname: Pitt, roles: [actor]}
        - {surname: Damon, roles: [actor]}
        - {surname: Roberts, roles: [actor]}
        - {surname: Garcia, roles: [actor]}
        - {surname: Weintraub, roles: [producer]}
        - {surname: Berman, roles: [producer]}
        - {surname: Ekins, roles: [producer]}
        - {surname: Hardy, roles: [producer]}
    findings: [warning agents.4.roles, warning agents.8.roles]
  BNE-184:
    - answers:
        agents:
          - {surname: Allen, forename: Woody, roles: [director]}
          - {kind: body, name: Cameo Media, roles: [distributor]}
      findings: [error agents.1.roles]
    - answers: {agents: [{kind: body, name: Cameo Media, roles: [distributor]}]}
      findings: []
  BNE-186:
    help:
      works.credits:
        - española destacada
        - montaje
        - sonido
        - dirección artística
        - vestuario
        - maquillaje
        - peluquería
        - normalización
  BNE-187:
    answers:
      works:
        - sources:
            - relation: adaptation_of
              title: Los santos inocentes
              surname: Delibes
              forename: Miguel
              dates: 1920-2010
            - {relation: sequel_to, title: La colmena, kind: none, qualifier: feature}
      related_records:
        - {relation: reproduction_of, title: Los santos inocentes, format: VHS, number: a1}
        - {relation: on_disc_with, title: El sur, format: DVD-Vídeo, number: a2}
        - {relation: accompanied_by, title: Guía didáctica}
    expect:
      - '=500  \\$aAcompañado por: Guía didáctica'
      - =700  1\$iAdaptación de (obra):$aDelibes, Miguel$d1920-2010$tLos santos inocentes
      - =730  3\$iSecuela de (obra):$aLa colmena (Película cinematográfica)
      - =776  0\$iReproducción de (manifestación):$tLos santos inocentes$hVHS$wa1
      - =777  0\$tEl sur$hDVD-Vídeo$wa2
  BNE-188:
    answers:
      works: [{sources: [{title: The sheep-pig, status: work, surname: King-Smith, forename: Dick, dates: 1922-2011}]}]
    expect:
      - =700  1\$iBasada en (obra):$aKing-Smith, Dick$d1922-2011$tThe sheep-pig
  BNE-189:
    answers: {works: [{sources: [{title: Arrugas, status: author, surname: Roca, forename: Paco, dates: 1969-}]}]}
    expect:
      - '=500  \\$aBasada en: Arrugas / Paco Roca'
      - =700  1\$aRoca, Paco$d1969-$eidea original
  BNE-190:
    answers: {works: [{sources: [{title: Downton Abbey, status: work, kind: none, qualifier: series}]}]}
    expect:
      - =730  0\$iBasada en (obra):$aDownton Abbey (Serie de televisión)
  BNE-191:
    answers:
      works: [{sources: [{title: Det som inte dödar oss, status: neither, surname: Lagercrantz, forename: David}]}]
    expect:
      - '=500  \\$aBasada en: Det som inte dödar oss / David Lagercrantz'
  bne-source-in-a-note-beside-an-access-point:
    answers:
      agents: [{surname: Álvarez, forename: Fede, roles: [director]}]
      works: [{sources: [{title: Det som inte dödar oss, status: neither, surname: Lagercrantz, forename: David}]}]
    expect:
      - '=500  \\$aBasada en: Det som inte dödar oss / David Lagercrantz'
      - =700  1\$aÁlvarez, Fede$edirector de cine$4fmd
  BNE-192:
    answers: {works: [{basis: hechos reales}]}
    expect:
      - =500  \\$aBasada en hechos reales
  BNE-194:
    answers:
      title: {proper: Another part of the forest}
      works:
        - languages: [{language: eng, original: true, dialogue: true}]
          sources: [{title: The Little Foxes, relation: prequel_to, kind: none, qualifier: feature}]
    expect:
      - =730  4\$iPrecuela de (obra):$aThe Little Foxes (Película cinematográfica)
  BNE-195:
    template: bne-dvd-pack
    answers:
      title: {proper: 100% Tarantino}
      works:
        - shown: {proper: Pulp fiction}
          languages: [{language: eng, original: true, dialogue: true}, {language: spa, dialogue: true}]
        - shown: {proper: Jackie Brown}
          languages: [{language: eng, original: true, dialogue: true}, {language: spa, dialogue: true}]
    expect:
      - =730  02$aPulp fiction (Película cinematográfica)
      - =730  02$aPulp fiction (Película cinematográfica)$lEspañol
      - =730  02$aJackie Brown (Película cinematográfica)
      - =730  02$aJackie Brown (Película cinematográfica)$lEspañol
  BNE-196:
    template: bne-dvd-pack
    answers:
      works:
        - shown: {proper: María de Nazaret}
          preferred: Maria di Nazaret
          languages: [{language: ita, original: true}, {language: spa, dialogue: true}]
    expect:
      - =730  02$aMaria di Nazaret (Película cinematográfica)$lEspañol
  BNE-197:
    answers:
      title: {proper: No confíes en nadie}
      works: [{preferred: Before I go to sleep}, {shown: {proper: Un golpe brillante}, preferred: Love punch}]
    expect:
      - =740  32$aUn golpe brillante
  BNE-198:
    answers:
      title: {proper: Metrópolis}
      works:
        - {preferred: Metropolis}
        - extra: true
          kind: documentary
          shown: {proper: El viaje a Metrópolis}
          preferred: Die Reise nach Metropolis
          languages: [{language: ger, original: true}, {language: spa, dialogue: true}, {language: por, dialogue: true}]
    expect:
      - =730  42$aDie Reise nach Metropolis (Documental)$lEspañol
      - =730  42$aDie Reise nach Metropolis (Documental)$lPortugués
      - =740  32$aEl viaje a Metrópolis
  BNE-199:
    template: bne-dvd-pack
    answers:
      extent: {count: 2}
      works:
        - {shown: {proper: Cena de Navidad}, disc: 1, credits: [{wording: director, names: Peter Godfrey}]}
        - {shown: {proper: La mujer del obispo}, disc: 1, credits: [{wording: director, names: Henry Koster}]}
        - {shown: {proper: Navidades blancas}, disc: 2, credits: [{wording: director, names: Michael Curtiz}]}
    expect:
      - =505  0\$aDVD 1. Cena de Navidad / director, Peter Godfrey. La mujer del obispo / director, Henry Koster -- DVD 2. Navidades blancas / director, Michael Curtiz
  BNE-200:
    answers:
      contents:
        parts:
          - {title: Samba reggae, author: Jimmy Cliff}
          - {title: Oneness, author: Jimmy Cliff}
          - {title: Ring my bell, author: Frederick Knight, performer: Anita Ward}
    expect:
      - '=505  0\$aTemas musicales: Samba reggae ; Oneness / Jimmy Cliff. Ring my bell / Frederick Knight (Anita Ward)'
  BNE-201:
    answers:
      title: {proper: Tesis}
      contents: {kind: plain, parts: [{title: Tesis}, {title: Mar adentro}]}
      works:
        - {summary: Un crimen, rating: eighteen, languages: [{language: spa, original: true, dialogue: true}]}
        - shown: {proper: Mar adentro}
          summary: Una vida
          rating: twelve
          languages: [{language: spa, original: true, dialogue: true}]
    findings: [warning contents.parts]
  BNE-202:
    answers:
      title: {proper: No confíes en nadie}
      works: [{rating: sixteen}, {shown: {proper: Un golpe brillante}, rating: all}]
    expect:
      - =521  1\$aNo recomendada para menores de 16 años (No confíes en nadie)
      - =521  1\$aApta para todos los públicos (Un golpe brillante)
  BNE-203:
    template: bne-dvd-pack
    answers:
      works:
        - shown: {proper: París}
          rating: all
          languages:
            - {language: spa, dialogue: true}
            - {language: cat, dialogue: true}
            - {language: fre, original: true, dialogue: true}
        - {shown: {proper: Amélie}, rating: all}
        - shown: {proper: Las chicas de la 6ª planta}
          rating: all
          languages:
            - {language: spa, dialogue: true}
            - {language: cat, dialogue: true}
            - {language: fre, original: true, dialogue: true}
    expect:
      - =521  1\$aAptas para todos los públicos
      - =546  \\$aVersiones en español, catalán y francés (París ; Las chicas de la 6ª planta)
  BNE-204:
    answers:
      title: {proper: Tesis}
      legal_deposit: [{number: B 27862-2014}, {number: B 9276-2015}]
      works:
        - {summary: Un crimen, rating: eighteen, languages: [{language: spa, original: true, dialogue: true}]}
        - shown: {proper: Mar adentro}
          summary: Una vida
          rating: twelve
          languages: [{language: spa, original: true, dialogue: true}]
    findings: [warning legal_deposit]
  BNE-205:
    template: bne-dvd-pack
    answers:
      description: {type: collective}
      works:
        - shown: {proper: Tesis}
          summary: Un crimen
          rating: eighteen
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: Mar adentro}
          summary: Una vida
          rating: twelve
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: Abre los ojos}
          summary: Un sueño
          rating: twelve
          languages: [{language: spa, original: true, dialogue: true}]
    findings: [note description.type]
    departs: It is advice, not a warning, since the policy's own records describe such packs whole.
  BNE-206:
    template: bne-dvd-pack
    answers:
      title: {proper: Películas para enamorarse, source: cover}
      description: {type: analytic, linking: note}
      works: [{shown: {proper: París}}, {shown: {proper: Serendipity}}, {shown: {proper: Amélie}}]
    expect:
      - =246  0\$iTítulo de la carátula$aPelículas para enamorarse
      - =500  \\$aDistribuida en un pack con el título "Películas para enamorarse" junto con "Serendipity", "Amélie"
  BNE-207:
    answers: {title: {proper: París}, pack: {fellows: [{title: Serendipity}, {title: Amélie}]}}
    expect:
      - =500  \\$aDistribuida en un pack junto con "Serendipity", "Amélie"
  BNE-208:
    answers: {title: {proper: París}, pack: {same_disc: true, fellows: [{title: Serendipity}, {title: Amélie}]}}
    expect:
      - '=500  \\$aEn el mismo disco: "Serendipity", "Amélie"'
  BNE-209:
    template: bne-bluray
    answers: {related_records: [{relation: also_issued, title: Match Point, format: DVD-Vídeo, number: a6702858}]}
    expect:
      - =776  0\$iPublicada también como (manifestación):$tMatch Point$hDVD-Vídeo$wa6702858
  BNE-210:
    answers: {related_records: [{relation: also_issued, title: Match point, format: Blu-ray, number: a6679814}]}
    expect:
      - =776  0\$iPublicada también como (manifestación):$tMatch point$hBlu-ray$wa6679814
  BNE-211:
    template: bne-vhs
    answers:
      related_records: [{relation: issued_with, title: Cine de terror, format: Texto impreso, number: bimo0002004978}]
    expect:
      - =777  0\$tCine de terror$hTexto impreso$wbimo0002004978
  BNE-212:
    answers: {related_records: [{relation: issued_with, title: Dracula, format: VHS, number: bivi0000004223}]}
    expect:
      - =777  0\$tDracula$hVHS$wbivi0000004223
  BNE-213:
    answers: {related_records: [{relation: issued_with, title: Cine de terror}]}
    expect:
      - '=500  \\$aPublicado con: Cine de terror'
  BNE-214:
    answers: {related_records: [{relation: also_issued, title: Match point, number: a6702858}]}
    findings: [warning related_records.0.format]
  BNE-215:
    answers: {subjects: [{kind: person, surname: Lincoln, forename: Abraham, dates: 1809-1865}]}
    expect:
      - =600  17$aLincoln, Abraham$d1809-1865$2embne
  BNE-216:
    answers: {subjects: [{kind: title, name: La comunidad, qualifier: feature}]}
    expect:
      - =630  37$aLa comunidad (Película cinematográfica)$2embne
  BNE-217:
    answers: {works: [{genres: [Cine de suspense, Dramas cinematográficos]}]}
    expect:
      - =655  \7$aCine de suspense$2tgfbne
      - =655  \7$aDramas cinematográficos$2tgfbne
  BNE-218:
    answers: {links: [{address: 'https://example.org/v'}, {address: 'https://example.org/t', relation: trailer}]}
    expect:
      - =856  40$uhttps://example.org/v$yVersión en línea
      - =856  42$uhttps://example.org/t$yTráiler
  BNE-219:
    answers: {title: {proper: Arrugas}}
    departs: The 003 goes with the 001, and both are added when the record is stored.
    expect:
      - LDR/05-07=ngm
      - LDR/18=c
      - 008/28-29=\\
      - 008/33=v
      - 008/38-39=\\
      - =040  \\$aSpMaBN$bspa$cSpMaBN$erda
  BNE-220:
    - answers: {works: [{technique: animation}], publication: [{place: Paris, publisher: Gaumont}]}
      expect:
        - 008/15-17=fr\
        - 008/34=a
    - answers: {works: [{technique: mixed}], date: {country: vp}}
      expect:
        - 008/15-17=vp\
        - 008/34=c
    - answers: {works: [{technique: live}]}
      expect:
        - 008/15-17=xx\
        - 008/34=l
  BNE-221:
    answers: {legal_deposit: [{number: M 22865-1996}]}
    expect:
      - =015  \\$aVD96
  BNE-222:
    answers: {title: {proper: Arrugas}, legal_deposit: [{number: B 4521-2012}]}
    expect:
      - LDR/18=c
      - =040  \\$aSpMaBN$bspa$cSpMaBN$erda
  bne-spanish-film-with-eleven-actors:
    answers:
      title: {proper: La comunidad}
      works:
        - countries: [sp]
          languages: [{language: spa, original: true, dialogue: true}]
          credits:
            - {names: Lolafilms, trailing: presenta}
            - {wording: un film de, names: Álex de la Iglesia}
            - {wording: guión, names: Jorge Guerricaechevarría y Álex de la Iglesia}
            - {wording: productor ejecutivo, names: Andrés Vicente Gómez}
            - {wording: música original compuesta y dirigida por, names: Roque Baños}
            - {wording: director de fotografía, names: Kiko de la Rica}
            - {wording: montaje, names: Alejandro Lázaro}
            - {wording: con la participación de, names: Antena 3 Televisión}
          cast:
            - names: "Carmen Maura ... Julia\nEduardo Antuña ... Charly\nMaría Asquerino\nJesús Bonilla\nMarta Fernández Muro\nPaca Gabaldón\nAne Gabarain\nSancho Gracia\nEmilio Gutiérrez Caba\nKiti Mánver\nTerele Pávez"
    accepts: true
    expect:
      - =245  13$aLa comunidad$cun film de Álex de la Iglesia ; guión, Jorge Guerricaechevarría y Álex de la Iglesia ; productor ejecutivo, Andrés Vicente Gómez ; música original compuesta y dirigida por Roque Baños ; director de fotografía, Kiko de la Rica
      - =508  \\$aLolafilms presenta ; con la participación de Antena 3 Televisión ; montaje, Alejandro Lázaro
      - =511  1\$aCarmen Maura, Eduardo Antuña, María Asquerino, Jesús Bonilla, Marta Fernández Muro, Paca Gabaldón, Ane Gabarain, Sancho Gracia, Emilio Gutiérrez Caba, Kiti Mánver, Terele Pávez
      - =700  1\$aIglesia, Álex de la$edirector de cine$eguionista$4fmd$4aus
      - =700  1\$aGuerricaechevarría, Jorge$eguionista$4aus
      - =700  1\$aVicente Gómez, Andrés$eproductor$4pro
      - =700  1\$aBaños, Roque$ecompositor$4cmp
      - =700  1\$aRica, Kiko de la$edirector de fotografía$4cng
      - =700  1\$aLázaro, Alejandro$emontador$4edm
      - =700  1\$aMaura, Carmen$eactor$4act
      - =700  1\$aAntuña, Eduardo$eactor$4act
      - =700  1\$aAsquerino, María$eactor$4act
      - =700  1\$aBonilla, Jesús$eactor$4act
      - =700  1\$aFernández Muro, Marta$eactor$4act
      - =700  1\$aGabaldón, Paca$eactor$4act
      - =700  1\$aGabarain, Ane$eactor$4act
      - =700  1\$aGracia, Sancho$eactor$4act
      - =700  1\$aGutiérrez Caba, Emilio$eactor$4act
      - =700  1\$aMánver, Kiti$eactor$4act
    absent: [710]
  bne-english-billing-block:
    template: bne-bluray
    answers:
      title: {proper: Origen}
      works:
        - preferred: Inception
          countries: [xxu]
          languages: [{language: eng, original: true, dialogue: true}, {language: spa, dialogue: true}]
          credits:
            - {wording: a, names: Christopher Nolan, trailing: film}
            - {wording: a, names: Syncopy, trailing: production}
            - {names: Warner Bros. Pictures, trailing: presents}
            - {wording: written and directed by, names: Christopher Nolan}
            - {wording: executive producers, names: 'Chris Brigham, Thomas Tull'}
            - {wording: music by, names: Hans Zimmer}
            - {wording: costume designer, names: Jeffrey Kurland}
            - {wording: casting by, names: John Papsidera}
            - {wording: based on the novel by, names: Ann Lee}
          cast: [{names: 'Leonardo DiCaprio, Joseph Gordon-Levitt and Robert Downey Jr., Tom Hardy'}]
    accepts: true
    expect:
      - =245  10$aOrigen$ca Christopher Nolan film ; written and directed by Christopher Nolan ; executive producers, Chris Brigham, Thomas Tull ; music by Hans Zimmer
      - =508  \\$aWarner Bros. Pictures presents ; a Syncopy production ; costume designer, Jeffrey Kurland ; casting by John Papsidera ; based on the novel by Ann Lee
      - =511  1\$aLeonardo DiCaprio, Joseph Gordon-Levitt and Robert Downey Jr., Tom Hardy
      - =700  1\$aNolan, Christopher$edirector de cine$eguionista$4fmd$4aus
      - =700  1\$aBrigham, Chris$eproductor$4pro
      - =700  1\$aTull, Thomas$eproductor$4pro
      - =700  1\$aZimmer, Hans$ecompositor$4cmp
      - =700  1\$aDiCaprio, Leonardo$eactor$4act
      - =700  1\$aGordon-Levitt, Joseph$eactor$4act
      - =700  1\$aDowney, Robert$eactor$4act
    absent: [710]
  bne-dubbed-only-vhs:
    template: bne-vhs
    answers:
      title: {proper: La jungla de cristal}
      extent: {minutes: 126}
      sound: {channels: [mono]}
      works: [{preferred: Die hard, languages: [{language: eng, original: true}, {language: spa, dialogue: true}]}]
    expect:
      - =007  vf\cbahom
      - =041  1\$aspa$heng
      - =130  0\$aDie hard (Película cinematográfica)$lEspañol
      - =245  13$aLa jungla de cristal
      - =300  \\$a1 casete de vídeo (aproximadamente 126 min)$bsonido, color$c12,5 mm
      - =546  \\$aVersión en español
    absent: [730]
  bne-dubbed-twice-without-the-original:
    answers:
      title: {proper: El viaje de Chihiro}
      works:
        - preferred: Sen to Chihiro no kamikakushi
          languages: [{language: jpn, original: true}, {language: spa, dialogue: true}, {language: cat, dialogue: true}]
    expect:
      - =041  1\$aspa$acat$hjpn
      - =130  0\$aSen to Chihiro no kamikakushi (Película cinematográfica)$lEspañol
      - =546  \\$aVersiones en español y catalán
      - =730  02$aSen to Chihiro no kamikakushi (Película cinematográfica)$lCatalán
  bne-combo:
    template: bne-4k
    answers: {extent: {minutes: 148, others: [{carrier: bluray}, {carrier: dvd}]}, picture: {region: b}}
    expect:
      - =007  vd\csaizu
      - =007  vd\cvaizu
      - =300  \\$a3 videodiscos (aproximadamente 148 min)$bsonido, color$c12 cm
      - =338  \\$avideodisco$bvd$2rdacarrier
      - =347  \\$aarchivo de vídeo$b4K Ultra HD Blu-ray$bBlu-ray$bDVD-Vídeo$eregión B
  bne-six-films-on-three-discs:
    template: bne-dvd-pack
    answers:
      title: {proper: Lo mejor de Berlanga}
      extent: {count: 3}
      works:
        - shown: {proper: Plácido}
          disc: 1
          year: 1961
          countries: [sp]
          minutes: 85
          colour: monochrome
          rating: all
          credits: [{wording: director, names: Luis García Berlanga}]
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: Calabuch}
          year: 1956
          countries: [sp, it]
          minutes: 93
          colour: monochrome
          rating: all
          credits: [{wording: director, names: Luis García Berlanga}]
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: ¡Vivan los novios!}
          disc: 2
          year: 1970
          countries: [sp]
          minutes: 83
          rating: twelve
          credits: [{wording: director, names: Luis García Berlanga}]
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: El verdugo}
          year: 1963
          countries: [sp, it]
          minutes: 87
          colour: monochrome
          rating: twelve
          credits: [{wording: dirigida por, names: Luis G. Berlanga}]
          languages: [{language: spa, original: true, dialogue: true}, {language: eng, subtitles: true}]
        - shown: {proper: La vaquilla}
          disc: DVD 3
          year: 1985
          countries: [sp]
          minutes: 122
          rating: all
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: Todos a la cárcel}
          year: 1993
          countries: [sp]
          minutes: 99
          rating: eighteen
          languages: [{language: spa, original: true, dialogue: true}]
    expect:
      - 008/18-20=569
      - 008/22=e
      - =007  vd\mvaizu
      - =245  03$aLo mejor de Berlanga
      - =300  \\$a3 videodiscos (aproximadamente 85, 93, 83, 87, 122, 99 min)$bsonido, color, blanco y negro$c12 cm
      - =340  \\$gcolor$gblanco y negro
      - =500  \\$aLargometrajes realizados en España en 1961, 1970, 1985 y 1993 (Plácido ; ¡Vivan los novios! ; La vaquilla ; Todos a la cárcel)
      - =500  \\$aLargometrajes coproducidos por España e Italia en 1956 y 1963 (Calabuch ; El verdugo)
      - =505  0\$aDVD 1. Plácido ; Calabuch / director, Luis García Berlanga -- DVD 2. ¡Vivan los novios! / director, Luis García Berlanga. El verdugo / dirigida por Luis G. Berlanga -- DVD 3. La vaquilla. Todos a la cárcel
      - =521  1\$aAptas para todos los públicos (Plácido ; Calabuch ; La vaquilla)
      - =521  1\$aNo recomendadas para menores de 12 años (¡Vivan los novios! ; El verdugo)
      - =521  1\$aNo recomendada para menores de 18 años (Todos a la cárcel)
      - =546  \\$aVersión original en español (Plácido ; Calabuch ; ¡Vivan los novios! ; La vaquilla ; Todos a la cárcel)
      - =546  \\$aVersión original en español con subtítulos en inglés (El verdugo)
  bne-two-films-with-one-statement:
    answers:
      title: {proper: Tesis}
      works:
        - {languages: [{language: spa, original: true, dialogue: true}]}
        - shown: {proper: The others}
          languages: [{language: eng, original: true, dialogue: true}]
          credits: [{wording: directed by, names: Alejandro Amenábar}]
    expect:
      - =245  00$aTesis ;$bThe others$cdirected by Alejandro Amenábar
      - =730  02$aTesis (Película cinematográfica)
      - =730  42$aThe others (Película cinematográfica)
    absent: [740]
  bne-pack-with-one-running-time-missing:
    template: bne-dvd-pack
    answers: {works: [{shown: {proper: Tesis}, minutes: 125}, {shown: {proper: Mar adentro}}]}
    expect:
      - 008/18-20=---
      - =300  \\$a1 videodisco$bsonido, color$c12 cm
  bne-complete-season:
    template: bne-tv-series
    answers:
      title: {proper: Los Soprano, parts: [{number: Segunda temporada completa}]}
      works:
        - kind: series
          preferred: The Sopranos
          year: 1999
          until: 2007
          countries: [xxu]
          run: {season: Segunda, count: 13, aired: 2000}
          credits: [{wording: creada por, names: David Chase}]
          languages: [{language: eng, original: true, dialogue: true}, {language: spa, dialogue: true}]
    expect:
      - =130  4\$aThe Sopranos (Serie de televisión).$nSeason 2
      - =245  14$aLos Soprano.$nSegunda temporada completa$ccreada por David Chase
      - =500  \\$aSerie de televisión realizada en Estados Unidos entre 1999 y 2007
      - =500  \\$aTemporada 2 de 13 episodios emitida en 2000
      - =730  42$aThe Sopranos (Serie de televisión).$nSeason 2$lEspañol
    absent: [505]
  bne-season-taken-from-the-title:
    template: bne-tv-series
    answers:
      title: {proper: Aída, parts: [{number: 2ª temporada}]}
      works: [{kind: series, languages: [{language: spa, original: true, dialogue: true}]}]
    expect:
      - =130  0\$aAída (Serie de televisión).$nTemporada 2
  bne-several-seasons-in-the-title:
    template: bne-tv-series
    answers:
      title: {proper: Aída, parts: [{number: Primera y segunda temporada}]}
      works: [{kind: series, languages: [{language: spa, original: true, dialogue: true}]}]
    expect:
      - =130  0\$aAída (Serie de televisión)
  bne-season-named-by-an-ordinal:
    template: bne-tv-series
    answers:
      title: {proper: Fringe, parts: [{number: The complete third season}, {number: Part 1}]}
      works: [{kind: series, languages: [{language: eng, original: true, dialogue: true}]}]
    expect:
      - =130  0\$aFringe (Serie de televisión).$nSeason 3
  bne-run-of-seasons:
    template: bne-tv-series
    answers:
      title: {proper: Juego de tronos}
      works:
        - kind: series
          preferred: Game of thrones
          run: {season: 4, last_season: 6, count: 30, aired: 2014}
          languages: [{language: eng, original: true, dialogue: true}, {language: spa, dialogue: true}]
    expect:
      - =130  0\$aGame of thrones (Serie de televisión).$nSeasons 4-6
      - =500  \\$aTemporadas 4-6 de 30 episodios emitidas desde 2014
      - =730  02$aGame of thrones (Serie de televisión).$nSeasons 4-6$lEspañol
  bne-one-episode:
    template: bne-tv-series
    answers:
      title: {proper: Verano azul, parts: [{name: El encuentro}]}
      works:
        - kind: series
          run:
            episodes:
              - number: 1
                title: El encuentro
                summary: Llegan al pueblo
                credits: [{wording: dirección, names: Antonio Mercero}]
          languages: [{language: spa, original: true, dialogue: true}]
    expect:
      - =130  0\$aVerano azul (Serie de televisión).$n1,$pEl encuentro
      - =245  10$aVerano azul.$pEl encuentro$cdirección, Antonio Mercero
      - =520  3\$aLlegan al pueblo
    absent: [500, 505, 508]
  bne-episodes-without-numbers:
    template: bne-tv-series
    answers:
      title: {proper: Pocoyó}
      works:
        - kind: series
          run: {selection: true, episodes: [{title: El paraguas}, {title: A bailar}]}
          languages: [{language: spa, original: true, dialogue: true}]
    expect:
      - =505  0\$aEl paraguas -- A bailar
      - =730  02$aPocoyó (Serie de televisión).$pEl paraguas
      - =730  02$aPocoyó (Serie de televisión).$pA bailar
  bne-documentary-with-subjects:
    answers:
      title: {proper: El Prado}
      subjects:
        - {kind: body, name: Museo del Prado}
        - {name: Pintura, subdivisions: [{term: España, kind: place}, {term: S.XVII, kind: period}]}
        - {kind: place, name: Madrid}
      works:
        - kind: documentary
          year: 2019
          summary: Recorre las salas del museo
          credits: [{wording: guion y dirección, names: Valeria Parisi}]
          cast: [{names: 'Jeremy Irons, Ana Gil', part: narrator}]
          languages: [{language: spa, original: true, dialogue: true}]
    accepts: true
    expect:
      - =130  3\$aEl Prado (Documental)
      - =500  \\$aLargometraje documental realizado en 2019
      - '=511  0\$aNarradores: Jeremy Irons, Ana Gil'
      - =520  2\$aRecorre las salas del museo
      - =610  27$aMuseo del Prado$2embne
      - =650  \7$aPintura$zEspaña$yS.XVII$2embne
      - =651  \7$aMadrid$2embne
      - =700  1\$aParisi, Valeria$edirector de cine$eguionista$4fmd$4aus
      - =700  1\$aIrons, Jeremy$enarrador$4nrt
      - =700  1\$aGil, Ana$enarrador$4nrt
  bne-concert:
    answers:
      title: {proper: En directo}
      works:
        - kind: show
          musical: true
          year: 2007
          countries: [sp]
          summary: Último concierto de la gira
          credits:
            - {wording: realización, names: Ana Gil}
            - {wording: dirección musical, names: Josep Pons}
            - {wording: director de sonido, names: Luis Paz}
          cast: [{names: 'Joan Manuel Serrat, Orquesta Nacional de España', part: musicians}]
          event: {text: Grabado en Madrid en 2007}
          languages: [{language: spa, original: true, dialogue: true}]
    accepts: true
    expect:
      - =130  0\$aEn directo (Espectáculo filmado)
      - =245  10$aEn directo$crealización, Ana Gil
      - =336  \\$aImagen bidimensional en movimiento$aMúsica interpretada$2rdacontent
      - =500  \\$aEspectáculo filmado en España en 2007
      - =508  \\$aDirector de sonido, Luis Paz ; dirección musical, Josep Pons
      - =511  1\$aJoan Manuel Serrat, Orquesta Nacional de España
      - =518  \\$aGrabado en Madrid en 2007
      - =520  3\$aÚltimo concierto de la gira
      - =700  1\$aGil, Ana$erealizador$4drt
      - =700  1\$aPaz, Luis$ediseñador de sonido$4sds
      - =700  1\$aPons, Josep$edirector de orquesta$4cnd
      - =700  1\$aSerrat, Joan Manuel$emúsico$4mus
      - =710  2\$aOrquesta Nacional de España$emúsico$4mus
  bne-animated-film:
    answers:
      title: {proper: Arrugas}
      works:
        - technique: animation
          year: 2011
          countries: [sp]
          credits: [{wording: dirección de animación, names: Baltasar Pedrosa}, {wording: animación, names: Ana Gil}]
          cast: [{names: Álvaro Guevara, part: voices}]
          languages: [{language: spa, original: true, dialogue: true}]
    accepts: true
    expect:
      - 008/34=a
      - =500  \\$aLargometraje de animación realizado en España en 2011
      - =508  \\$aDirección de animación, Baltasar Pedrosa ; animación, Ana Gil
      - '=511  0\$aVoces en español: Álvaro Guevara'
      - =700  1\$aPedrosa, Baltasar$edirector de animación$4anm
      - =700  1\$aGuevara, Álvaro$eactor de doblaje$4vac
  bne-silent-with-music:
    answers:
      title: {proper: Nosferatu}
      sound: {systems: [Dolby Digital 2.0]}
      works:
        - sound: accompanied
          colour: tinted
          languages: [{language: ger, original: true}, {language: spa, intertitles: true}]
    expect:
      - 008/35-37=spa
      - =007  vd\zvaizs
      - =041  1\$ispa$hger
      - =130  0\$aNosferatu (Película cinematográfica)
      - =300  \\$a1 videodisco$bmuda, blanco y negro con tintas a color$c12 cm
      - =546  \\$aPelícula muda con rótulos en español
    absent: [730]
  bne-silent-without-intertitles:
    answers:
      title: {proper: El último}
      works:
        - sound: silent
          summary: Un portero pierde su puesto
          rating: all
          languages: [{language: ger, original: true}]
    findings: [warning works.0.languages]
    expect:
      - 008/35-37=zxx
    absent: ['041', 546]
  bne-multilingual-documentary:
    answers:
      title: {proper: Babel}
      works:
        - kind: documentary
          languages:
            - {language: spa, original: true, dialogue: true, subtitles: true}
            - {language: ara, original: true, dialogue: true}
            - {language: eng, original: true, dialogue: true, subtitles: true}
    expect:
      - 008/35-37=mul
      - =041  0\$amul$jeng$jspa$hara$heng$hspa
      - =130  0\$aBabel (Documental)
      - =546  \\$aVersión original multilingüe en español, árabe e inglés, con subtítulos en español e inglés
    absent: [730]
  bne-russian-title:
    answers:
      title: {proper: Броненосец Потёмкин}
      works:
        - credits: [{wording: режиссёр, names: Сергей Эйзенштейн}]
          languages: [{language: rus, original: true, dialogue: true}, {language: spa, subtitles: true}]
    expect:
      - =130  0\$6880-02$aBronenoset︠s︡ Potëmkin (Película cinematográfica)
      - =245  10$6880-01$aBronenoset︠s︡ Potëmkin$crezhissër, Sergeĭ Ėĭzenshteĭn
      - =546  \\$aTexto en ruso ;$bcirílico
      - =546  \\$aVersión original en ruso con subtítulos en español
      - =880  10$6245-01/(N$aБроненосец Потёмкин$cрежиссёр, Сергей Эйзенштейн
      - =880  0\$6130-02/(N$aБроненосец Потёмкин (Película cinematográfica)
  bne-greek-title:
    answers: {title: {proper: Ο θίασος}, works: [{languages: [{language: gre, original: true, dialogue: true}]}]}
    expect:
      - =130  3\$6880-02$aHo thiasos (Película cinematográfica)
      - =245  13$6880-01$aHo thiasos
      - =546  \\$aTexto en griego moderno ;$bgriego
      - =546  \\$aVersión original en griego moderno
      - =880  10$6245-01/(S$aΟ θίασος
      - =880  0\$6130-02/(S$aΟ θίασος (Película cinematográfica)
  bne-spanish-title-of-a-russian-film:
    answers:
      title: {proper: El espejo}
      works: [{preferred: Зеркало, languages: [{language: rus, original: true, dialogue: true}]}]
    expect:
      - =130  0\$6880-01$aZerkalo (Película cinematográfica)
      - =245  13$aEl espejo
      - =880  0\$6130-01/(N$aЗеркало (Película cinematográfica)
  bne-booklet-and-extras-disc:
    template: bne-bluray
    answers:
      extent:
        minutes: 120
        extras_disc: dvd
        accompanying: [{name: 1 folleto, pages: 24, size: '18,5'}, {name: 4 postales}]
      extras: {list: 'Tráiler, Entrevistas', minutes: 30}
    expect:
      - =300  \\$a1 videodisco (aproximadamente 120 min)$bsonido, color$c12 cm$e1 DVD-Vídeo, 1 folleto (24 páginas ; 19 cm), 4 postales
      - =500  \\$aDVD con contenido extra
      - '=500  \\$aIncluye extras (aproximadamente 30 min): Tráiler, Entrevistas'
  bne-analytic-pack:
    template: bne-dvd-pack
    answers:
      title: {proper: Dos de Almodóvar, source: case}
      description: {type: analytic, linking: note}
      extent: {count: 2}
      works:
        - shown: {proper: Volver}
          minutes: 121
          copyright: 2006
          cast: [{names: Penélope Cruz}]
          credits: [{wording: un film de, names: Pedro Almodóvar}]
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: La mala educación}
          minutes: 105
          copyright: 2004
          cast: [{names: Fele Martínez}]
          credits: [{wording: un film de, names: Pedro Almodóvar}]
          languages: [{language: spa, original: true, dialogue: true}]
    record: 2
    accepts: true
    expect:
      - 008/18-20=105
      - =130  3\$aLa mala educación (Película cinematográfica)
      - =245  13$aLa mala educación$cun film de Pedro Almodóvar
      - =246  0\$iTítulo del estuche$aDos de Almodóvar
      - =264  \1$c[2004]
      - =264  \4$c©2004
      - =300  \\$a1 videodisco (aproximadamente 105 min)$bsonido, color$c12 cm
      - =500  \\$aDistribuida en un pack con el título "Dos de Almodóvar" junto con "Volver"
      - =700  1\$aAlmodóvar, Pedro$edirector de cine$4fmd
      - =700  1\$aMartínez, Fele$eactor$4act
    absent: [777]
  bne-titled-extra:
    answers:
      title: {proper: Metrópolis}
      works:
        - preferred: Metropolis
          year: 1927
          minutes: 150
          colour: monochrome
          sound: accompanied
          summary: Una ciudad del futuro
          credits: [{wording: director, names: Fritz Lang}]
          languages: [{language: ger, original: true, intertitles: true}]
        - extra: true
          kind: documentary
          shown: {proper: El viaje a Metrópolis}
          preferred: Die Reise nach Metropolis
          minutes: 53
          summary: La restauración
          credits: [{wording: director, names: Artem Demenok}]
          languages: [{language: ger, original: true, dialogue: true}]
    expect:
      - 008/18-20=150
      - 008/34=l
      - =007  vd\bvaizu
      - =130  0\$aMetropolis (Película cinematográfica)
      - =245  10$aMetrópolis$cdirector, Fritz Lang
      - =300  \\$a1 videodisco (aproximadamente 150 min)$bmuda, blanco y negro$c12 cm
      - =340  \\$gblanco y negro
      - =500  \\$aLargometraje realizado en 1927
      - =508  \\$aDirector, Artem Demenok (El viaje a Metrópolis)
      - =520  3\$aUna ciudad del futuro
      - =520  2\$aLa restauración (El viaje a Metrópolis)
      - =730  42$aDie Reise nach Metropolis (Documental)
      - =740  32$aEl viaje a Metrópolis
  bne-blank:
    answers: {title: {}}
    findings:
      - error title.proper
      - error publication
      - error date.year
      - error works.0.languages
      - warning works.0.summary
      - warning works.0.rating
    expect:
      - =007  vd\cvaizu
      - =300  \\$a1 videodisco$bsonido, color$c12 cm
    absent: [130, 245, 264, 500, 546]
  bne-half-filled:
    answers:
      title: {proper: Tesis, parts: [{}], parallels: [{subtitle: a thriller}], alternative: {link: o}}
      series: [{number: 3}]
      extent: {accompanying: [{pages: 8}]}
      related_records: [{format: VHS}]
      works:
        - credits: [{names: Ana Gil}, {source: label}]
          cast: [{part: narrator}]
          awards: [{year: 1997}]
          sources: [{surname: Roca}]
          languages: [{language: spa}]
    expect:
      - =245  10$aTesis
      - =300  \\$a1 videodisco$bsonido, color$c12 cm
      - =508  \\$aAna Gil
    absent: ['041', 246, 264, 490, 500, 505, 511, 546, 586, 700, 730, 776]
  bne-isbd-of-a-film:
    answers:
      title: {proper: Match point}
      barcodes: [{number: 8414533123716}]
      legal_deposit: [{number: B 7263-2017}]
      publisher_numbers: [{number: 12371P}]
      editions: [{statement: Edición especial}]
      publication: [{place: Barcelona, publisher: Savor}]
      distribution: [{place: Madrid, name: distribuido por Sony}]
      date: {copyright: [2016]}
      extent: {minutes: 124, accompanying: [{name: 1 folleto}]}
      series: [{title: Cinestudio, number: 3}]
      agents: [{surname: Allen, forename: Woody, dates: 1935-, roles: [director, writer]}]
      related_records: [{title: Match point, format: Blu-ray, number: a1}]
      works:
        - credits: [{wording: escrita y dirigida por, names: Woody Allen}]
          sources: [{title: Arrugas, surname: Roca, forename: Paco, dates: 1969-}]
          languages: [{language: eng, original: true, dialogue: true}, {language: spa, dialogue: true}]
    isbd:
      - Match point (Película cinematográfica)
      - 'Imagen bidimensional en movimiento : vídeo'
      - 'Match point / escrita y dirigida por Woody Allen. — Edición especial. — Barcelona : Savor, [2017] ; Madrid : distribuido por Sony, [2017], ©2016'
      - '1 videodisco (aproximadamente 124 min) : sonido, color ; 12 cm + 1 folleto. — (Cinestudio ; 3)'
      - Versiones en inglés y español
      - D.L. B 7263-2017
      - EAN 8414533123716
      - '12371P : Savor'
      - Allen, Woody, 1935-, director de cine, guionista
      - 'Basada en (obra): Roca, Paco, 1969-. Arrugas'
      - Match point (Película cinematográfica). Español
      - 'Publicada también como (manifestación): Match point (Blu-ray)'
  bne-isbd-of-two-films-on-a-stick:
    template: bne-usb-mpeg4
    answers:
      title: {proper: Tesis}
      variants: [{title: Snuff}]
      publication: [{place: Madrid, publisher: Sogepaq}, {place: Barcelona, publisher: Cameo}]
      works:
        - copyright: 1996
          credits: [{wording: director, names: Alejandro Amenábar}]
          languages: [{language: spa, original: true, dialogue: true}]
        - shown: {proper: Nadie conoce a nadie}
          copyright: 1999
          credits: [{wording: director, names: Mateo Gil}]
          languages: [{language: spa, original: true, dialogue: true}]
      agents: [{surname: Gil, forename: Mateo, occupation: Director, roles: [director]}]
    isbd:
      - 'Imagen bidimensional en movimiento : vídeo + computadora'
      - 'Tesis / director, Alejandro Amenábar. Nadie conoce a nadie / director, Mateo Gil. — Madrid : Sogepaq ; Barcelona : Cameo, [1999], ©1996, ©1999'
      - '1 memoria USB : sonido, color'
      - 'También conocida como: Snuff'
      - Versión original en español
      - Gil, Mateo (Director), director de cine
      - Tesis (Película cinematográfica)
      - Nadie conoce a nadie (Película cinematográfica)
  bne-isbd-introduces-the-cast-and-a-credit-points-to-its-source:
    answers:
      works:
        - cast: [{names: Carmen Maura}]
          credits: [{wording: basada en la novela de, names: Miguel Delibes}]
    isbd: ['Intérpretes: Carmen Maura']
