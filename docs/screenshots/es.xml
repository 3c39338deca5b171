<!-- An invented record whose 008 has a wrong year, for the guide's finding. -->
<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/">
<numberOfRecords>1</numberOfRecords>
<records><record><recordData><record xmlns="http://www.loc.gov/MARC21/slim">
<leader>00000nam a2200000 i 4500</leader>
<controlfield tag="008">190510s2018    sp            000 0 spa d</controlfield>
<datafield tag="020" ind1=" " ind2=" "><subfield code="a">9788400000028</subfield></datafield>
<datafield tag="040" ind1=" " ind2=" "><subfield code="a">XX-OT</subfield></datafield>
<datafield tag="080" ind1=" " ind2=" "><subfield code="a">598.2</subfield></datafield>
<datafield tag="100" ind1="1" ind2=" "><subfield code="a">Mora Gil, Luis</subfield></datafield>
<datafield tag="245" ind1="1" ind2="4"><subfield code="a">Las aves del Duero /</subfield><subfield code="c">Luis Mora Gil.</subfield></datafield>
<datafield tag="260" ind1=" " ind2=" "><subfield code="a">Zamora :</subfield><subfield code="b">Ediciones Ejemplo,</subfield><subfield code="c">2019.</subfield></datafield>
<datafield tag="300" ind1=" " ind2=" "><subfield code="a">180 p. ;</subfield><subfield code="c">21 cm.</subfield></datafield>
<datafield tag="336" ind1=" " ind2=" "><subfield code="a">Texto (visual)</subfield><subfield code="2">isbdcontent</subfield></datafield>
<datafield tag="337" ind1=" " ind2=" "><subfield code="a">sin mediación</subfield><subfield code="2">isbdmedia</subfield></datafield>
<datafield tag="650" ind1=" " ind2="4"><subfield code="a">Aves</subfield></datafield>
<datafield tag="852" ind1=" " ind2=" "><subfield code="a">XX-OT</subfield><subfield code="h">Sala 598 MOR</subfield></datafield>
</record></recordData></record></records>
</searchRetrieveResponse>
