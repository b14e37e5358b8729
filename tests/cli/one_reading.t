All tools read units, names and schemas alike.

A unit that the ARM gives by its symbol converts as it does in the MIM.

  $ sed "s/'kilogram'/'g'/" "$DATA/../../examples/plant/pump.arm.stp" > arm.stp
  $ step-map --mim arm.stp > mim.stp
  $ for level in arm mim; do step-props --si $level.stp | grep 'dry mass' | cut -f 3,5,6; done
  dry mass	0.086	kg
  dry mass	0.086	kg

A general property's translation holds at both levels.

  $ sed "s/^DATA;/&#901=INDEPENDENT_PROPERTY('P','speed',$);#902=APPLIED_INDEPENDENT_PROPERTY($,*,$,#6,#901);\\
  > #903=ATTRIBUTE_TRANSLATION_ASSIGNMENT(#901,'property_type','Drehzahl',#54);/" arm.stp > general.stp
  $ step-props --language de general.stp | grep -c Drehzahl
  1
  $ step-map --mim general.stp | step-props --language de | grep -c Drehzahl
  1

AP203 writes square and cubic millimetres as millimetres.

  $ cat > volume.stp <<'END'
  > ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
  > FILE_SCHEMA(('CONFIG_CONTROL_DESIGN'));ENDSEC;DATA;
  > #1=(AREA_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));#2=(NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.)VOLUME_UNIT());
  > ENDSEC;END-ISO-10303-21;
  > END
  $ step-stat volume.stp | grep ^unit
  unit	area	square millimetre
  unit	volume	cubic centimetre

Another protocol is read through cad_core, with one warning.

  $ cp "$DATA/../../examples/"{bracket.stp,fasteners.yaml} .
  $ sed "s/^FILE_SCHEMA.*/FILE_SCHEMA(('STRUCTURAL_ANALYSIS_DESIGN'));/" bracket.stp > fea.stp
  $ step-grep 'PRODUCT[name=bolt]' fea.stp
  fea.stp: warning: schema STRUCTURAL_ANALYSIS_DESIGN is not installed; reading only the entities of cad_core
  hint: add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp
  #21=PRODUCT('P-2','bolt','M6 x 20',(#3));
  $ for tool in tree props classify validate to-json to-xml 'map --arm' 'extract PRODUCT' 'cat --dedupe' \
  >     'classify --rules fasteners.yaml' 'diff fea.stp'; do
  >   step-$tool fea.stp > out 2> err; echo "$? $(grep -c 'entities of cad_core' err) $tool"
  > done
  0 1 tree
  0 1 props
  0 1 classify
  0 1 validate
  0 1 to-json
  0 1 to-xml
  0 1 map --arm
  0 1 extract PRODUCT
  0 1 cat --dedupe
  0 1 classify --rules fasteners.yaml
  0 1 diff fea.stp
  $ for format in json xml; do step-cat -q --to $format fea.stp | step-diff -q --header fea.stp -; echo $?; done
  0
  0
  $ step-validate -q --json fea.stp | jq -r '.unchecked[].rule'
  the rules of structural_analysis_design
  $ step-to-xml -q fea.stp | grep -o 'schema/[A-Za-z_]*' | sort -u
  schema/Structural_analysis_design
