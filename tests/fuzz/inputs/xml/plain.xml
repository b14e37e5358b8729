<?xml version="1.0" encoding="UTF-8"?>
<t:uos xmlns:t="urn:iso10303-28:schema/Config_control_design"
  xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1" id="uos_1" express="CONFIG_CONTROL_DESIGN">
<exp:header>
</exp:header>
<?stepkit-header ISO-10303-21;
HEADER;
FILE_SCHEMA(('CONFIG_CONTROL_DESIGN'));
ENDSEC;
?>
<t:Direction id="i2"><Name>C:\x🔧</Name><Direction_ratios><exp:double-wrapper>1.E5</exp:double-wrapper><exp:double-wrapper>0.5</exp:double-wrapper></Direction_ratios></t:Direction>
<x:raw-instance id="i1" complex="true"><x:record type="A"><x:enum>T</x:enum></x:record><x:record type="B"></x:record></x:raw-instance>
<t:Cartesian_point id="i3"><Name>ab</Name><Coordinates><t:Length_measure-wrapper>0.</t:Length_measure-wrapper><t:Length_measure-wrapper>1.</t:Length_measure-wrapper><t:Length_measure-wrapper>2.</t:Length_measure-wrapper></Coordinates></t:Cartesian_point>
</t:uos>
