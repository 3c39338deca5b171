# Model-written answers for the items behind real records; test_rda_en.py explains the keys.
# The books are every fourth printed RDA book that the file has with 042 pcc. The discs are all its RDA videodiscs.
seder:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 26
  answers:
    title: {proper: The traditional children's model Seder (and workshop), source: cover}
    statements: [{text: arranged by Cecil Walkenfeld}]
    publication: [{place: "Brooklyn, N.Y.", publisher: I. Flohr}]
    date: {copyright: 1955}
    extent: [{pages: 31, height: 21.5}]
    subjects:
      - {name: Seder}
      - {name: Seder, subdivisions: [{term: Juvenile literature, kind: form}]}
      - {name: Seder, subdivisions: [{term: Liturgy}, {term: Texts, kind: form}]}
    languages: {text: [eng, heb]}
    illustrations: [{kind: general}]
    agents: [{surname: Walkenfeld, forename: Cecil}]
  differences:
    "008/06-14":
      why: The record has a copyright statement but does not code it.
      writes: 't19551955'
    "546":
      why: The record codes both languages but has no note.
      writes: ['=546  \\$aText in English and Hebrew.']

absorption-lines:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 211
  answers:
    title: {proper: Interstellar absorption lines in the direction of extragalactic objects, source: cover}
    statements: [{text: J. C. Blades and D. C. Morton}]
    publication: [{place: "Epping, N.S.W.", publisher: Anglo-Australian Observatory, country: at}]
    date: {year: 1982}
    extent: [{pages: 12, height: 21, width: 30, sequences: [{count: 7, unit: pages, unnumbered: true}]}]
    series: [{title: AAO PP, number: No 168}]
    character: {nature: [bibliographies]}
    subjects: [{name: Astronomical spectroscopy}, {name: Absorbance scale (Spectroscopy)}]
    agents:
      - {surname: Blades, forename: J. Chris}
      - {surname: Morton, forename: D. C., fuller: Donald C.}
      - {kind: body, name: Anglo-Australian Observatory, roles: [issuing]}
  differences:
    "300":
      why: Pages printed two to a side have no question here, and the record lacks the stop before its series.
      lacks: 1
      writes: ['=300  \\$a12 pages, 7 unnumbered pages ;$c21 x 30 cm.']
    "710":
      why: The record has no comma before the designator.
      lacks: 1
      writes: ['=710  2\$aAnglo-Australian Observatory,$eissuing body.']

office-aid:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 224
  answers:
    title:
      proper: An examination for office aid
      subtitles: ["Federal career clerical positions throughout the United States, $69.00 to $82.00 a week"]
    variants:
      - {title: Office aid, type: portion, subtitle: "Federal career clerical positions throughout the United States, $69.00 to $82.00 a week"}
    publication: [{place: "Washington, D.C.", publisher: U.S. Civil Service Commission}]
    date: {year: 1967}
    distribution: [{place: "Washington, D.C.", supplied: true, name: U.S. Government Printing Office, year: 1966}]
    extent: [{pages: 6, height: 27}]
    series: [{title: Announcement, number: no. 402, heading: Announcement (United States Civil Service Commission)}]
    character: {official: national}
    subjects:
      - {name: Civil service, subdivisions: [{term: United States, kind: place}, {term: Examinations}]}
      - {name: Clerical occupations, subdivisions: [{term: United States, kind: place}]}
    agents: [{kind: body, name: United States Civil Service Commission, roles: [issuing]}]
  differences:
    "008/06-14":
      why: The record codes the distribution year as one of production.
      writes: 's1967\\\\'
    "300":
      why: The template has no extent for a folded sheet.
      lacks: 1
      writes: ['=300  \\$a6 pages ;$c27 cm.']

enfance:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 248
  answers:
    isbn:
      - {number: 978-88-7892-242-6, qualifier: L'Harmattan Italia}
      - {number: 88-7892-242-0, qualifier: L'Harmattan Italia}
      - {number: 978-2-336-30516-5, qualifier: L'Harmattan}
      - {number: 2-336-30516-X, qualifier: L'Harmattan}
      - {number: 978-2-84943-022-4, qualifier: Tropique}
      - {number: 2-84943-022-6, qualifier: Tropique}
    title:
      proper: Enfance et sacrifice au Sénégal, Mali, Gabon
      subtitles: ["écoles coraniques, pratiques d'initiation, abus et crimes rituels"]
    statements: [{text: "Elisa Pelizzari, Omar Sylla (sous la dir.)"}]
    publication:
      - {place: Torino, publisher: L'Harmattan Italia}
      - {place: Paris, publisher: L'Harmattan}
      - {place: Noisy-le-Sec, publisher: Tropique, country: fr}
    date: {copyright: 2014}
    extent: [{pages: 198, height: 21}]
    series: [{title: Collana "Africultura", heading: Africultura}]
    subjects:
      - {name: Child sacrifice, subdivisions: [{term: "Africa, West", kind: place}]}
      - {name: Child abuse, subdivisions: [{term: "Africa, West", kind: place}]}
      - {name: Children's rights, subdivisions: [{term: "Africa, West", kind: place}]}
      - {name: Children, subdivisions: [{term: "Africa, West", kind: place}, {term: Social conditions}]}
      - {name: Initiation rites}
      - {name: Ritual abuse}
    languages: {text: [fre]}
    extras: {bibliography: true}
    agents:
      - {surname: Pelizzari, forename: Elisa, dates: 1963-, roles: [editor]}
      - {surname: Sylla, forename: Omar, roles: [editor]}
  differences:
    "020":
      why: The record has its qualifiers in $a, as before $q was defined.
      lacks: 6
      writes:
        - '=020  \\$a9788878922426$q(L''Harmattan Italia)'
        - '=020  \\$a8878922420$q(L''Harmattan Italia)'
        - '=020  \\$a9782336305165$q(L''Harmattan)'
        - '=020  \\$a233630516X$q(L''Harmattan)'
        - '=020  \\$a9782849430224$q(Tropique)'
        - '=020  \\$a2849430226$q(Tropique)'
    "700":
      why: The record has a stop before the designator.
      lacks: 1
      writes: ['=700  1\$aSylla, Omar,$eeditor.']

pietro:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 268
  answers:
    title: {proper: Pietro in Roma}
    statements: [{text: "Giovanni Rossi, Dandolo Bellini"}]
    publication: [{place: Assisi, publisher: Edizioni d'Arte della Pro Civitate Christiana, country: it}]
    date: {year: 1942}
    extent: [{pages: 28, paging: counted, height: 17}]
    subjects:
      - {kind: person, forename: Peter, titles: [the Apostle, Saint]}
      - {kind: person, forename: Peter, titles: [the Apostle, Saint], subdivisions: [{term: Monuments}, {term: Rome, kind: place}]}
      - {name: Christian antiquities, subdivisions: [{term: Rome, kind: place}]}
    languages: {text: [ita]}
    illustrations: [{kind: general}]
    agents:
      - {surname: Rossi, forename: Giovanni, titles: [Don]}
      - {surname: Bellini, forename: Dandolo, roles: [illustrator]}
      - {kind: body, name: Edizioni d'arte della Pro Civitate Christiana, roles: [publisher]}
  differences:
    "100":
      why: The record has no comma before the designator.
      lacks: 1
      writes: ['=100  1\$aRossi, Giovanni,$cDon,$eauthor.']
    "700":
      why: The record has no comma before the designator.
      lacks: 1
      writes: ['=700  1\$aBellini, Dandolo,$eillustrator.']
    "710":
      why: The record has no comma before the designator.
      lacks: 1
      writes: ['=710  2\$aEdizioni d''arte della Pro Civitate Christiana,$epublisher.']

alma:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 289
  answers:
    isbn: [{number: 978-959-266-398-5}, {number: 959-266-398-X}]
    title: {proper: El alma en el terreno, subtitles: [estrellas del béisbol]}
    statements: [{text: "Leonardo Padura, Raúl Arce"}]
    publication: [{place: Habana, publisher: Ediciones Extramuros}]
    date: {copyright: 2014}
    extent: [{pages: 239, height: 20}]
    series: [{title: Mirón colección}]
    character: {biography: collective}
    subjects:
      - {name: Baseball players, subdivisions: [{term: Cuba, kind: place}, {term: Interviews, kind: form}]}
      - {name: Baseball, subdivisions: [{term: Cuba, kind: place}, {term: History}, {term: 20th century, kind: period}]}
    languages: {text: [spa]}
    illustrations: [{kind: general}]
    extras: {bibliography: true}
    agents:
      - {surname: Padura, forename: Leonardo, roles: [interviewer], heading: added}
      - {surname: Arce, forename: Raúl, roles: [interviewer], heading: added}

musica:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 354
  answers:
    isbn: [{number: 978-9945-582-25-3}, {number: 9945-582-25-9}]
    title: {proper: Música y pensamiento, subtitles: [crónicas y reflexiones de un músico dominicano]}
    statements: [{text: Rafael Solano}]
    editions: [{statement: Primera edición}]
    publication: [{place: Santo Domingo, publisher: Banco Central de la República Dominicana}]
    date: {year: 2015, copyright: 2015}
    extent: [{pages: 275, height: 23}]
    series:
      - title: Colección del Banco Central de la República Dominicana
        number: v. 214
        heading: Colección del Banco Central de la República Dominicana, Departamento Cultural
        subseries: Serie Arte y literatura
        subnumber: no. 74
    subjects:
      - {kind: person, surname: Solano, forename: Rafael}
      - {name: Music, subdivisions: [{term: Dominican Republic, kind: place}, {term: Criticism and interpretation}]}
    languages: {text: [spa]}
    illustrations: [{kind: general}]
    extras: {index: true}
    agents: [{surname: Solano, forename: Rafael}]
  differences:
    "100":
      why: The record has no comma before the designator.
      lacks: 1
      writes: ['=100  1\$aSolano, Rafael,$eauthor.']
    "490":
      why: The record transcribes series and subseries apart, though it traces them as one.
      lacks: 2
      writes: ['=490  1\$aColección del Banco Central de la República Dominicana ;$vv. 214.$aSerie Arte y literatura ;$vno. 74']

tortola:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 460
  answers:
    isbn: [{number: 978-959-305-060-9}, {number: 959-305-060-4}]
    title:
      proper: Tórtola mía
      subtitles: ["obra para retablo -sombras y títeres- dividida en Preludio, Fuga y Coda Homenaje a José Jacinto Milanés en su bicentenario"]
    statements: [{text: José Manuel Espino}]
    publication: [{place: La Habana, publisher: Ediciones Alarcos}]
    date: {year: 2016, copyright: 2016}
    extent: [{pages: 42, height: 18}]
    series: [{title: Colección Aire frío}]
    character: {form: drama}
    subjects:
      - {name: Cuban drama, subdivisions: [{term: United States, kind: place}]}
      - {name: Cuban drama, subdivisions: [{term: 20th century, kind: period}]}
    languages: {text: [spa]}
    extras: {bibliography: true}
    agents: [{surname: Espino Ortega, forename: José Manuel, dates: 1966-}]
  differences:
    "336":
      why: The record leaves out $b.
      lacks: 1
      writes: ['=336  \\$atext$btxt$2rdacontent']
    "337":
      why: The record leaves out $b.
      lacks: 1
      writes: ['=337  \\$aunmediated$bn$2rdamedia']
    "338":
      why: The record leaves out $b.
      lacks: 1
      writes: ['=338  \\$avolume$bnc$2rdacarrier']

inmortales:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 477
  answers:
    isbn: [{number: 978-959-219-478-6}, {number: 959-219-478-5}]
    title: {proper: Inmortales del béisbol cubano}
    statements: [{text: Juan A. Martínez de Osaba y Goenaga}]
    publication: [{place: La Habana, publisher: Ediciones Loynaz}]
    date: {year: 2016}
    extent: [{pages: 262, height: 23}]
    character: {biography: collective}
    subjects:
      - {name: Baseball players, subdivisions: [{term: Cuba, kind: place}, {term: History}]}
      - {name: Baseball, subdivisions: [{term: Cuba, kind: place}, {term: History}]}
    languages: {text: [spa]}
    illustrations: [{kind: general}]
    extras: {bibliography: true, pages: 255-262}
    agents: [{surname: Martínez de Osaba y Goenaga, forename: Juan A., dates: 1947-}]

naval-pay:
  template: rda-en-book
  file: books-rda-880-utf8.mrc
  record: 505
  answers:
    title:
      proper: Relating to pay and allowances of officers of the retired list of the Regular Navy and Coast Guard performing active duty in the rank of Rear Admiral (H.R. 2790), Mr. Vinson
      subtitles: ["Navy Department, Washington, May 12, 1945"]
      source: caption
    publication: [{place: "Washington, D.C.", place_source: known, publisher: United States Government Printing Office, publisher_source: known}]
    date: {year: 1945, kind: known}
    extent: [{pages: 577-578, height: 24}]
    character: {official: national}
    subjects:
      - {kind: jurisdiction, name: United States, units: [Coast Guard], subdivisions: [{term: Officers}, {term: "Salaries, etc."}]}
      - {name: Military pensions, subdivisions: [{term: United States, kind: place}]}
      - {kind: jurisdiction, name: United States, units: [Navy], subdivisions: [{term: Officers}, {term: "Salaries, etc."}]}
    genres: [{term: Legislative hearings}]
    agents:
      - {kind: jurisdiction, name: United States, units: [Congress, House, Committee on Naval Affairs]}
  differences:
    "710":
      why: A unit after a numbered session of a legislature cannot be entered.
      lacks: 1

mautner:
  template: rda-en-dvd
  file: video-rda-dvd-mautner.mrc
  record: 1
  answers:
    barcodes: [{number: 7 892141 647564}]
    publisher_numbers: [{number: "049", publisher: CBR}]
    title: {proper: Jorge Mautner, subtitles: [o filho do Holocausto], sought: true, source: container}
    statements:
      - {text: "Globo Filmes, Canal Brasil, Pedro Bial e UNIP apresentam"}
      - {text: "produção, Carlos Wanderley"}
      - {text: um filme de Pedro Bial e Heitor Alincourt}
    publication: [{place: "Rio de Janeiro, Brazil", place_source: known, publisher_source: unknown}]
    date: {copyright: 2013}
    discs: {minutes: 93}
    playback: {ratios: ["16:9"], audio: [5.1 surround, 2.0 stereo]}
    series: [{title: Coleção Canal Brasil, untraced: true}]
    work: {released: 2012, countries: [bl]}
    audience: {level: general}
    subjects: [{kind: person, surname: Mautner, forename: Jorge, dates: 1941-}]
    genres: [{term: Documentary films}]
    languages: {text: [por, ger], original: [por, ger], subtitles: [eng, fre, spa]}
    look: {colour: colour}
    agents:
      - {surname: Wanderley, forename: Carlos, roles: [producer]}
      - {surname: Bial, forename: Pedro, dates: 1958?-, roles: [director]}
      - {surname: D'Alincourt, forename: Heitor, roles: [director]}
      - {surname: Mautner, forename: Jorge Henrique, roles: [actor]}
      - {kind: body, name: Globo Filmes (Firm), roles: [distributor]}
      - {kind: body, name: Canal Brasil (Firm), roles: [distributor]}
  differences:
    "007/03":
      why: The record codes mixed colour, though its 300 says color.
      writes: 'c'
    "008/06-14":
      why: The record codes one disc as a set with a range of dates.
      writes: 't20132013'
    "041":
      why: The record does not code the original languages.
      lacks: 1
      writes: ['=041  1\$apor$ager$jeng$jfre$jspa$hpor$hger']
    "046":
      why: The record predates this field or does without it.
      writes: ['=046  \\$k2012$2edtf']
    "257":
      why: The record names no source for the country.
      lacks: 1
      writes: ['=257  \\$aBrazil$2naf']
    "264":
      why: The record gives the phonogram year as that of publication.
      lacks: 1
      writes: ['=264  \1$a[Rio de Janeiro, Brazil] :$b[publisher not identified],$c[2013]']
    "300":
      why: The record names its own viewing copy in $3.
      lacks: 1
      writes: ['=300  \\$a1 videodisc (93 min.) :$bsound, color ;$c4 3/4 in.']
    "344":
      why: The record predates this field or does without it.
      writes:
        - '=344  \\$adigital$2rdatr'
        - '=344  \\$boptical$2rdarm'
        - '=344  \\$gstereo$gsurround$2rdacpc'
    "345":
      why: The record predates this field or does without it.
      writes:
        - '=345  \\$c16:9'
        - '=345  \\$dwide screen$2rdaar'
    "347":
      why: The record predates this field or does without it.
      writes:
        - '=347  \\$avideo file$2rdaft'
        - '=347  \\$bDVD video'
    "380":
      why: The record predates this field or does without it.
      writes: ['=380  \\$aMotion pictures$2lcgft']
    "538":
      why: The same facts in other words.
      lacks: 1
      writes: ['=538  \\$aDVD; wide screen (16:9); 5.1 surround, 2.0 stereo.']
    "546":
      why: The same facts in other words.
      lacks: 1
      writes: ['=546  \\$aIn Portuguese and German; subtitles in English, French and Spanish.']
    "655":
      why: The record codes an LCGFT term as LCSH.
      lacks: 1
      writes: ['=655  \7$aDocumentary films.$2lcgft']
    "710":
      why: The record has no comma before the designator.
      lacks: 2
      writes:
        - '=710  2\$aGlobo Filmes (Firm),$efilm distributor.'
        - '=710  2\$aCanal Brasil (Firm),$efilm distributor.'
  # MARC 21 defines both subfields; they are newer than the tables of MARC::Lint.
  marclint: ["345: Subfield _c is not allowed.", "345: Subfield _d is not allowed."]

pineapple:
  template: rda-en-dvd
  file: video-rda-bluray.mrc
  record: 1
  answers:
    barcodes: [{number: 0 43396 26417 5}]
    isbn: [{number: 1-4359-2125-9}]
    publisher_numbers: [{number: "26417"}]
    title: {proper: Pineapple express}
    statements:
      - {text: "Columbia Pictures presents, in association with Relativity Media, an Apatow Company production"}
      - {text: "produced by Judd Apatow, Shauna Robertson"}
      - {text: screenplay by Seth Rogen & Evan Goldberg}
      - {text: directed by David Gordon Green}
    editions: [{statement: Unrated special edition}]
    publication: [{place: "Culver City, California", publisher: Sony Pictures Home Entertainment}]
    date: {year: 2008, copyright: 2009}
    discs: {format: bluray, minutes: 229, approximate: true, accompanying: [{name: 1 computer disc, details: 4 3/4 in.}]}
    playback: {regions: [a, b, c], ratios: ["2.40:1"], audio: [Dolby TrueHD 5.1, Dolby Digital 5.1]}
    carriers: [{type: videodisc}, {type: computer_disc}]
    work: {released: 2008, countries: [xxu]}
    audience: {rating: r, reasons: extended version not rated}
    subjects:
      - {name: Slackers, subdivisions: [{term: United States, kind: place}, {term: Drama, kind: form}]}
      - {name: Drug dealers, subdivisions: [{term: United States, kind: place}, {term: Drama, kind: form}]}
      - {name: Marijuana, subdivisions: [{term: United States, kind: place}, {term: Drama, kind: form}]}
      - {name: Drug traffic, subdivisions: [{term: United States, kind: place}, {term: Drama, kind: form}]}
      - {name: Police corruption, subdivisions: [{term: United States, kind: place}, {term: Drama, kind: form}]}
    genres: [{term: Feature films}, {term: Fiction films}, {term: Crime films}, {term: Comedy films}, {term: Action and adventure films}]
    languages: {text: [eng, fre, spa, por, tha], subtitles: [eng, fre, spa, por, chi, kor, tha, ind]}
    look: {colour: mixed}
    cast: [{names: "Seth Rogen\nJames Franco\nGary Cole\nRosie Perez\nDanny McBride"}]
    crew:
      credits:
        - {role: producer, wording: executive producers, names: "Seth Rogen, Evan Goldberg"}
        - {role: screenwriter, wording: story by, names: Judd Apatow and Seth Rogen & Evan Goldberg}
        - {role: photography, names: Tim Orr}
        - {role: composer, wording: music by, names: Graeme Revell}
        - {role: editor, wording: edited by, names: Craig Alpert}
        - {role: designer, names: Chris Spellman}
    agents:
      - {surname: Apatow, forename: Judd, dates: 1967-, roles: [producer]}
      - {surname: Robertson, forename: Shauna, roles: [producer]}
      - {surname: Rogen, forename: Seth, dates: 1982-, roles: [screenwriter, producer, actor]}
      - {surname: Goldberg, forename: Evan, roles: [screenwriter, producer]}
      - {surname: Green, forename: David Gordon, dates: 1975-, roles: [director]}
      - {surname: Franco, forename: James, dates: 1978-, roles: [actor]}
      - {surname: Cole, forename: Gary, dates: 1956-, roles: [actor]}
      - {surname: Perez, forename: Rosie, roles: [actor]}
      - {surname: McBride, forename: Danny, dates: 1976-, roles: [actor]}
      - {kind: body, name: Columbia Pictures, roles: [company]}
      - {kind: body, name: Relativity Media, roles: [company]}
      - {kind: body, name: Apatow Company, roles: [company]}
      - {kind: body, name: Sony Pictures Home Entertainment (Firm), roles: [distributor]}
    related_works: [{title: Pineapple express (Motion picture), relation: contained, kind: none}]
  differences:
    "007/08":
      why: The record does not code the channels.
      writes: 'q'
    "008/22":
      why: The record does not code the audience.
      writes: 'e'
    "008/28":
      why: The record does not code this.
      writes: '\'
    "008/33":
      why: The record codes a videodisc as a motion picture.
      writes: 'v'
    "041":
      why: The same codes, with $h last.
      lacks: 1
      writes: ['=041  1\$aeng$afre$aspa$apor$atha$jeng$jfre$jspa$jpor$jchi$jkor$jtha$jind$heng']
    "046":
      why: The record predates this field or does without it.
      writes: ['=046  \\$k2008$2edtf']
    "257":
      why: The record names no source for the country.
      lacks: 1
      writes: ['=257  \\$aUnited States$2naf']
    "260":
      why: The record predates 264.
      lacks: 1
    "264":
      why: The record predates 264.
      writes:
        - '=264  \1$aCulver City, California :$bSony Pictures Home Entertainment,$c2008.'
        - '=264  \4$c©2009'
    "300":
      why: The record names its viewing copy, times each version and words the colour itself.
      lacks: 1
      writes: ['=300  \\$a1 videodisc (approximately 229 min.) :$bsound, color with black and white sequences ;$c4 3/4 in. +$e1 computer disc (4 3/4 in.)']
    "336":
      why: The record leaves out $b.
      lacks: 1
      writes: ['=336  \\$atwo-dimensional moving image$btdi$2rdacontent']
    "337":
      why: The record has both terms in one field, without $b.
      lacks: 1
      writes:
        - '=337  \\$avideo$bv$2rdamedia'
        - '=337  \\$acomputer$bc$2rdamedia'
    "338":
      why: The record has both terms in one field, without $b.
      lacks: 1
      writes:
        - '=338  \\$avideodisc$bvd$2rdacarrier'
        - '=338  \\$acomputer disc$bcd$2rdacarrier'
    "344":
      why: The record predates this field or does without it.
      writes:
        - '=344  \\$adigital$2rdatr'
        - '=344  \\$boptical$2rdarm'
        - '=344  \\$gsurround$2rdacpc'
        - '=344  \\$hDolby'
    "345":
      why: The record predates this field or does without it.
      writes:
        - '=345  \\$c2.40:1'
        - '=345  \\$dwide screen$2rdaar'
    "347":
      why: The record predates this field or does without it.
      writes:
        - '=347  \\$avideo file$2rdaft'
        - '=347  \\$bBlu-ray'
        - '=347  \\$eregion A$eregion B$eregion C (Blu-ray)$2rdare'
    "380":
      why: The record predates this field or does without it.
      writes: ['=380  \\$aMotion pictures$2lcgft']
    "521":
      why: Other words, and no display constant.
      lacks: 1
      writes: ['=521  8\$aMPAA rating: R; extended version not rated.']
    "538":
      why: The record has picture and sound in general notes, and a second note for the computer disc.
      lacks: 2
      writes: ['=538  \\$aBlu-ray; regions A, B, C; wide screen (2.40:1); Dolby TrueHD 5.1, Dolby Digital 5.1.']
    "546":
      why: Other words; the languages of the special features have no question here.
      lacks: 2
      writes: ['=546  \\$aIn English, or dubbed in French, Spanish, Portuguese and Thai; subtitles in English, French, Spanish, Portuguese, Chinese, Korean, Thai and Indonesian.']
    "700":
      why: The record has no comma between two designators.
      lacks: 1
      writes: ['=700  1\$aGoldberg, Evan,$escreenwriter,$efilm producer.']
    "710":
      why: The record has a designator that is not in RDA.
      lacks: 1
      writes: ['=710  2\$aSony Pictures Home Entertainment (Firm),$efilm distributor.']
    "730":
      why: The record has no designator on the first, and a trailing one on the extended version.
      lacks: 2
      writes: ['=730  02$iContainer of (work):$aPineapple express (Motion picture)']
  # MARC 21 defines both subfields; they are newer than the tables of MARC::Lint.
  marclint: ["345: Subfield _c is not allowed.", "345: Subfield _d is not allowed."]

charlemagne:
  template: rda-en-dvd
  file: books-rda-880-utf8.mrc
  record: 240
  answers:
    title: {proper: Manno Charlemagne, subtitles: [konviksyon], sought: true}
    statements:
      - {text: "filmmaker: Frantz Voltaire"}
      - {text: "image montage: Jean Francois Chalut"}
      - {text: "production: CIDIHCA and Fred Paul presents"}
    publication: [{place: Haiti, place_source: known, publisher: CIDIHCA & Fred Paul}]
    date: {year: 2011, kind: known}
    discs: {minutes: 59}
    playback: {standard: NTSC}
    work: {released: 2010, countries: [ht]}
    subjects:
      - {kind: person, surname: Chalmay, forename: Manno, dates: 1948-}
      - {name: Musicians, subdivisions: [{term: Biography, kind: form}]}
      - {name: Music, subdivisions: [{term: Haiti, kind: place}]}
      - {kind: place, name: Haiti, subdivisions: [{term: History}]}
    genres: [{term: Documentary films}, {term: Biographical films}]
    languages: {text: [hat]}
    look: {colour: mixed}
    cast: [{names: "Emmanuel Charlemagne [and others]", part: interviewees}]
    crew:
      credits:
        - {role: director, names: Frantz Voltaire}
        - {role: editor, wording: photos and editing, names: Jean François Trawl}
    capture: [{text: Filmed on location in Haiti}]
    agents:
      - {surname: Voltaire, forename: Frantz, roles: [director]}
      - {surname: Trawl, forename: Jean François, roles: [photography, editor]}
      - {surname: Chalut, forename: Jean François, roles: [editor]}
      - {surname: Charlemagne, forename: Manno, dates: 1948-2017, roles: [interviewee]}
      - {kind: body, name: CIDIHCA & Fred Paul (Firm), roles: [company]}
  differences:
    "008/06-14":
      why: The record does not code the year of production.
      writes: 'p20112010'
    "008/15-17":
      why: The record codes Florida, though its 264 has Haiti.
      writes: 'ht\'
    "041":
      why: The record codes the languages of the container as spoken ones.
      lacks: 1
    "046":
      why: The record names no date scheme.
      lacks: 1
      writes: ['=046  \\$k2010$2edtf']
    "336":
      why: The record leaves out $b.
      lacks: 1
      writes: ['=336  \\$atwo-dimensional moving image$btdi$2rdacontent']
    "337":
      why: The record leaves out $b.
      lacks: 1
      writes: ['=337  \\$avideo$bv$2rdamedia']
    "338":
      why: The record leaves out $b.
      lacks: 1
      writes: ['=338  \\$avideodisc$bvd$2rdacarrier']
    "344":
      why: The record has one field with the source rda.
      lacks: 1
      writes:
        - '=344  \\$adigital$2rdatr'
        - '=344  \\$boptical$2rdarm'
    "346":
      why: The record brackets the standard and has the source rda.
      lacks: 1
      writes: ['=346  \\$bNTSC$2rdabs']
    "347":
      why: The record has one field with the source rda.
      lacks: 1
      writes:
        - '=347  \\$avideo file$2rdaft'
        - '=347  \\$bDVD video'
    "380":
      why: The record predates this field or does without it.
      writes: ['=380  \\$aMotion pictures$2lcgft']
    "508":
      why: The record has colons, and repeats a name from its 245.
      lacks: 1
      writes: ['=508  \\$aDirector, Frantz Voltaire ; photos and editing, Jean François Trawl.']
    "511":
      why: The same facts in other words.
      lacks: 1
      writes: ['=511  0\$aInterviews with Emmanuel Charlemagne [and others].']
    "518":
      why: The record codes the place in a subfield of its own.
      lacks: 1
      writes: ['=518  \\$aFilmed on location in Haiti.']
    "538":
      why: The same facts in other words.
      lacks: 1
      writes: ['=538  \\$aDVD; NTSC.']
    "546":
      why: The record also notes the languages of the container.
      lacks: 1
      writes: ['=546  \\$aIn Haitian Creole.']
    "700":
      why: The record lacks the commas, and has broader designators or none.
      lacks: 4
      writes:
        - '=700  1\$aVoltaire, Frantz,$efilm director.'
        - '=700  1\$aTrawl, Jean François,$edirector of photography,$eeditor of moving image work.'
        - '=700  1\$aChalut, Jean François,$eeditor of moving image work.'
        - '=700  1\$aCharlemagne, Manno,$d1948-2017,$einterviewee (expression)'
    "710":
      why: The record has a stop before the designator.
      lacks: 1
      writes: ['=710  2\$aCIDIHCA & Fred Paul (Firm),$eproduction company.']
    "740":
      why: The record gives access to every chapter.
      lacks: 16
