Values that look right and are not.

  $ file() {
  >   echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
  >   echo "FILE_SCHEMA(('$1'));ENDSEC;${2-}DATA;"; cat; echo 'ENDSEC;END-ISO-10303-21;'; }
  $ property() {
  >   echo "#1=PRODUCT('P','pin','',());#2=PRODUCT_DEFINITION_FORMATION('','',#1);#3=PRODUCT_DEFINITION('','',#2,\$);"
  >   echo "#4=PROPERTY_DEFINITION('$1','',#3);#5=PROPERTY_DEFINITION_REPRESENTATION(#4,#6);#6=REPRESENTATION('',(#7),\$);"; }
  $ values() { step-props "$@" | cut -f 3-6; }

A density whose unit is no mass per volume is not converted.

  $ density() { { property "$1"; echo "#7=MEASURE_REPRESENTATION_ITEM('',POSITIVE_RATIO_MEASURE(7.85),#8);"
  >   echo "#8=DERIVED_UNIT((#9,#10));#9=DERIVED_UNIT_ELEMENT(#11,$2);#10=DERIVED_UNIT_ELEMENT(#12,$3);"
  >   echo '#11=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.GRAM.));#12=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));'
  >   } | file AUTOMOTIVE_DESIGN; }
  $ density density 1. -3. | values --si
  property	item	value	unit
  density		7850	kg/m^3
  $ density density 3. 2. | values --si
  <stdin>:5:1: warning: the density #7 has the unit g^3*cm^2, which is no mass per volume; it is not converted
  property	item	value	unit
  density		7.85	g^3*cm^2
  $ density 'area density' 1. -2. | values --si
  property	item	value	unit
  area density		78.5	kg/m^2

The constants of finite element analysis.

  $ { property steel; echo "#7=FEA_MASS_DENSITY('',7850.);"; } | file AUTOMOTIVE_DESIGN | values
  property	item	value	unit
  steel	mass density	7850	
  $ { property steel; echo "#7=FEA_LINEAR_ELASTICITY('',FEA_ISOTROPIC_SYMMETRIC_TENSOR4_3D((2.1E11,0.3)));"; } |
  > file AUTOMOTIVE_DESIGN | values
  property	item	value	unit
  steel	Young's modulus	210000000000	
  steel	Poisson's ratio	0.3	

The length unit of a file is that of its shapes, and not that of a property.

  $ file AUTOMOTIVE_DESIGN >units.stp <<'END'
  > #1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
  > #3=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''));
  > #4=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#2))REPRESENTATION_CONTEXT('',''));
  > #5=SHAPE_REPRESENTATION('',(),#3);#6=REPRESENTATION('centroid',(),#4);
  > END
  $ step-stat --summary units.stp | cut -f 5
  length_unit
  millimetre
  $ echo "#1=ORGANIZATIONAL_UNIT('sales');" | file OTHER | step-stat --json | jq -c .units
  []

EXPRESS: nothing uses `?`, a bound may be an expression, and a derived aggregate has bounds too.

  $ cat >corners.exp <<'END'
  > SCHEMA corners;
  > ENTITY row; width : INTEGER; cells : LIST [width - 2:width] OF INTEGER; next : OPTIONAL row;
  > DERIVE
  >   copy : LIST [2:?] OF INTEGER := cells;
  >   pair : ARRAY [1:2] OF INTEGER := [0 : width];
  > WHERE
  >   full : SIZEOF(cells) = HIBOUND(cells);
  >   least : SIZEOF(cells) > LOBOUND(cells);
  >   used : SIZEOF(USEDIN(next, '')) > 0;
  >   has_role : SIZEOF(ROLESOF(next)) > 0;
  > END_ENTITY;
  > END_SCHEMA;
  > END
  $ echo '#1=ROW(2,(1,2),#1);' | file CORNERS | step-validate --schema corners.exp
  <stdin>: valid: 1 instance; schema corners
  $ echo '#1=ROW(3,(1),$);' | file CORNERS | step-validate --schema corners.exp
  <stdin>:3:1: error: #1 ROW: derived copy: expected LIST [2:?] OF INTEGER, found 1 member [bounds]
  <stdin>:3:1: error: #1 ROW: derived pair: expected ARRAY [1:2] OF INTEGER, found 3 members [bounds]
  <stdin>:3:1: error: #1 ROW: breaks row.full: cells = [1]
        | SIZEOF(cells) = HIBOUND(cells)
  <stdin>:3:1: error: #1 ROW: breaks row.least: cells = [1]
        | SIZEOF(cells) > LOBOUND(cells)
  <stdin>:3:1: error: #1 ROW: breaks row.used: USEDIN(next, '') = []
        | SIZEOF(USEDIN(next, '')) > 0
  <stdin>:3:1: error: #1 ROW: breaks row.has_role: next = ?
        | SIZEOF(ROLESOF(next)) > 0
  <stdin>: summary: 2 errors of [bounds]: a list must have a permitted number of members
  <stdin>: summary: 1 error of [row.full]
  <stdin>: summary: 1 error of [row.has_role]
  <stdin>: summary: 1 error of [row.least]
  <stdin>: summary: 1 error of [row.used]
  <stdin>: invalid: 1 instance, 6 errors; schema corners
  [1]
