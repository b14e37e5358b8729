A file with AP239's own header needs no option. Its names, ids and units are assigned, in the style of PLCS.

  $ cp "$DATA"/ap239/plcs.stp .
  $ step-validate plcs.stp
  plcs.stp:68:1: warning: #94 WORK_ORDER: ap239_product_life_cycle_support_arm has no entity WORK_ORDER [entity]
  plcs.stp: unchecked: some rules of AP239: only a part of AP239 is built in; for the rest add its published schema with 'step-schema add FILE.exp'
  plcs.stp:68:1: unchecked: WORK_ORDER: the built-in schema does not declare it; the protocol's published schema may (#94)
  plcs.stp: valid as far as checked: 65 instances, 1 warning, 2 unchecked; schema ap239_product_life_cycle_support_arm
  $ step-tree plcs.stp
  plcs.stp: note: not read: 1 instance of AP239 entities that are not built in, such as WORK_ORDER
  winch [W-100]
  ├─ 2 x bearing [007]
  └─ 25 m ROPE-8
  overhaul [A1]
  └─ change the rope [A2]
  functions [F]
  └─ lift [F1]
     └─ hold the load [F1.1]
        └─ realized by ROPE-8
  $ step-tree -q --bom plcs.stp
  id	name	quantity	unit	identifier	version	kind	type	description	material	colour
  #10	winch	1		W-100	B	assembly	assembly			
  #20	bearing	2		007		assembly	part			
  #30	ROPE-8	25	m	ROPE-8		assembly	part			
  $ step-props -q plcs.stp | cut -f 2,3,5,6,8
  owner_name	property	value	unit	qualifiers
  winch	Rated_load	500	kg	maximum
  $ step-classify -q --class Rated_load plcs.stp
  class	class_name	member	member_name	inferred	class_id	member_id	attribute
  #51	Rated_load	#50	Rated_load	false			
  $ sed "s/'winch'/'hoist'/; s/(500\.)/(600.)/" plcs.stp | step-diff plcs.stp -
  --- plcs.stp
  +++ -
  
  Products
    ~ hoist (W-100): name: 'winch' -> 'hoist'
  
  Properties
    ~ hoist: Rated_load: 500 kg -> 600 kg
  
  Instances of hoist (W-100), #10
    ~ #13 IDENTIFICATION_ASSIGNMENT 'hoist'
        identifier: 'winch' -> 'hoist'
    ~ #56 VALUE_WITH_UNIT
        value_component: ANY_NUMBER_VALUE(500.) -> ANY_NUMBER_VALUE(600.)
  
  2 instances changed
  [1]

Filters carry the entities that are not built in, and the header keeps its schema.

  $ for form in json xml; do step-cat -q --to $form plcs.stp | step-diff -q --header plcs.stp -; done

step-map stays under the headers of AP239, and counts the work order with what needs it.

  $ step-map --mim plcs.stp -o mim.stp
  plcs.stp: warning: 2 instances with no MIM form: 1 APPROVAL_ASSIGNMENT, 1 WORK_ORDER
  plcs.stp: warning: 1 value with no MIM form: 1 APPROVAL_ASSIGNMENT.items
  plcs.stp: warning: 2 objects that step-map --arm will return as another entity: 1 NUMERICAL_REPRESENTATION_CONTEXT as REPRESENTATION_CONTEXT, 1 PROPERTY_VALUE_REPRESENTATION as REPRESENTATION
  $ grep -E 'FILE_SCHEMA|SI_UNIT|USAGE_OCC|PROTOCOL|APPROVAL_ASSIGNMENT' mim.stp
  FILE_SCHEMA(('AP239_PRODUCT_LIFE_CYCLE_SUPPORT_MIM_LF'));
  #40=NEXT_ASSEMBLY_USAGE_OCCURRENCE('/IGNORE','/IGNORE','/IGNORE',#12,#22,'left');
  #41=NEXT_ASSEMBLY_USAGE_OCCURRENCE('/IGNORE #41','/IGNORE','/IGNORE',#12,#22,'right');
  #42=(ASSEMBLY_COMPONENT_USAGE('/IGNORE')NEXT_ASSEMBLY_USAGE_OCCURRENCE()PRODUCT_DEFINITION_RELATIONSHIP('/IGNORE','/IGNORE','/IGNORE',#12,#32)PRODUCT_DEFINITION_USAGE()QUANTIFIED_ASSEMBLY_COMPONENT_USAGE(#43));
  #44=SI_UNIT(*,$,.METRE.);
  #53=SI_UNIT(*,.KILO.,.GRAM.);
  #97=APPLIED_APPROVAL_ASSIGNMENT(#96,(#11));
  #133=APPLICATION_PROTOCOL_DEFINITION('international standard','product_life_cycle_support',2005,#135);
  $ step-validate mim.stp
  mim.stp: unchecked: some rules of AP239: only a part of AP239 is built in; for the rest add its published schema with 'step-schema add FILE.exp'
  mim.stp: valid as far as checked: 99 instances, 1 unchecked; schema ap239_product_life_cycle_support_mim
  $ step-map --arm --strict mim.stp -o arm.stp
  $ for report in step-tree 'step-tree --bom --csv'; do
  >   for file in mim.stp arm.stp; do $report $file | diff <($report -q plcs.stp) - || echo differs; done
  > done

A CAD file keeps its usages with their quantities.

  $ step-map -q --arm --module ap239 "$DATA"/product/cart.stp -o cart.stp
  $ step-tree --bom cart.stp | diff <(step-tree --bom "$DATA"/product/cart.stp) -
  $ step-map --mim --strict cart.stp | step-tree
  cart [C-1]
  ├─ 2 x axle [C-2]
  │  └─ 2 x wheel [C-3]
  │     └─ 12 x spoke [C-4]
  ├─ wheel [C-3] (as above)
  └─ 2.5 m rope [C-5]

A class names a property only where its independent property does not.

  $ step-props <<'END' | cut -f 2,3
  > ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
  > FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_ARM'));ENDSEC;DATA;
  > #1=PART('W-1','winch',$);#2=PART_VERSION('A',$,#1);#3=VIEW_DEFINITION_CONTEXT('a','b',$);
  > #4=PART_VIEW_DEFINITION('v',$,$,#3,(),#2);#5=INDEPENDENT_PROPERTY('1','pull',$);
  > #6=APPLIED_INDEPENDENT_PROPERTY($,*,$,#4,#5);#7=CLASS('c','measured',$);#8=CLASSIFICATION_ASSIGNMENT(#7,(#6),$);
  > ENDSEC;END-ISO-10303-21;
  > END
  owner_name	property
  winch	pull
