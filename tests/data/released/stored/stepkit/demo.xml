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
