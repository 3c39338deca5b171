<!-- An invented record whose 008 has a wrong year, for the guide's finding. -->
<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/">
<numberOfRecords>1</numberOfRecords>
<records><record><recordData><record xmlns="http://www.loc.gov/MARC21/slim">
<leader>00000nam a2200000 i 4500</leader>
<controlfield tag="008">190510s2018    enk           000 0 eng d</controlfield>
<datafield tag="020" ind1=" " ind2=" "><subfield code="a">9780000000026</subfield></datafield>
<datafield tag="040" ind1=" " ind2=" "><subfield code="a">XX-OT</subfield><subfield code="b">eng</subfield><subfield code="e">rda</subfield><subfield code="c">XX-OT</subfield></datafield>
<datafield tag="100" ind1="1" ind2=" "><subfield code="a">Moore, Lewis,</subfield><subfield code="e">author.</subfield></datafield>
<datafield tag="245" ind1="1" ind2="4"><subfield code="a">The birds of the Thames /</subfield><subfield code="c">Lewis Moore.</subfield></datafield>
<datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Example Press,</subfield><subfield code="c">2019.</subfield></datafield>
<datafield tag="300" ind1=" " ind2=" "><subfield code="a">180 pages ;</subfield><subfield code="c">21 cm</subfield></datafield>
<datafield tag="336" ind1=" " ind2=" "><subfield code="a">text</subfield><subfield code="b">txt</subfield><subfield code="2">rdacontent</subfield></datafield>
<datafield tag="337" ind1=" " ind2=" "><subfield code="a">unmediated</subfield><subfield code="b">n</subfield><subfield code="2">rdamedia</subfield></datafield>
<datafield tag="338" ind1=" " ind2=" "><subfield code="a">volume</subfield><subfield code="b">nc</subfield><subfield code="2">rdacarrier</subfield></datafield>
<datafield tag="650" ind1=" " ind2="0"><subfield code="a">Birds.</subfield></datafield>
<datafield tag="852" ind1=" " ind2=" "><subfield code="a">XX-OT</subfield><subfield code="h">598 MOO</subfield></datafield>
</record></recordData></record></records>
</searchRetrieveResponse>
