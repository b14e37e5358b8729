Datums, tolerances and dimensions, as a drawing shows them.

  $ cp $DATA/pmi/* $SOURCE/examples/pmi/plate.stp .
  $ columns() { cut -f "$1" | tr '\t' ';'; }
  $ step-pmi plate.stp | columns 1-11
  id;owner_name;category;name;kind;value;unit;lower;upper;datums;text
  #209;plate;datum;A;feature;;;;;;[A]
  #213;plate;datum;B;feature;;;;;;[B]
  #217;plate;datum;C;feature;;;;;;[C]
  #227;plate;tolerance;Flatness.1;flatness;0.05;mm;;;;▱ 0.05
  #231;plate;tolerance;Perpendicularity.1;perpendicularity;0.1;mm;;;A;⏊ 0.1 | A
  #237;plate;tolerance;Position.1;position;0.25;mm;;;A|B|C;⌖ ⌀0.25 Ⓜ | A | B | C
  #240;plate;dimension;bolt holes;diameter;6.6;mm;0;0.2;;2X ⌀6.6 +0.2/0
  #250;plate;dimension;bore;diameter;12;mm;;;;⌀12 H7
  #256;plate;dimension;;linear distance;50;mm;;;;[50]
  #263;plate;dimension;;linear distance;6;mm;-0.1;0.1;;6 ± 0.1

Limits follow from deviations. A frame knows its size and the datum that its faces make.

  $ step-pmi plate.stp | columns 1,12-18,25,26,28
  id;lower_limit;upper_limit;fit;count;modifiers;datum_modifiers;zone;dimension;datum_feature;faces
  #209;;;;;;;;;;#72
  #213;;;;;;;;;;#139
  #217;;;;;;;;;;#162
  #227;;;;;;;;;A;#72
  #231;;;;;;;;;B;#139
  #237;;;;;maximum_material_requirement;;cylindrical or circular;#240;;#181,#191
  #240;6.6;6.8;;2;;;;;;#181,#191
  #250;;;H7;1;;;;;;#201
  #256;;;;;theoretical;;;;;#181,#191
  #263;5.9;6.1;;;;;;;;#72,#124
  $ step-pmi --json plate.stp | grep Position
  {"id":237,"owner_name":"plate","category":"tolerance","name":"Position.1","kind":"position","value":0.25,"unit":"mm","lower":null,"upper":null,"datums":["A","B","C"],"text":"⌖ ⌀0.25 Ⓜ | A | B | C","lower_limit":null,"upper_limit":null,"fit":null,"count":null,"modifiers":["maximum_material_requirement"],"datum_modifiers":[[],[],[]],"zone":"cylindrical or circular","projected":null,"unequally_disposed":null,"maximum":null,"per_unit":null,"extent":null,"composite_below":null,"dimension":240,"datum_feature":null,"other_values":[],"faces":[181,191],"other_geometry":[],"owner":10,"file":"plate.stp"},

Any format gives the same answer.

  $ step-pmi plate.stp | columns 1-30 > expected
  $ step-to-json plate.stp | step-pmi | columns 1-30 | cmp - expected
  $ step-to-xml plate.stp | step-pmi | columns 1-30 | cmp - expected

Faces that overlap on one axis are one hole.

  $ sed 's/(65\.,20\.,/(15.,20.,/' plate.stp | step-pmi | columns 11,15 | grep 6.6
  ⌀6.6 +0.2/0;1

AP214 and AP203 number their datum references, and may give the kind of a tolerance as its name.

  $ step-pmi older.stp | columns 1,4,5,10-13,16,17,28
  id;name;kind;datums;text;lower_limit;upper_limit;modifiers;datum_modifiers;faces
  #20;A;feature;;[A];;;;;#10
  #21;B;feature;;[B];;;;;
  #22;C;feature;;[C];;;;;
  #24;A-B;common;;[A-B];;;;;#10
  #41;out of order;position;A|B|C;⌖ ⌀0.05 Ⓛ | A | B Ⓜ | C;;;least_material_requirement;B: maximum_material_requirement;#16
  #44;common datum;total_runout;A-B;⌰ 0.05 | A-B;;;;;#16
  #45;equal precedence;coaxiality;A-B;◎ 0.05 | A-B;;;;;#16
  #46;circularity;roundness;;○ 0.05;;;;;#10
  #47;parallelism;parallelism;A;∥ 0.05 | A;;;;;#16
  #48;straightness;straightness;;⏤ 0.05 Ⓢ;;;regardless_of_feature_size;;#16
  #49;no complex instance;position;A;⌖ 0.05 | A;;;;;#16
  #50;journal;diameter;;⌀19.98-20.00;19.98;20;;;#16
  #60;;radius;;R0.50 MAX;;0.5;;;#10
  $ sed s/AUTOMOTIVE_DESIGN/CONFIG_CONTROL_DESIGN/ older.stp | step-pmi | columns 1-30 | cmp - <(step-pmi older.stp | columns 1-30)

The rarer forms of AP242.

  $ step-pmi rare.stp | columns 1,4-9,11,24
  id;name;kind;value;unit;lower;upper;text;composite_below
  #20;A;targets;;;;;[A];
  #21;B;feature;;;;;[B];
  #30;A1;circle;8;mm;;;⌀8 A1;
  #36;A2;point;;;;;A2 (point);
  #40;common datum;symmetry;0.2;mm;;;⌯ 0.2 | A Ⓜ-B;
  #41;sphere;position;0;mm;;;⌖ S⌀0 Ⓜ S⌀0.2 MAX | A [z,u] | B [⌀25], SEP REQT;
  #44;per area;flatness;0.2;mm;;;▱ 0.2/25×25;
  #45;all around;surface_profile;0.5;mm;;;⌮ ⌓ 0.5 Ⓤ 0;
  #46;all over;surface_profile;0.5;mm;;;⌓ 0.5, ALL OVER;
  #47;no diameter;cylindricity;0.2;mm;;;⌭ 0.2;
  #50;upper segment;position;0.5;mm;;;⌖ ⌀0.5 Ⓟ 25;
  #51;lower segment;position;0.2;mm;;;⌖ 0.2;#50
  #60;;spherical radius;0.5;in;0;0.01;SR0.5 +0.01/0 Ⓔ;
  #70;;angle;0.7853981634;rad;;;(45°);
  #80;;thickness;0.25;mm;;;0.25 g6;
  #90;;diameter;;;;;⌀ (no value);

Many files make one table. One that cannot be read does not stop the others, and one with nothing to list says why.

  $ step-pmi --csv plate.stp absent.stp drawn.stp $SOURCE/examples/bracket.stp older.stp > table.csv 2> messages
  [2]
  $ sed "s|$SOURCE/||" messages
  absent.stp: error: cannot open: No such file or directory
  drawn.stp: note: drawn annotation only (2 annotations): any dimensions and tolerances are lines and text for a viewer, with no data to list
  examples/bracket.stp: note: no dimensions, tolerances or datums as data; the part may have them drawn as plain curves, or on a drawing
  $ sed 's/.*,//' table.csv | tr -d '\r' | uniq -c
        1 file
       10 plate.stp
       13 older.stp
  $ step-pmi -q --json drawn.stp
  []

What cannot be read is named, and the rest of the item is listed.

  $ step-pmi faulty.stp > table 2> messages; grep '^faulty' messages
  faulty.stp:19:1: warning: reference to #900, which is not defined
  faulty.stp:24:1: warning: reference to #901, which is not defined
  faulty.stp:26:1: warning: reference to #902, which is not defined
  faulty.stp:23:1: warning: datum #20 has no letter
  faulty.stp:27:1: warning: tolerance #31 needs a reference as the magnitude of #31
  faulty.stp:28:1: warning: tolerance #32 has no number in #14
  faulty.stp:29:1: warning: tolerance #33 has no unit in #15
  faulty.stp:29:1: warning: tolerance #33 applies to no feature
  faulty.stp:30:1: warning: tolerance #34 needs a DATUM_REFERENCE_COMPARTMENT as the constituents of #22, and #1 is none
  faulty.stp:30:1: warning: tolerance #34 has no datum in #21
  faulty.stp:32:1: warning: tolerance #36 does not say what kind it is
  faulty.stp:33:1: warning: 1 instance of the unknown entity WAVINESS_TOLERANCE not read
  faulty.stp: note: 1 more warning about broken links in PMI
  faulty.stp: note: 1 more warning about dangling references
  $ columns 1,4,6,7,11 < table
  id;name;value;unit;text
  #20;?;;;[?]
  #30;lost magnitude;;;▱ (no value)
  #31;bare number;;;▱ (no value)
  #32;no number;;;▱ (no value)
  #34;lost datums;0.1;mm;∥ 0.1 | ? | ?
  #35;cut short;0.1;mm;∥ 0.1
  #36;=of no kind;0.1;mm;? 0.1
  #40;its own member;;;⌀ (no value)
  #33;no unit;0.1;;▱ 0.1
  $ step-pmi --strict faulty.stp > table 2> messages
  [2]

Groups and lists without end.

  $ { sed '/^#10=/,$d' faulty.stp; for i in $(seq 100 199); do
  >   echo "#$i=COMPOSITE_SHAPE_ASPECT('',\$,#7,.T.); #1$i=SHAPE_ASPECT_RELATIONSHIP('',\$,#$i,#$((i + 1)));"
  >   echo "#2$i=DESCRIPTIVE_REPRESENTATION_ITEM('','note');"; done
  >   echo "#10=DIMENSIONAL_SIZE(#100,'radius'); #11=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#10,#12);"
  >   echo "#12=SHAPE_DIMENSION_REPRESENTATION('',($(seq -s , -f '#2%g' 100 199),#2100),#9);"
  >   echo "#200=SHAPE_ASPECT('',\$,#7,.T.); ENDSEC; END-ISO-10303-21;"; } > endless.stp
  $ step-pmi endless.stp > table 2> messages; grep '^endless' messages
  endless.stp:217:1: warning: dimension #10 has more than 100 values and notes; the rest are left out
  endless.stp:17:1: warning: the groups of feature #100 nest more than 32 deep; the faces below are left out
