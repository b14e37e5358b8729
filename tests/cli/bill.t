A bill of materials is right, or says why it is not. `part N NAME` writes the product #N0 with its view #N2 and
shape #N5, and `uses N A B` a usage of the view #B in #A.

  $ file() {
  >   echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
  >   echo "FILE_SCHEMA(('$1'));ENDSEC;${2-}DATA;"; cat; echo 'ENDSEC;END-ISO-10303-21;'; }
  $ part() {
  >   echo "#${1}0=PRODUCT('$2','$2','',());#${1}1=PRODUCT_DEFINITION_FORMATION('A','',#${1}0);"
  >   echo "#${1}2=PRODUCT_DEFINITION('','',#${1}1,\$);#${1}3=PRODUCT_DEFINITION_SHAPE('','',#${1}2);"
  >   echo "#${1}4=SHAPE_DEFINITION_REPRESENTATION(#${1}3,#${1}5);#${1}5=SHAPE_REPRESENTATION('',(${3-}),\$);"; }
  $ uses() { echo "#$1=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#$2,#$3,\$);"; }
  $ bill() { step-tree --bom "$@" | cut -f 2,3; }

Of two views of one product, that of the design counts.

  $ { part 1 pump | sed 's/#11,\$/#11,#1/'; part 2 bolt; uses 101 12 22; uses 102 19 22; uses 103 19 22
  >   echo "#1=PRODUCT_DEFINITION_CONTEXT('',\$,'manufacturing');#2=PRODUCT_DEFINITION_CONTEXT('',\$,'design');"
  >   echo "#19=PRODUCT_DEFINITION('','',#11,#2);"; } | file AUTOMOTIVE_DESIGN >views.stp
  $ bill views.stp
  views.stp:4:1: warning: 'pump' has several views; #12 is not counted
  hint: for the bill of that view: --root '#12'
  name	quantity
  pump	1
  bolt	2
  $ bill --root '#12' views.stp
  name	quantity
  pump	1
  bolt	1

A substitute is shown, and not counted beside its base. That holds for two that may replace each other.

  $ { part 1 frame; part 2 steel; part 3 brass; part 4 nylon; uses 101 12 22; uses 102 12 32
  >   echo "#103=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('','',#101,#102);#104=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('','',#102,#101);"
  >   echo "#105=ALTERNATE_PRODUCT_RELATIONSHIP('','',#40,#20,'');"; } | file AUTOMOTIVE_DESIGN >substitutes.stp
  $ step-tree substitutes.stp
  frame
  ├─ steel
  ├─ substitute: brass
  └─ substitute: nylon
  $ bill substitutes.stp
  substitutes.stp: note: not counted: 2 substitutes, which the tree shows
  name	quantity
  frame	1
  steel	1

Mapped items count where there are no usages, and not a second time where there are.

  $ mapped() { part 1 board '#101,#102'; part 2 peg
  >   echo "#100=REPRESENTATION_MAP(\$,#25);#101=MAPPED_ITEM('',#100,\$);#102=MAPPED_ITEM('',#100,\$);"; }
  $ mapped | file AUTOMOTIVE_DESIGN | bill
  name	quantity
  board	1
  peg	2
  $ { mapped; uses 103 12 22; uses 104 12 22; } | file AUTOMOTIVE_DESIGN | bill
  name	quantity
  board	1
  peg	2

Requirements and interface specifications are not parts.

  $ { part 1 pump; part 2 quiet; part 3 flange
  >   echo "#1=PRODUCT_RELATED_PRODUCT_CATEGORY('requirement',\$,(#20));"
  >   echo "#2=PRODUCT_RELATED_PRODUCT_CATEGORY('interface specification',\$,(#30));"; } | file AUTOMOTIVE_DESIGN | bill
  name	quantity
  pump	1

Parts in other files are named. AP203 names such a file in an associated document.

  $ { part 1 hinge; uses 101 12 22; echo "#1=DOCUMENT_TYPE('cad_filename');#2=DOCUMENT('','pin.stp','',#1);"
  >   part 2 pin | sed "s/DEFINITION('','',#21,\$)/DEFINITION_WITH_ASSOCIATED_DOCUMENTS('','',#21,\$,(#2))/"
  > } | file CONFIG_CONTROL_DESIGN >hinge.stp
  $ { part 1 pin; part 2 clip; uses 101 12 22; } | file CONFIG_CONTROL_DESIGN >pin.stp
  $ bill hinge.stp
  hinge.stp:7:34: warning: 'pin' is defined in pin.stp, which is not read
  hint: to take in the other files: step-cat --assemble FILE
  name	quantity
  hinge	1
  pin	1
  $ step-props hinge.stp >/dev/null; step-extract 'PRODUCT[id=hinge]' hinge.stp >/dev/null
  hinge.stp:7:34: warning: 'pin' is defined in pin.stp, which is not read
  hint: to take in the other files: step-cat --assemble FILE
  hinge.stp:7:34: warning: 'pin' is defined in pin.stp, which is not read
  hint: to take in the other files: step-cat --assemble FILE
  $ step-cat --assemble hinge.stp | bill
  name	quantity
  hinge	1
  pin	1
  clip	1

Edition 3 refers to an anchor. A reference that cannot be followed is never passed over in silence.

  $ { part 1 wheel; part 2 spoke; uses 101 12 22; } | file AUTOMOTIVE_DESIGN 'ANCHOR;<wheel>=#12;ENDSEC;' >wheel.stp
  $ cart() { { part 1 cart; uses 101 12 900; uses 102 12 900; } | file AUTOMOTIVE_DESIGN "REFERENCE;#900=<$1>;ENDSEC;" >cart.stp; }
  $ cart 'wheel.stp#wheel'; bill cart.stp
  cart.stp:6:1: warning: #900 is defined in wheel.stp#wheel, which is not read
  hint: to take in the other files: step-cat --assemble FILE
  name	quantity
  cart	1
  $ step-cat --assemble cart.stp | bill
  name	quantity
  cart	1
  wheel	2
  spoke	2
  $ cart 'wheel.stp#tyre'; step-cat --assemble cart.stp >/dev/null
  cart.stp: error: #900: <wheel.stp#tyre> names no anchor of wheel.stp
  [2]
  $ cart 'gone.stp#wheel'; step-cat --assemble cart.stp >/dev/null
  cart.stp: error: #900: cannot find the external file 'gone.stp'
  [2]
  $ cart 'urn:example:wheel'; step-cat --assemble cart.stp | grep '<'
  cart.stp: warning: #900: <urn:example:wheel> is no anchor in a STEP file nearby, and stays a reference
  #900=<urn:example:wheel>;
