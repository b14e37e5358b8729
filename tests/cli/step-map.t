`file SCHEMA` wraps instances, and `data` unwraps them.

  $ file() { echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('$1'));ENDSEC;DATA;"; cat; echo "ENDSEC;END-ISO-10303-21;"; }
  $ data() { grep '^#'; }
  $ ARM=AP239_PART_DEFINITION_INFORMATION_ARM_LF

Objects keep their numbers. Defaults are shared, and absorbed on the way back.

  $ file $ARM > parts.stp <<'END'
  > #1=PART('P-1',$,$);
  > #2=PART('P-2','nut',$);
  > #3=PRODUCT_CATEGORY($,'part',$);
  > #4=PRODUCT_CATEGORY_ASSIGNMENT(#3,(#1,#2));
  > #5=PART_VERSION('A',$,#1);
  > #6=VIEW_DEFINITION_CONTEXT('mechanical','design',$);
  > #7=PART_VIEW_DEFINITION($,$,$,#6,(),#5);
  > END
  $ step-map --mim --strict --trace trace.tsv parts.stp | tee parts.mim.stp | grep '^#\|SCHEMA'
  FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_MIM_LF'));
  #1=PRODUCT('P-1','',$,(#9));
  #2=PRODUCT('P-2','nut',$,(#9));
  #4=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#1,#2));
  #5=PRODUCT_DEFINITION_FORMATION('A',$,#1);
  #6=PRODUCT_DEFINITION_CONTEXT('part definition',#8,'design');
  #7=PRODUCT_DEFINITION('',$,#5,#6);
  #8=APPLICATION_CONTEXT('mechanical');
  #9=PRODUCT_CONTEXT('',#10,'');
  #10=APPLICATION_CONTEXT('');
  $ cat trace.tsv
  output	output_type	input	input_type
  #1	PRODUCT	#1	PART
  #2	PRODUCT	#2	PART
  #4	PRODUCT_RELATED_PRODUCT_CATEGORY	#3	PRODUCT_CATEGORY
  #4	PRODUCT_RELATED_PRODUCT_CATEGORY	#4	PRODUCT_CATEGORY_ASSIGNMENT
  #5	PRODUCT_DEFINITION_FORMATION	#5	PART_VERSION
  #6	PRODUCT_DEFINITION_CONTEXT	#6	VIEW_DEFINITION_CONTEXT
  #7	PRODUCT_DEFINITION	#7	PART_VIEW_DEFINITION
  #8	APPLICATION_CONTEXT	#6	VIEW_DEFINITION_CONTEXT
  #9	PRODUCT_CONTEXT	#1	PART
  #10	APPLICATION_CONTEXT	#1	PART
  $ step-map --arm --strict parts.mim.stp | step-diff parts.stp -

The format of the input is kept, and a file at the right level passes through.

  $ step-to-json parts.stp | step-map --mim | step-map --arm | step-map --arm | tee back.json | sed -n 1p | cut -c 1-20
  {"format":"stepkit",
  $ step-diff parts.stp back.json

A context that a part view and a document definition share is copied, and is one again afterwards.

  $ (data < parts.stp; cat <<'END') | file $ARM > both.stp
  > #8=DOCUMENT('D-1',$,$);
  > #9=DOCUMENT_VERSION('1',$,#8);
  > #10=DIGITAL_DOCUMENT_DEFINITION($,$,$,#6,(),#9,());
  > END
  $ step-map --mim both.stp | grep _DEFINITION
  FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_MIM_LF'));
  #5=PRODUCT_DEFINITION_FORMATION('A',$,#1);
  #6=PRODUCT_DEFINITION_CONTEXT('part definition',#11,'design');
  #7=PRODUCT_DEFINITION('',$,#5,#6);
  #9=PRODUCT_DEFINITION_FORMATION('1',$,#8);
  #10=PRODUCT_DEFINITION('',$,#9,#13);
  #13=PRODUCT_DEFINITION_CONTEXT('digital document definition',#11,'design');
  $ step-map --mim both.stp | step-map --arm --strict | step-diff both.stp -

Units: names become prefixes and exponents, equal units are written once, and a number takes its unit's measure.

  $ file $ARM > units.stp <<'END'
  > #1=LENGTH_UNIT('mm',.T.);
  > #2=LENGTH_UNIT('mm',.T.);
  > #3=VALUE_WITH_UNIT(#2,LENGTH_MEASURE(25.4));
  > #4=(CONVERSION_BASED_UNIT(#3)LENGTH_UNIT()UNIT('inch',.F.));
  > #5=DERIVED_UNIT_ELEMENT(#4,3.);
  > #6=DERIVED_UNIT('cubic inch',.F.,(#5));
  > #7=VALUE_WITH_UNIT(#6,ANY_NUMBER_VALUE(2.5));
  > #8=MASS_UNIT('stone',.F.);
  > #9=VALUE_WITH_UNIT(#8,ANY_STRING_VALUE('a few'));
  > END
  $ step-map --mim --strict units.stp | tee units.mim.stp | data
  #1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
  #3=MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);
  #4=(CONVERSION_BASED_UNIT('inch',#3)LENGTH_UNIT()NAMED_UNIT(#10));
  #5=DERIVED_UNIT_ELEMENT(#4,3.);
  #6=DERIVED_UNIT((#5));
  #7=MEASURE_WITH_UNIT(VOLUME_MEASURE(2.5),#6);
  #8=(CONTEXT_DEPENDENT_UNIT('stone')MASS_UNIT()NAMED_UNIT(#12));
  #9=MEASURE_WITH_UNIT(DESCRIPTIVE_MEASURE('a few'),#8);
  #10=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
  #11=NAME_ATTRIBUTE('cubic inch',#6);
  #12=DIMENSIONAL_EXPONENTS(0.,1.,0.,0.,0.,0.,0.);
  $ step-map --arm --strict units.mim.stp | data
  #1=LENGTH_UNIT('millimetre',.T.);
  #3=VALUE_WITH_UNIT(#1,LENGTH_MEASURE(25.4));
  #4=(CONVERSION_BASED_UNIT(#3)LENGTH_UNIT()UNIT('inch',.F.));
  #5=DERIVED_UNIT_ELEMENT(#4,3.);
  #6=DERIVED_UNIT('cubic inch',.F.,(#5));
  #7=VALUE_WITH_UNIT(#6,ANY_NUMBER_VALUE(2.5));
  #8=(CONTEXT_DEPENDENT_UNIT()MASS_UNIT()UNIT('stone',.F.));
  #9=VALUE_WITH_UNIT(#8,ANY_STRING_VALUE('a few'));

A range names its limits, and its limits and a list's members become items of their representation.

  $ file AP239_PROPERTIES_MIM > range.stp <<'END'
  > #1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));
  > #2=MEASURE_REPRESENTATION_ITEM('lower limit',POSITIVE_LENGTH_MEASURE(1.),#1);
  > #3=MEASURE_REPRESENTATION_ITEM('upper limit',COUNT_MEASURE(2),#1);
  > #4=VALUE_RANGE('reach',SET_REPRESENTATION_ITEM((#3,#2)));
  > #5=COMPOUND_REPRESENTATION_ITEM('',LIST_REPRESENTATION_ITEM((#4,#4)));
  > #6=REPRESENTATION_CONTEXT('','');
  > #7=REPRESENTATION('',(#5),#6);
  > END
  $ step-map --arm --strict range.stp | data
  #1=LENGTH_UNIT('metre',.T.);
  #2=NUMERICAL_ITEM_WITH_UNIT('lower limit',#1,LENGTH_MEASURE(1.));
  #3=NUMERICAL_ITEM_WITH_UNIT('upper limit',#1,ANY_NUMBER_VALUE(2));
  #4=VALUE_RANGE('reach',#2,#3);
  #5=VALUE_LIST($,(#4,#4));
  #6=REPRESENTATION_CONTEXT('','');
  #7=REPRESENTATION($,'',$,#6,(#5,#4,#3,#2));

One assignment of an address to people is one MIM instance for each, and a date that serves a project's attribute
and an assignment is both.

  $ file $ARM > people.stp <<'END'
  > #1=ORGANIZATION($,'Acme');
  > #2=PERSON('Doe',$,$,$,$);
  > #3=PERSON_IN_ORGANIZATION(#2,#1,'buyer');
  > #4=PERSON('Roe',$,$,$,$);
  > #5=PERSON_IN_ORGANIZATION(#4,#1,'seller');
  > #6=ADDRESS($,$,$,$,'Leeds',$,$,$,$,$,$,$,$,$);
  > #7=ADDRESS_ASSIGNMENT('office',#6,(#3,#5,#1));
  > END
  $ step-map --mim --strict people.stp | step-map --arm --strict | grep ^#.*ADDRESS
  #7=ADDRESS_ASSIGNMENT('office',#12,(#3));
  #12=ADDRESS($,$,$,$,'Leeds',$,$,$,$,$,$,$,$,$);
  #8=ADDRESS_ASSIGNMENT('office',#12,(#5));
  #9=ADDRESS_ASSIGNMENT('office',#12,(#1));
  $ file AP239_PART_DEFINITION_INFORMATION_MIM <<'END' | step-map --arm --strict | data
  > #1=ORGANIZATION($,'Acme',$);
  > #2=ORGANIZATIONAL_PROJECT('refit',$,(#1));
  > #3=ORGANIZATION($,'Yard',$);
  > #4=CALENDAR_DATE(2026,1,3);
  > #5=DATE_ROLE('actual start');
  > #6=APPLIED_DATE_ASSIGNMENT(#4,#5,(#2,#7));
  > #7=ORGANIZATION_RELATIONSHIP('supplier',$,#1,#3);
  > END
  #1=ORGANIZATION($,'Acme');
  #2=PROJECT('','refit',$,(#1),$,$,#4,$);
  #3=ORGANIZATION($,'Yard');
  #4=CALENDAR_DATE(2026,3,1);
  #6=DATE_OR_DATE_TIME_ASSIGNMENT(#4,'actual start',(#7));
  #7=ORGANIZATION_RELATIONSHIP('supplier',$,#1,#3);

A long chain of references needs no deep stack.

  $ chain() { echo "#1=EVENT_OCCURRENCE('','',\$);"; seq 2 20000 | awk '{ printf "#%d=RELATIVE_EVENT_OCCURRENCE(\047\047,\047\047,$,#%d,#30001);\n", 20002 - $1, 20001 - $1 }'
  >   echo "#30001=TIME_MEASURE_WITH_UNIT(TIME_MEASURE(1.),#30002);#30002=(NAMED_UNIT(*)SI_UNIT(\$,.SECOND.)TIME_UNIT());"; }
  $ chain | file AP239_PROPERTIES_MIM | step-map --arm | step-map --mim | grep -c EVENT_OCC
  20000

What cannot be carried is counted, and is an error under --strict.

  $ file $ARM > lossy.stp <<'END'
  > #1=WIDGET(1);
  > #2=STATE_DEFINITION('on',$);
  > #3=STATE_DEFINITION('off',$);
  > #4=STATE_TRANSITION_DEFINITION('switching',$,(#2),(#3));
  > END
  $ step-map --mim lossy.stp | data
  lossy.stp: warning: 1 instance with no MIM form: 1 WIDGET
  lossy.stp: warning: 1 value with no MIM form: 1 STATE_TRANSITION_DEFINITION.name
  #2=STATE_TYPE('on',$);
  #3=STATE_TYPE('off',$);
  #4=STATE_TYPE_RELATIONSHIP('state transition definition',$,(#2),(#3));
  $ step-map --mim --strict lossy.stp
  lossy.stp: error: 1 instance with no MIM form: 1 WIDGET
        1 value with no MIM form: 1 STATE_TRANSITION_DEFINITION.name
  [2]

ARM data with no valid MIM form is refused, and no file is written.

  $ (data < parts.stp; echo "#8=PART_VERSION('A',\$,#1);") | file $ARM | step-map --mim -o none.stp --trace none.tsv
  <stdin>:9:1: error: #8 (PART_VERSION) has no valid MIM form: #8 PRODUCT_DEFINITION_FORMATION: breaks product_definition_formation.UR1: #5 has the same id, of_product = 'A', #1 (PRODUCT)
  hint: step-validate says whether the ARM data itself is valid
  [2]
  $ ls none.*
  ls: cannot access 'none.*': No such file or directory
  [2]
  $ echo "#1=LENGTH_UNIT('furlong',.T.);" | file $ARM | step-map --mim
  <stdin>:2:1: error: #1 (LENGTH_UNIT) has no MIM form: si_unit is true, but 'furlong' is no SI unit
  [2]
  $ echo "#1=PRODUCT_VERSION('A',\$,#9);" | file $ARM | step-map --mim -q
  <stdin>:2:1: error: #1 (PRODUCT_VERSION) has no MIM form: of_product is a reference that leads nowhere, and should be of type product
  [2]
  $ echo "#1=PRODUCT(\$,\$,\$);" | file $ARM | step-map --mim
  <stdin>:2:1: error: #1 (PRODUCT) has no MIM form: id is unset, and is not optional
  [2]

A CAD file: every product is a part whatever its category, a view needs no context, and repeated ids are told apart.

  $ file CONFIG_CONTROL_DESIGN > cad.stp <<'END'
  > #1=PRODUCT('a',$,' ',());
  > #2=PRODUCT('b','',$,());
  > #3=PRODUCT('manual','',$,());
  > #4=PRODUCT_RELATED_PRODUCT_CATEGORY('DETAIL',$,(#1));
  > #5=PRODUCT_RELATED_PRODUCT_CATEGORY('Document ',$,(#3));
  > #6=PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('',$,#1,.BOUGHT.);
  > #7=PRODUCT_DEFINITION_FORMATION($,$,#2);
  > #8=PRODUCT_DEFINITION('',$,#6,$);
  > #9=PRODUCT_DEFINITION('design',$,#7,#99);
  > #10=NEXT_ASSEMBLY_USAGE_OCCURRENCE('pin','',$,#8,#9,$);
  > #11=NEXT_ASSEMBLY_USAGE_OCCURRENCE('pin','',$,#8,#9,$);
  > #12=CARTESIAN_POINT('',(0.,0.,0.));
  > #13=CALENDAR_DATE(2026,45,13);
  > END
  $ step-map --arm cad.stp | tee cad.arm.stp | data
  cad.stp:10:1: warning: reference to #99, which is not defined
  cad.stp: warning: geometry has no ARM form: 1 instance left out (--verbose lists all)
  cad.stp: warning: 1 instance with no ARM form: 1 CALENDAR_DATE
  cad.stp: warning: 3 values with no ARM form: 1 NEXT_ASSEMBLY_USAGE_OCCURRENCE.id, 1 PRODUCT_DEFINITION.frame_of_reference and 1 more (--verbose lists all)
  cad.stp: warning: 3 subtypes kept as a more general ARM type: 2 NEXT_ASSEMBLY_USAGE_OCCURRENCE, 1 PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE
  #1=PART('a',$,' ');
  #2=PART('b',$,$);
  #3=DOCUMENT('manual',$,$);
  #4=PRODUCT_CATEGORY_ASSIGNMENT(#14,(#1));
  #14=PRODUCT_CATEGORY($,'DETAIL',$);
  #6=PART_VERSION('',$,#1);
  #7=PART_VERSION('',$,#2);
  #8=PART_VIEW_DEFINITION($,$,$,#18,(),#6);
  #9=PART_VIEW_DEFINITION('design',$,$,#18,(),#7);
  #10=VIEW_DEFINITION_USAGE('pin',$,$,#8,#9);
  #11=VIEW_DEFINITION_USAGE('pin #11',$,$,#8,#9);
  #15=PRODUCT_CATEGORY_ASSIGNMENT(#16,(#1));
  #16=PRODUCT_CATEGORY($,'part',$);
  #17=PRODUCT_CATEGORY_ASSIGNMENT(#16,(#2));
  #18=VIEW_DEFINITION_CONTEXT('','',$);
  $ step-map --mim --strict cad.arm.stp | step-map --arm --strict | step-diff cad.arm.stp -
  $ step-map --mim -q cad.stp
  cad.stp: error: config_control_design is a MIM schema already
  hint: to change its module, map it the other way first
  [2]
  $ file IFC4 < /dev/null | step-map --arm
  <stdin>: error: no module goes with the schema ifc4
  hint: the modules do not cover IFC; step-stat, step-grep and step-to-json read files of any schema
  [2]
  $ file OTHER < /dev/null | step-map --arm
  <stdin>: error: no module goes with the schema other
  hint: name one with --module, such as ap239_part_definition_information for product data
  [2]
  $ step-map --arm --module schematic_elements parts.mim.stp
  step-map: error: there is no module schematic_elements: its schema schematic_elements_arm is not at hand
  hint: did you mean schematic_element?
  [2]
  $ step-map parts.stp
  step-map: error: say which way to map
  hint: --arm makes engineering objects, and --mim an exchange file
  [2]

A schema whose module is not at hand is passed over, wherever it stands in the list.

  $ sed "s/'CONFIG_CONTROL_DESIGN'/'COLOURS_MIM',&/" cad.stp | step-map --arm -q | step-diff cad.arm.stp -

A lost quantity has its own warning, also where its measure is lost too.

  $ cat > frame.txt <<'END'
  > #1=PRODUCT('F','frame',$,());
  > #2=PRODUCT('R','rivet',$,());
  > #3=PRODUCT_DEFINITION_FORMATION('A',$,#1);
  > #4=PRODUCT_DEFINITION_FORMATION('B',$,#2);
  > #5=PRODUCT_DEFINITION('whole',$,#3,$);
  > #6=PRODUCT_DEFINITION('loose',$,#4,$);
  > #7=PRODUCT_DEFINITION('set',$,#4,$);
  > END
  $ cat frame.txt - <<'END' | file AUTOMOTIVE_DESIGN | step-map --arm > /dev/null
  > #8=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('1','',$,#5,#6,$,#9);
  > #9=MEASURE_WITH_UNIT(COUNT_MEASURE(12.),$);
  > END
  <stdin>: warning: 1 instance with no ARM form: 1 MEASURE_WITH_UNIT
  <stdin>: warning: 1 subtype kept as a more general ARM type: 1 QUANTIFIED_ASSEMBLY_COMPONENT_USAGE
  <stdin>: warning: the quantity of 1 assembly link is lost; --module ap239 keeps it

Materials and truth values become properties. A property that is only called 'material' gets no value.

  $ cat frame.txt - <<'END' | file AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF | step-map --arm -q > values.stp
  > #8=MATERIAL_DESIGNATION('AlMg3',(#5,#6));
  > #9=PROPERTY_DEFINITION('material','to be chosen',#7);
  > #10=PROPERTY_DEFINITION('checks',$,#5);
  > #11=BOOLEAN_REPRESENTATION_ITEM('painted',.T.);
  > #12=BOOLEAN_REPRESENTATION_ITEM('welded',.F.);
  > #13=LOGICAL_REPRESENTATION_ITEM('tested',.U.);
  > #14=REPRESENTATION_CONTEXT('','');
  > #15=REPRESENTATION('',(#11,#12,#13),#14);
  > #16=PROPERTY_DEFINITION_REPRESENTATION(#10,#15);
  > END
  $ step-props --csv values.stp | cut -d, -f2-5
  owner_name,property,item,value
  frame,material,,AlMg3
  rivet,material,,AlMg3
  rivet,material,,
  frame,checks,painted,true
  frame,checks,welded,false
  frame,checks,tested,unknown
  $ step-map --mim --strict values.stp | step-map --arm --strict | step-diff values.stp -

The stand-ins for classes in AP203 and PDM files become classes. A class called Document makes no document.

  $ cat > kinds.yaml <<'END'
  > library: urn:kinds
  > classes:
  >   - {id: any, name: Anything}
  >   - {id: doc, name: Document, subclass_of: any}
  > rules:
  >   - {select: "PRODUCT[id=R]", class: doc}
  > END
  $ file PDM_SCHEMA < frame.txt | step-classify --rules kinds.yaml | step-map --arm -q | grep 'CLASS\|SUBSET\|=PART(\|CATEGORY('
  #1=PART('F','frame',$);
  #2=PART('R','rivet',$);
  #8=EXTERNAL_CLASS_LIBRARY('urn:kinds',$);
  #9=EXTERNAL_CLASS('any','Anything',$,#8);
  #12=EXTERNAL_CLASS('doc','Document',$,#8);
  #15=SUBSET('','class hierarchy',$,#12,#9);
  #17=CLASSIFICATION_ASSIGNMENT(#12,(#2),$);
  #19=PRODUCT_CATEGORY($,'part',$);
  $ cat >> kinds.yaml <<'END'
  >   - {select: "PRODUCT_DEFINITION_FORMATION[id=B]", class: any}
  >   - {select: "PRODUCT_DEFINITION[id=whole]", class: any}
  > END
  $ file CONFIG_CONTROL_DESIGN < frame.txt | step-classify --rules kinds.yaml | step-map --arm > kinds.stp
  $ grep 'CLASS\|SUBSET' kinds.stp
  #9=EXTERNAL_CLASS_LIBRARY('urn:kinds','');
  #10=EXTERNAL_CLASS('any','Anything','',#9);
  #12=EXTERNAL_CLASS('doc','Document','',#9);
  #14=SUBSET('','class hierarchy','',#12,#10);
  #15=CLASSIFICATION_ASSIGNMENT(#10,(#5),$);
  #16=CLASSIFICATION_ASSIGNMENT(#10,(#4),$);
  #17=CLASSIFICATION_ASSIGNMENT(#12,(#2),$);
  $ step-map --mim --strict kinds.stp | step-map --arm --strict | step-diff kinds.stp -

The routes for CAD files pass the checks that a user's would get.

  $ step-map --arm -q --module ap239 cad.stp -o cad.ap239.stp
  $ step-map --arm -q --module ap239 --mapping "$SOURCE"/lib/mappings/cad_core.yaml cad.stp | step-diff cad.ap239.stp -

A company's own schema and routes.

  $ file ACME_ARM > acme.stp <<'END'
  > #1=SPARE_PART('S-1','seal',$,'B7');
  > #2=PRODUCT_CATEGORY($,'part',$);
  > #3=PRODUCT_CATEGORY_ASSIGNMENT(#2,(#1));
  > #4=PERSON('Doe',$,$,$,$);
  > END
  $ cp "$DATA"/map/acme* .
  $ step-map --mim --mapping acme.yaml acme.stp | tee acme.mim.stp | data
  #1=PRODUCT('S-1','seal',$,(#8));
  #3=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#1));
  #4=PERSON('n/a','Doe',$,$,$,$);
  #5=APPLIED_IDENTIFICATION_ASSIGNMENT('B7',#6,(#1));
  #6=IDENTIFICATION_ROLE('shelf',$);
  #7=PRODUCT_RELATED_PRODUCT_CATEGORY('spare',$,(#1));
  #8=PRODUCT_CONTEXT('',#9,'');
  #9=APPLICATION_CONTEXT('');
  $ step-map --arm --strict --mapping acme.yaml acme.mim.stp | step-diff --schema acme_arm.exp acme.stp -
  $ step-map --explain spare_part --mapping acme.yaml
  Spare_part
    defined at: acme.yaml:5
    mim: product {IS_PART} {CAT('spare')}
      id: .id
      name: .name
      description: .description
      shelf: IDENT('shelf')
      fill: CAT('part') if not IS_PART
    macro: IS_PART: <-product_related_product_category.products :Product_category_assignment .name in ('part', 'raw material', 'tool')
    macro: CAT(x): <-product_related_product_category.products {.name = x}
    macro: IDENT(x): <-applied_identification_assignment.items {.role .name = x} .assigned_id
  $ head -3 acme.yaml > bare.yaml; step-map --coverage --mapping bare.yaml | grep missing; echo "${PIPESTATUS[0]}"
  acme	Spare_part		missing	No mapping file has an entry for it.
  1

A fault in a route names its line.

  $ try() { printf 'version: 1\nentities:\n  %s:\n    %s\n' "$1" "$2" > bad.yaml; step-map --mim --mapping bad.yaml parts.stp; }
  $ try Prat 'mim: product'
  bad.yaml:3:3: error: ap239_part_definition_information_arm has no entity Prat
  hint: did you mean Part?
  [2]
  $ try Part 'mim: prodcut'
  bad.yaml:4:10: error: ap239_part_definition_information_mim has no entity prodcut
  hint: did you mean product?
  [2]
  $ try Part 'attributes: {nmae: .name}'
  bad.yaml:4:24: error: Part has no attribute nmae
  hint: did you mean name?
  [2]
  $ try Part 'attributes: {name: .nmae}'
  bad.yaml:4:24: error: product has no attribute nmae (in the route of Part.name)
  hint: did you mean name?
  [2]
  $ try Part 'attributes: {name: .name | .nmae}'
  bad.yaml:4:24: error: product has no attribute nmae
  hint: did you mean name?
  [2]
  $ try Part 'attributes: {name: .frame_of_reference}'
  bad.yaml:4:24: error: name is of type STRING, but its route ends at product_context (in the route of Part.name)
  [2]
  $ try Part 'attributes: {name: name}'
  bad.yaml:4:24: error: expected a path, but found 'name'
      4 |     attributes: {name: name}
        |                        ^
  hint: an attribute is written .name, and a text 'name'
  [2]
  $ try Part 'attributes: {name: GIVN}'
  bad.yaml:4:24: error: there is no macro GIVN
      4 |     attributes: {name: GIVN}
        |                        ^
  hint: did you mean GIVEN?
  [2]
  $ try Class 'attributes: {id: .id}'
  bad.yaml:4:22: error: class does not store its attribute id (in the route of Class.id)
  hint: route to the data that it is derived from, as ID, NAME, DESC and ROLE do
  [2]
  $ try Part 'mim: product {.name = 3}'
  bad.yaml:4:10: error: 3 is not a value of label
  [2]
  $ try Part "mim: product {.name = 'open}"
  bad.yaml:4:10: error: a text in this route has no closing apostrophe
      4 |     mim: product {.name = 'open}
        |          ^
  [2]
  $ try Part "fill: [{.name = 'x'}]"
  bad.yaml:4:12: error: expected a route, which is one line of text
      4 |     fill: [{.name = 'x'}]
        |            ^
  hint: put SELF before a leading brace, or quote the route
  [2]
  $ try Part 'atributes: {}'
  bad.yaml:4:5: error: unknown key 'atributes'
      4 |     atributes: {}
        |     ^
  hint: did you mean attributes?
  [2]
  $ echo 'version: 2' > bad.yaml; step-map --mim --mapping bad.yaml parts.stp
  bad.yaml:1:10: error: this program reads mapping files of version 1, not 2
      1 | version: 2
        |          ^
  [2]

Routes on request.

  $ step-map --explain Date_or_date_time_assignment
  Date_or_date_time_assignment
    defined at: mappings/date_time_assignment.yaml:4
    source: ISO/TS 10303-1014
    mim: applied_date_assignment
      when: .assigned_date :Calendar_date
      assigned_date: .assigned_date | .assigned_date_and_time
      role: .role .name
      items: .items*
    mim: applied_date_and_time_assignment
      assigned_date: .assigned_date | .assigned_date_and_time
      role: .role .name
      items: .items*
  $ step-map --module 421 --explain maths_complex
  step-map: error: maths_complex is neither an ARM entity nor the anchor of one
  hint: it is a type; explain an entity that has an attribute of that type
  [2]
  $ step-map --explain Prat
  step-map: error: Prat is neither an ARM entity nor the anchor of one
  hint: did you mean Part?
  [2]
  $ step-map --coverage --module 1169
  module	entity	attribute	status	reason
  $ step-map --coverage --module 1295 --json
  [
  {"module":"ap239_properties","entity":"Attribute_classification","attribute":"classified_entity","status":"refused","reason":"The MIM has no place here for Event_assignment."},
  {"module":"ap239_properties","entity":"Derived_unit_element","attribute":"base_unit","status":"refused","reason":"The MIM has no place here for Derived_unit."}
  ]
