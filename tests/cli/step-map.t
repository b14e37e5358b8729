`file SCHEMA` wraps instances, and `data` unwraps them.

  $ file() { echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('$1'));ENDSEC;DATA;"; cat; echo "ENDSEC;END-ISO-10303-21;"; }
  $ data() { grep '^#'; }
  $ ARM=AP239_PART_DEFINITION_INFORMATION_ARM_LF

Objects keep their numbers. Defaults are shared, and absorbed on the way back.

  $ file $ARM > parts.stp <<'END'
  > #1=PART('P-1',$,$);
  > #2=PART('P-2','nut',$);
  > #3=PRODUCT_CATEGORY($,'part',$);
  > #4=PRODUCT_CATEGORY_ASSIGNMENT(#3,(#1,#2));
  > #5=PART_VERSION('A',$,#1);
  > #6=VIEW_DEFINITION_CONTEXT('mechanical','design',$);
  > #7=PART_VIEW_DEFINITION($,$,$,#6,(),#5);
  > END
  $ step-map --mim --strict --trace trace.tsv parts.stp | tee parts.mim.stp | grep '^#\|SCHEMA'
  $ cat trace.tsv
  $ step-map --arm --strict parts.mim.stp | step-diff parts.stp -

The format of the input is kept, and a file at the right level passes through.

  $ step-to-json parts.stp | step-map --mim | step-map --arm | step-map --arm | tee back.json | head -c 20; echo
  $ step-diff parts.stp back.json

A context that a part view and a document definition share is copied, and is one again afterwards.

  $ (data < parts.stp; cat <<'END') | file $ARM > both.stp
  > #8=DOCUMENT('D-1',$,$);
  > #9=DOCUMENT_VERSION('1',$,#8);
  > #10=DIGITAL_DOCUMENT_DEFINITION($,$,$,#6,(),#9,());
  > END
  $ step-map --mim both.stp | grep _DEFINITION
  $ step-map --mim both.stp | step-map --arm --strict | step-diff both.stp -

Units: names become prefixes and exponents, equal units are written once, and a number takes its unit's measure.

  $ file $ARM > units.stp <<'END'
  > #1=LENGTH_UNIT('mm',.T.);
  > #2=LENGTH_UNIT('mm',.T.);
  > #3=VALUE_WITH_UNIT(#2,LENGTH_MEASURE(25.4));
  > #4=(CONVERSION_BASED_UNIT(#3)LENGTH_UNIT()UNIT('inch',.F.));
  > #5=DERIVED_UNIT_ELEMENT(#4,3.);
  > #6=DERIVED_UNIT('cubic inch',.F.,(#5));
  > #7=VALUE_WITH_UNIT(#6,ANY_NUMBER_VALUE(2.5));
  > #8=MASS_UNIT('stone',.F.);
  > #9=VALUE_WITH_UNIT(#8,ANY_STRING_VALUE('a few'));
  > END
  $ step-map --mim --strict units.stp | tee units.mim.stp | data
  $ step-map --arm --strict units.mim.stp | data

What cannot be carried is counted, and is an error under --strict.

  $ file $ARM > lossy.stp <<'END'
  > #1=WIDGET(1);
  > #2=STATE_DEFINITION('on',$);
  > #3=STATE_DEFINITION('off',$);
  > #4=STATE_TRANSITION_DEFINITION('switching',(#2),$,(#3));
  > END
  $ step-map --mim lossy.stp | data
  $ step-map --mim --strict lossy.stp

ARM data with no valid MIM form is refused, and no file is written.

  $ (data < parts.stp; echo "#8=PART_VERSION('A',\$,#1);") | file $ARM | step-map --mim -o none.stp --trace none.tsv
  $ ls none.*
  $ echo "#1=LENGTH_UNIT('furlong',.T.);" | file $ARM | step-map --mim
  $ echo "#1=PRODUCT_VERSION('A',\$,#9);" | file $ARM | step-map --mim -q
  $ echo "#1=PRODUCT(\$,\$,\$);" | file $ARM | step-map --mim

A CAD file: every product is a part whatever its category, a view needs no context, and repeated ids are told apart.

  $ file CONFIG_CONTROL_DESIGN > cad.stp <<'END'
  > #1=PRODUCT('a',$,' ',());
  > #2=PRODUCT('b','',$,());
  > #3=PRODUCT('manual','',$,());
  > #4=PRODUCT_RELATED_PRODUCT_CATEGORY('DETAIL',$,(#1));
  > #5=PRODUCT_RELATED_PRODUCT_CATEGORY('Document ',$,(#3));
  > #6=PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('',$,#1,.BOUGHT.);
  > #7=PRODUCT_DEFINITION_FORMATION($,$,#2);
  > #8=PRODUCT_DEFINITION('',$,#6,$);
  > #9=PRODUCT_DEFINITION('design',$,#7,#99);
  > #10=NEXT_ASSEMBLY_USAGE_OCCURRENCE('pin','',$,#8,#9,$);
  > #11=NEXT_ASSEMBLY_USAGE_OCCURRENCE('pin','',$,#8,#9,$);
  > #12=CARTESIAN_POINT('',(0.,0.,0.));
  > #13=CALENDAR_DATE(2026,45,13);
  > END
  $ step-map --arm cad.stp | tee cad.arm.stp | data
  $ step-map --mim --strict cad.arm.stp | step-map --arm --strict | step-diff cad.arm.stp -
  $ step-map --mim -q cad.stp
  $ file IFC4 < /dev/null | step-map --arm
  $ step-map --arm --module schematic_elements parts.mim.stp
  $ step-map parts.stp

A company's own schema and routes.

  $ file ACME_ARM > acme.stp <<'END'
  > #1=SPARE_PART('S-1','seal',$,'B7');
  > #2=PRODUCT_CATEGORY($,'part',$);
  > #3=PRODUCT_CATEGORY_ASSIGNMENT(#2,(#1));
  > #4=PERSON('Doe',$,$,$,$);
  > END
  $ cp "$DATA"/map/acme* .
  $ step-map --mim --mapping acme.yaml acme.stp | tee acme.mim.stp | data
  $ step-map --arm --strict --mapping acme.yaml acme.mim.stp | step-diff --schema acme_arm.exp acme.stp -
  $ step-map --explain spare_part --mapping acme.yaml
  $ head -3 acme.yaml > bare.yaml; step-map --coverage --mapping bare.yaml | grep missing; echo "${PIPESTATUS[0]}"

A fault in a route names its line.

  $ try() { printf 'version: 1\nentities:\n  %s:\n    %s\n' "$1" "$2" > bad.yaml; step-map --mim --mapping bad.yaml parts.stp; }
  $ try Prat 'mim: product'
  $ try Part 'mim: prodcut'
  $ try Part 'attributes: {nmae: .name}'
  $ try Part 'attributes: {name: .nmae}'
  $ try Part 'attributes: {name: .name | .nmae}'
  $ try Part 'attributes: {name: .frame_of_reference}'
  $ try Part 'attributes: {name: name}'
  $ try Part 'attributes: {name: GIVN}'
  $ try Class 'attributes: {id: .id}'
  $ try Part 'mim: product {.name = 3}'
  $ try Part "mim: product {.name = 'open}"
  $ try Part "fill: [{.name = 'x'}]"
  $ try Part 'atributes: {}'
  $ echo 'version: 2' > bad.yaml; step-map --mim --mapping bad.yaml parts.stp

Routes on request.

  $ step-map --explain Date_or_date_time_assignment
  $ step-map --explain Prat
  $ step-map --coverage --module 1169
  $ step-map --coverage --module 1295 --json
