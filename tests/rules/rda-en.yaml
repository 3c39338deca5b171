# RDA in English: cases under the instruction that they test. They are model-written; test_rules.py explains their keys.
template: rda-en-book
library: {agency: XxU}

cases:
  book-record:
    - expect:
        - LDR/05-07=nam
        - LDR/17-18=\i
        - 008/35-39=eng\d
        - =040  \\$aXxU$beng$erda$cXxU
        - =336  \\$atext$btxt$2rdacontent
        - =337  \\$aunmediated$bn$2rdamedia
        - =338  \\$avolume$bnc$2rdacarrier
      absent: ["007", "041", "042", "546"]
    - answers: {record: {source: c}}
      expect: [008/39=c, '=042  \\$apcc']
  RDA-2.15:
    - answers:
        isbn: [{number: 978-0-521-11359-5 (hardcover)}, {number: 0-306-40615-2, covers: ebook}, {number: "9780521113590"}]
      expect:
        - =020  \\$a9780521113595$q(hardcover)
        - =020  \\$z9780521113590
        - =020  \\$z0306406152$q(ebook)
      isbd: [ISBN 9780521113595 (hardcover), ISBN 9780521113590 (invalid)]
    - answers: {lccn: {number: "2019012345"}}
      expect: ['=010  \\$a  2019012345']
      findings: []
    - answers: {lccn: {number: "85012345"}}
      expect: ['=010  \\$a   85012345 ']
    - answers: {lccn: {number: 85-12345}}
      absent: ["010"]
      findings: [error lccn.number]
    - answers: {lccn: {number: "201901234"}}
      findings: [error lccn.number]
  RDA-2.3:
    - answers: {title: {proper: Moby-Dick, alternative: {title: the whale}, source: cover}}
      expect: ['=245  00$aMoby-Dick, or, The whale.', =246  30$aWhale, '=500  \\$aTitle from cover.']
    - answers: {title: {proper: "Why me?"}}
      expect: ['=245  00$aWhy me?.']
    - answers: {title: {proper: A is for apple}}
      expect: [=245  00$aA is for apple.]
    - answers: {title: {proper: The wrold of bees, corrected: The world of bees, parallels: [{title: Le monde des abeilles, language: fre}]}}
      expect:
        - =245  04$aThe wrold of bees =$bLe monde des abeilles.
        - =246  31$aMonde des abeilles
        - '=246  1\$iTitle should read:$aWorld of bees'
    - answers: {title: {proper: The pearl, further: [{title: The red pony}]}, statements: [{text: John Steinbeck}]}
      accepts: true
      expect: ['=245  14$aThe pearl ;$bThe red pony /$cJohn Steinbeck.', =740  02$aRed pony.]
    - answers: {title: {proper: 20 poems}, variants: [{title: Twenty poems}, {title: The poems, type: spine}]}
      expect: ['=246  3\$aTwenty poems', =246  18$aPoems]
    - answers: {title: {proper: Война и мир}, languages: {text: [rus]}}
      expect: [=245  00$6880-01$aVoĭna i mir., =880  00$6245-01/(N$aВойна и мир.]
  RDA-2.4:
    - answers:
        statements:
          - {text: by Mary Higgins Clark and Ursula K. Le Guin}
          - {text: with an introduction by Sir Walter Scott}
          - {text: edited and translated by J. R. R. Tolkien}
          - {text: pictures by Maurice Sendak}
      accepts: true
      expect:
        - =100  1\$aClark, Mary Higgins,$eauthor.
        - =700  1\$aLe Guin, Ursula K.,$eauthor.
        - =700  1\$aScott, Walter,$ewriter of introduction.
        - =700  1\$aTolkien, J. R. R.,$etranslator,$eeditor.
        - =700  1\$aSendak, Maurice,$eillustrator.
    - answers: {statements: [{text: Gabriel García Márquez}], languages: {original: [spa]}}
      accepts: true
      expect: ['=100  1\$aGarcía Márquez, Gabriel,$eauthor.']
    - answers: {statements: [{text: "Ann Lee [et al.]"}]}
      findings: [warning statements.0.text]
  RDA-2.5:
    answers: {editions: [{statement: Second edition, responsibility: revised by Ann Lee}, {statement: Revised edition, supplied: true}]}
    expect: ['=250  \\$aSecond edition /$brevised by Ann Lee.', '=250  \\$a[Revised edition].']
  RDA-2.8:
    - answers: {publication: [{place: "Boston, MA", publisher: Beacon Press}], date: {copyright: 2019}}
      expect: [008/06-17=t20192019mau, '=264  \1$aBoston, MA :$bBeacon Press,$c[2019]', '=264  \4$c©2019']
    - answers:
        publication: [{place: London, publisher: Penguin}, {place: New York}]
        date: {year: 2001, copyright: 1999}
        manufacture: [{place: Bungay, name: Clays}]
      expect:
        - 008/06-17=t20011999enk
        - =264  \1$aLondon ;$aNew York :$bPenguin,$c2001.
        - =264  \3$aBungay :$bClays.
        - =264  \4$c©1999
    - answers: {publication: [{place_source: unknown, publisher_source: unknown}], date: {kind: unknown}}
      expect:
        - 008/06-17=nuuuuuuuuxx\
        - =264  \1$a[Place of publication not identified] :$b[publisher not identified],$c[date of publication not identified]
    - answers: {date: {kind: either, year: 1971}}
      expect: [008/06-14=q19711972, '=264  \1$c[1971 or 1972]']
    - answers: {date: {kind: likely_between, year: 1970, until: 1979}}
      expect: ['=264  \1$c[between 1970 and 1979?]']
    - answers: {date: {kind: between, until: 1979}}
      expect: [008/06-14=quuuu1979, '=264  \1$c[not after 1979]']
    - answers: {date: {kind: open, year: 2020}}
      expect: [008/06-14=m20209999, '=264  \1$c2020-']
    - answers: {date: {year: 2005, original: 1897}}
      expect: [008/06-14=r20051897, '=500  \\$aReprint. Originally published in 1897.']
  RDA-3.4:
    - answers:
        extent: [{pages: "xii, 323 pages", height: 23.2, sequences: [{count: 16, unnumbered: true}]}]
        illustrations: [{kind: maps, colour: colour, single: true}, {kind: general, colour: some}]
      expect:
        - 008/18-21=abf\
        - =300  \\$axii, 323 pages, 16 unnumbered pages of plates :$billustrations (some color), color map ;$c24 cm
    - answers: {extent: [{paging: unpaged, height: 26, accompanying: [{name: 1 booklet, pages: 8}]}], series: [{title: Little readers}]}
      expect: ['=300  \\$a1 volume (unpaged) ;$c26 cm +$e1 booklet (8 pages).']
    - answers: {extent: [{pages: 480, height: 24}], item_form: {form: large_print}}
      expect: [008/23=d, '=300  \\$a480 pages (large print) ;$c24 cm', '=340  \\$nlarge print$2rdafs']
  RDA-2.12:
    - answers: {series: [{title: The Oxford history of art, number: volume 3, filed_number: v. 3, issn: 0210-4466}]}
      expect: ['=490  1\$aThe Oxford history of art,$x0210-4466 ;$vvolume 3', '=830  \0$aOxford history of art ;$vv. 3.']
    - answers: {series: [{title: Penguin classics, untraced: true}]}
      expect: ['=490  0\$aPenguin classics']
      absent: ["830"]
    - answers: {series: [{title: Discworld, number: 4, own: true}], agents: [{surname: Pratchett, forename: Terry}]}
      expect: ['=800  1\$aPratchett, Terry.$tDiscworld ;$v4.']
      absent: ["830"]
  RDA-6.27:
    - answers:
        work: {title: L'étranger}
        languages: {original: [fre]}
        agents: [{surname: Camus, forename: Albert, dates: 1913-1960}]
      expect:
        - =041  1\$aeng$hfre
        - =100  1\$aCamus, Albert,$d1913-1960,$eauthor.
        - =240  10$aÉtranger.$lEnglish
        - =546  \\$aTranslated from the French.
    - answers: {work: {title: La chanson de Roland}, languages: {original: [fre]}}
      expect: ['=130  0\$aChanson de Roland.$lEnglish.']
    - answers:
        work: {title: Les fleurs du mal}
        languages: {text: [eng, fre], original: [fre]}
        agents: [{surname: Baudelaire, forename: Charles}]
      expect:
        - =546  \\$aFrench text with English translation.
        - =700  12$iContainer of (expression):$aBaudelaire, Charles.$tFleurs du mal.$lEnglish.
        - =700  12$iContainer of (expression):$aBaudelaire, Charles.$tFleurs du mal.
      absent: ["240", "730"]
    - answers: {languages: {original: [fre]}}
      findings: [warning languages.original]
  RDA-7.16:
    - answers: {extras: {bibliography: true, pages: pp. 301-320, index: true}}
      expect: [008/31=1, '=504  \\$aIncludes bibliographical references (pages 301-320) and index.']
      absent: ["500"]
    - answers: {extras: {index: true}}
      expect: ['=500  \\$aIncludes index.']
  PS-1.7.1-notes:
    answers:
      notes: [{text: '"A Borzoi book."'}, {text: "Is it true?"}, {text: Poems (selected)}]
      contents: {extent: incomplete, parts: [{number: Volume 1, title: Origins}]}
      summaries: [{text: A girl finds a door., source: back cover}]
      awards: [{text: "Newbery Medal, 1999"}]
      thesis: {degree: Ph. D., institution: Yale University, year: 2004}
      original_version: [{place: London, publisher: J. Murray, year: 1859}]
    expect:
      - =500  \\$a"A Borzoi book."
      - =500  \\$aIs it true?
      - =500  \\$aPoems (selected).
      - =502  \\$bPh. D.$cYale University$d2004.
      - =505  1\$aVolume 1. Origins
      - =520  \\$a"A girl finds a door."--Back cover.
      - '=534  \\$pFacsimile of:$cLondon : J. Murray, 1859.'
      - =586  \\$aNewbery Medal, 1999
    isbd: ["Incomplete contents: Volume 1. Origins", "Awards: Newbery Medal, 1999"]
  PS-1.7.1-access-points:
    answers:
      agents:
        - {kind: meeting, name: Symposium on Bees, ordinal: 22, held_in: 2004, venue: "Ames, Iowa"}
        - {surname: King, forename: Martin Luther, titles: [Jr.], dates: 1929-1968, roles: [honoree]}
        - {surname: Lee, forename: Ann, dates: 1967-, roles: [editor, translator]}
        - {forename: Sting, occupation: Musician, roles: [foreword]}
        - {kind: meeting, name: Honey Workshop, ordinal: 11, roles: [sponsor]}
    expect:
      - 008/29=1
      - =111  2\$aSymposium on Bees$n(22nd :$d2004 :$cAmes, Iowa),$jauthor.
      - =700  1\$aKing, Martin Luther,$cJr.,$d1929-1968,$ehonouree.
      - =700  1\$aLee, Ann,$d1967-$eeditor,$etranslator.
      - =700  0\$aSting$c(Musician),$ewriter of foreword.
      - =711  2\$aHoney Workshop$n(11th),$jsponsoring body.
  RDA-23.4:
    answers:
      subjects:
        - {name: Bees, subdivisions: [{term: Washington (State), kind: place}]}
        - {kind: place, name: Cuba, subdivisions: [{term: History}, {term: 1990-, kind: period}]}
        - {kind: person, surname: Shakespeare, forename: William, dates: 1564-1616, work: Hamlet}
        - {kind: title, name: The Arabian nights}
      genres: [{term: Novels}, {term: Thrillers (Fiction)}]
      classification: {lc_class: PS3511.R94, lc_item: G8 1935, dewey: "811.52"}
    expect:
      - =050  \4$aPS3511.R94$bG8 1935
      - =082  04$a811.52$223
      - =600  10$aShakespeare, William,$d1564-1616.$tHamlet.
      - =630  00$aArabian nights.
      - =650  \0$aBees$zWashington (State)
      - =651  \0$aCuba$xHistory$y1990-
      - =655  \7$aNovels.$2lcgft
      - =655  \7$aThrillers (Fiction)$2lcgft
  RDA-25.1:
    answers:
      agents: [{surname: Wells, forename: H. G., fuller: Herbert George, dates: 1866-1946}]
      related_works: [{title: The time machine}, {title: Beowulf, kind: none, relation: based_on}]
    expect:
      - =700  12$iContainer of (work):$aWells, H. G.$q(Herbert George),$d1866-1946.$tTime machine.
      - =730  0\$iBased on (work):$aBeowulf.

  dvd-record:
    template: rda-en-dvd
    answers:
      barcodes: [{number: 0 43396 26417 5}, {number: "7892141647564"}]
      discs: {count: 2, minutes: 95}
      playback: {regions: ["1"], standard: NTSC, ratios: ["1.33:1"], audio: [Dolby Digital mono]}
      look: {colour: monochrome}
      work: {countries: [xxk, fr]}
      audience: {rating: pg13, reasons: for some violence}
    expect:
      - LDR/06-07=gm
      - 008/18-22=095\g
      - 008/33-37=vleng
      - =007  vd\bvaizm
      - =024  1\$a043396264175
      - =024  3\$a7892141647564
      - =257  \\$aGreat Britain$aFrance$2naf
      - =300  \\$a2 videodiscs (95 min.) :$bsound, black and white ;$c4 3/4 in.
      - =336  \\$atwo-dimensional moving image$btdi$2rdacontent
      - =337  \\$avideo$bv$2rdamedia
      - =338  \\$avideodisc$bvd$2rdacarrier
      - =344  \\$adigital$2rdatr
      - =344  \\$boptical$2rdarm
      - =344  \\$gmono$2rdacpc
      - =344  \\$hDolby
      - =345  \\$c1.33:1
      - =345  \\$dfull screen$2rdaar
      - =346  \\$bNTSC$2rdabs
      - =347  \\$avideo file$2rdaft
      - =347  \\$bDVD video
      - =347  \\$eregion 1$2rdare
      - =380  \\$aMotion pictures$2lcgft
      - '=521  8\$aMPAA rating: PG-13; for some violence.'
      - =538  \\$aDVD; NTSC; region 1; full screen (1.33:1); Dolby Digital mono.
      - =546  \\$aIn English.
    absent: ["041", "130"]
  dvd-dates:
    - template: rda-en-dvd
      answers: {date: {copyright: 2004}, work: {released: 1942}}
      expect: [008/06-14=p20041942, '=046  \\$k1942$2edtf', '=500  \\$aOriginally released as a motion picture in 1942.']
    - template: rda-en-dvd
      answers: {date: {copyright: 2004}, work: {released: 2004}, features: {list: trailer}}
      expect: [008/06-14=t20042004, '=500  \\$aSpecial features: trailer.']
  dvd-credits:
    - template: rda-en-dvd
      answers:
        statements:
          - {text: Acme Pictures presents in association with Northern Light Films a Blue Door Company production}
          - {text: written and directed by Mary Ann Evans}
          - {text: "director of photography, Tim Orr"}
        cast: [{names: "Ida Moss ... Jane\nTom Hay"}]
        crew: {credits: [{role: composer, names: Eve Ross}, {role: editor, wording: edited by, names: Tom Hay}]}
      accepts: true
      expect:
        - =508  \\$aMusic, Eve Ross ; edited by Tom Hay.
        - =511  1\$aIda Moss, Tom Hay.
        - =700  1\$aEvans, Mary Ann,$efilm director,$escreenwriter.
        - =700  1\$aOrr, Tim,$edirector of photography.
        - =700  1\$aMoss, Ida,$eactor.
        - =700  1\$aHay, Tom,$eeditor of moving image work,$eactor.
        - =700  1\$aRoss, Eve,$ecomposer (expression)
        - =710  2\$aAcme Pictures,$eproduction company.
        - =710  2\$aNorthern Light Films,$eproduction company.
        - =710  2\$aBlue Door Company,$eproduction company.
      absent: ["100"]
      isbd: ["Credits: Music, Eve Ross ; edited by Tom Hay.", "Cast: Ida Moss, Tom Hay."]
    - template: rda-en-dvd
      answers:
        work: {kind: television}
        statements: [{text: produced by Ann Lee}]
        cast: [{names: Tom Hay, part: narrator}]
        capture: [{text: Filmed in Kenya in 2003}]
      accepts: true
      expect:
        - =380  \\$aTelevision programs$2lcgft
        - =511  0\$aNarrated by Tom Hay.
        - =518  \\$aFilmed in Kenya in 2003.
        - =700  1\$aLee, Ann,$etelevision producer.
        - =700  1\$aHay, Tom,$enarrator.
    - template: rda-en-dvd
      answers: {agents: [{surname: Lee, forename: Ann, roles: [filmmaker]}, {surname: Hay, forename: Tom}]}
      expect: ['=100  1\$aLee, Ann,$efilmmaker.', '=700  1\$aHay, Tom.']
      findings: [warning agents.1.roles]
  dvd-languages:
    - template: rda-en-dvd
      answers:
        title: {proper: The lives of others}
        work: {title: Das Leben der Anderen}
        languages: {text: [ger], subtitles: [eng, spa], captions: [eng], described: [eng]}
      expect:
        - =041  1\$ager$jeng$jspa$peng$qeng$hger
        - =130  0\$aLeben der Anderen.
        - =245  14$aThe lives of others.
        - =546  \\$aIn German; subtitles in English and Spanish; English captions for the deaf and hard of hearing; audio description in English.
    - template: rda-en-dvd
      answers: {work: {title: Tonari no Totoro}, languages: {original: [jpn]}}
      expect: ['=041  1\$aeng$hjpn', '=130  0\$aTonari no Totoro.$lEnglish.', '=546  \\$aDubbed in English from the original Japanese.']
    - template: rda-en-dvd
      answers: {title: {proper: The general}, look: {sound: silent}, languages: {intertitles: [eng]}}
      expect: [007/05-08=\\zn, 008/35-37=eng, '=041  0\$ieng', =245  04$aThe general., '=546  \\$aSilent film with English intertitles.']
      absent: ["344"]
    - template: rda-en-dvd
      answers: {title: {proper: The last laugh}, look: {sound: accompanied}}
      expect: [008/35-37=zxx, =245  04$aThe last laugh., '=546  \\$aSilent film.']
    - template: rda-en-dvd
      answers: {languages: {subtitles: [fre], wording: In English or French}}
      expect: ['=546  \\$aIn English or French.']
  PS-6.27.1.9:
    - template: rda-en-dvd
      answers:
        title: {proper: The great Gatsby}
        work: {released: 2013, dated: true}
        related_works: [{title: The great Gatsby, surname: Fitzgerald, forename: F. Scott, dates: 1896-1940}]
      expect:
        - '=130  0\$aGreat Gatsby (Motion picture : 2013)'
        - =245  14$aThe great Gatsby.
        - =700  1\$iMotion picture adaptation of (work):$aFitzgerald, F. Scott,$d1896-1940.$tGreat Gatsby.
    - template: rda-en-dvd
      answers:
        title: {proper: The wire, parts: [{number: The complete second season}]}
        work: {kind: television, qualifier: television, parts: [{number: Season 2}]}
      expect: ['=130  0\$aWire (Television program).$nSeason 2.']
