<?xml version="1.0" encoding="UTF-8"?>
<doc:iso_10303_28 version="2.0" xmlns:doc="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:document"
  xmlns:t="urn:iso10303-28:schema/Automotive_design"
  xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1">
<exp:header>
</exp:header>
<?stepkit-header ISO-10303-21;
HEADER;
/* Only our extension of Part 28 holds all of this. */
FILE_DESCRIPTION((''),'4;1');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
ENDSEC;
ANCHOR;
<origin>=#1;
ENDSEC;
REFERENCE;
#9=<other.stp#up>;
ENDSEC;
?>
<t:uos id="uos_1" express="AUTOMOTIVE_DESIGN">
<?stepkit-section name="shapes" schema="AUTOMOTIVE_DESIGN"?>
<t:Cartesian_point id="i1"><Name>Träger</Name><Coordinates><t:Length_measure-wrapper>0.</t:Length_measure-wrapper><t:Length_measure-wrapper>1.5</t:Length_measure-wrapper><t:Length_measure-wrapper>-2.E-7</t:Length_measure-wrapper></Coordinates></t:Cartesian_point>
<t:Axis2_placement_3d id="i2"><Name></Name><Location><t:Cartesian_point ref="i1" xsi:nil="true"/></Location><Axis><x:raw-instance ref="i9" xsi:nil="true"/></Axis></t:Axis2_placement_3d>
<exp:complexEntity id="i3" entities="length_unit si_unit"><t:Named_unit></t:Named_unit><t:Length_unit></t:Length_unit><t:Si_unit><Prefix>milli</Prefix><Name>metre</Name></t:Si_unit></exp:complexEntity>
<x:raw-instance id="i4"><x:record type="!HOMEMADE"><x:integer>1</x:integer><x:real>2.</x:real><x:binary>0FF</x:binary><x:enum>T</x:enum><x:typed type="LABEL"><x:string>a</x:string></x:typed><x:list><x:reference ref="i1"/><x:reference ref="i2"/></x:list></x:record></x:raw-instance>
</t:uos>
</doc:iso_10303_28>
