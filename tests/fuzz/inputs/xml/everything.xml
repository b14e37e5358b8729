<?xml version="1.0" encoding="UTF-8"?>
<doc:iso_10303_28 version="2.0" xmlns:doc="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:document"
  xmlns:t="urn:iso10303-28:schema/Automotive_design"
  xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1">
<exp:header>
</exp:header>
<?stepkit-header ISO-10303-21;
HEADER;
/* c */
FILE_DESCRIPTION((''),'4;3');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
!MINE(1);
ENDSEC;
ANCHOR;
<a>=(#1,<b.stp#c>){unit:'mm'};
ENDSEC;
REFERENCE;
#9=<p.stp#q>;
@8=<r>;
ENDSEC;
?>
<t:uos id="uos_1" express="AUTOMOTIVE_DESIGN">
<?stepkit-section name="one" schema="AUTOMOTIVE_DESIGN"?>
<t:Product id="i1"><Id>it's \</Id><Name>ä🔩éЇ</Name><Frame_of_reference><x:raw-instance ref="i9" xsi:nil="true"/><exp:complexEntity ref="i2" xsi:nil="true"/></Frame_of_reference></t:Product>
<exp:complexEntity id="i2" entities="length_unit si_unit"><t:Named_unit></t:Named_unit><t:Length_unit></t:Length_unit><t:Si_unit><Prefix>milli</Prefix><Name>metre</Name></t:Si_unit></exp:complexEntity>
<x:raw-instance id="i3"><x:record type="X"><x:binary>0FF</x:binary><x:external>@8</x:external><x:external>#ORIGIN</x:external><x:typed type="T"><x:real>-1.5E-3</x:real></x:typed><x:list><x:list><x:integer>1</x:integer><x:integer>+2</x:integer></x:list><x:list></x:list></x:list></x:record></x:raw-instance>
<?stepkit-signature content="QUJD"?>
</t:uos>
</doc:iso_10303_28>
