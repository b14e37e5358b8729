Each protocol gets its own form, which reads back alike, and a second run changes nothing.

  $ cp "$DATA"/classify/* .
  $ added() {
  >   step-classify --rules "$1" "$2" > once.stp && step-classify -q --rules "$1" once.stp | cmp - once.stp
  >   step-cat "$2" | diff - once.stp | sed -n 's/^> //p; /^</p'
  >   step-classify once.stp | tail -n +2 | cut -f 2,4,5,8
  > }
  $ as() { sed "s/AUTOMOTIVE_DESIGN/$1/" parts.stp > as.stp; added "${2:-parts.yaml}" as.stp; }
  $ as AUTOMOTIVE_DESIGN
  #41=EXTERNAL_SOURCE(IDENTIFIER('urn:example:parts'));
  #42=EXTERNALLY_DEFINED_CLASS('Fastener','Holds things together',IDENTIFIER('fastener'),#41);
  #43=ID_ATTRIBUTE('fastener',#42);
  #44=EXTERNALLY_DEFINED_CLASS('Bolt',$,IDENTIFIER('bolt'),#41);
  #45=ID_ATTRIBUTE('bolt',#44);
  #46=EXTERNALLY_DEFINED_CLASS('Nut',$,IDENTIFIER('nut'),#41);
  #47=ID_ATTRIBUTE('nut',#46);
  #48=GROUP_RELATIONSHIP('class hierarchy',$,#42,#44);
  #49=GROUP_RELATIONSHIP('class hierarchy',$,#42,#46);
  #50=CLASSIFICATION_ROLE('',$);
  #51=APPLIED_CLASSIFICATION_ASSIGNMENT(#44,#50,(#10));
  #52=APPLIED_CLASSIFICATION_ASSIGNMENT(#46,#50,(#20));
  Fastener	bolt	true	
  Fastener	Nut	true	
  Bolt	bolt	false	
  Nut	Nut	false	
  $ as CONFIG_CONTROL_DESIGN
  #41=DOCUMENT_TYPE('design_specification');
  #42=DOCUMENT('urn:example:parts','class library','',#41);
  #43=DOCUMENT_WITH_CLASS('urn:example:parts#fastener','Fastener','Holds things together',#41,'fastener');
  #44=DOCUMENT_RELATIONSHIP('class library','',#42,#43);
  #45=DOCUMENT_WITH_CLASS('urn:example:parts#bolt','Bolt','',#41,'bolt');
  #46=DOCUMENT_RELATIONSHIP('class library','',#42,#45);
  #47=DOCUMENT_WITH_CLASS('urn:example:parts#nut','Nut','',#41,'nut');
  #48=DOCUMENT_RELATIONSHIP('class library','',#42,#47);
  #49=DOCUMENT_RELATIONSHIP('class hierarchy','',#43,#45);
  #50=DOCUMENT_RELATIONSHIP('class hierarchy','',#43,#47);
  #51=CC_DESIGN_SPECIFICATION_REFERENCE(#45,'class of product',(#12));
  #52=CC_DESIGN_SPECIFICATION_REFERENCE(#47,'class of product',(#22));
  Fastener	bolt	true	
  Fastener	Nut	true	
  Bolt	bolt	false	
  Nut	Nut	false	
  $ as PDM_SCHEMA
  #41=PRODUCT_CATEGORY('urn:example:parts','class library');
  #42=PRODUCT_CATEGORY('Fastener','Holds things together');
  #43=ID_ATTRIBUTE('fastener',#42);
  #44=PRODUCT_CATEGORY_RELATIONSHIP('class library',$,#41,#42);
  #45=PRODUCT_CATEGORY('Bolt',$);
  #46=ID_ATTRIBUTE('bolt',#45);
  #47=PRODUCT_CATEGORY_RELATIONSHIP('class library',$,#41,#45);
  #48=PRODUCT_CATEGORY('Nut',$);
  #49=ID_ATTRIBUTE('nut',#48);
  #50=PRODUCT_CATEGORY_RELATIONSHIP('class library',$,#41,#48);
  #51=PRODUCT_CATEGORY_RELATIONSHIP('class hierarchy',$,#42,#45);
  #52=PRODUCT_CATEGORY_RELATIONSHIP('class hierarchy',$,#42,#48);
  #53=PRODUCT_RELATED_PRODUCT_CATEGORY('Bolt',$,(#10));
  #54=PRODUCT_CATEGORY_RELATIONSHIP('class members',$,#45,#53);
  #55=PRODUCT_RELATED_PRODUCT_CATEGORY('Nut',$,(#20));
  #56=PRODUCT_CATEGORY_RELATIONSHIP('class members',$,#48,#55);
  Fastener	bolt	true	
  Fastener	Nut	true	
  Bolt	bolt	false	
  Nut	Nut	false	
  $ step-map -q --arm parts.stp > arm.stp
  $ added parts.yaml arm.stp
  #42=EXTERNAL_CLASS_LIBRARY('urn:example:parts',$);
  #43=EXTERNAL_CLASS('fastener','Fastener','Holds things together',#42);
  #44=EXTERNAL_CLASS('bolt','Bolt',$,#42);
  #45=EXTERNAL_CLASS('nut','Nut',$,#42);
  #46=SUBSET('bolt/fastener','subclass',$,#44,#43);
  #47=SUBSET('nut/fastener','subclass',$,#45,#43);
  #48=CLASSIFICATION_ASSIGNMENT(#44,(#10),$);
  #49=CLASSIFICATION_ASSIGNMENT(#45,(#20),$);
  Fastener	bolt	true	
  Fastener	Nut	true	
  Bolt	bolt	false	
  Nut	Nut	false	
  $ step-validate -q once.stp
  $ step-map -q --mim arm.stp > mim.stp
  $ added parts.yaml mim.stp
  #45=EXTERNAL_CLASS_LIBRARY(IDENTIFIER('urn:example:parts'));
  #46=EXTERNALLY_DEFINED_CLASS('Fastener','Holds things together',IDENTIFIER('fastener'),#45);
  #47=ID_ATTRIBUTE('fastener',#46);
  #48=EXTERNALLY_DEFINED_CLASS('Bolt',$,IDENTIFIER('bolt'),#45);
  #49=ID_ATTRIBUTE('bolt',#48);
  #50=EXTERNALLY_DEFINED_CLASS('Nut',$,IDENTIFIER('nut'),#45);
  #51=ID_ATTRIBUTE('nut',#50);
  #52=SUBSET('bolt/fastener','subclass',$,#48,#46);
  #53=SUBSET('nut/fastener','subclass',$,#50,#46);
  #54=CLASSIFICATION_ROLE('',$);
  #55=APPLIED_CLASSIFICATION_ASSIGNMENT(#48,#54,(#10));
  #56=APPLIED_CLASSIFICATION_ASSIGNMENT(#50,#54,(#20));
  Fastener	bolt	true	
  Fastener	Nut	true	
  Bolt	bolt	false	
  Nut	Nut	false	
  $ step-validate -q once.stp

AP221: the kind of class follows its members, and a class of the file may be named.

  $ cat > shop.yaml <<'END'
  > library: urn:example:shop
  > classes: [{id: work}, {id: oiling, subclass_of: work}, {id: castor, subclass_of: Wheel}]
  > rules:
  >   - {select: 'INDIVIDUAL_ACTIVITY[name~oil]', class: oiling}
  >   - {select: 'PRODUCT[id=W-1]', class: [castor, Wheel]}
  > END
  $ added shop.yaml trolleys.stp | grep -v '^\(Hardware\|Trolley\)'
  #51=ACTION_METHOD('unspecified',$,'','');
  #52=CLASS_OF_ACTIVITY('work',$,#51,'work',$);
  #53=ID_ATTRIBUTE('work',#52);
  #54=IDENTIFICATION_ROLE('class library',$);
  #55=EXTERNAL_SOURCE(IDENTIFIER('urn:example:shop'));
  #56=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('work',#54,#55,(#52));
  #57=CLASS_OF_ACTIVITY('oiling',$,#51,'oiling',$);
  #58=ID_ATTRIBUTE('oiling',#57);
  #59=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('oiling',#54,#55,(#57));
  #60=APPLICATION_CONTEXT('class library');
  #61=PRODUCT_CONTEXT('',#60,'');
  #62=PRODUCT('castor','castor',$,(#61));
  #63=CLASS_OF_PRODUCT('castor',$,#62,'castor',$);
  #64=ID_ATTRIBUTE('castor',#63);
  #65=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('castor',#54,#55,(#63));
  #66=SUBSET('oiling/work','subclass',$,#57,#52);
  #67=SUBSET('castor/Wheel','subclass',$,#63,#12);
  #68=CLASSIFICATION(#57,#4,#50);
  #69=CLASSIFICATION(#63,#4,#31);
  Wheel	left wheel	false	
  Wheel	right wheel	false	
  work	oil the wheels	true	
  oiling	oil the wheels	false	
  castor	left wheel	false	
  $ step-validate -q once.stp
  $ step-map -q --arm trolleys.stp > trolleys-arm.stp
  $ added shop.yaml trolleys-arm.stp | grep '^#'
  #51=ACTIVITY_METHOD('unspecified',$,$,'');
  #52=CLASS_OF_ACTIVITY('work','work',$,#51,'work','work',$);
  #53=EXTERNAL_ITEM_IDENTIFICATION('urn:example:shop','class library',#52,$,'work');
  #54=CLASS_OF_ACTIVITY('oiling','oiling',$,#51,'oiling','oiling',$);
  #55=EXTERNAL_ITEM_IDENTIFICATION('urn:example:shop','class library',#54,$,'oiling');
  #56=PRODUCT('castor','castor',$);
  #57=CLASS_OF_PRODUCT('castor',$,#56,'castor','castor',$);
  #58=EXTERNAL_ITEM_IDENTIFICATION('urn:example:shop','class library',#57,$,'castor');
  #59=SUBSET('oiling/work','subclass',$,#54,#52);
  #60=SUBSET('castor/Wheel','subclass',$,#57,#12);
  #61=CLASSIFICATION(#50,#54);
  #62=CLASSIFICATION(#31,#57);
  $ step-validate -q once.stp

The value of an attribute, where the schema can classify one.

  $ echo "{classes: [{id: coating}], rules: [{select: 'PRODUCT[id=P-2]', attribute: description, class: coating}]}" > value.yaml
  $ added value.yaml arm.stp
  #42=CLASS('coating','coating',$);
  #43=ATTRIBUTE_CLASSIFICATION(#42,'description',(#20));
  coating	Nut	false	description
  $ as AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF value.yaml
  #41=CLASS('coating',$);
  #42=ID_ATTRIBUTE('coating',#41);
  #43=CLASSIFICATION_ROLE('',$);
  #44=APPLIED_ATTRIBUTE_CLASSIFICATION_ASSIGNMENT(#41,'description',#43,(#20));
  coating	Nut	false	description
  $ step-classify --strict --rules value.yaml parts.stp
  value.yaml:1:95: error: the file's schema cannot classify the description of PRODUCT; 1 instance left out
      1 | [{select: 'PRODUCT[id=P-2]', attribute: description, class: coating}]}
        |                                                             ^
  [2]
  $ sed -i s/description/descripton/ value.yaml; step-classify --rules value.yaml arm.stp
  value.yaml:1:75: error: #20 (PART) has no attribute 'descripton'
      1 | : coating}], rules: [{select: 'PRODUCT[id=P-2]', attribute: descripton, class: coating}]}
        |                                                             ^
  hint: did you mean description?
  [2]

A schema without subclasses or libraries says what it loses.

  $ echo "SCHEMA plain; USE FROM classification_assignment_arm; USE FROM part_and_version_identification_arm;
  > TYPE t = SELECT BASED_ON classification_item WITH (Part); END_TYPE; END_SCHEMA;" > plain.exp
  $ step-grep -r PART arm.stp | step-classify --schema plain.exp --rules parts.yaml | grep ASSIGNMENT
  <stdin>: warning: the schema plain cannot name the library of the class 'fastener'
  <stdin>: warning: the schema plain cannot name the library of the class 'bolt'
  <stdin>: warning: the schema plain cannot name the library of the class 'nut'
  <stdin>: warning: the schema has no subclasses, so members are put into the superclasses too
  #24=CLASSIFICATION_ASSIGNMENT(#21,(#10,#20),$);
  #25=CLASSIFICATION_ASSIGNMENT(#22,(#10),$);
  #26=CLASSIFICATION_ASSIGNMENT(#23,(#20),$);

A rule that takes everything does not feed on its own output.

  $ echo "{library: x, classes: [{id: any}, {id: all, subclass_of: any}], rules: [{select: '*', class: all}]}" > all.yaml
  $ for file in parts.stp arm.stp mim.stp trolleys.stp; do
  >   step-classify -q --rules all.yaml $file > once.stp; step-classify -q --rules all.yaml once.stp | cmp - once.stp
  > done

A filter writes the format that it read.

  $ step-to-json --lines arm.stp | step-classify --rules parts.yaml | tail -1
  {"id":49,"type":"CLASSIFICATION_ASSIGNMENT","attrs":{"assigned_class":{"ref":45},"items":[{"ref":20}],"role":null}}

Class libraries as spreadsheets save them.

  $ mkdir lib; echo 'classes: classes.csv' > lib/rules.yaml
  $ tree() { cat > lib/classes.csv; step-classify "$@" --rules lib/rules.yaml arm.stp > out.stp && step-classify --hierarchy out.stp | cut -f 2,8; }
  $ printf 'id,name,subclass_of\n007,"Rør, 1""",\nb,Bend,\nc,Elbow,007|b\n' | tree | tee plain.txt
  class_name	class_id
  Rør, 1"	007
    Elbow	c
  Bend	b
    Elbow	c
  $ printf 'Pipes; rev. 2\r\n\r\nSubclass of;ID;Name\r\n;="007";"Rør, 1"""\r\n;;\r\n; b ;Bend\r\n"007; b";c;Elbow\r\n' > sheet.csv
  $ tree < sheet.csv | diff - plain.txt
  $ { printf '\xEF\xBB\xBFsep=;\r\n'; cat sheet.csv; } | tree | diff - plain.txt
  $ tr ';' '\t' < sheet.csv | sed 's/007\t/007,/' | iconv -f UTF-8 -t UTF-16 | tree | diff - plain.txt
  $ iconv -f UTF-8 -t CP850 sheet.csv | tree --encoding CP850 | diff - plain.txt
  $ iconv -f UTF-8 -t CP1252 sheet.csv | tree -q | diff - plain.txt
  $ printf 'id,name\na,A\nPrinted on Monday\n' | tree
  lib/classes.csv:3:1: warning: 'Printed on Monday' is alone in its row, and is read as the id of a class
  class_name	class_id
  A	a
  Printed on Monday	Printed on Monday
  $ printf 'code,title\na,A\n' | tree
  lib/classes.csv:1:1: error: found no column 'id'; the headings are 'code', 'title'
  hint: name them in the rules: classes: {file: FILE, columns: {id: HEADING, name: HEADING, subclass_of: HEADING}}
  [2]
  $ printf 'id,name\na,Bolt, long\n' | tree
  lib/classes.csv:2:1: error: the row has more cells than there are headings
  hint: put quotes around a cell that holds the separator
  [2]
  $ printf 'id,name\na,"Bolt\nb,Nut\n' | tree
  lib/classes.csv:2:1: error: a quote is not closed
  hint: a quotation mark inside a quoted cell is written twice
  [2]
  $ printf 'id,parent\na,\na,\n' | tree
  lib/classes.csv:1:1: warning: the column 'parent' is ignored
  hint: the columns are id, name, description, subclass_of and uri
  lib/classes.csv:3:1: warning: the class 'a' is already defined on line 2
  class_name	class_id
  a	a

Faults in rules have their place.

  $ try() { echo "$1" > bad.yaml; step-classify --rules bad.yaml parts.stp; }
  $ try "{classes: [{id: a, subclass: b}]}"
  bad.yaml:1:20: error: unknown key 'subclass'
      1 | {classes: [{id: a, subclass: b}]}
        |                    ^
  hint: the keys here are id, name, description, subclass_of
  [2]
  $ try "{classes: [{id: c, subclass_of: a}, {id: a, subclass_of: b}, {id: b, subclass_of: a}]}"
  bad.yaml:1:37: error: the class 'a' is a subclass of itself
  [2]
  $ try "{classes: [{id: bolt}], rules: [{select: PRODUCT, class: bolts}]}"
  bad.yaml:1:58: error: no class has the id 'bolts'
      1 | {classes: [{id: bolt}], rules: [{select: PRODUCT, class: bolts}]}
        |                                                          ^
  hint: did you mean bolt?
  [2]
  $ try "{classes: [{id: a}], rules: [{select: 'PRODUCT[nane=bolt]', class: a}]}"
  bad.yaml:1:48: error: PRODUCT has no attribute 'nane'
      1 | PRODUCT[nane=bolt]
        |         ^
  hint: did you mean name?
  [2]
  $ try "rules: [{select: PRODUCT[name=bolt], class: a}]"
  bad.yaml:1:25: error: not YAML: end of map flow not found
      1 | rules: [{select: PRODUCT[name=bolt], class: a}]
        |                         ^
  hint: put quotes around text that holds any of [ ] { } , #
  [2]
  $ try ""
  bad.yaml:1:1: error: expected YAML with the keys library, classes and rules
  hint: stepkit-rules(5) describes the format
  [2]

A selector that matches nothing gets a note, also under --strict. Many are counted.

  $ cp "$DATA"/classify/parts.* .
  $ { cat parts.yaml; for i in {1..7}; do echo "  - {select: ['PRODUCT[name=bolt]', 'PRODUCT[name=pin$i]'], class: bolt}"; done; } > pins.yaml
  $ step-classify --strict --rules pins.yaml parts.stp -o pins.stp
  pins.yaml:9:38: note: 'PRODUCT[name=pin1]' matches nothing
  pins.yaml:10:38: note: 'PRODUCT[name=pin2]' matches nothing
  pins.yaml:11:38: note: 'PRODUCT[name=pin3]' matches nothing
  pins.yaml: note: nothing matches 4 more selectors

A class that the file has keeps its name.

  $ sed 's/name: Nut/name: Wing nut/' parts.yaml > renamed.yaml
  $ step-classify --rules renamed.yaml pins.stp | cmp - pins.stp
  renamed.yaml:5:5: warning: the class 'nut' is called 'Wing nut' here, but #46 keeps the name 'Nut'
  hint: rules only add to a file; apply them to the unclassified one
