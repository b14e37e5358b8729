<?xml version="1.0" encoding="UTF-8"?>
<t:uos xmlns:t="urn:iso10303-28:schema/Ap239_part_definition_information_arm"
  xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1" id="uos_1" express="AP239_PART_DEFINITION_INFORMATION_ARM">
<exp:header>
  <name>cart.stp</name>
  <time_stamp>2026-01-01T00:00:00</time_stamp>
  <documentation>A shared sub-assembly, quantities, stock, and lists that serve several parts</documentation>
</exp:header>
<?stepkit-header ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('A shared sub-assembly, quantities, stock, and lists that serve several parts'),'2;1');
FILE_NAME('cart.stp','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_ARM_LF'));
ENDSEC;
?>
<t:View_definition_context id="i3"><Application_domain>mechanical design</Application_domain><Life_cycle_stage>design</Life_cycle_stage></t:View_definition_context>
<t:Length_unit id="i4"><Name>metre</Name><Si_unit>true</Si_unit></t:Length_unit>
<t:Context_dependent_unit id="i5"><Name>each</Name><Si_unit>false</Si_unit></t:Context_dependent_unit>
<t:Product_category_assignment id="i7"><Category><t:Product_category ref="i166" xsi:nil="true"/></Category><Products><t:Part ref="i10" xsi:nil="true"/><t:Part ref="i20" xsi:nil="true"/><t:Part ref="i30" xsi:nil="true"/><t:Part ref="i40" xsi:nil="true"/><t:Part ref="i50" xsi:nil="true"/></Products></t:Product_category_assignment>
<t:Product_category id="i166"><Name>part</Name></t:Product_category>
<t:Part id="i10"><Id>C-1</Id><Name>cart</Name></t:Part>
<t:Part_version id="i11"><Id>A</Id><Of_product><t:Part ref="i10" xsi:nil="true"/></Of_product></t:Part_version>
<t:Part_view_definition id="i12"><Id>design</Id><Initial_context><t:View_definition_context ref="i3" xsi:nil="true"/></Initial_context><Additional_contexts></Additional_contexts><Defined_version><t:Part_version ref="i11" xsi:nil="true"/></Defined_version></t:Part_view_definition>
<t:Part id="i20"><Id>C-2</Id><Name>axle</Name></t:Part>
<t:Part_version id="i21"><Id>A</Id><Of_product><t:Part ref="i20" xsi:nil="true"/></Of_product></t:Part_version>
<t:Part_view_definition id="i22"><Id>design</Id><Initial_context><t:View_definition_context ref="i3" xsi:nil="true"/></Initial_context><Additional_contexts></Additional_contexts><Defined_version><t:Part_version ref="i21" xsi:nil="true"/></Defined_version></t:Part_view_definition>
<t:Part id="i30"><Id>C-3</Id><Name>wheel</Name></t:Part>
<t:Part_version id="i31"><Id>C</Id><Of_product><t:Part ref="i30" xsi:nil="true"/></Of_product></t:Part_version>
<t:Part_view_definition id="i32"><Id>design</Id><Initial_context><t:View_definition_context ref="i3" xsi:nil="true"/></Initial_context><Additional_contexts></Additional_contexts><Defined_version><t:Part_version ref="i31" xsi:nil="true"/></Defined_version></t:Part_view_definition>
<t:Part id="i40"><Id>C-4</Id><Name>spoke</Name></t:Part>
<t:Part_version id="i41"><Id>A</Id><Of_product><t:Part ref="i40" xsi:nil="true"/></Of_product></t:Part_version>
<t:Part_view_definition id="i42"><Id>design</Id><Initial_context><t:View_definition_context ref="i3" xsi:nil="true"/></Initial_context><Additional_contexts></Additional_contexts><Defined_version><t:Part_version ref="i41" xsi:nil="true"/></Defined_version></t:Part_view_definition>
<t:Part id="i50"><Id>C-5</Id><Name>rope</Name></t:Part>
<t:Part_version id="i51"><Id>A</Id><Of_product><t:Part ref="i50" xsi:nil="true"/></Of_product></t:Part_version>
<t:Part_view_definition id="i52"><Id>design</Id><Initial_context><t:View_definition_context ref="i3" xsi:nil="true"/></Initial_context><Additional_contexts></Additional_contexts><Defined_version><t:Part_version ref="i51" xsi:nil="true"/></Defined_version></t:Part_view_definition>
<t:Part id="i60"><Id>1.4301</Id><Name>stainless wire</Name></t:Part>
<t:Part_version id="i61"><Id></Id><Of_product><t:Part ref="i60" xsi:nil="true"/></Of_product></t:Part_version>
<t:Part_view_definition id="i62"><Id>stock</Id><Initial_context><t:View_definition_context ref="i3" xsi:nil="true"/></Initial_context><Additional_contexts></Additional_contexts><Defined_version><t:Part_version ref="i61" xsi:nil="true"/></Defined_version></t:Part_view_definition>
<t:View_definition_usage id="i100"><Id>1</Id><Relation_type>front</Relation_type><Description></Description><Relating_view><t:Part_view_definition ref="i12" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i22" xsi:nil="true"/></Related_view></t:View_definition_usage>
<t:View_definition_usage id="i101"><Id>2</Id><Relation_type>rear</Relation_type><Description></Description><Relating_view><t:Part_view_definition ref="i12" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i22" xsi:nil="true"/></Related_view></t:View_definition_usage>
<t:View_definition_usage id="i102"><Id>3</Id><Relation_type>left</Relation_type><Description></Description><Relating_view><t:Part_view_definition ref="i22" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i32" xsi:nil="true"/></Related_view></t:View_definition_usage>
<t:View_definition_usage id="i103"><Id>4</Id><Relation_type>right</Relation_type><Description></Description><Relating_view><t:Part_view_definition ref="i22" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i32" xsi:nil="true"/></Related_view></t:View_definition_usage>
<t:View_definition_usage id="i104"><Id>5</Id><Relation_type>spare</Relation_type><Description></Description><Relating_view><t:Part_view_definition ref="i12" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i32" xsi:nil="true"/></Related_view></t:View_definition_usage>
<t:View_definition_usage id="i105"><Id>6</Id><Description></Description><Relating_view><t:Part_view_definition ref="i32" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i42" xsi:nil="true"/></Related_view></t:View_definition_usage>
<t:Value_with_unit id="i106"><Unit><t:Context_dependent_unit ref="i5" xsi:nil="true"/></Unit><Value_component><t:Any_number_value-wrapper>12.</t:Any_number_value-wrapper></Value_component></t:Value_with_unit>
<t:View_definition_usage id="i107"><Id>7</Id><Description></Description><Relating_view><t:Part_view_definition ref="i12" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i52" xsi:nil="true"/></Related_view></t:View_definition_usage>
<t:Value_with_unit id="i108"><Unit><t:Length_unit ref="i4" xsi:nil="true"/></Unit><Value_component><t:Length_measure-wrapper>2.5</t:Length_measure-wrapper></Value_component></t:Value_with_unit>
<t:View_definition_relationship id="i109"><Id>8</Id><Relation_type>front left</Relation_type><Description></Description><Relating_view><t:Part_view_definition ref="i12" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i32" xsi:nil="true"/></Related_view></t:View_definition_relationship>
<t:View_definition_relationship id="i110"><Id>9</Id><Description></Description><Relating_view><t:Part_view_definition ref="i42" xsi:nil="true"/></Relating_view><Related_view><t:Part_view_definition ref="i62" xsi:nil="true"/></Related_view></t:View_definition_relationship>
<t:Assigned_property id="i111"><Name>material</Name><Description>ash</Description><Described_element><t:Part_view_definition ref="i22" xsi:nil="true"/></Described_element></t:Assigned_property>
<t:Assigned_property id="i167"><Name>material</Name><Description>ash</Description><Described_element><t:Part_view_definition ref="i32" xsi:nil="true"/></Described_element></t:Assigned_property>
<t:Numerical_representation_context id="i153"><Id></Id><Kind></Kind><Units><t:Length_unit ref="i4" xsi:nil="true"/></Units></t:Numerical_representation_context>
<t:Property_value_representation id="i164"><Context_of_items><t:Numerical_representation_context ref="i153" xsi:nil="true"/></Context_of_items><Items><t:String_representation_item ref="i165" xsi:nil="true"/></Items></t:Property_value_representation>
<t:String_representation_item id="i165"><String_value>=oiled</String_value></t:String_representation_item>
<t:Product_category_assignment id="i168"><Category><t:Product_category ref="i166" xsi:nil="true"/></Category><Products><t:Part ref="i60" xsi:nil="true"/></Products></t:Product_category_assignment>
<t:Property_representation id="i169"><Property><t:Assigned_property ref="i111" xsi:nil="true"/></Property><Rep><t:Representation ref="i170" xsi:nil="true"/></Rep></t:Property_representation>
<t:Representation id="i170"><Name></Name><Context_of_items><t:Representation_context ref="i173" xsi:nil="true"/></Context_of_items><Items><t:String_representation_item ref="i171" xsi:nil="true"/></Items></t:Representation>
<t:String_representation_item id="i171"><String_value>ash</String_value></t:String_representation_item>
<t:Property_representation id="i172"><Property><t:Assigned_property ref="i167" xsi:nil="true"/></Property><Rep><t:Representation ref="i170" xsi:nil="true"/></Rep></t:Property_representation>
<t:Representation_context id="i173"><Id></Id><Kind></Kind></t:Representation_context>
</t:uos>
