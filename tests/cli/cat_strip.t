A small file with one of everything that can be stripped.

  $ sed '/^#273=/q' "$SOURCE/examples/bracket.stp" | sed "s/AUTOMOTIVE_DESIGN {.*}/AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF/" > a.stp
  $ cat >> a.stp <<'END'
  > #300=SHAPE_ASPECT('','',#19,.T.);
  > #301=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#300,#83,#80);
  > #302=ID_ATTRIBUTE('top face',#300);
  > #303=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#5);
  > #304=FLATNESS_TOLERANCE('secret flatness','',#303,#300);
  > #305=DATUM('','',#19,.F.,'A');
  > #306=DIMENSIONAL_SIZE(#300,'thickness');
  > #307=SHAPE_ASPECT('glued face','',#19,.T.);
  > #308=PROPERTY_DEFINITION('semantic text','secret note',#307);
  > #309=PROPERTY_DEFINITION('adhesive','',#307);
  > #310=POLYLINE('secret frame',(#35,#36));
  > #311=DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous');
  > #312=CURVE_STYLE('',#311,POSITIVE_LENGTH_MEASURE(0.1),#85);
  > #313=PRESENTATION_STYLE_ASSIGNMENT((#312));
  > #314=ANNOTATION_CURVE_OCCURRENCE('',(#313),#310);
  > #315=DRAUGHTING_CALLOUT('',(#314));
  > #316=DRAUGHTING_MODEL('',(#315,#92),#20);
  > #317=PRESENTATION_LAYER_ASSIGNMENT('1','',(#310,#80));
  > #318=INVISIBILITY((#148));
  > #320=CARTESIAN_POINT('',(0.,0.));
  > #321=CARTESIAN_POINT('',(80.,0.));
  > #322=POLYLINE('',(#320,#321));
  > #323=(GEOMETRIC_REPRESENTATION_CONTEXT(2)PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('',''));
  > #324=DEFINITIONAL_REPRESENTATION('',(#322),#323);
  > #325=PLANE('',#82);
  > #326=PCURVE('',#325,#324);
  > #327=POLYLINE('',(#35,#36));
  > #328=SURFACE_CURVE('',#327,(#326),.PCURVE_S1.);
  > #329=VERTEX_POINT('',#35);
  > #330=VERTEX_POINT('',#36);
  > #331=EDGE_CURVE('',#329,#330,#328,.T.);
  > #332=CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(#331),#20);
  > #333=CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP('','',#83,#332);
  > ENDSEC;END-ISO-10303-21;
  > END

An edge then lies on its curve in space.

  $ step-cat --strip pcurves a.stp | step-grep '#320-333'
  a.stp: note: removed 1 pcurve (8 of 306 instances)
  #327=POLYLINE('',(#35,#36));
  #329=VERTEX_POINT('',#35);
  #330=VERTEX_POINT('',#36);
  #331=EDGE_CURVE('',#329,#330,#327,.T.);
  #332=CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(#331),#20);
  #333=CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP('','',#83,#332);

Nothing of the PMI stays, and all else does: the colour that the annotation shared, the layer, and the face that has a
property of its own.

  $ step-cat --strip pmi a.stp | step-grep '#85,#92,#300-318'
  a.stp: note: removed 1 dimension, 1 tolerance, 1 datum, 1 annotation (15 of 306 instances)
  #85=COLOUR_RGB('',0.2,0.4,0.8);
  #92=STYLED_ITEM('',(#91),#80);
  #307=SHAPE_ASPECT('glued face','',#19,.T.);
  #309=PROPERTY_DEFINITION('adhesive','',#307);
  #317=PRESENTATION_LAYER_ASSIGNMENT('1','',(#80));
  #318=INVISIBILITY((#148));

Annotation keeps its style.

  $ step-cat --strip styles a.stp | step-grep 'STYLED_ITEM,COLOUR,#316-318'
  a.stp: note: removed 3 styles, 1 layer (28 of 306 instances)
  a.stp: note: 1 item that a style or a layer hid may now be shown
  #85=COLOUR_RGB('',0.2,0.4,0.8);
  #314=ANNOTATION_CURVE_OCCURRENCE('',(#313),#310);
  #316=DRAUGHTING_MODEL('',(#315),#20);

All at once gives a valid file, from which there is nothing more to take.

  $ step-cat -q --strip pcurves,styles --strip PMI a.stp -o b.stp
  $ step-validate --json b.stp | jq -c .problems
  []
  $ step-cat --strip pcurves,styles,pmi b.stp | cmp - b.stp
  b.stp: note: no pcurves to remove
  b.stp: note: no PMI to remove
  b.stp: note: no styles to remove

A curve that bounds a surface needs its pcurve, and a style that holds a solid in its shape stays.

  $ sed "s/^#333=/#334=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#328);&/; s/(#82,#80)/(#82,#92)/" a.stp > c.stp
  $ step-cat --strip pcurves,styles c.stp | step-grep -c 'PCURVE,SOLID_MODEL'
  c.stp: note: no pcurves to remove
  c.stp: note: kept 1 pcurve that the shape depends on
  c.stp: note: removed 2 styles, 1 layer (20 of 307 instances)
  c.stp: warning: kept 1 style through which a shape holds its geometry
  c.stp: note: 1 item that a style or a layer hid may now be shown
  4

A schematic is drawn with the entities of annotation, and stays.

  $ step-cat "$SOURCE/examples/plant/plant.stp" > plant.stp
  $ step-cat --strip pmi plant.stp | cmp - plant.stp
  plant.stp: note: no PMI to remove

  $ step-cat --strip colours a.stp
  step-cat: error: --strip does not know 'colours'
  hint: it takes pcurves, styles (colours and layers) and pmi (tolerances and annotation)
  [2]
  $ sed 's/AP242_[A-Z0-9_]*/IFC4/; /^#[0-9]*=PRODUCT_DEFINITION(/d' a.stp | step-cat -q --strip styles
  <stdin>: error: --strip does not work on IFC files
  [2]

step-stat tells the difference.

  $ step-stat a.stp | grep ^about
  about	protocol	AP242
  about	exporter	stepkit examples
  about	products	4
  about	components	5
  about	solids	3
  about	surface models	0
  about	meshes	0
  about	PMI	1 dimension, 1 tolerance, 1 datum, 1 drawn annotation
  about	external files	0
  $ step-stat --summary a.stp b.stp | cut -f1,9-
  file	protocol	products	solids	meshes	pmi	external_files
  a.stp	AP242	4	3	0	semantic	0
  b.stp	AP242	4	3	0	none	0

Triangles are a mesh only in a shape, and a document is a file only with the name of one.

  $ sed '/^#273=/q' b.stp > d.stp
  $ cat >> d.stp <<'END'
  > #400=COORDINATES_LIST('',3,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));
  > #401=TRIANGULATED_SURFACE_SET('',#400,3,(),(),((1,2,3)));
  > #402=TESSELLATED_SHAPE_REPRESENTATION('',(#82,#401),#20);
  > #403=TRIANGULATED_SURFACE_SET('',#400,3,(),(),((1,2,3)));
  > #404=TESSELLATED_GEOMETRIC_SET('',(#403));
  > #405=TESSELLATED_ANNOTATION_OCCURRENCE('',(),#404);
  > #406=DOCUMENT_TYPE('');
  > #407=DOCUMENT('nut.stp','',$,#406);
  > #408=DOCUMENT('ISO 4032','',$,#406);
  > #409=DOCUMENT_FILE('bolt.stp','',$,#406,'',$);
  > ENDSEC;END-ISO-10303-21;
  > END
  $ step-stat --json d.stp | jq -c '{meshes, annotations, pmi, external_files}'
  {"meshes":1,"annotations":1,"pmi":"drawn","external_files":2}
