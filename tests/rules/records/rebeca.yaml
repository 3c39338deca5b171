profile: rebeca
template: rebeca-book
rows: rebeca.tsv
sound:
  - =LDR  00000nam\a2200000\i\4500
  - =008  240506s1997\\\\sp\\\\\\\\\\\\000\0\spa\d
  - =040  \\$aXX-BP
  - =080  \\$a656.61
  - =100  1\$aGil, Ana
  - =245  13$aEl mar /$cAna Gil.
  - =260  \\$aMadrid :$bCátedra,$cD.L. 1997.
  - =300  \\$a120 p. ;$c20 cm.
  - =336  \\$aTexto (visual)$2isbdcontent
  - =337  \\$asin mediación$2isbdmedia
  - =650  \4$aNavegación
cases:
  a sound book has no finding: {finds: []}
  REB-01:
    - lacks: ["080", "650"]
      finds: [error 080 required.udc.number, error 650 no_subject]
    - lacks: ["040", "260", "300", "336", "337"]
      finds:
        - error 040 no_source
        - error 260 no_publication
        - error 300 no_description
        - error 336 no_content_type
        - error 337 no_media_type
      fixed: ['=336  \\$aTexto (visual)$2isbdcontent', '=337  \\$asin mediación$2isbdmedia']
  a required element is not missing when its field could not be read:
    has: ['=080  0\$a656.61$x(460)$22004$0(XX)1', '=655  \7$aNovelas$2tgfbne', '=300  \\$3Texto$a1 carpeta$c20 cm$8x']
    lacks: ["650"]
    finds: []
  a subject is not demanded when the record does not say what kind of work it is:
    has: ['=008  240506s1997\\\\sp\\\\\\\\\\\\000\|\spa\d']
    lacks: ["650"]
    finds: []
  a record under older rules gets warnings:
    has: ['=LDR  00000nam\a2200000\a\4500', '=260  \\$aMadrid,$cD.L. 1997.']
    lacks: ["080"]
    finds: [warning 080 required.udc.number, warning 260 $b no_publisher]
  REB-21:
    - has: ['=008  240506s1996\\\\sp\\\\\\\\\\\\000\0\spa\d', '=260  \\$aMadrid :$bCátedra,$cD.L.1997.']
      finds: [error 008/07-10 coded_year, error 260 $c year_run_in]
      fixed: ['=008  240506s1997\\\\sp\\\\\\\\\\\\000\0\spa\d', '=260  \\$aMadrid :$bCátedra,$cD.L. 1997.']
  REB-48:
    - has: ['=130  0\$aLazarillo de Tormes', '=240  10$aLazarillo', '=245  13$aEl mar.']
      lacks: ["100"]
      finds: [error 240 title_without_author]
    - has: ['=110  2\$aMuseo Naval']
      finds: [error 110 two_main_entries]
  REB-66:
    - has: ['=337  \\$asin mediación$2isbdmedia', '=337  \\$avídeo$2isbdmedia']
      finds: [error 336 $a medium_without_content]
    - has:
        - =336  \\$aMúltiples formas de contenido$2isbdcontent
        - =337  \\$asin mediación$2isbdmedia
        - =337  \\$avídeo$2isbdmedia
      finds: []
  terms and their sources:
    has: ['=336  \\$aTexto (visual)', '=337  \\$asin mediacion$2isbdmedia']
    finds: [warning 336 $2 content_source, warning 337 $a media_term]
    fixed: ['=336  \\$aTexto (visual)$2isbdcontent', '=337  \\$asin mediación$2isbdmedia']
  a check on answers is placed on the field that the answer writes:
    has: ['=250  \\$aSegunda edición.', '=300  \\$a120 p. ;$c200 cm.']
    finds: [warning 250 $a spelt_out, warning 300 $c very_tall]
  a wrong number that is recorded as wrong is right:
    has: ['=020  \\$z84-345-4784-9']
    finds: []
