`part FILE ID UNIT [PART-ID PATH]...` writes a product, and for each pair a component that another file defines.

  $ part() {
  >   local file=$1
  >   { echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
  >     echo "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;"
  >     echo "#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($3,.METRE.));#3=CARTESIAN_POINT('',(0.,0.,0.));#4=DOCUMENT_TYPE('');"
  >     echo "#2=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''));"
  >     view 1 $2; local n=2; shift 3
  >     for (( ; $# > 0; n++ )); do
  >       view $n $1; echo "#${n}7=NEXT_ASSEMBLY_USAGE_OCCURRENCE('$n','','',#12,#${n}2,\$);"
  >       echo "#${n}8=DOCUMENT_FILE('$2','','',#4,'',\$);#${n}9=APPLIED_DOCUMENT_REFERENCE(#${n}8,'',(#${n}2));"; shift 2
  >     done
  >     echo 'ENDSEC;END-ISO-10303-21;'; } >$file; }
  $ view() {
  >   echo "#${1}0=PRODUCT('$2','$2','',());#${1}1=PRODUCT_DEFINITION_FORMATION('','',#${1}0);"
  >   echo "#${1}2=PRODUCT_DEFINITION('','',#${1}1,\$);#${1}3=PRODUCT_DEFINITION_SHAPE('','',#${1}2);"
  >   echo "#${1}4=SHAPE_DEFINITION_REPRESENTATION(#${1}3,#${1}5);#${1}5=SHAPE_REPRESENTATION('$2',(#${1}6),#2);"
  >   echo "#${1}6=AXIS2_PLACEMENT_3D('',#3,\$,\$);"; }
  $ mkdir -p job/sub; mm=.MILLI.

Names are taken from the folder of the file that holds them, and a file that several refer to comes in once.

  $ part job/top.stp top $mm axle 'sub\\axle.stp' nut nut.stp manual manual.pdf
  $ part job/sub/axle.stp axle $mm nut ../nut.stp
  $ part job/nut.stp nut $mm; echo 'not read' >job/manual.pdf
  $ step-cat --assemble job/top.stp -o whole.stp; grep -E '=(PRODUCT|DOCUMENT_FILE|NEXT\w*|SHAPE_REPRESENTATION)\(' whole.stp
  job/top.stp:26:1: warning: 'manual.pdf' is not a STEP file, and stays a reference
  #10=PRODUCT('top','top','',());
  #15=SHAPE_REPRESENTATION('top',(#16),#2);
  #27=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','','',#12,#61,$);
  #37=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','','',#12,#90,$);
  #40=PRODUCT('manual','manual','',());
  #45=SHAPE_REPRESENTATION('manual',(#46),#2);
  #47=NEXT_ASSEMBLY_USAGE_OCCURRENCE('4','','',#12,#42,$);
  #48=DOCUMENT_FILE('manual.pdf','','',#4,'',$);
  #59=PRODUCT('axle','axle','',());
  #64=SHAPE_REPRESENTATION('axle',(#65),#51);
  #76=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','','',#61,#90,$);
  #88=PRODUCT('nut','nut','',());
  #93=SHAPE_REPRESENTATION('nut',(#94),#80);
  $ step-cat -q --assemble whole.stp | cmp - whole.stp

The name may be in an identification, with the folder as its source, and the file may belong to a managed document.

  $ part job/top.stp top $mm axle 'some document'
  $ sed -i "s/#29=.*/#40=EXTERNAL_SOURCE(IDENTIFIER('sub'));#41=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('axle.stp',\$,#40,(#28));\\
  >   #42=PRODUCT('doc','','',());#43=PRODUCT_DEFINITION_FORMATION('','',#42);#44=PRODUCT_DEFINITION_CONTEXT('digital document definition',\$,'');\\
  >   #45=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('','',#43,#44,(#28));#46=DOCUMENT('','','',#4);\\
  >   #47=DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',\$,#46,#43);#48=APPLIED_DOCUMENT_REFERENCE(#46,'',(#22));/" job/top.stp
  $ step-cat --assemble job/top.stp | grep -E '=(PRODUCT|APPLIED_DOC\w*|NEXT\w*)\('
  #10=PRODUCT('top','top','',());
  #27=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','','',#12,#60,$);
  #42=PRODUCT('doc','','',());
  #58=PRODUCT('axle','axle','',());
  #75=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','','',#60,#89,$);
  #87=PRODUCT('nut','nut','',());

A path of another machine, or a name in another case, finds the file beside the assembly, with a warning.

  $ part job/top.stp top $mm nut 'C:\\work\\NUT.STP'; step-cat --assemble job/top.stp | grep -c '=PRODUCT('
  job/top.stp:14:1: warning: took job/nut.stp for 'C:\work\NUT.STP'
  2

Nothing outside the folder is read.

  $ part outside.stp nut $mm; ln -s ../outside.stp job/link.stp; ln -s .. job/up
  $ for name in ../outside.stp link.stp up/outside.stp $PWD/outside.stp file://$PWD/outside.stp; do
  >   part job/top.stp top $mm nut $name; step-cat --assemble job/top.stp 2>&1 | sed "s|$PWD||; /^hint/d"; done
  job/top.stp:14:1: error: the external file '../outside.stp' is outside the assembly's folder
  job/top.stp:14:1: error: the external file 'link.stp' is outside the assembly's folder
  job/top.stp:14:1: error: the external file 'up/outside.stp' is outside the assembly's folder
  job/top.stp:14:1: error: the external file '/outside.stp' is outside the assembly's folder
  job/top.stp:14:1: error: the external file 'file:///outside.stp' is outside the assembly's folder
  [2]

Other trouble.

  $ part job/top.stp top $mm nut gone.stp; step-cat --assemble job/top.stp
  job/top.stp:14:1: error: cannot find the external file 'gone.stp'
  [2]
  $ part job/top.stp top $mm a a.stp; part job/a.stp a $mm top top.stp; step-cat --assemble job/top.stp
  job/a.stp:14:1: error: job/top.stp refers back to itself through this file
  [2]
  $ part job/top.stp top $mm bolt nut.stp; step-cat --strict --assemble job/top.stp
  job/top.stp:14:1: error: the product 'bolt' is called 'nut' in job/nut.stp, and takes that name
  [2]
  $ part job/top.stp top '$' nut nut.stp; sed -i 's/(0.,0.,0.)/(1.,0.,0.)/' job/top.stp; step-cat --assemble job/top.stp
  job/top.stp:12:1: error: this placement is away from the origin, and job/nut.stp has another length unit
  [2]
  $ step-cat --assemble <job/top.stp
  step-cat: error: standard input has no folder in which to find external files
  hint: name the file instead
  [2]
