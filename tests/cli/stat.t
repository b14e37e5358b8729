The report of one file.

  $ cp "$SOURCE/examples/bracket.stp" .
  $ step-stat bracket.stp | sed -n 1,26p
  section	name	value
  file	format	p21
  about	protocol	AP214
  about	exporter	stepkit examples
  about	products	4
  about	components	5
  about	solids	3
  about	surface models	0
  about	meshes	0
  about	PMI	none
  about	external files	0
  header	schema	AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }
  header	description	A plate with two bolts and two nuts, as plain solids
  header	implementation_level	2;1
  header	name	bracket.stp
  header	time_stamp	2026-12-20T00:00:00
  header	organization	Example Works
  header	originating_system	stepkit examples
  unit	length	millimetre
  unit	plane angle	radian
  unit	solid angle	steradian
  count	instances	273
  count	complex	12
  count	references	436
  count	dangling	0
  type	CARTESIAN_POINT	32

The inch is the file's unit; the millimetre only defines it. Each reference without a target counts.

  $ cat > inch.stp <<'END'
  > ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','CAD 1','');
  > FILE_SCHEMA(('CONFIG_CONTROL_DESIGN'));ENDSEC;DATA;
  > #1=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#2))REPRESENTATION_CONTEXT('',''));
  > #2=(CONVERSION_BASED_UNIT('INCH',#3)LENGTH_UNIT()NAMED_UNIT(#9));
  > #3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#4);
  > #4=(LENGTH_UNIT()NAMED_UNIT(#9)SI_UNIT(.MILLI.,.METRE.));
  > ENDSEC;END-ISO-10303-21;
  > END
  $ step-stat -q --json inch.stp
  {"file":"inch.stp","format":"p21","schemas":["CONFIG_CONTROL_DESIGN"],"header":{"description":[""],"implementation_level":"2;1","name":"","time_stamp":"","author":[""],"organization":[""],"preprocessor_version":"","originating_system":"CAD 1","authorization":""},"units":[{"quantity":"length","name":"inch"}],"instances":4,"complex":3,"references":5,"dangling":2,"types":{"LENGTH_UNIT":2,"NAMED_UNIT":2,"CONVERSION_BASED_UNIT":1,"GLOBAL_UNIT_ASSIGNED_CONTEXT":1,"LENGTH_MEASURE_WITH_UNIT":1,"REPRESENTATION_CONTEXT":1,"SI_UNIT":1},"length_units":["inch"],"protocol":"AP203","exporter":"CAD 1","products":0,"components":0,"solids":0,"surface_models":0,"meshes":0,"dimensions":0,"tolerances":0,"datums":0,"annotations":0,"external_files":0,"pmi":"none"}
  $ step-stat --types --csv inch.stp
  inch.stp:4:1: warning: reference to #9, which is not defined
  inch.stp:6:1: warning: reference to #9, which is not defined
  type,count
  LENGTH_UNIT,2
  NAMED_UNIT,2
  CONVERSION_BASED_UNIT,1
  GLOBAL_UNIT_ASSIGNED_CONTEXT,1
  LENGTH_MEASURE_WITH_UNIT,1
  REPRESENTATION_CONTEXT,1
  SI_UNIT,1

A bad file does not stop the others.

  $ echo 'solid cube' > mesh.stp
  $ step-stat -q --summary bracket.stp mesh.stp missing.stp inch.stp
  mesh.stp:1:1: error: this is an STL mesh, not a STEP file
  hint: export the model as STEP from the program that made it
  missing.stp: error: cannot open: No such file or directory
  file	format	schema	exporter	length_unit	instances	references	dangling	protocol	products	solids	meshes	pmi	external_files
  bracket.stp	p21	AUTOMOTIVE_DESIGN	stepkit examples	millimetre	273	436	0	AP214	4	3	0	none	0
  inch.stp	p21	CONFIG_CONTROL_DESIGN	CAD 1	inch	4	5	2	AP203	0	0	0	none	0
  [2]

Geometry without a length unit does not borrow one that the file has for something else.

  $ sed -E 's/GLOBAL_UNIT_ASSIGNED_CONTEXT\(\([^)]*\)\)//' "$SOURCE/examples/bracket.stp" | step-stat --summary | cut -f 5,6
  length_unit	instances
  	273
