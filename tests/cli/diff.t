`p21 FILE SCHEMA` wraps instances in a file.

  $ p21() { { printf "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('$1','',(''),(''),'','','');\n"
  >   printf "FILE_SCHEMA(('${2:-AUTOMOTIVE_DESIGN}'));\nENDSEC;\n%bDATA;\n" "$3"; cat; printf 'ENDSEC;\nEND-ISO-10303-21;\n'; } >$1; }
  $ cp $SOURCE/examples/bracket.stp old.stp

Numbering, order and format make no difference, and equal files get no report.

  $ step-cat --canonical old.stp -o same.json; step-cat --canonical old.stp -o same.xml
  $ step-diff old.stp same.json && step-diff same.xml - <old.stp && step-diff --json old.stp old.stp
  {"added":[],"removed":[],"changed":[]}

A revision: the nut is renamed and of another metal, a corner of the plate moves, a bolt goes and a washer comes.

  $ sed -e "s/'P-3','nut'/'P-3','hex nut'/; s/'brass'/'bronze'/; s/(433.012702)/(440.)/; s/^#17=\(.*\)'A'/#17=\1'B'/" \
  >   -e "/^#35=/s/(0\./(-1./; /^#259=/d; /^#26[0-3]=/d; s/^#31=\(.*\)#26/#31=\1#26,#900/" \
  >   -e "/^#273=/a #900=PRODUCT('P-4','washer','',(#3));" old.stp | step-cat --canonical --renumber >new.stp
  $ step-diff old.stp new.stp
  --- old.stp
  +++ new.stp
  
  Products
    ~ hex nut (P-3): name: 'nut' -> 'hex nut'
    ~ plate (P-1): version: 'A' -> 'B'
    + washer (P-4)
  
  Quantities
    ~ bolt (P-2) in bracket (A-100): 2 -> 1
  
  Components
    - bracket: bolt 2 at (65, 20, 6)
  
  Shapes
    ~ plate: 3 flat faces with a changed outline
  
  Properties
    ~ hex nut: geometric validation property: volume measure: 433.012702 mm^3 -> 440 mm^3
    ~ hex nut: material: brass -> bronze
  
  Instances of bracket (A-100), #207
    - #259=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','bolt 2',$,#13,#23,$);
    - #260=ITEM_DEFINED_TRANSFORMATION('',$,#138,#242);
    - #261=(REPRESENTATION_RELATIONSHIP('',$,#139,#247)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#260)SHAPE_REPRESENTATION_RELATIONSHIP());
    - #262=PRODUCT_DEFINITION_SHAPE('',$,#259);
    - #263=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#261,#262);
  
  Instances of hex nut (P-3), #206
    ~ #80 DESCRIPTIVE_REPRESENTATION_ITEM 'bronze', was #234
        name: 'brass' -> 'bronze'
    ~ #152 MEASURE_REPRESENTATION_ITEM 'volume measure', was #230
        value_component: VOLUME_MEASURE(433.012702) -> VOLUME_MEASURE(440.)
    ~ #206 PRODUCT 'P-3', was #26
        name: 'nut' -> 'hex nut'
  
  Instances of plate (P-1), #205
    ~ #35 CARTESIAN_POINT
        coordinates: (0.,0.,0.) -> (-1.,0.,0.)
    ~ #214 PRODUCT_DEFINITION_FORMATION 'B', was #17
        id: 'A' -> 'B'
  
  Instances of washer (P-4), #204
    + #204=PRODUCT('P-4','washer','',(#208));
  
  Other instances
    ~ #226 PRODUCT_RELATED_PRODUCT_CATEGORY 'part', was #31
        products: gains #204=PRODUCT('P-4','washer','',(#208))
  
  6 instances changed, 5 removed, 1 added
  [1]
  $ step-diff --stat old.stp new.stp
  type	added	removed	changed
  CARTESIAN_POINT	0	0	1
  CONTEXT_DEPENDENT_SHAPE_REPRESENTATION	0	1	0
  DESCRIPTIVE_REPRESENTATION_ITEM	0	0	1
  ITEM_DEFINED_TRANSFORMATION	0	1	0
  MEASURE_REPRESENTATION_ITEM	0	0	1
  NEXT_ASSEMBLY_USAGE_OCCURRENCE	0	1	0
  PRODUCT	1	0	1
  PRODUCT_DEFINITION_FORMATION	0	0	1
  PRODUCT_DEFINITION_SHAPE	0	1	0
  PRODUCT_RELATED_PRODUCT_CATEGORY	0	0	1
  REPRESENTATION_RELATIONSHIP+REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION+SHAPE_REPRESENTATION_RELATIONSHIP	0	1	0
  total	1	5	6
  [1]
  $ step-diff -q old.stp new.stp
  [1]

What is ignored is left out of the summary too, and may come and go in lists.

  $ step-diff --ignore 'PRODUCT[id=P-4],REPRESENTATION_ITEM,*_RELATIONSHIP,*_TRANSFORMATION' \
  >   --ignore 'PRODUCT_DEFINITION_SHAPE,CONTEXT_DEPENDENT_*,PRODUCT[name=nut]' old.stp new.stp
  --- old.stp
  +++ new.stp
  
  Products
    ~ plate (P-1): version: 'A' -> 'B'
  
  Quantities
    ~ bolt (P-2) in bracket (A-100): 2 -> 1
  
  Components
    - bracket: bolt 2 at (65, 20, 6)
  
  Instances of bracket (A-100), #207
    - #259=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','bolt 2',$,#13,#23,$);
  
  Instances of plate (P-1), #205
    ~ #214 PRODUCT_DEFINITION_FORMATION 'B', was #17
        id: 'A' -> 'B'
  
  1 instance changed, 1 removed
  [1]
  $ step-diff --ignore PRODUKT old.stp old.stp
  <selector>:1:1: warning: neither old.stp nor its schema has a type PRODUKT
      1 | PRODUKT
        | ^
  hint: did you mean PRODUCT?

Spellings of one value are equal, and so are sets in any order; lists are not.

  $ p21 a.stp <<'E'
  > #1=CARTESIAN_POINT('caf\X\E9',(1.,-0.,100.));
  > #2=CARTESIAN_POINT('b',(0.,0.,0.));
  > #3=GEOMETRIC_SET('',(#1,#2));
  > #4=POLYLINE('',(#1,#2));
  > E
  $ p21 b.stp <<'E'
  > #1=POLYLINE('',(#8,#9));
  > #2=GEOMETRIC_SET('',(#9,#8));
  > #8=CARTESIAN_POINT('caf\X2\00E9\X0\',(1.0E0,0.,100));
  > #9=CARTESIAN_POINT('b',(0.,0.,0.));
  > E
  $ step-diff a.stp b.stp
  $ sed "s/POLYLINE('',(#8,#9))/POLYLINE('',(#9,#8))/" b.stp | step-diff a.stp -
  --- a.stp
  +++ -
  
  Instances
    ~ #1 POLYLINE, was #4
        points: in another order: (#9,#8 CARTESIAN_POINT)
  
  1 instance changed
  [1]

Without a schema, order counts everywhere and attributes go by position.

  $ sed -i s/AUTOMOTIVE_DESIGN/OTHER/ a.stp b.stp; step-diff --json a.stp b.stp
  {"added":[],"removed":[],"changed":[{"old":3,"new":2,"type":"GEOMETRIC_SET","attributes":[{"name":"2","old":[{"ref":1},{"ref":2}],"new":[{"ref":9},{"ref":8}]}]}]}
  [1]
  $ step-diff --csv a.stp b.stp
  change,old,new,type,attribute,old_value,new_value
  changed,3,2,GEOMETRIC_SET,2,"(#1,#2)","(#9,#8)"
  [1]

A tolerance compares, and does not round. It leaves integers exact, and numbers too large for a double.

  $ one() { echo "#1=X($1);" | p21 a.stp S; echo "#7=X($2);" | p21 b.stp S; step-diff -q "${@:3}" a.stp b.stp; echo $?; }
  $ one 0.4999999 0.5000001 --tolerance 1e-6; one 1. 1.1 --tolerance 0.1; one 0.50001 0.51002 --tolerance 0.01
  0
  0
  1
  $ one 1 2 --tolerance 5; one 9007199254740993 9007199254740992; one 1.E400 1.E500; one "'1'" 1; one '$' '*'; one 'A(1.)' 'B(1.)'
  1
  1
  1
  1
  1
  1
  $ step-diff --tolerance -1 a.stp b.stp
  step-diff: error: --tolerance must be 0 or more
  [2]

Of a long list only the differing members are shown. Control characters stay harmless.

  $ echo "#1=(A(($(seq -s, 40)),($(seq -s, 40)))B('x'));" | p21 a.stp S
  $ echo "#1=(A(($(seq -s, 40 | sed s/17/0/)),($(seq -s, 40 | sed s/17/7,7/)))B('\X\1B[2J',5));" | p21 b.stp S
  $ step-diff a.stp b.stp
  --- a.stp
  +++ b.stp
  
  Instances
    ~ #1 A+B
        a.1[17]: 17 -> 0
        a.2[17]: loses 17
        a.2[17]: gains 7,7
        b.1: 'x' -> '\x1B[2J'
        b.2: (none) -> 5
  
  1 instance changed
  [1]

The header counts with --header. Anchors and external references always do.

  $ echo '#1=X(#2,@3,#99);' | p21 a.stp S 'ANCHOR;<x>=#1;ENDSEC;REFERENCE;#2=<p.stp#a>;@3=<p.stp#b>;ENDSEC;'
  $ echo '#5=X(#6,@7,#98);' | p21 b.stp S 'ANCHOR;<x>=#5;ENDSEC;REFERENCE;@7=<p.stp#b>;#6=<p.stp#a>;ENDSEC;'
  $ step-diff -q a.stp b.stp
  $ step-diff --header --json a.stp b.stp 2>/dev/null
  {"added":[],"removed":[],"changed":[],"header":[{"name":"file_name.name","old":"a.stp","new":"b.stp"}]}
  [1]
  $ sed 's/<x>/<y>/; s/p.stp#b/q.stp#b/' b.stp | step-diff a.stp - 2>/dev/null
  --- a.stp
  +++ -
  
  Header
    ~ anchor <x>: #1=X(#2,@3,#99) -> (none)
    ~ external reference: 'p.stp#b' -> (none)
    ~ anchor <y>: (none) -> #5=X(#6,@7,#98)
    ~ external reference: (none) -> 'q.stp#b'
  
  Instances
    ~ #5 X, was #1
        2: @3 -> @7
  
  1 instance changed
  [1]

In IFC the objects are the parts.

  $ p21 a.ifc IFC4 <<'E'
  > #1=IFCWALL('0123456789012345678901',$,'North wall',$,$,#2,$,$,$);
  > #2=IFCLOCALPLACEMENT($,#3);
  > #3=IFCAXIS2PLACEMENT3D(#4,$,$);
  > #4=IFCCARTESIANPOINT((0.,0.,0.));
  > E
  $ sed 's/(0.,0.,0.)/(0.,2.5,0.)/' a.ifc | step-diff a.ifc -
  --- a.ifc
  +++ -
  
  Positions
    ~ IFCWALL North wall moved 2500 mm along y
  
  Instances of IFCWALL North wall, #1
    ~ #4 IFCCARTESIANPOINT
        1: (0.,0.,0.) -> (0.,2.5,0.)
  
  1 instance changed
  [1]

Trouble.

  $ step-diff old.stp
  step-diff: error: expected two files, the old and the new, but got 1
  hint: --help shows examples
  [2]
  $ step-diff old.stp missing.stp
  missing.stp: error: cannot open: No such file or directory
  [2]
  $ step-diff - - <old.stp
  step-diff: error: standard input can be read only once
  [2]
  $ head -20 old.stp | step-diff old.stp - 2>&1 | sed -n 1p
  <stdin>:21:1: error: the file ends before the ENDSEC of its DATA section
  [2]
