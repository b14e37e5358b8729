`p21 FILE SCHEMA SECTIONS` wraps instances in a file, and `data` shows all but the header.

  $ p21() { { printf "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('$1','',(''),(''),'','','');\n"
  >   printf "FILE_SCHEMA(('${2:-AUTOMOTIVE_DESIGN}'));\nENDSEC;\n${3:-DATA;}\n"; cat; printf 'ENDSEC;\nEND-ISO-10303-21;\n'; } >$1; }
  $ data() { sed '1,/^ENDSEC/d; $d'; }

Anchors, external references and sections survive renumbering, and a dangling reference stays one.

  $ p21 a.stp S "ANCHOR;<top>=#30;<both>=(#20,@8){unit:'mm'};ENDSEC;REFERENCE;#7=<p.stp#a>;@8=<p.stp#b>;ENDSEC;DATA('one',('S'));" <<'E'
  > #30=X(#20,#7,@8,#1,1.50);
  > ENDSEC;DATA('two',('S'));
  > #20=Y(#30);
  > E
  $ step-cat -q --renumber a.stp | data
  ANCHOR;
  <top>=#1;
  <both>=(#2,@4){unit:'mm'};
  ENDSEC;
  REFERENCE;
  #3=<p.stp#a>;
  @4=<p.stp#b>;
  ENDSEC;
  DATA('one',('S'));
  #1=X(#2,#3,@4,#5,1.50);
  ENDSEC;
  DATA('two',('S'));
  #2=Y(#1);
  ENDSEC;
  $ step-cat -q --canonical a.stp | step-diff -q --header a.stp -

The canonical form has one spelling for each value, and sorted sets. Its numbers are a promise: they are in
users' repositories.

  $ p21 b.stp <<'E'
  > #1=GEOMETRIC_SET('',(#3,#2));
  > #2=CARTESIAN_POINT('caf\X\E9',(1.50E1,-0.,1.E-7));
  > #3=CARTESIAN_POINT('b',(0.,+007,0.));
  > E
  $ step-cat --canonical b.stp | data
  DATA;
  #491529816=CARTESIAN_POINT('caf\X2\00E9\X0\',(15.,0.,1.E-07));
  #910651266=CARTESIAN_POINT('b',(0.,7,0.));
  #513225858=GEOMETRIC_SET('',(#491529816,#910651266));
  ENDSEC;
  $ step-cat --canonical --renumber b.stp | data
  DATA;
  #1=CARTESIAN_POINT('caf\X2\00E9\X0\',(15.,0.,1.E-07));
  #2=CARTESIAN_POINT('b',(0.,7,0.));
  #3=GEOMETRIC_SET('',(#1,#2));
  ENDSEC;

Bytes of an unknown code page are kept.

  $ printf "#1=X('\xE4\xF6');\n" | p21 legacy.stp S; step-cat -q --canonical legacy.stp | grep -c $'\xE4\xF6'
  1

Joining shifts numbers past all that came before, and checks the schemas.

  $ echo "#1=VERTEX_POINT('',#9);" | p21 c.stp 'AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'
  $ step-cat -q c.stp b.stp | data
  DATA;
  #1=VERTEX_POINT('',#9);
  #10=GEOMETRIC_SET('',(#12,#11));
  #11=CARTESIAN_POINT('caf\X\E9',(1.50E1,-0.,1.E-7));
  #12=CARTESIAN_POINT('b',(0.,+007,0.));
  ENDSEC;
  $ step-cat -q b.stp a.stp
  a.stp:5:1: error: the schema is S, but that of b.stp is AUTOMOTIVE_DESIGN
  hint: to join them anyway, name the result's schema with --set-header schema_identifiers=NAME
  [2]
  $ step-cat -q --set-header schema_identifiers=S b.stp a.stp | data
  ANCHOR;
  <top>=#33;
  <both>=(#23,@11){unit:'mm'};
  ENDSEC;
  REFERENCE;
  #10=<p.stp#a>;
  @11=<p.stp#b>;
  ENDSEC;
  DATA('data',('AUTOMOTIVE_DESIGN'));
  #1=GEOMETRIC_SET('',(#3,#2));
  #2=CARTESIAN_POINT('caf\X\E9',(1.50E1,-0.,1.E-7));
  #3=CARTESIAN_POINT('b',(0.,+007,0.));
  ENDSEC;
  DATA('one',('S'));
  #33=X(#23,#10,@11,#4,1.50);
  ENDSEC;
  DATA('two',('S'));
  #23=Y(#33);
  ENDSEC;
  $ step-cat -q a.stp a.stp
  a.stp: error: a.stp has an anchor <top> too, and one file cannot hold both
  [2]

--dedupe merges values. A point that has a style or an anchor, two members of one set, the vertices of a poly
loop, and all topology keep their identity.

  $ p21 d.stp AUTOMOTIVE_DESIGN 'ANCHOR;<p>=#5;ENDSEC;DATA;' <<'E'
  > #1=CARTESIAN_POINT('',(0.,0.,0.));
  > #2=CARTESIAN_POINT('',(0.0,0.,0.E0));
  > #3=CARTESIAN_POINT('',(0.,0.,0.));
  > #4=CARTESIAN_POINT('',(0.,0.,0.));
  > #5=CARTESIAN_POINT('',(0.,0.,0.));
  > #6=CARTESIAN_POINT('',(0.,0.,0.));
  > #10=AXIS2_PLACEMENT_3D('',#1,$,$);
  > #11=AXIS2_PLACEMENT_3D('',#2,$,$);
  > #12=PLANE('',#10);
  > #13=PLANE('',#11);
  > #14=VERTEX_POINT('',#1);
  > #15=VERTEX_POINT('',#2);
  > #16=POLY_LOOP('',(#4));
  > #17=SOMETHING_UNKNOWN(#6);
  > #20=COLOUR_RGB('',1.,0.,0.);
  > #21=COLOUR_RGB('',1.,0.,0.);
  > #22=FILL_AREA_STYLE_COLOUR('',#20);
  > #23=FILL_AREA_STYLE_COLOUR('',#21);
  > #24=FILL_AREA_STYLE('',(#22,#23));
  > #25=STYLED_ITEM('',(),#3);
  > E
  $ step-cat --dedupe d.stp | data
  ANCHOR;
  <p>=#5;
  ENDSEC;
  DATA;
  #1=CARTESIAN_POINT('',(0.,0.,0.));
  #3=CARTESIAN_POINT('',(0.,0.,0.));
  #4=CARTESIAN_POINT('',(0.,0.,0.));
  #5=CARTESIAN_POINT('',(0.,0.,0.));
  #6=CARTESIAN_POINT('',(0.,0.,0.));
  #10=AXIS2_PLACEMENT_3D('',#1,$,$);
  #12=PLANE('',#10);
  #13=PLANE('',#10);
  #14=VERTEX_POINT('',#1);
  #15=VERTEX_POINT('',#1);
  #16=POLY_LOOP('',(#4));
  #17=SOMETHING_UNKNOWN(#6);
  #20=COLOUR_RGB('',1.,0.,0.);
  #22=FILL_AREA_STYLE_COLOUR('',#20);
  #23=FILL_AREA_STYLE_COLOUR('',#20);
  #24=FILL_AREA_STYLE('',(#22,#23));
  #25=STYLED_ITEM('',(),#3);
  ENDSEC;

The header. A list takes a member each time; SOURCE_DATE_EPOCH gives way to an explicit time.

  $ SOURCE_DATE_EPOCH=1700000000 step-cat --set-header author="O'Neil" --set-header Author=Zoë --set-header name=a=b b.stp | grep FILE_NAME
  FILE_NAME('a=b','2023-11-14T22:13:20+00:00',('O''Neil','Zo\X2\00EB\X0\'),(''),'','','');
  $ SOURCE_DATE_EPOCH=0 step-cat --set-header time_stamp=never b.stp | grep FILE_NAME
  FILE_NAME('b.stp','never',(''),(''),'','','');
  $ SOURCE_DATE_EPOCH=yesterday step-cat b.stp
  step-cat: error: SOURCE_DATE_EPOCH is 'yesterday', which is not a number of seconds since 1970
  [2]
  $ step-cat --set-header autor=x b.stp
  step-cat: error: the header has no field 'autor'
  hint: the fields are description, implementation_level, name, time_stamp, author, organization, preprocessor_version, originating_system, authorization, schema_identifiers
  [2]
  $ step-cat --set-header author b.stp
  step-cat: error: 'author' is not FIELD=VALUE
  hint: for example, author='A. Smith'
  [2]

A signature does not survive a change.

  $ { cat b.stp; echo 'SIGNATURE QUJD ENDSEC;'; } >signed.stp
  $ step-cat signed.stp | grep -c SIGNATURE; step-cat --renumber signed.stp | tail -1
  1
  signed.stp: warning: dropped 1 signature, which the changed file would not match
  END-ISO-10303-21;
  $ step-cat --strict --set-header name=x signed.stp | grep -c END-ISO
  signed.stp: error: dropped 1 signature, which the changed file would not match
  0
  [1]

--anonymize.

  $ cat >e.stp <<'E'
  > ISO-10303-21;
  > HEADER;
  > /* written on host7 by jdoe */
  > FILE_DESCRIPTION(('from \\\\server\\share\\part.prt'),'2;1');
  > FILE_NAME('C:\\Users\\Jane Doe\\part.stp','2020-01-01',('Jane Doe'),('Acme Tools'),'exporter 1','CAD 2','The Boss');
  > FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
  > ENDSEC;
  > DATA;
  > #1=PERSON('jdoe','Doe','Jane',('Q'),$,$);
  > #2=PERSON('adam','Adams',$,$,$,$);
  > #3=ORGANIZATION($,'Acme Tools','');
  > #4=PERSONAL_ADDRESS($,'1','High Street',$,'Leeds',$,$,$,$,'555 0100','jane@example.org',$,(#1),$);
  > #5=DOCUMENT_FILE('/projects/secret/nut.stp','parts/nut.stp','in /home/jdoe',$,'',$);
  > #6=PRODUCT('/100-B-1/B1','3/8 bolt','checked by J. Doe, see https://example.org/data/a.pdf',());
  > ENDSEC;
  > END-ISO-10303-21;
  > E
  $ step-cat --anonymize --set-header organization=Supplier e.stp -o out.stp; cat out.stp
  e.stp:14:1: warning: #6 (PRODUCT) still mentions 'Doe'
  e.stp: note: changed 19 texts, dropped 1 comment
  ISO-10303-21;
  HEADER;
  FILE_DESCRIPTION(('from part.prt'),'2;1');
  FILE_NAME('part.stp','2020-01-01',(''),('Supplier'),'exporter 1','CAD 2','');
  FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
  ENDSEC;
  DATA;
  #1=PERSON('person-2','person-2','person-2',('person-2'),$,$);
  #2=PERSON('person-1','person-1',$,$,$,$);
  #3=ORGANIZATION($,'organization-1','');
  #4=PERSONAL_ADDRESS($,'address-1','address-1',$,'address-1',$,$,$,$,'address-1','address-1',$,(#1),$);
  #5=DOCUMENT_FILE('nut.stp','parts/nut.stp','in ',$,'',$);
  #6=PRODUCT('/100-B-1/B1','3/8 bolt','checked by J. Doe, see https://example.org/data/a.pdf',());
  ENDSEC;
  END-ISO-10303-21;
