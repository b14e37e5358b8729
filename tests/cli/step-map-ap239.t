Modules 1295 and 1293, against MIM files that were written out from the paths of their clause 5.1. A round trip
cannot catch a route that is wrong both ways; these can.

  $ cp "$DATA"/ap239/*.stp .
  $ step-map --mim --strict properties.arm.stp | step-diff properties.mim.stp -
  $ step-map --arm --strict properties.mim.stp | step-diff properties.arm.stp -
  $ step-map --mim --strict parts.arm.stp | step-diff parts.mim.stp -
  $ step-map --arm --strict parts.mim.stp | step-diff parts.arm.stp -

The modules that they import: interfaces, documents, messages, states and conditions.

  $ step-map --mim --strict imports.arm.stp -o imports.mim.stp
  $ step-validate imports.mim.stp | cut -d: -f2
   valid
  $ step-map --arm --strict imports.mim.stp | step-diff imports.arm.stp -

Module 1289 says at which MIM instance, and under which name, each administrative attribute is classified.

  $ step-map --mim --strict management.arm.stp -o management.mim.stp
  $ step-to-json management.mim.stp | jq -r 'INDEX(.instances[]; .id) as $all | .instances[].attrs | select(.attribute_name)
  >   | "\($all["\(.assigned_class.ref)"].attrs.name): \($all["\(.items[].ref)"].type | ascii_downcase).\(.attribute_name)"'
  organization address: organizational_address.description
  person address: person_and_organization_address.description
  approval: approval.level
  approval assignment: object_role.name
  approver: approval_role.role
  approval link: approval_relationship.name
  approval status: approval_status.name
  certification name: certification.name
  certification kind: certification_type.description
  certification assignment: object_role.name
  contract: contract_type.description
  date assignment: date_role.name
  time assignment: date_time_role.name
  event link: event_occurrence_relationship.name
  identification: identification_role.name
  language: language.name
  country: language.description
  organization assignment: organization_role.name
  person assignment: person_and_organization_role.name
  organization link: organization_relationship.name
  person in organization: name_attribute.attribute_value
  project assignment: organizational_project_role.name
  project link: organizational_project_relationship.name
  security: security_classification_level.name
  interval link: time_interval_relationship.name
  $ step-map --arm --strict management.mim.stp | step-diff management.arm.stp -

The two sets of a complement share one MIM attribute, and still come back apart.

  $ arm() { sed '/^#1=/,$d' parts.arm.stp; echo "$1"; echo 'ENDSEC; END-ISO-10303-21;'; }
  $ arm "#1=STATE_DEFINITION('open',\$); #2=STATE_DEFINITION('shut',\$); #3=STATE_DEFINITION('any',\$);
  > #4=STATE_COMPLEMENT_DEFINITION('state complement definition',\$,(#3),(#1),(#2));" > states.stp
  $ step-map --mim --strict states.stp | step-map --arm --strict | step-diff states.stp -

A plain document definition stays one, even if it shares its context with a physical one.

  $ arm "#1=DOCUMENT('d',\$,\$); #2=DOCUMENT_VERSION('1',\$,#1); #3=VIEW_DEFINITION_CONTEXT('a','b',\$);
  > #4=DOCUMENT_DEFINITION('x',\$,\$,#3,(),#2); #5=PHYSICAL_DOCUMENT_DEFINITION('y',\$,\$,#3,(),#2,());" > views.stp
  $ step-map --mim --strict views.stp | step-map --arm --strict | step-diff views.stp -

What the standards give no way to map is refused.

  $ arm "#1=CLASS('k','k',\$); #2=MARKET('export',\$);
  > #3=CLASSIFICATION_ASSIGNMENT(#1,(#2),\$);" | step-map --mim
  <stdin>:9:1: error: #3 (CLASSIFICATION_ASSIGNMENT) has no MIM form: items is #2 (MARKET), which the MIM cannot hold there
  [2]
  $ arm "#1=CLASS('k','k',\$); #2=EVENT('e','e',\$,\$,\$); #3=CERTIFICATION('c',\$,'k'); #4=EVENT_ASSIGNMENT(#2,(#3),'r');
  > #5=ATTRIBUTE_CLASSIFICATION(#1,'role',(#4));" | step-map --mim
  <stdin>:9:1: error: #5 (ATTRIBUTE_CLASSIFICATION) has no MIM form: classified_entity is #4 (EVENT_ASSIGNMENT), which the MIM cannot hold there
  [2]

Routes that a round trip cannot check. 5.1.24.1: the individuals are the items of the effectivity assignment.

  $ mim() { arm "$1" | sed s/_ARM/_MIM/; }
  $ data() { grep '^#'; }
  $ mim "#1=APPLICATION_CONTEXT(''); #2=PRODUCT_CONTEXT('',#1,''); #3=PRODUCT_AS_INDIVIDUAL('1','',\$,(#2));
  > #4=PRODUCT_AS_INDIVIDUAL('2','',\$,(#2)); #6=EFFECTIVITY('E'); #7=APPLIED_EFFECTIVITY_ASSIGNMENT(#6,(#3,#4));
  > #8=EFFECTIVITY_CONTEXT_ROLE('product as individual effectivity',\$);
  > #9=APPLIED_EFFECTIVITY_CONTEXT_ASSIGNMENT(#7,#8,(#3));" | step-map --arm | data
  #3=PRODUCT_AS_INDIVIDUAL('1',$,$);
  #4=PRODUCT_AS_INDIVIDUAL('2',$,$);
  #6=PRODUCT_AS_INDIVIDUAL_EFFECTIVITY('E','',$,(#3,#4));

One classification of an attribute that the MIM names in two ways becomes two, in either direction.

  $ arm "#1=CLASS('k','K',\$); #2=INDEPENDENT_PROPERTY('a','mass',\$); #3=INDEPENDENT_PROPERTY('b','weight',\$);
  > #4=INDEPENDENT_PROPERTY_RELATIONSHIP('derived',\$,#2,#3); #5=ORGANIZATION(\$,'A'); #6=ORGANIZATION(\$,'B');
  > #7=ORGANIZATION_RELATIONSHIP('owns',\$,#5,#6); #8=ATTRIBUTE_CLASSIFICATION(#1,'relation_type',(#4,#7));" |
  > step-map --mim -o mixed.stp
  $ step-grep APPLIED_ATTRIBUTE_CLASSIFICATION_ASSIGNMENT mixed.stp
  #8=APPLIED_ATTRIBUTE_CLASSIFICATION_ASSIGNMENT(#1,'relation_type',#11,(#4));
  #9=APPLIED_ATTRIBUTE_CLASSIFICATION_ASSIGNMENT(#1,'name',#11,(#7));
  $ sed "s/'relation_type',\(#[0-9]*\),(#4)/'name',\1,(#2,#7)/; /^#9=/d" mixed.stp | step-map --arm | step-grep ATTRIBUTE_CLASSIFICATION
  #8=ATTRIBUTE_CLASSIFICATION(#1,'property_type',(#2));
  #12=ATTRIBUTE_CLASSIFICATION(#1,'relation_type',(#7));

Forms of the public tables that we do not write: 1241's plain link, 1253's plain method, 1288's level.

  $ mim "#1=INFORMATION_RIGHT('copy',\$,'','information right'); #2=INFORMATION_USAGE_RIGHT('read',\$,'','');
  > #3=ACTION_METHOD_RELATIONSHIP('right to usage association',\$,#2,#1); #4=ACTION_METHOD('dry',\$,'','');
  > #5=ACTION_METHOD_ROLE('condition assignment',\$); #6=APPLIED_ACTION_METHOD_ASSIGNMENT(#4,#5,(#11));
  > #7=SECURITY_CLASSIFICATION_LEVEL('low'); #8=SECURITY_CLASSIFICATION('','',#7); #9=IDENTIFICATION_ROLE('code',\$);
  > #10=APPLIED_IDENTIFICATION_ASSIGNMENT('L',#9,(#7)); #11=PRODUCT('P','',\$,(#13)); #12=APPLICATION_CONTEXT('');
  > #13=PRODUCT_CONTEXT('',#12,''); #14=PRODUCT_RELATED_PRODUCT_CATEGORY('part',\$,(#11));" | step-map -q --arm | data
  #1=INFORMATION_RIGHT('','copy',$,$);
  #2=INFORMATION_USAGE_RIGHT('','read',$,(#1));
  #4=CONDITION('dry',$);
  #8=SECURITY_CLASSIFICATION('low',$);
  #10=IDENTIFICATION_ASSIGNMENT('L','code',$,(#8));
  #11=PART('P',$,$);
  #14=PRODUCT_CATEGORY_ASSIGNMENT(#15,(#11));
  #15=PRODUCT_CATEGORY($,'part',$);
