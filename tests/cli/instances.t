Where components lie, what bodies they have and what colour those are. `part N NAME ITEMS CONTEXT` writes the product
#N0 with its view #N2 and shape #N5, and `uses N NAME A B` the usage #N0 of the view #B in #A, with its shape #N1.
`places N REP REP ITEM ITEM` places that usage. #1 is the origin, #2 lies at x = 10, #3 also turns a quarter about z.
The context #8 is in millimetres and #9 in inches.

  $ file() {
  >   echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
  >   echo "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;"; cat
  >   echo "#1=AXIS2_PLACEMENT_3D('',#4,\$,\$);#2=AXIS2_PLACEMENT_3D('',#5,\$,\$);#3=AXIS2_PLACEMENT_3D('',#5,\$,#6);"
  >   echo "#4=CARTESIAN_POINT('',(0.,0.,0.));#5=CARTESIAN_POINT('',(10.,0.,0.));#6=DIRECTION('',(0.,2.,1.));"
  >   echo "#7=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));#9001=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#7);"
  >   echo "#9002=(CONVERSION_BASED_UNIT('INCH',#9001)LENGTH_UNIT()NAMED_UNIT(\$));"
  >   echo "#8=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#7));#9=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#9002));"
  >   echo 'ENDSEC;END-ISO-10303-21;'; }
  $ part() {
  >   echo "#${1}0=PRODUCT('$2','$2','',());#${1}1=PRODUCT_DEFINITION_FORMATION('A','',#${1}0);"
  >   echo "#${1}2=PRODUCT_DEFINITION('','',#${1}1,\$);#${1}3=PRODUCT_DEFINITION_SHAPE('','',#${1}2);"
  >   echo "#${1}4=SHAPE_DEFINITION_REPRESENTATION(#${1}3,#${1}5);#${1}5=SHAPE_REPRESENTATION('',(${3-#1}),#${4-8});"; }
  $ uses() { echo "#${1}0=NEXT_ASSEMBLY_USAGE_OCCURRENCE('$1','$2','',#$3,#$4,${5-\$});#${1}1=PRODUCT_DEFINITION_SHAPE('','',#${1}0);"; }
  $ relates() {
  >   echo "#${1}2=(REPRESENTATION_RELATIONSHIP('','',#$2,#$3)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#${1}3)SHAPE_REPRESENTATION_RELATIONSHIP());"
  >   echo "#${1}4=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#${1}2,#${1}1);"; }
  $ places() { relates "$@"; echo "#${1}3=ITEM_DEFINED_TRANSFORMATION('','',#$4,#$5);"; }
  $ where() { file | step-tree --instances "$@" | cut -f 3-8; }

Placements multiply down the tree, each in the unit of its own representation.

  $ { part 1 rig '#3'; part 2 arm '#1,#2' 9; part 3 pin; uses 10 A1 12 22; places 10 25 15 1 3
  >   uses 11 P1 22 32; places 11 35 25 1 2; } | file >rig.stp
  $ step-tree --instances rig.stp
  id	name	designator	path	x	y	z	rotation	type	identifier	quantity	unit	colour	designators	usages
  #20	arm	A1	rig/arm	10	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)	assembly	arm	1			A1	#100
  #30	pin	P1	rig/arm/pin	10	254	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)	part	pin	1			A1/P1	#100/#110
  $ step-tree --instances --json rig.stp
  [
  {"id":20,"name":"arm","designator":"A1","path":["rig","arm"],"position":[10,0,0],"rotation":[0,-1,0,1,0,0,0,0,1],"type":"assembly","identifier":"arm","quantity":1,"unit":null,"colour":null,"designators":["A1"],"usages":[100]},
  {"id":30,"name":"pin","designator":"P1","path":["rig","arm","pin"],"position":[10,254,0],"rotation":[0,-1,0,1,0,0,0,0,1],"type":"part","identifier":"pin","quantity":1,"unit":null,"colour":null,"designators":["A1","P1"],"usages":[100,110]}
  ]
  $ step-tree --instances --csv --root 'PRODUCT[name=arm]' rig.stp
  id,name,designator,path,x,y,z,rotation,type,identifier,quantity,unit,colour,designators,usages
  #30,pin,P1,arm/pin,254,0,0,"(1, 0, 0, 0, 1, 0, 0, 0, 1)",part,pin,1,,,P1,#110
  $ step-tree --instances --depth 1 rig.stp | cut -f 4
  path
  rig/arm

The same place is written in four ways: by the book, with the assembly first, and with only the placements or only the
representations the other way round. The last usage puts a point of the part that is not its origin at the origin.

  $ { part 1 rig '#3'; part 2 pin '#1,#2'; for n in 10 11 12 13 14; do uses $n U$n 12 22; done
  >   places 10 25 15 1 3; places 11 15 25 3 1; places 12 25 15 3 1; places 13 15 25 1 3; places 14 25 15 2 1; } | where
  designator	path	x	y	z	rotation
  U10	rig/pin	10	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)
  U11	rig/pin	10	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)
  U12	rig/pin	10	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)
  U13	rig/pin	10	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)
  U14	rig/pin	-10	0	0	(1, 0, 0, 0, 1, 0, 0, 0, 1)

An operator may mirror and scale, and is turned back where the assembly comes first.

  $ { part 1 rig; part 2 pin; uses 10 mirrored 12 22; relates 10 25 15; uses 11 reversed 12 22; relates 11 15 25
  >   echo "#103=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',\$,#105,#5,2.,\$);#105=DIRECTION('',(0.,-1.,0.));"
  >   echo "#113=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',\$,\$,#5,\$,\$);"; } | where
  designator	path	x	y	z	rotation
  mirrored	rig/pin	10	0	0	(2, 0, 0, 0, -2, 0, 0, 0, 2)
  reversed	rig/pin	-10	0	0	(1, 0, 0, 0, 1, 0, 0, 0, 1)

Mapped items place a usage that names one, else the usages in order, and stand for usages where there are none.

  $ mapped() { part 1 board '#501,#502'; part 2 peg
  >   echo "#500=REPRESENTATION_MAP(#1,#25);#501=MAPPED_ITEM('left',#500,#2);#502=MAPPED_ITEM('right',#500,#3);"; }
  $ { mapped; uses 10 X1 12 22; uses 11 X2 12 22
  >   echo "#112=SHAPE_DEFINITION_REPRESENTATION(#111,#113);#113=SHAPE_REPRESENTATION('',(#501),#8);"; } | where
  designator	path	x	y	z	rotation
  X1	board/peg	10	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)
  X2	board/peg	10	0	0	(1, 0, 0, 0, 1, 0, 0, 0, 1)
  $ mapped | where
  designator	path	x	y	z	rotation
  left	board/peg	10	0	0	(1, 0, 0, 0, 1, 0, 0, 0, 1)
  right	board/peg	10	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)
  $ { mapped | sed 's/(#501,#502)/(#505)/'
  >   echo "#503=SHAPE_REPRESENTATION('',(#501,#502),#8);#504=REPRESENTATION_MAP(#1,#503);#505=MAPPED_ITEM('',#504,#2);"; } | where
  designator	path	x	y	z	rotation
  left	board/peg	20	0	0	(1, 0, 0, 0, 1, 0, 0, 0, 1)
  right	board/peg	20	0	0	(0, -1, 0, 1, 0, 0, 0, 0, 1)

A designator is the stated one, or a name that says something. What the file does not place has no position.

  $ { part 1 rig; part 2 pin; uses 10 name 12 22 "'V-101'"; uses 11 R1 12 22 "' '"; uses 12 NAUO3 12 22
  >   uses 13 'Next assembly relationship' 12 22; uses 14 pin 12 22; } | where
  <stdin>: note: the file gives no position for 5 of 5 occurrences
  designator	path	x	y	z	rotation
  V-101	rig/pin				
  R1	rig/pin				
  	rig/pin				
  	rig/pin				
  	rig/pin				

A placement that cannot be read is told of, once, and is not guessed.

  $ { part 1 rig; part 2 pin; for n in 10 11 12 13 14; do uses $n U$n 12 22; done
  >   places 10 25 15 1 4; places 11 25 15 1 4; places 12 25 15 1 600; places 13 25 15 1 601; places 14 25 15 1 602
  >   echo "#600=AXIS2_PLACEMENT_3D('',#4,#6,#6);#601=AXIS2_PLACEMENT_3D('',#6,\$,\$);#602=AXIS2_PLACEMENT_3D('',#4,#4,\$);"
  >   } | where
  <stdin>:31:1: warning: #4 is no axis placement, so it gives no position
  <stdin>:29:1: warning: #600 has parallel axes, so it gives no position
  <stdin>:29:38: warning: #601 has no point as its origin, so it gives no position
  <stdin>: note: the file gives no position for 5 of 5 occurrences
  <stdin>: note: 1 more warning about positions that cannot be read
  designator	path	x	y	z	rotation
  U10	rig/pin				
  U11	rig/pin				
  U12	rig/pin				
  U13	rig/pin				
  U14	rig/pin				

A cycle is cut, and a tree that doubles at each of 40 levels is refused before any row.

  $ { part 1 a; part 2 b; uses 10 U1 12 22; uses 11 U2 22 12; } | file >cycle.stp
  $ step-tree --instances cycle.stp >rows; echo $?; cut -f 4 rows
  cycle.stp:10:1: warning: cycle: #110 puts 'a' into 'b', and so into itself; not followed
  cycle.stp: note: the file gives no position for 1 of 1 occurrence
  1
  path
  a/b
  $ for n in $(seq 101 140); do part $n p$n; uses ${n}6 '' ${n}2 $((n + 1))2; uses ${n}7 '' ${n}2 $((n + 1))2; done >levels
  $ { cat levels; part 141 last; } | file >doubling.stp
  $ step-tree --instances doubling.stp
  doubling.stp:4:1: error: 'p101' #1012 has more than 20000000 occurrences
  hint: step-tree --bom counts them, and step-extract cuts out a sub-assembly
  [2]
  $ step-tree --instances -q --depth 3 doubling.stp | wc -l
  15

Bodies are found in related and in mapped representations, but not in components. An overriding style wins, and so do
the faces where all of them have a colour. `paint N COLOUR` writes the style #N0.

  $ paint() {
  >   echo "#${1}0=PRESENTATION_STYLE_ASSIGNMENT((#${1}1));#${1}1=SURFACE_STYLE_USAGE(.BOTH.,#${1}2);"
  >   echo "#${1}2=SURFACE_SIDE_STYLE('',(#${1}3${3-}));#${1}3=SURFACE_STYLE_FILL_AREA(#${1}4);#${1}4=FILL_AREA_STYLE('',(#${1}5));"
  >   echo "#${1}5=FILL_AREA_STYLE_COLOUR('',#${1}6);#${1}6=$2;"; }
  $ solid() { echo "#${1}0=MANIFOLD_SOLID_BREP('$2',#${1}1);#${1}1=CLOSED_SHELL('',(#${1}2));#${1}2=ADVANCED_FACE('',(),\$,.T.);"; }
  $ motor() { part 1 rig '#700'; part 2 motor '#501,#502'; uses 10 M1 12 22; places 10 25 15 1 2; uses 11 M2 12 22; places 11 25 15 1 3
  >   solid 70 base; solid 71 stator; solid 72 NONE; solid 73 foot
  >   echo "#510=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#710,#720,#740,#750),#8);#511=SHAPE_REPRESENTATION_RELATIONSHIP('','',#510,#25);"
  >   echo "#503=SHAPE_REPRESENTATION('',(#730),#8);#500=REPRESENTATION_MAP(#1,#503);#501=MAPPED_ITEM('',#500,#2);#502=MAPPED_ITEM('',#500,#3);"
  >   echo "#740=GEOMETRIC_CURVE_SET('axis',(#741));#741=POLYLINE('',(#4,#5));#750=TESSELLATED_SHELL('skin',(),\$);"
  >   paint 80 "DRAUGHTING_PRE_DEFINED_COLOUR('red')"; paint 81 "COLOUR_RGB('',0.,0.,1.)"; paint 82 "COLOUR_RGB('',1.,0.5,0.)" ,#827
  >   echo "#827=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#826,(#828));#828=SURFACE_STYLE_TRANSPARENT(0.4);"
  >   echo "#900=OVER_RIDING_STYLED_ITEM('',(#810),#710,#901);#901=STYLED_ITEM('',(#800),#710);"
  >   echo "#902=STYLED_ITEM('',(#800),#720);#903=STYLED_ITEM('',(#820),#722);"; }
  $ motor | file | step-tree --bodies
  id	name	kind	owner	owner_name	quantity	faces	colour
  #700	base	solid	#10	rig	1	1	
  #730	foot	solid	#20	motor	2	1	
  #710	stator	solid	#20	motor	1	1	blue
  #720		solid	#20	motor	1	1	#ff8000, 40% transparent
  #740	axis	wire	#20	motor	1	0	
  #750	skin	mesh	#20	motor	1	0	
  $ motor | file | step-tree --bom | cut -f 2,8-
  name	type	description	material	colour
  rig	assembly			
  motor	part			blue; #ff8000, 40% transparent

A style may be for one occurrence alone, and a property too.

  $ { motor; echo "#904=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#800),#710,#900,(#112));"
  >   echo "#905=PROPERTY_DEFINITION('speed','',#110);#906=PROPERTY_DEFINITION_REPRESENTATION(#905,#907);"
  >   echo "#907=REPRESENTATION('',(#908),\$);#908=DESCRIPTIVE_REPRESENTATION_ITEM('','slow');"; } | file >motors.stp
  $ step-tree --instances motors.stp | cut -f 3,13
  designator	colour
  M1	blue; #ff8000, 40% transparent
  M2	red; #ff8000, 40% transparent
  $ step-props motors.stp | cut -f 2,3,5,17
  owner_name	property	value	designator
  rig/motor	speed	slow	M2

So may a style for an occurrence within a sub-assembly, as Open CASCADE writes it. The colour of an assembly is for
the parts that have none.

  $ { part 1 rig; part 2 card; part 3 chip '#700'; solid 70 ''; uses 10 A1 12 22; uses 11 A2 12 22; uses 12 U1 22 32
  >   paint 80 "COLOUR_RGB('',0.,1.,0.)"; echo "#900=STYLED_ITEM('',(#800),#25);"
  >   paint 81 "COLOUR_RGB('',1.,1.,1.)" | sed 's/PRESENTATION_STYLE_ASSIGNMENT((#811)/PRESENTATION_STYLE_BY_CONTEXT((#811),#133/'
  >   echo "#130=SPECIFIED_HIGHER_USAGE_OCCURRENCE('','','',#12,#32,\$,#110,#120);#131=PRODUCT_DEFINITION_SHAPE('','',#130);"
  >   echo "#132=SHAPE_DEFINITION_REPRESENTATION(#131,#133);#133=SHAPE_REPRESENTATION('',(#1),#8);#901=STYLED_ITEM('',(#810),#700);"
  >   echo "#905=PROPERTY_DEFINITION('spare','',#130);"; } | file >cards.stp
  $ step-tree -q --instances cards.stp | cut -f 13,14
  colour	designators
  green	A1
  green	A1/U1
  green	A2
  white	A2/U1
  $ step-props cards.stp | cut -f 2,3,17
  owner_name	property	designator
  rig/chip	spare	A2/U1

A shape that shows itself ends the search.

  $ { part 1 loop '#501,#700'; solid 70 only; echo "#500=REPRESENTATION_MAP(#1,#15);#501=MAPPED_ITEM('',#500,#2);"; } |
  >   file | step-tree --bodies
  <stdin>:7:33: warning: #501 puts a shape into itself, or lies too deep in other shapes; not followed
  id	name	kind	owner	owner_name	quantity	faces	colour
  #700	only	solid	#10	loop	1	1	

The material is a designation or a property of that name, or else the stock.

  $ { part 1 a; part 2 b; part 3 c; part 4 bar; echo "#100=MATERIAL_DESIGNATION('S235',(#12));"
  >   echo "#101=MAKE_FROM_USAGE_OPTION('','','',#12,#42,1,'',\$);#102=MAKE_FROM_USAGE_OPTION('','','',#32,#42,1,'',\$);"
  >   echo "#905=PROPERTY_DEFINITION('SW-Material','',#22);#906=PROPERTY_DEFINITION_REPRESENTATION(#905,#907);"
  >   echo "#907=REPRESENTATION('',(#908),\$);#908=DESCRIPTIVE_REPRESENTATION_ITEM('','PA 6');"; } | file | step-tree --bom | cut -f 2,10
  name	material
  a	S235
  b	PA 6
  c	bar

Folding adds up the products of one name. In the tree, assemblies that hold different things stay apart.

  $ copies() { part 1 rig; part 2 race; part 3 race; part 4 race; part 5 ball "$@"; part 6 ball; part 7 ball
  >   uses 10 '' 12 22; uses 11 '' 12 32; uses 12 '' 12 42; uses 13 '' 22 52; uses 14 '' 32 62; uses 15 '' 42 72; uses 16 '' 42 52; }
  $ copies | file | step-tree --fold
  rig
  ├─ 2 x race
  │  └─ ball
  └─ race
     └─ 2 x ball
  $ copies | file | step-tree --fold --bom | cut -f 1-3
  id	name	quantity
  #10	rig	1
  #20	race	3
  #50	ball	4
  $ { copies '#700'; solid 70 ''; } | file | step-tree --fold --bom | cut -f 1-3
  <stdin>:19:1: warning: 'ball' #50 and #60 are folded, though they have 1 and 0 faces
  id	name	quantity
  #10	rig	1
  #20	race	3
  #50	ball	4

A damaged file is refused with a hint that works.

  $ sed "s/'2;1');/'2;1'),\n'2;1');\n/" rig.stp >stray.stp
  $ step-tree stray.stp
  stray.stp:1:49: error: expected ';' after the last ')' in FILE_DESCRIPTION
      1 | FILE_DESCRIPTION((''),'2;1'),
        |                             ^
  hint: step-cat --salvage leaves out what is damaged, and keeps the rest
  [2]
  $ step-cat -q --salvage stray.stp | step-tree
  <stdin>:5:1: warning: the header has no FILE_DESCRIPTION
  rig
  └─ arm
     └─ pin
