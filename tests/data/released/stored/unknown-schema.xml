<?xml version="1.0" encoding="UTF-8"?>
<t:uos xmlns:t="urn:iso10303-28:schema/Ap209_multidisciplinary_analysis_and_design_mim_lf"
  xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="urn:stepkit:part28:1" id="uos_1" express="AP209_MULTIDISCIPLINARY_ANALYSIS_AND_DESIGN_MIM_LF">
<exp:header>
  <name>cart.stp</name>
  <time_stamp>2026-01-01T00:00:00</time_stamp>
  <documentation>A shared sub-assembly, quantities, stock, and lists that serve several parts</documentation>
</exp:header>
<?stepkit-header ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('A shared sub-assembly, quantities, stock, and lists that serve several parts'),'2;1');
FILE_NAME('cart.stp','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('AP209_MULTIDISCIPLINARY_ANALYSIS_AND_DESIGN_MIM_LF'));
ENDSEC;
?>
<x:raw-instance id="i1"><x:record type="APPLICATION_CONTEXT"><x:string>mechanical design</x:string></x:record></x:raw-instance>
<x:raw-instance id="i2"><x:record type="PRODUCT_CONTEXT"><x:string></x:string><x:reference ref="i1"/><x:string>mechanical</x:string></x:record></x:raw-instance>
<x:raw-instance id="i3"><x:record type="PRODUCT_DEFINITION_CONTEXT"><x:string>part definition</x:string><x:reference ref="i1"/><x:string>design</x:string></x:record></x:raw-instance>
<x:raw-instance id="i4" complex="true"><x:record type="LENGTH_UNIT"></x:record><x:record type="NAMED_UNIT"><x:derived/></x:record><x:record type="SI_UNIT"><x:unset/><x:enum>METRE</x:enum></x:record></x:raw-instance>
<x:raw-instance id="i5"><x:record type="CONTEXT_DEPENDENT_UNIT"><x:reference ref="i6"/><x:string>each</x:string></x:record></x:raw-instance>
<x:raw-instance id="i6"><x:record type="DIMENSIONAL_EXPONENTS"><x:real>0.</x:real><x:real>0.</x:real><x:real>0.</x:real><x:real>0.</x:real><x:real>0.</x:real><x:real>0.</x:real><x:real>0.</x:real></x:record></x:raw-instance>
<x:raw-instance id="i7"><x:record type="PRODUCT_RELATED_PRODUCT_CATEGORY"><x:string>part</x:string><x:unset/><x:list><x:reference ref="i10"/><x:reference ref="i20"/><x:reference ref="i30"/><x:reference ref="i40"/><x:reference ref="i50"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i10"><x:record type="PRODUCT"><x:string>C-1</x:string><x:string>cart</x:string><x:unset/><x:list><x:reference ref="i2"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i11"><x:record type="PRODUCT_DEFINITION_FORMATION"><x:string>A</x:string><x:unset/><x:reference ref="i10"/></x:record></x:raw-instance>
<x:raw-instance id="i12"><x:record type="PRODUCT_DEFINITION"><x:string>design</x:string><x:unset/><x:reference ref="i11"/><x:reference ref="i3"/></x:record></x:raw-instance>
<x:raw-instance id="i20"><x:record type="PRODUCT"><x:string>C-2</x:string><x:string>axle</x:string><x:unset/><x:list><x:reference ref="i2"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i21"><x:record type="PRODUCT_DEFINITION_FORMATION"><x:string>A</x:string><x:unset/><x:reference ref="i20"/></x:record></x:raw-instance>
<x:raw-instance id="i22"><x:record type="PRODUCT_DEFINITION"><x:string>design</x:string><x:unset/><x:reference ref="i21"/><x:reference ref="i3"/></x:record></x:raw-instance>
<x:raw-instance id="i30"><x:record type="PRODUCT"><x:string>C-3</x:string><x:string>wheel</x:string><x:unset/><x:list><x:reference ref="i2"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i31"><x:record type="PRODUCT_DEFINITION_FORMATION"><x:string>C</x:string><x:unset/><x:reference ref="i30"/></x:record></x:raw-instance>
<x:raw-instance id="i32"><x:record type="PRODUCT_DEFINITION"><x:string>design</x:string><x:unset/><x:reference ref="i31"/><x:reference ref="i3"/></x:record></x:raw-instance>
<x:raw-instance id="i40"><x:record type="PRODUCT"><x:string>C-4</x:string><x:string>spoke</x:string><x:unset/><x:list><x:reference ref="i2"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i41"><x:record type="PRODUCT_DEFINITION_FORMATION"><x:string>A</x:string><x:unset/><x:reference ref="i40"/></x:record></x:raw-instance>
<x:raw-instance id="i42"><x:record type="PRODUCT_DEFINITION"><x:string>design</x:string><x:unset/><x:reference ref="i41"/><x:reference ref="i3"/></x:record></x:raw-instance>
<x:raw-instance id="i50"><x:record type="PRODUCT"><x:string>C-5</x:string><x:string>rope</x:string><x:unset/><x:list><x:reference ref="i2"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i51"><x:record type="PRODUCT_DEFINITION_FORMATION"><x:string>A</x:string><x:unset/><x:reference ref="i50"/></x:record></x:raw-instance>
<x:raw-instance id="i52"><x:record type="PRODUCT_DEFINITION"><x:string>design</x:string><x:unset/><x:reference ref="i51"/><x:reference ref="i3"/></x:record></x:raw-instance>
<x:raw-instance id="i60"><x:record type="PRODUCT"><x:string>1.4301</x:string><x:string>stainless wire</x:string><x:unset/><x:list><x:reference ref="i2"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i61"><x:record type="PRODUCT_DEFINITION_FORMATION"><x:string></x:string><x:unset/><x:reference ref="i60"/></x:record></x:raw-instance>
<x:raw-instance id="i62"><x:record type="PRODUCT_DEFINITION"><x:string>stock</x:string><x:unset/><x:reference ref="i61"/><x:reference ref="i3"/></x:record></x:raw-instance>
<x:raw-instance id="i100"><x:record type="NEXT_ASSEMBLY_USAGE_OCCURRENCE"><x:string>1</x:string><x:string>front</x:string><x:string></x:string><x:reference ref="i12"/><x:reference ref="i22"/><x:unset/></x:record></x:raw-instance>
<x:raw-instance id="i101"><x:record type="NEXT_ASSEMBLY_USAGE_OCCURRENCE"><x:string>2</x:string><x:string>rear</x:string><x:string></x:string><x:reference ref="i12"/><x:reference ref="i22"/><x:unset/></x:record></x:raw-instance>
<x:raw-instance id="i102"><x:record type="NEXT_ASSEMBLY_USAGE_OCCURRENCE"><x:string>3</x:string><x:string>left</x:string><x:string></x:string><x:reference ref="i22"/><x:reference ref="i32"/><x:unset/></x:record></x:raw-instance>
<x:raw-instance id="i103"><x:record type="NEXT_ASSEMBLY_USAGE_OCCURRENCE"><x:string>4</x:string><x:string>right</x:string><x:string></x:string><x:reference ref="i22"/><x:reference ref="i32"/><x:unset/></x:record></x:raw-instance>
<x:raw-instance id="i104"><x:record type="NEXT_ASSEMBLY_USAGE_OCCURRENCE"><x:string>5</x:string><x:string>spare</x:string><x:string></x:string><x:reference ref="i12"/><x:reference ref="i32"/><x:unset/></x:record></x:raw-instance>
<x:raw-instance id="i105" complex="true"><x:record type="ASSEMBLY_COMPONENT_USAGE"><x:unset/></x:record><x:record type="NEXT_ASSEMBLY_USAGE_OCCURRENCE"></x:record><x:record type="PRODUCT_DEFINITION_RELATIONSHIP"><x:string>6</x:string><x:string></x:string><x:string></x:string><x:reference ref="i32"/><x:reference ref="i42"/></x:record><x:record type="PRODUCT_DEFINITION_USAGE"></x:record><x:record type="QUANTIFIED_ASSEMBLY_COMPONENT_USAGE"><x:reference ref="i106"/></x:record></x:raw-instance>
<x:raw-instance id="i106"><x:record type="MEASURE_WITH_UNIT"><x:typed type="COUNT_MEASURE"><x:real>12.</x:real></x:typed><x:reference ref="i5"/></x:record></x:raw-instance>
<x:raw-instance id="i107"><x:record type="QUANTIFIED_ASSEMBLY_COMPONENT_USAGE"><x:string>7</x:string><x:string></x:string><x:string></x:string><x:reference ref="i12"/><x:reference ref="i52"/><x:unset/><x:reference ref="i108"/></x:record></x:raw-instance>
<x:raw-instance id="i108"><x:record type="LENGTH_MEASURE_WITH_UNIT"><x:typed type="LENGTH_MEASURE"><x:real>2.5</x:real></x:typed><x:reference ref="i4"/></x:record></x:raw-instance>
<x:raw-instance id="i109"><x:record type="SPECIFIED_HIGHER_USAGE_OCCURRENCE"><x:string>8</x:string><x:string>front left</x:string><x:string></x:string><x:reference ref="i12"/><x:reference ref="i32"/><x:unset/><x:reference ref="i100"/><x:reference ref="i102"/></x:record></x:raw-instance>
<x:raw-instance id="i110"><x:record type="MAKE_FROM_USAGE_OPTION"><x:string>9</x:string><x:string></x:string><x:string></x:string><x:reference ref="i42"/><x:reference ref="i62"/><x:integer>1</x:integer><x:string></x:string><x:reference ref="i108"/></x:record></x:raw-instance>
<x:raw-instance id="i111"><x:record type="MATERIAL_DESIGNATION"><x:string>ash</x:string><x:list><x:reference ref="i22"/><x:reference ref="i32"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i120"><x:record type="PRODUCT_DEFINITION_SHAPE"><x:string></x:string><x:string></x:string><x:reference ref="i22"/></x:record></x:raw-instance>
<x:raw-instance id="i121"><x:record type="SHAPE_DEFINITION_REPRESENTATION"><x:reference ref="i120"/><x:reference ref="i122"/></x:record></x:raw-instance>
<x:raw-instance id="i122"><x:record type="SHAPE_REPRESENTATION"><x:string>axle</x:string><x:list><x:reference ref="i150"/><x:reference ref="i123"/></x:list><x:reference ref="i153"/></x:record></x:raw-instance>
<x:raw-instance id="i123"><x:record type="RIGHT_CIRCULAR_CYLINDER"><x:string></x:string><x:reference ref="i152"/><x:real>1.2</x:real><x:real>0.02</x:real></x:record></x:raw-instance>
<x:raw-instance id="i130"><x:record type="PRODUCT_DEFINITION_SHAPE"><x:string></x:string><x:string></x:string><x:reference ref="i32"/></x:record></x:raw-instance>
<x:raw-instance id="i131"><x:record type="SHAPE_DEFINITION_REPRESENTATION"><x:reference ref="i130"/><x:reference ref="i132"/></x:record></x:raw-instance>
<x:raw-instance id="i132"><x:record type="SHAPE_REPRESENTATION"><x:string>wheel</x:string><x:list><x:reference ref="i150"/><x:reference ref="i133"/></x:list><x:reference ref="i153"/></x:record></x:raw-instance>
<x:raw-instance id="i133"><x:record type="TORUS"><x:string></x:string><x:reference ref="i152"/><x:real>0.4</x:real><x:real>0.03</x:real></x:record></x:raw-instance>
<x:raw-instance id="i140"><x:record type="STYLED_ITEM"><x:string></x:string><x:list><x:reference ref="i142"/></x:list><x:reference ref="i123"/></x:record></x:raw-instance>
<x:raw-instance id="i141"><x:record type="STYLED_ITEM"><x:string></x:string><x:list><x:reference ref="i142"/></x:list><x:reference ref="i133"/></x:record></x:raw-instance>
<x:raw-instance id="i142"><x:record type="PRESENTATION_STYLE_ASSIGNMENT"><x:list><x:typed type="NULL_STYLE"><x:enum>NULL</x:enum></x:typed></x:list></x:record></x:raw-instance>
<x:raw-instance id="i143"><x:record type="MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"><x:string></x:string><x:list><x:reference ref="i140"/><x:reference ref="i141"/><x:reference ref="i145"/></x:list><x:reference ref="i153"/></x:record></x:raw-instance>
<x:raw-instance id="i144"><x:record type="PRESENTATION_LAYER_ASSIGNMENT"><x:string>wood</x:string><x:string></x:string><x:list><x:reference ref="i123"/><x:reference ref="i133"/></x:list></x:record></x:raw-instance>
<x:raw-instance id="i145"><x:record type="OVER_RIDING_STYLED_ITEM"><x:string>only within the axle</x:string><x:list><x:reference ref="i146"/></x:list><x:reference ref="i133"/><x:reference ref="i141"/></x:record></x:raw-instance>
<x:raw-instance id="i146"><x:record type="PRESENTATION_STYLE_BY_CONTEXT"><x:list><x:typed type="NULL_STYLE"><x:enum>NULL</x:enum></x:typed></x:list><x:reference ref="i122"/></x:record></x:raw-instance>
<x:raw-instance id="i150"><x:record type="AXIS2_PLACEMENT_3D"><x:string></x:string><x:reference ref="i151"/><x:unset/><x:unset/></x:record></x:raw-instance>
<x:raw-instance id="i151"><x:record type="CARTESIAN_POINT"><x:string></x:string><x:list><x:real>0.</x:real><x:real>0.</x:real><x:real>0.</x:real></x:list></x:record></x:raw-instance>
<x:raw-instance id="i152"><x:record type="AXIS1_PLACEMENT"><x:string></x:string><x:reference ref="i151"/><x:unset/></x:record></x:raw-instance>
<x:raw-instance id="i153" complex="true"><x:record type="GEOMETRIC_REPRESENTATION_CONTEXT"><x:integer>3</x:integer></x:record><x:record type="GLOBAL_UNIT_ASSIGNED_CONTEXT"><x:list><x:reference ref="i4"/></x:list></x:record><x:record type="REPRESENTATION_CONTEXT"><x:string></x:string><x:string></x:string></x:record></x:raw-instance>
<x:raw-instance id="i160"><x:record type="SHAPE_ASPECT"><x:string>tread</x:string><x:string></x:string><x:reference ref="i130"/><x:enum>T</x:enum></x:record></x:raw-instance>
<x:raw-instance id="i161"><x:record type="FLATNESS_TOLERANCE"><x:string></x:string><x:string></x:string><x:reference ref="i108"/><x:reference ref="i160"/></x:record></x:raw-instance>
<x:raw-instance id="i162"><x:record type="PROPERTY_DEFINITION"><x:string>finish</x:string><x:string></x:string><x:reference ref="i160"/></x:record></x:raw-instance>
<x:raw-instance id="i163"><x:record type="PROPERTY_DEFINITION_REPRESENTATION"><x:reference ref="i162"/><x:reference ref="i164"/></x:record></x:raw-instance>
<x:raw-instance id="i164"><x:record type="REPRESENTATION"><x:string></x:string><x:list><x:reference ref="i165"/></x:list><x:reference ref="i153"/></x:record></x:raw-instance>
<x:raw-instance id="i165"><x:record type="DESCRIPTIVE_REPRESENTATION_ITEM"><x:string></x:string><x:string>=oiled</x:string></x:record></x:raw-instance>
</t:uos>
