Numbers, ranges, tolerances, lists, text, limits, and a property with no value.

  $ cp $DATA/product/* $SOURCE/examples/plant/plant.stp .
  $ step-props pump.mim.stp | cut -f 1-8 | tr '\t' '|'
  owner|owner_name|property|item|value|unit|tolerance|qualifiers
  #4|pump|mass|weighed|1250|g||
  #4|pump|service temperature|liquid|[-20..80]|degC||
  #4|pump|shaft diameter|nominal|2|inch|(-0.01, +0.02)|
  #4|pump|port sizes|metric|(50, 32)|mm||
  #4|pump|port sizes|mixed/inlet|50|mm||
  #4|pump|port sizes|mixed/outlet|1|inch||
  #4|pump|colour|casing|red|||
  #4|pump|clearance|worn|0.3|mm||maximum
  #4|pump|clearance|new|0.1|mm||
  #4|pump|noise|||||

A tolerance is a difference. A list whose members now share a unit is one row.

  $ step-props --si pump.mim.stp | cut -f 3-7 | tr '\t' '|'
  property|item|value|unit|tolerance
  mass|weighed|1.25|kg|
  service temperature|liquid|[253.15..353.15]|K|
  shaft diameter|nominal|0.0508|m|(-0.000254, +0.000508)
  port sizes|metric|(0.05, 0.032)|m|
  port sizes|mixed|(0.05, 0.0254)|m|
  colour|casing|red||
  clearance|worn|0.0003|m|
  clearance|new|0.0001|m|
  noise||||

Classes, approvals and dates, and the forms that values take in JSON.

  $ step-props --json pump.mim.stp | sed -n '2,5p'
  {"owner":4,"owner_name":"pump","property":"mass","item":"weighed","value":1250,"unit":"g","tolerance":null,"qualifiers":[],"feature":null,"feature_name":"","description":"dry","classes":["measured"],"approvals":["approved"],"dates":["weighed on 2026-03-09"],"id":20,"file":"pump.mim.stp","designator":null},
  {"owner":4,"owner_name":"pump","property":"service temperature","item":"liquid","value":{"minimum":-20,"maximum":80},"unit":"degC","tolerance":null,"qualifiers":[],"feature":null,"feature_name":"","description":"","classes":[],"approvals":[],"dates":[],"id":30,"file":"pump.mim.stp","designator":null},
  {"owner":4,"owner_name":"pump","property":"shaft diameter","item":"nominal","value":2,"unit":"inch","tolerance":{"lower":-0.01,"upper":0.02},"qualifiers":[],"feature":null,"feature_name":"","description":"","classes":[],"approvals":[],"dates":[],"id":40,"file":"pump.mim.stp","designator":null},
  {"owner":4,"owner_name":"pump","property":"port sizes","item":"metric","value":[50,32],"unit":"mm","tolerance":null,"qualifiers":[],"feature":null,"feature_name":"","description":"","classes":[],"approvals":[],"dates":[],"id":50,"file":"pump.mim.stp","designator":null},

  $ step-props --language de pump.mim.stp | cut -f 3-5 | grep casing
  Farbe	casing	rot
  $ step-props --language DE_ch pump.mim.stp | cut -f 3-5 | grep casing
  Farbe	casing	rot
  $ step-props --language fr pump.mim.stp | cut -f 3-5 | grep casing
  pump.mim.stp: note: nothing is translated into 'fr'; there are translations into de-ch
  colour	casing	red

Materials, stock, and the property of a feature. A formula stays text in a spreadsheet.

  $ step-props --csv cart.stp | tr -d '\r'
  owner,owner_name,property,item,value,unit,tolerance,qualifiers,feature,feature_name,description,classes,approvals,dates,id,file,designator
  #40,spoke,made from,1.4301,stainless wire,,,,,,,,,,#110,cart.stp,
  #20,axle,material,,ash,,,,,,,,,,#111,cart.stp,
  #30,wheel,material,,ash,,,,,,,,,,#111,cart.stp,
  #30,wheel,finish,,'=oiled,,,,#160,tread,,,,,#162,cart.stp,

The physical quantities of AP221.

  $ step-props --si plant.stp | cut -f 2-6 | sed -n '2,3p'
  Feed surge drum	design pressure	design pressure 1000 kPa	1000000	Pa
  Feed surge drum	design temperature	design temperature 150 degC	423.15	K

Many files make one table, and a bad one does not stop the others.

  $ step-props cart.stp missing.stp pump.mim.stp > table.tsv
  missing.stp: error: cannot open: No such file or directory
  [2]
  $ cut -f 16 table.tsv | uniq -c
        1 file
        4 cart.stp
       10 pump.mim.stp

A unit that is defined by itself, and a list that holds itself.

  $ sed 's/(25.4),#10/(25.4),#13/; s/((#54,#55))/((#54,#53))/' pump.mim.stp | step-props --si | cut -f 4-6 | sed -n '4,6p'
  nominal	2	inch
  metric/1	0.05	m
  metric/metric	#53	

Square millimetres as AP203 writes them, and a derived unit.

  $ sed 's/(MASS_UNIT()NAMED_UNIT(\*)SI_UNIT($,.GRAM.))/(AREA_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))/' pump.mim.stp | step-props --si | cut -f 5,6 | sed -n 2p
  0.00125	m^2
  $ sed 's/(1250.),#11)/(1250.),#95);#95=DERIVED_UNIT((#96,#97,#98));#96=DERIVED_UNIT_ELEMENT(#11,1.);#97=DERIVED_UNIT_ELEMENT(#10,-2.);#98=DERIVED_UNIT_ELEMENT(#12,-1.)/' pump.mim.stp > derived.stp
  $ step-props derived.stp | cut -f 5,6 | sed -n 2p
  1250	g/(mm^2*degC)
  $ step-props --si derived.stp | cut -f 5,6 | sed -n 2p
  1250000	kg/(m^2*K)

The ARM gives the same table as the MIM.

  $ rows() { step-props --language de "$@" | cut -f 2-8,11-14 | sort; }
  $ step-map -q --arm pump.mim.stp > pump.arm.stp
  $ rows pump.mim.stp > mim.tsv && rows pump.arm.stp | diff mim.tsv -
  $ rows --si pump.mim.stp > mim.tsv && rows --si pump.arm.stp | diff mim.tsv -
  $ step-map -q --arm plant.stp | step-props | cut -f 2-6 | grep 'Feed surge drum' | sed -n 1p
  Feed surge drum	design pressure	design pressure 1000 kPa	1000	

CAD systems give a material as the name of an item. Its text, if any, describes it.

  $ material() { sed "s/^#111=.*/#200=PROPERTY_DEFINITION('material property','material name',#52);#201=REPRESENTATION('',(#202),#153);\
  > #202=DESCRIPTIVE_REPRESENTATION_ITEM($1);#203=PROPERTY_DEFINITION_REPRESENTATION(#200,#201);/" cart.stp; }
  $ for item in "'hemp',''" "'hemp','hemp'" "'hemp','tarred'" "'','hemp'" "'material name','hemp'"; do
  >   material "$item" | step-props --csv | grep hemp | cut -d , -f 4,5,8
  > done
  material name,hemp,
  material name,hemp,
  material name,hemp,tarred
  ,hemp,
  material name,hemp,
  $ material "'hemp',''" | step-map -q --arm | step-props --csv | grep hemp | cut -d , -f 4,5
  material name,hemp

A document property has the name that the ARM derives for it.

  $ cat > document.stp <<'END'
  > ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
  > FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_ARM'));ENDSEC;DATA;
  > #1=DIGITAL_FILE('manual.pdf',$,$);#2=ASSIGNED_DOCUMENT_PROPERTY($,*,$,#1);
  > ENDSEC;END-ISO-10303-21;
  > END
  $ step-props --json document.stp | jq -r '.[].property'
  document property
