The default binding. #1 refers ahead, and its reference is still named for the type of #9.

  $ export STEP_SCHEMA_PATH=$DATA/xml
  $ cp $DATA/xml/demo.stp .
  $ step-to-xml --strict demo.stp | tee demo.xml
  <?xml version="1.0" encoding="UTF-8"?>
  <t:uos xmlns:t="urn:iso10303-28:schema/Demo"
    xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1" id="uos_1" express="DEMO">
  <exp:header>
    <name>demo.stp</name>
    <time_stamp>2024-05-01T10:00:00</time_stamp>
    <author><name>A. Smith</name><address><address_line>B. Jones</address_line></address></author>
    <documentation>One of everything&#10;for the XML binding</documentation>
  </exp:header>
  <?stepkit-header ISO-10303-21;
  HEADER;
  FILE_DESCRIPTION(('One of everything','for the XML binding'),'2;1');
  FILE_NAME('demo.stp','2024-05-01T10:00:00',('A. Smith','B. Jones'),(''),'','','');
  FILE_SCHEMA(('DEMO { 1 2 3 }'));
  ENDSEC;
  ?>
  <t:Plate id="i1"><Id>P-1</Id><Made_by><t:Making_unit ref="i9" xsi:nil="true"/></Made_by><Coat>gloss</Coat><Tested>unknown</Tested><Width><t:Length_measure-wrapper>2.5</t:Length_measure-wrapper></Width><Tags><exp:string-wrapper>a b</exp:string-wrapper><exp:string-wrapper> </exp:string-wrapper><exp:string-wrapper></exp:string-wrapper></Tags></t:Plate>
  <exp:complexEntity id="i2" entities="length_unit si_unit"><t:Unit><Name>metre</Name></t:Unit><t:Length_unit></t:Length_unit><t:Si_unit><Prefix>milli</Prefix></t:Si_unit></exp:complexEntity>
  <t:Metre id="i3"></t:Metre>
  <t:Table id="i4"><Corner exp:arraySize="2"><t:Length_measure-wrapper>0.</t:Length_measure-wrapper><t:Length_measure-wrapper>1.5</t:Length_measure-wrapper></Corner><Grid><exp:long-wrapper pos="0 0">1</exp:long-wrapper><exp:long-wrapper pos="0 1">2</exp:long-wrapper><exp:long-wrapper pos="1 0">3</exp:long-wrapper></Grid><Slots exp:arraySize="3"><exp:double-wrapper pos="1">2.</exp:double-wrapper></Slots><Pairs><t:Pair><exp:long-wrapper>1</exp:long-wrapper><exp:long-wrapper>2</exp:long-wrapper></t:Pair><t:Pair><exp:long-wrapper>3</exp:long-wrapper><exp:long-wrapper>4</exp:long-wrapper></t:Pair></Pairs><Sizes><exp:complexEntity ref="i2" xsi:nil="true"/><t:Metre ref="i3" xsi:nil="true"/><t:Count-wrapper>3</t:Count-wrapper><t:Finish-wrapper>matt</t:Finish-wrapper><t:Pair><exp:long-wrapper>5</exp:long-wrapper><exp:long-wrapper>6</exp:long-wrapper></t:Pair></Sizes></t:Table>
  <t:Table id="i5"><Grid></Grid><Sizes></Sizes></t:Table>
  <t:X-m-l_note id="i6"><Bits extraBits="2">FC</Bits></t:X-m-l_note>
  <t:Plate id="i7"><Id>&lt;&quot;a&quot; &amp; b&gt;</Id><Note>café&#10;]]&gt;</Note></t:Plate>
  <t:Making_unit id="i9"><Maker.Name>Smith &amp; Co</Maker.Name><Unit.Name>shop</Unit.Name></t:Making_unit>
  </t:uos>
  $ step-cat --strict --to p21 demo.xml | diff - demo.stp

Any filter writes it.

  $ step-cat demo.stp -o other.xml && cmp demo.xml other.xml
  $ step-cat demo.xml | cmp - demo.xml

An edited header element wins over the instruction that holds the whole header.

  $ sed 's|<name>demo.stp|<name>edited|' demo.xml | step-cat --to p21 | grep FILE_
  FILE_DESCRIPTION(('One of everything','for the XML binding'),'2;1');
  FILE_NAME('edited','2024-05-01T10:00:00',('A. Smith','B. Jones'),(''),'','','');
  FILE_SCHEMA(('DEMO { 1 2 3 }'));

  $ step-to-xml --namespace 'urn:a&b' demo.stp | grep -o 'xmlns:t="[^"]*"'
  xmlns:t="urn:a&amp;b"

NUMBER is xs:decimal, which has no exponent.

  $ data() { sed '/^DATA;/q' demo.stp; printf '%s\n' "$@" 'ENDSEC;' 'END-ISO-10303-21;'; }
  $ data '#1=TABLE($,$,$,$,(COUNT(1.5E3),COUNT(-25.E-4),COUNT(1.25E1)));' | step-to-xml | grep -o '>[-0-9.]*</t:Count'
  >1500.</t:Count
  >-0.0025</t:Count
  >12.5</t:Count

What the binding cannot hold goes into the extension, with a warning, and comes back.

  $ data "#1=!MINE('a',(1,2.,.X.,\"0F\"),T(#2),\$,*);" '#2=MAKER(5);' "#3=MAKER('a','b');" > odd.stp
  $ step-to-xml odd.stp | tee odd.xml | grep 'id="i'
  odd.stp:8:1: warning: #1 needs stepkit's extension of Part 28: demo has no entity !MINE
  odd.stp:9:1: warning: #2 needs stepkit's extension of Part 28: the binding has no form for its value of maker.name (STRING)
  odd.stp:10:1: warning: #3 needs stepkit's extension of Part 28: MAKER has 1 attribute, not 2
  <x:raw-instance id="i1"><x:record type="!MINE"><x:string>a</x:string><x:list><x:integer>1</x:integer><x:real>2.</x:real><x:enum>X</x:enum><x:binary>0F</x:binary></x:list><x:typed type="T"><x:reference ref="i2"/></x:typed><x:unset/><x:derived/></x:record></x:raw-instance>
  <x:raw-instance id="i2"><x:record type="MAKER"><x:integer>5</x:integer></x:record></x:raw-instance>
  <x:raw-instance id="i3"><x:record type="MAKER"><x:string>a</x:string><x:string>b</x:string></x:record></x:raw-instance>
  $ step-cat --to p21 odd.xml | diff - odd.stp
  $ data '#1=TABLE($,((1),()),$,$,$);' "#2=MAKER(' \\X2\\0007\\X0\\ ');" '#3=METRE($);' '#4=SUPPLY(#3,());' > odd.stp
  $ step-to-xml odd.stp | tee odd.xml | grep 'id="i'
  odd.stp:8:1: warning: #1 needs stepkit's extension of Part 28: the binding has no form for its value of table.grid (LIST OF LIST OF INTEGER)
  odd.stp:9:1: warning: #2 has a control character, which XML can hold only in stepkit's extension
  odd.stp:10:1: warning: #3 needs stepkit's extension of Part 28: the binding has no form for its value of unit.name (derived)
  <x:raw-instance id="i1"><x:record type="TABLE"><x:unset/><x:list><x:list><x:integer>1</x:integer></x:list><x:list></x:list></x:list><x:unset/><x:unset/><x:unset/></x:record></x:raw-instance>
  <t:Maker id="i2"><Name> <?stepkit-character 0007?> </Name></t:Maker>
  <x:raw-instance id="i3"><x:record type="METRE"><x:unset/></x:record></x:raw-instance>
  <t:Supply id="i4"><Supplier><x:raw-instance ref="i3" xsi:nil="true"/></Supplier><Goods></Goods></t:Supply>
  $ step-cat --to p21 odd.xml | diff - odd.stp
  $ step-to-xml --strict odd.stp -o refused.xml
  odd.stp:8:1: error: #1 needs stepkit's extension of Part 28: the binding has no form for its value of table.grid (LIST OF LIST OF INTEGER)
  [2]
  $ test -e refused.xml
  [1]

Without a schema everything does.

  $ env -u STEP_SCHEMA_PATH step-to-xml demo.stp -o bare.xml
  demo.stp:5:1: warning: schema DEMO is not installed; without it every instance needs stepkit's extension of Part 28
  hint: add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp
  $ env -u STEP_SCHEMA_PATH step-cat --to p21 bare.xml | diff - demo.stp
  $ env -u STEP_SCHEMA_PATH step-cat demo.xml 2>&1 >/dev/null | grep error
  demo.xml:18:1: error: schema DEMO is not installed
  [2]

Edition 3 sections, and a comment that would end a processing instruction.

  $ cat > three.stp <<'END'
  > ISO-10303-21;
  > /* 100% ?> -- */
  > HEADER;
  > FILE_DESCRIPTION((''),'4;3');
  > FILE_NAME('','yesterday',(''),(''),'','','');
  > FILE_SCHEMA(('DEMO'));
  > ENDSEC;
  > ANCHOR;
  > <first>=#1;
  > ENDSEC;
  > REFERENCE;
  > #50=<other.stp#maker>;
  > ENDSEC;
  > DATA('one "1"',('DEMO'));
  > #1=SUPPLY(#50,(#2));
  > ENDSEC;
  > DATA('two',('DEMO'));
  > #2=PLATE('P',$,$,$,$,$,$);
  > ENDSEC;
  > END-ISO-10303-21;
  > SIGNATURE
  > QUJD
  > ENDSEC;
  > END
  $ step-to-xml three.stp | tee three.xml | tail -n +4
  three.stp: warning: Part 28 can hold an ANCHOR section only in stepkit's extension
  three.stp: warning: Part 28 can hold a REFERENCE section only in stepkit's extension
  three.stp: warning: Part 28 can hold the name and the schemas of a DATA section only in stepkit's extension
  three.stp: warning: Part 28 can hold a SIGNATURE section only in stepkit's extension
    xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1">
  <exp:header>
  </exp:header>
  <?stepkit-header ISO-10303-21;
  HEADER;
  /* 100%25 ?%3E -- */
  FILE_DESCRIPTION((''),'4;3');
  FILE_NAME('','yesterday',(''),(''),'','','');
  FILE_SCHEMA(('DEMO'));
  ENDSEC;
  ANCHOR;
  <first>=#1;
  ENDSEC;
  REFERENCE;
  #50=<other.stp#maker>;
  ENDSEC;
  ?>
  <t:uos id="uos_1" express="DEMO">
  <?stepkit-section name="one %221%22" schema="DEMO"?>
  <t:Supply id="i1"><Supplier><x:raw-instance ref="i50" xsi:nil="true"/></Supplier><Goods><t:Plate ref="i2" xsi:nil="true"/></Goods></t:Supply>
  </t:uos>
  <t:uos id="uos_2" express="DEMO">
  <?stepkit-section name="two" schema="DEMO"?>
  <t:Plate id="i2"><Id>P</Id></t:Plate>
  <?stepkit-signature content="QUJD"?>
  </t:uos>
  </doc:iso_10303_28>
  $ step-cat --to p21 three.xml | diff - <(step-cat three.stp)

A failed run does not end the document.

  $ head -n 10 demo.stp | step-to-xml 2>/dev/null | sed -n '/<.t:uos>/p'
  [2]

ifcXML is for IFC2X3, unless the data gets a namespace of its own.

  $ step-to-xml --binding ifcxml2x3 demo.stp
  demo.stp:5:1: error: ifcXML 2x3 holds IFC2X3 data, and this is DEMO
  hint: leave out --binding, or give the data a namespace of its own with --namespace
  [2]
  $ step-to-xml --binding ifcxml2x3 --namespace urn:demo demo.stp | tee ifc.xml | grep -E 'id="i[13]"|author'
    <ex:author>A. Smith, B. Jones</ex:author>
    <ex:authorization></ex:authorization>
  <plate id="i1"><id>P-1</id><made_by><making_unit ref="i9" xsi:nil="true"/></made_by><coat>gloss</coat><tested>unknown</tested><width><length_measure>2.5</length_measure></width><tags ex:cType="set"><ex:string-wrapper pos="0">a b</ex:string-wrapper><ex:string-wrapper pos="1"> </ex:string-wrapper><ex:string-wrapper pos="2"></ex:string-wrapper></tags></plate>
  <metre id="i3"></metre>
  $ step-cat --strict --to p21 ifc.xml | diff - demo.stp
  $ step-to-xml --binding ifcxml2x3 --xsd demo.stp
  step-to-xml: error: --xsd derives the default binding only
  hint: buildingSMART publishes IFC2X3.xsd
  [2]

AP214 and AP242 derive the dimensions of a conversion-based unit, and AP203 states them. cad_core takes both.

  $ data "#1=CONVERSION_BASED_UNIT(*,'inch',\$);" "#2=CONVERSION_BASED_UNIT(#3,'foot',\$);" \
  >   '#3=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);' | sed 's/DEMO/AUTOMOTIVE_DESIGN/' > unit.stp
  $ step-to-xml --strict unit.stp | tee unit.xml | grep -E -o 'xmlns:t=.*|<t:Conv.*'
  xmlns:t="urn:iso10303-28:schema/Automotive_design"
  <t:Conversion_based_unit id="i1"><Name>inch</Name></t:Conversion_based_unit>
  <t:Conversion_based_unit id="i2"><Dimensions><t:Dimensional_exponents ref="i3" xsi:nil="true"/></Dimensions><Name>foot</Name></t:Conversion_based_unit>
  $ step-cat --to p21 unit.xml | diff - unit.stp
