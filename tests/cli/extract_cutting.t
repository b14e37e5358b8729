An assembly with stated totals, in a second assembly that uses it twice.

  $ sed '/^#273=/q' "$SOURCE/examples/bracket.stp" > a.stp
  $ cat >> a.stp <<'END'
  > #300=PROPERTY_DEFINITION('geometric validation property','volume',#14);
  > #301=MEASURE_REPRESENTATION_ITEM('volume measure',VOLUME_MEASURE(21197.),#10);
  > #302=REPRESENTATION('volume',(#301),#15);
  > #303=PROPERTY_DEFINITION_REPRESENTATION(#300,#302);
  > #304=PROPERTY_DEFINITION('Weight','user defined attribute',#13);
  > #305=PROPERTY_DEFINITION('supplier','user defined attribute',#13);
  > #310=PRODUCT('S-1','shelf','',(#3));
  > #311=PRODUCT_DEFINITION_FORMATION('A',$,#310);
  > #312=PRODUCT_DEFINITION('design',$,#311,#4);
  > #313=NEXT_ASSEMBLY_USAGE_OCCURRENCE('6','left',$,#312,#13,$);
  > #314=NEXT_ASSEMBLY_USAGE_OCCURRENCE('7','right',$,#312,#13,$);
  > #315=NEXT_ASSEMBLY_USAGE_OCCURRENCE('8','spare',$,#312,#28,$);
  > #316=PROPERTY_DEFINITION('assembly validation property','number of children',#312);
  > #317=PROPERTY_DEFINITION('geometric validation property','centroid',#312);
  > #318=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#91),#136,#148,(#256,#247));
  > #319=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#318),#15);
  > ENDSEC;END-ISO-10303-21;
  > END

A product goes wherever it is used, and leaves no trace. The check values of all assemblies above it go, but for the
count of the shelf's own components.

  $ step-extract --without 'PRODUCT[name=bolt]' a.stp -o b.stp
  a.stp: note: left out 2 components; gone from the file: bolt
  a.stp: note: removed 2 check values of 2 assemblies, such as a volume, that would now be wrong (--verbose lists all)
  a.stp:285:1: warning: 'Weight' of 'bracket' is kept, but may count what is left out
  hint: step-set gives a property a new value
  $ step-tree b.stp
  shelf [S-1]
  ├─ 2 x bracket [A-100]
  │  ├─ plate [P-1]
  │  └─ 2 x nut [P-3]
  └─ nut [P-3]
  $ step-grep -t '^bolt|M6 x' b.stp
  [1]
  $ step-grep '#31,#300-305,#316-319' b.stp
  #31=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#11,#16,#26));
  #304=PROPERTY_DEFINITION('Weight','user defined attribute',#13);
  #305=PROPERTY_DEFINITION('supplier','user defined attribute',#13);
  #316=PROPERTY_DEFINITION('assembly validation property','number of children',#312);
  $ step-validate --json b.stp | jq -c .problems
  []

One use goes with its placement and with the colour that only it had.

  $ step-extract --without '#254' a.stp | step-grep '#21,#254-263,#318'
  a.stp: warning: #254 is left out of every 'bracket', of which there are several
  a.stp: note: left out 1 component
  a.stp: note: removed 2 check values of 2 assemblies, such as a volume, that would now be wrong (--verbose lists all)
  a.stp:285:1: warning: 'Weight' of 'bracket' is kept, but may count what is left out
  hint: step-set gives a property a new value
  #21=PRODUCT('P-2','bolt','M6 x 20',(#3));
  #259=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','bolt 2',$,#13,#23,$);
  #260=ITEM_DEFINED_TRANSFORMATION('',$,#138,#242);
  #261=(REPRESENTATION_RELATIONSHIP('',$,#139,#247)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#260)SHAPE_REPRESENTATION_RELATIONSHIP());
  #262=PRODUCT_DEFINITION_SHAPE('',$,#259);
  #263=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#261,#262);

A sub-assembly takes the parts that nothing else uses.

  $ step-extract --without 'PRODUCT[name=bracket]' a.stp | step-grep PRODUCT
  a.stp: note: left out 2 components; gone from the file: bracket, plate, bolt
  a.stp: note: removed 2 check values of 'shelf', such as a volume, that would now be wrong
  #26=PRODUCT('P-3','nut','M6',(#3));
  #310=PRODUCT('S-1','shelf','',(#3));

It combines with a selector and with --split, may be repeated, and reads a pipe.

  $ step-extract -q --without '#249' --without 'PRODUCT[name=nut]' 'PRODUCT[name=bracket]' < a.stp | step-tree
  bracket [A-100]
  └─ 2 x bolt [P-2]
  $ step-extract -q --without 'PRODUCT[id~^P]' --split parts a.stp
  parts/A-100.stp
  parts/S-1.stp

Nothing is written unless every selector matches a component.

  $ step-extract --without '#249' --without 'PRODUCT[name=washer]' a.stp
  a.stp: note: nothing matches PRODUCT[name=washer]
  [1]
  $ step-extract --without 'PRODUCT[name=shelf]' a.stp
  a.stp: error: nothing would be left
  hint: --without takes the components to leave out, not the assembly
  [2]
  $ step-extract --without '#80' a.stp
  a.stp:87:1: error: #80 (FACETED_BREP) is neither a product nor one use of a component
  hint: try 'PRODUCT[name=bolt]', or the number of a NEXT_ASSEMBLY_USAGE_OCCURRENCE
  [2]
  $ step-extract --strict --without '#249' a.stp
  a.stp: warning: #249 is left out of every 'bracket', of which there are several
  a.stp: note: left out 1 component; gone from the file: plate
  a.stp: note: removed 2 check values of 2 assemblies, such as a volume, that would now be wrong (--verbose lists all)
  a.stp:285:1: error: 'Weight' of 'bracket' is kept, but may count what is left out
  hint: step-set gives a property a new value
  [2]

A wrong link that makes a cycle can be cut.

  $ sed 's/^#315=/#330=NEXT_ASSEMBLY_USAGE_OCCURRENCE($,$,$,#18,#312,$);&/' a.stp | step-extract -q --without '#330' | step-tree
  shelf [S-1]
  ├─ 2 x bracket [A-100]
  │  ├─ plate [P-1]
  │  ├─ 2 x bolt [P-2]
  │  └─ 2 x nut [P-3]
  └─ nut [P-3]

Bodies are named after their part, and after themselves where a part has several.

  $ sed "s/(#82,#80)/(#82,#80,#136,#215)/; s/FACETED_BREP('nut'/FACETED_BREP(''/; s/BREP('bolt'/BREP('..\/pin'/" "$SOURCE/examples/bracket.stp" > c.stp
  $ step-extract --bodies --split bodies c.stp
  bodies/P-1-plate.stp
  bodies/P-1-.._pin.stp
  bodies/P-1-3.stp
  bodies/P-2.stp
  bodies/P-3.stp
  $ step-grep --no-filename 'PRODUCT,SOLID_MODEL,STYLED_ITEM,PROPERTY_DEFINITION' bodies/P-1-3.stp
  #16=PRODUCT('P-1-3','plate 3','80 x 40 x 6',(#3));
  #98=PROPERTY_DEFINITION('material property','material name',#18);
  #215=FACETED_BREP('',#214);
  #227=STYLED_ITEM('',(#226),#215);
  #229=PRODUCT_DEFINITION_SHAPE('','',#18);
  $ step-extract --bodies 'SOLID_MODEL[name=plate]' c.stp | step-tree
  plate [P-1-plate]
  $ step-extract --bodies c.stp
  c.stp: error: there are 5 bodies, and each needs a file
  hint: add --split DIR, or select one body, such as '#80'
  [2]
  $ step-extract --bodies --split none CIRCLE c.stp
  c.stp: note: there is no body to write
  [1]
  $ ls
  a.stp
  b.stp
  bodies
  c.stp
  parts
