<?xml version="1.0" encoding="UTF-8"?>
<t:uos xmlns:t="urn:iso10303-28:schema/Ap239_part_definition_information_arm"
  xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1" id="uos_1" express="AP239_PART_DEFINITION_INFORMATION_ARM">
<exp:header>
  <documentation>What version 0.1 laid out or routed otherwise</documentation>
</exp:header>
<?stepkit-header ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('What version 0.1 laid out or routed otherwise'),'2;1');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_ARM'));
ENDSEC;
?>
<t:Approving_person_organization id="i1"><Approval_date><t:Calendar_date ref="i4" xsi:nil="true"/></Approval_date><Authorized_approval><t:Approval ref="i2" xsi:nil="true"/></Authorized_approval><Person_organization><t:Organization ref="i5" xsi:nil="true"/></Person_organization><Role>customer</Role></t:Approving_person_organization>
<t:Approval id="i2"><Actual_date><t:Calendar_date ref="i4" xsi:nil="true"/></Actual_date><Planned_date><t:Calendar_date ref="i6" xsi:nil="true"/></Planned_date><Purpose>release</Purpose><Status><t:Approval_status ref="i3" xsi:nil="true"/></Status></t:Approval>
<t:Approval_status id="i3"><Status_name>approved</Status_name></t:Approval_status>
<t:Calendar_date id="i4"><Year_component>2020</Year_component><Month_component>5</Month_component><Day_component>17</Day_component></t:Calendar_date>
<t:Organization id="i5"><Name>Works</Name></t:Organization>
<t:Calendar_date id="i6"><Year_component>2020</Year_component><Month_component>4</Month_component><Day_component>1</Day_component></t:Calendar_date>
<t:Approving_person_organization id="i7"><Authorized_approval><t:Approval ref="i2" xsi:nil="true"/></Authorized_approval><Person_organization><t:Organization ref="i5" xsi:nil="true"/></Person_organization></t:Approving_person_organization>
<t:Applied_state_definition_assignment id="i10"><Assigned_to><t:Part ref="i30" xsi:nil="true"/></Assigned_to><Described_state_definition><t:State_definition ref="i11" xsi:nil="true"/></Described_state_definition><Role><t:State_definition_role ref="i14" xsi:nil="true"/></Role></t:Applied_state_definition_assignment>
<t:State_definition id="i11"><Name>open</Name></t:State_definition>
<t:State_definition id="i12"><Name>shut</Name></t:State_definition>
<t:State_definition id="i13"><Name>any</Name></t:State_definition>
<t:State_definition_role id="i14"><Name>normal</Name></t:State_definition_role>
<t:State_definition_relationship id="i15"><Name>near</Name><Relating><t:State_definition ref="i11" xsi:nil="true"/></Relating><Description>close by</Description><Related><t:State_definition ref="i12" xsi:nil="true"/></Related></t:State_definition_relationship>
<t:State_transition_definition id="i16"><Name>state transition definition</Name><End_state><t:State_definition ref="i12" xsi:nil="true"/></End_state><Start_state><t:State_definition ref="i11" xsi:nil="true"/></Start_state></t:State_transition_definition>
<t:State_complement_definition id="i17"><Name>state complement definition</Name><Universe><t:State_definition ref="i13" xsi:nil="true"/></Universe><Set_1><t:State_definition ref="i11" xsi:nil="true"/></Set_1><Set_2><t:State_definition ref="i12" xsi:nil="true"/></Set_2></t:State_complement_definition>
<t:Part id="i30"><Id>P-1</Id><Name>pump</Name></t:Part>
<t:Product_category id="i31"><Name>part</Name></t:Product_category>
<t:Product_category_assignment id="i32"><Category><t:Product_category ref="i31" xsi:nil="true"/></Category><Products><t:Part ref="i30" xsi:nil="true"/></Products></t:Product_category_assignment>
<t:Part_version id="i33"><Id>A</Id><Of_product><t:Part ref="i30" xsi:nil="true"/></Of_product></t:Part_version>
<t:View_definition_context id="i34"><Application_domain>support</Application_domain><Life_cycle_stage>design</Life_cycle_stage></t:View_definition_context>
<t:Part_view_definition id="i35"><Id>v</Id><Initial_context><t:View_definition_context ref="i34" xsi:nil="true"/></Initial_context><Additional_contexts></Additional_contexts><Defined_version><t:Part_version ref="i33" xsi:nil="true"/></Defined_version></t:Part_view_definition>
<t:Assigned_property id="i40"><Name>load</Name><Described_element><t:Part_view_definition ref="i35" xsi:nil="true"/></Described_element></t:Assigned_property>
<t:Mass_unit id="i41"><Name>kilogram</Name><Si_unit>true</Si_unit></t:Mass_unit>
<t:Pre_defined_type_qualifier id="i42"><Name>maximum</Name></t:Pre_defined_type_qualifier>
<t:Value_limit id="i43"><Name>rated</Name><Unit><t:Mass_unit ref="i41" xsi:nil="true"/></Unit><Value_component><t:Any_number_value-wrapper>80.</t:Any_number_value-wrapper></Value_component><Qualifiers><t:Pre_defined_type_qualifier ref="i42" xsi:nil="true"/></Qualifiers></t:Value_limit>
<t:Representation_context id="i44"><Id>c</Id><Kind>properties</Kind></t:Representation_context>
<t:Representation id="i45"><Name>load</Name><Context_of_items><t:Representation_context ref="i44" xsi:nil="true"/></Context_of_items><Items><t:Value_limit ref="i43" xsi:nil="true"/><t:Value_limit ref="i47" xsi:nil="true"/><t:Numerical_item_with_unit ref="i49" xsi:nil="true"/><t:Value_range ref="i50" xsi:nil="true"/></Items></t:Representation>
<t:Property_representation id="i46"><Property><t:Assigned_property ref="i40" xsi:nil="true"/></Property><Rep><t:Representation ref="i45" xsi:nil="true"/></Rep></t:Property_representation>
<t:Value_limit id="i47"><Name>lower limit</Name><Unit><t:Mass_unit ref="i41" xsi:nil="true"/></Unit><Value_component><t:Any_number_value-wrapper>10.</t:Any_number_value-wrapper></Value_component><Qualifiers><t:Pre_defined_type_qualifier ref="i48" xsi:nil="true"/></Qualifiers></t:Value_limit>
<t:Pre_defined_type_qualifier id="i48"><Name>minimum</Name></t:Pre_defined_type_qualifier>
<t:Numerical_item_with_unit id="i49"><Name>upper limit</Name><Unit><t:Mass_unit ref="i41" xsi:nil="true"/></Unit><Value_component><t:Any_number_value-wrapper>60.</t:Any_number_value-wrapper></Value_component></t:Numerical_item_with_unit>
<t:Value_range id="i50"><Name>usual</Name><Lower_limit><t:Value_limit ref="i47" xsi:nil="true"/></Lower_limit><Upper_limit><t:Numerical_item_with_unit ref="i49" xsi:nil="true"/></Upper_limit></t:Value_range>
<t:Justification id="i60"><Id>J</Id><Name>why</Name><Description>lighter</Description></t:Justification>
<t:Justification_assignment id="i61"><Justification><t:Justification ref="i60" xsi:nil="true"/></Justification><Item><t:Part_version ref="i33" xsi:nil="true"/></Item><Role>reason</Role></t:Justification_assignment>
<t:Alias_identification id="i62"><Identifier>JA-1</Identifier><Items><t:Justification_assignment ref="i61" xsi:nil="true"/></Items></t:Alias_identification>
<t:Digital_file id="i63"><Id>a.pdf</Id><Contained_data_type>PDF</Contained_data_type></t:Digital_file>
<t:Effectivity id="i64"><Id>E1</Id><Name>now</Name></t:Effectivity>
<t:Effectivity_assignment id="i65"><Assigned_effectivity><t:Effectivity ref="i64" xsi:nil="true"/></Assigned_effectivity><Role>valid</Role><Items><t:Digital_file ref="i63" xsi:nil="true"/></Items></t:Effectivity_assignment>
<t:Class id="i70"><Id>k</Id><Name>K</Name></t:Class>
<t:Content_item id="i71"><Item_identifier>c1</Item_identifier><Item_type>report</Item_type></t:Content_item>
<t:Message id="i72"><Id>M1</Id><Message_type>notice</Message_type><Contains><t:Content_item ref="i71" xsi:nil="true"/></Contains></t:Message>
<t:Message id="i73"><Id>M2</Id><Message_type>reply</Message_type><Contains></Contains></t:Message>
<t:Message_relationship id="i74"><Relating><t:Message ref="i72" xsi:nil="true"/></Relating><Related><t:Message ref="i73" xsi:nil="true"/></Related><Relation_type>answer</Relation_type></t:Message_relationship>
<t:Attribute_classification id="i75"><Allowed_value><t:Class ref="i70" xsi:nil="true"/></Allowed_value><Attribute_name>item_type</Attribute_name><Classified_entity><t:Content_item ref="i71" xsi:nil="true"/></Classified_entity></t:Attribute_classification>
<t:Attribute_classification id="i76"><Allowed_value><t:Class ref="i70" xsi:nil="true"/></Allowed_value><Attribute_name>relation_type</Attribute_name><Classified_entity><t:Message_relationship ref="i74" xsi:nil="true"/></Classified_entity></t:Attribute_classification>
</t:uos>
