`edited FILE SCRIPT` gives the summary of an edit by sed. The new file has another order and other numbers.

  $ edited() { sed -E "$2" $1 | step-cat -q --canonical --renumber >new.stp
  >   { step-diff --summary "${@:3}" $1 new.stp || [ $? = 1 ]; } | sed -E '1,2d; /^([0-9].*)?$/d'; }
  $ cp $SOURCE/examples/bracket.stp $SOURCE/examples/pmi/plate.stp .

Components move, turn, and are replaced, renamed and removed.

  $ edited bracket.stp '/^#241=/s/65\./67.5/'
  Components
    ~ bracket: bolt 2 moved 2.5 mm along x
  $ edited bracket.stp '/^#241=/s/65\.,20\./68.,24./; /^#242=/s/#46/#58/; /^#244=/s/#52/#45/'
  Components
    ~ bracket: bolt 2 moved 5 mm by (3, 4, 0) and turned 90° about -z
    ~ bracket: nut 1 turned 180° about x
  $ edited bracket.stp "/^#259=/s/#23/#28/; /^#260=/s/#138/#217/; /^#261=/s/#139/#218/; s/'nut 1'/'N7'/"
  Quantities
    ~ bolt (P-2) in bracket (A-100): 2 -> 1
    ~ nut (P-3) in bracket (A-100): 2 -> 3
  Components
    ~ bracket: bolt 2 was replaced by nut
    ~ bracket: nut 1 is now called N7

The first bolt goes and the second takes its name: nothing has moved.

  $ edited bracket.stp "/^#25[4-8]=/d; s/'bolt 2'/'bolt 1'/"
  Quantities
    ~ bolt (P-2) in bracket (A-100): 2 -> 1
  Components
    - bracket: bolt 1 at (15, 20, 6)
    ~ bracket: bolt 2 is now called bolt 1

A motion within the tolerance is none, also beside one that counts.

  $ edited bracket.stp '/^#241=/s/65\./65.01/; /^#243=/s/26\./27./' --tolerance 0.05
  Components
    ~ bracket: nut 1 moved 1 mm along z

Colours of parts, of faces and of one component.

  $ edited bracket.stp 's/0.6,0.6,0.6/0.,0.,1./; /^#227=/d; /^#228=/d'
  Colours
    ~ bolt: colour #999999 -> blue
    ~ nut: colour #ccb34d -> none
  $ edited bracket.stp "/^#273=/a #900=OVER_RIDING_STYLED_ITEM('',(#91),#129,#148);"
  Colours
    ~ bolt: 1 face: colour #999999 -> #3366cc
  $ edited bracket.stp "/^#273=/a #900=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#91),#136,#148,(#261));"
  Components
    ~ bracket: bolt 2 changed colour #999999 -> #3366cc
  Other changes
    + bolt: styles: context dependent over riding styled item

Holes and other faces.

  $ edited plate.stp 's/,3\.3\)/,3.5)/'
  Shapes
    ~ plate: 2 holes: diameter 6.6 -> 7 mm
    ~ plate: 2 flat faces with a changed outline
  $ edited plate.stp '/^#(6[0-2]|11[3-5])=CART/s/\(4([06])\.,20\./(4\1.,22.5/'
  Shapes
    ~ plate: hole ⌀12 at (40, 20, 3) moved 2.5 mm along y
    ~ plate: 2 flat faces with a changed outline
  $ edited plate.stp '/^#(6[4-8]|11[7-9]|12[01]|19[2-9]|20[01]|24[89]|25[0-5])=/d; s/,#(68|121|201)\)/)/'
  Dimensions and tolerances
    - bore: ⌀12 H7 (mm)
  Shapes
    - plate: hole ⌀12 at (40, 20, 3)
    ~ plate: 2 flat faces with a changed outline
  $ edited plate.stp '/CARTESIAN_POINT/s/,6\.\)/,8.)/'
  Shapes
    ~ plate: 2 holes: depth 6 -> 8 mm
    ~ plate: hole at (40, 20, 3): depth 6 -> 8 mm
    ~ plate: flat face at (40, 20, 6) moved 2 mm along z
    ~ plate: 4 flat faces with a changed outline
  $ edited bracket.stp '/^#11[027]=/s/3\.\)/3.25)/'
  Shapes
    ~ bolt: cylindrical face at (0, 0, 10): diameter 6 -> 6.5 mm
    ~ bolt: 2 flat faces with a changed outline

Whole bodies.

  $ edited plate.stp '/CARTESIAN_POINT|DIRECTION/s/\(([-0-9.]+),([-0-9.]+),([-0-9.]+)\)/(\3,\1,\2)/'
  Shapes
    ~ plate: the whole body turned 120° about (0.5774, 0.5774, 0.5774)
  $ awk -F'[(),]' '/CARTESIAN_POINT|DIRECTION/ { printf "%s(%s,(%.9f,%.9f,%s));\n", $1, $2, .8*$4-.6*$5, .6*$4+.8*$5, $6; next } 1' \
  >   plate.stp >turned.stp; step-diff --summary plate.stp turned.stp
  --- plate.stp
  +++ turned.stp
  
  Shapes
    ~ plate: the whole body turned 36.8699° about z
  
  22 instances changed
  [1]
  $ edited plate.stp '/CARTESIAN_POINT/s/\.\)\)/.000001))/'
  Shapes
    ~ plate: 1 body is written differently, but no face has moved or changed size
  $ edited bracket.stp "/^#218=/s/,#215//; /^#139=/s/#136/#136,#215/; s/BREP\('plate'/BREP('base'/"
  Shapes
    + bolt: solid body 'nut' with 8 faces
    - nut: solid body 'nut' with 8 faces
    ~ plate: solid body name: 'plate' -> 'base'
  $ edited plate.stp '/^#9=/s/#5,#6/#900,#6/; /^#270=/a #900=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));'
  Shapes
    ~ plate: unit of length: mm -> cm, with the same numbers: scaled by 10
  Other changes
    ~ plate: units and accuracy: global uncertainty assigned context #143: units: another LENGTH_UNIT+NAMED_UNIT+SI_UNIT, old #5 -> new #156; prefix: .MILLI. -> .CENTI.
    + plate: units and accuracy: length unit

Tolerances, dimensions and datums. Noise in the last digits is no change to them.

  $ edited plate.stp '/^#232=/s/0.25/0.2/; /^#245=/s/0.2/0.3/; /^#254=/s/7/8/; /^#264=/s/6\./6.0000000000001/'
  Dimensions and tolerances
    ~ Position.1: 0.25 -> 0.2 mm, now ⌖ ⌀0.2 Ⓜ | A | B | C
    ~ bolt holes: 2X ⌀6.6 +0.2/0 -> 2X ⌀6.6 +0.3/0 (mm)
    ~ bore: ⌀12 H7 -> ⌀12 H8 (mm)
  Other changes
    ~ rounding noise in 1 instance, which --tolerance would hide
  $ edited plate.stp '/^#236=/s/#234,#235/#235,#234/; /^#22[67]=/d; /^#216=/s/#162/#171/'
  Dimensions and tolerances
    ~ datum C: applies to other faces (1 dropped, 1 new)
    - Flatness.1: ▱ 0.05 (mm)
    ~ Position.1: ⌖ ⌀0.25 Ⓜ | A | B | C -> ⌖ ⌀0.25 Ⓜ | A | C | B (mm)
  $ edited plate.stp "s/FLATNESS_TOLERANCE\('Flatness.1'/STRAIGHTNESS_TOLERANCE('Straightness.1'/; /^#217=/s/'C'/'D'/"
  Dimensions and tolerances
    ~ datum D: was datum C
    - Flatness.1: ▱ 0.05 (mm)
    ~ Position.1: ⌖ ⌀0.25 Ⓜ | A | B | C -> ⌖ ⌀0.25 Ⓜ | A | B | D (mm)
    + Straightness.1: ⏤ 0.05 (mm)
  $ edited plate.stp '/^#232=/s/0.25/0.2/; /^#226=/s/0.05/0.04/' --ignore 'FLATNESS_TOLERANCE'
  Dimensions and tolerances
    ~ Position.1: 0.25 -> 0.2 mm, now ⌖ ⌀0.2 Ⓜ | A | B | C

What has no section of its own is told as it stands, and of a long text the place where it differs.

  $ edited bracket.stp "s/Example Works/ACME/; /^#22=/s/'A',\\$/'B','for review'/"
  Products
    ~ bolt (P-2): version: 'A' -> 'B'
  Other changes
    ~ bolt: product definition formation #217: id: 'A' -> 'B'; description: $ -> 'for review'
    ~ organization #165: name: 'Example Works' -> 'ACME'
  $ sed "s/'M6 x 20'/'Hexagon head, zinc plated and passivated. Tighten to 9 Nm in two steps, and mark the head with paint.'/" bracket.stp >long.stp
  $ edited long.stp 's/9 Nm/10 Nm/'
  Products
    ~ bolt (P-2): description: ...sivated. Tighten to 9 Nm in two steps, an... -> ...sivated. Tighten to 10 Nm in two steps, an...

A reference that leads elsewhere shows what differs there, even where the numbers are the same.

  $ sed -E '/^#148=/s/#147/#226/; /^#242=/s/#241/#243/; /^#124=/s/#117/#125/; /^#47=/s/#45/#900/' bracket.stp |
  >   sed "/^#273=/a #900=DIRECTION('',(0.,0.,-1.));" | step-diff bracket.stp -
  --- bracket.stp
  +++ -
  
  Components
    ~ bracket: bolt 2 moved 53.8516 mm by (-50, 0, 20)
  
  Shapes
    + bolt: flat face at (0, 0, 10)
    - bolt: cylindrical face ⌀6 at (0, 0, 10)
  
  Colours
    ~ bolt: colour #999999 -> #ccb34d
  
  Other changes
    ~ plate: shape data: axis2 placement 3d #47: axis: another DIRECTION of equal content, old #45 -> new #900
    + plate: shape data: direction
  
  Instances of bolt (P-2), #21
    ~ #124 ADVANCED_FACE
        face_geometry: #117=CYLINDRICAL_SURFACE('',#103,3.) -> #125=PLANE('',#103)
    ~ #148 STYLED_ITEM
        styles: another PRESENTATION_STYLE_ASSIGNMENT, old #147 -> new #226
          styles...fill_colour.red: 0.6 -> 0.8
          styles...fill_colour.green: 0.6 -> 0.7
          styles...fill_colour.blue: 0.6 -> 0.3
  
  Instances of bracket (A-100), #11
    ~ #242 AXIS2_PLACEMENT_3D
        location: another CARTESIAN_POINT, old #241 -> new #243
          coordinates: (65.,20.,6.) -> (15.,20.,26.)
  
  Instances of plate (P-1), #16
    ~ #47 AXIS2_PLACEMENT_3D
        axis: another DIRECTION of equal content, old #45 -> new #900
    + #900=DIRECTION('',(0.,0.,-1.));
  
  4 instances changed, 1 added
  [1]

The summary as a table.

  $ sed s/brass/bronze/ bracket.stp >new.stp; step-diff --summary --json bracket.stp new.stp
  [
  {"section":"Properties","change":"changed","text":"nut: material: brass -> bronze"}
  ]
  [1]
  $ step-diff --summary --csv bracket.stp bracket.stp
  section,change,text
  $ step-diff --summary --stat bracket.stp new.stp
  step-diff: error: --stat and --summary are two different reports
  hint: give one of them
  [2]

Broken geometry, and a shape that holds itself, are compared as far as they go.

  $ edited plate.stp '/^#45=/s/#44/#999/; /^#190=/s/3\.3/1.E400/; /^#202=/s/#72/#202/; /^#201=/s/#200/#201/; /^#46=/s/#45/#46/'
  new.stp:21:1: warning: reference to #271, which is not defined
  Shapes
    - plate: 2 holes ⌀6.6
    - plate: hole ⌀12 at (40, 20, 3)
    + plate: 3 free-form faces
    - plate: flat face at (40, 20, 0)

In IFC, what only goes along with its storey is not named. The unit is the foot.

  $ cat >house.ifc <<'I'
  > ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
  > #1=IFCPROJECT('0000000000000000000001',$,'House',$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3));
  > #3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#4);#4=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(304.8),#5);
  > #5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
  > #10=IFCBUILDINGSTOREY('0000000000000000000002',$,'Upstairs',$,$,#11,$,$,$,$);
  > #11=IFCLOCALPLACEMENT($,#12);#12=IFCAXIS2PLACEMENT3D(#13,$,$);#13=IFCCARTESIANPOINT((0.,0.,9.));
  > #20=IFCWALL('0000000000000000000003',$,'North',$,$,#21,$,$,$);
  > #21=IFCLOCALPLACEMENT(#11,#22);#22=IFCAXIS2PLACEMENT3D(#23,$,$);#23=IFCCARTESIANPOINT((0.,20.,0.));
  > #30=IFCDOOR('0000000000000000000004',$,'D1',$,$,#31,$,$,$);
  > #31=IFCLOCALPLACEMENT(#21,#32);#32=IFCAXIS2PLACEMENT3D(#33,$,$);#33=IFCCARTESIANPOINT((3.,0.,0.));
  > #40=IFCRELDEFINESBYPROPERTIES('0000000000000000000005',$,$,$,(#20),#41);
  > #41=IFCPROPERTYSET('0000000000000000000006',$,'Pset_WallCommon',$,(#42));
  > #42=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('F30'),$);
  > ENDSEC;END-ISO-10303-21;
  > I
  $ edited house.ifc 's/0\.,9\./0.,10./; s/F30/F90/'
  Positions
    ~ IFCBUILDINGSTOREY Upstairs moved 304.8 mm along z
  Properties
    ~ IFCWALL North: Pset_WallCommon: FireRating: 'F30' -> 'F90'
  $ edited house.ifc 's/\(3\.,/(5.,/'
  Positions
    ~ IFCDOOR D1 moved 609.6 mm along x
