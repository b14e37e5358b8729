Bad usage says what would help.

  $ cp "$SOURCE/examples/bracket.stp" .
  $ step-to-json --line bracket.stp
  step-to-json: error: the following argument was not expected: --line
  hint: did you mean --lines?
  [2]
  $ step-cat --to yaml bracket.stp
  step-cat: error: --to takes one of p21, json, jsonl, xml, not 'yaml'
  [2]
  $ step-cat -j many bracket.stp
  step-cat: error: --jobs takes a whole number from 0 up, not 'many'
  [2]
  $ step-cat --encoding klingon bracket.stp
  step-cat: error: unknown encoding 'klingon'
  hint: iconv -l lists the names
  [2]
  $ step-stat --json --csv bracket.stp
  step-stat: error: --json excludes --csv
  hint: step-stat --help lists the options
  [2]
  $ step-cat .
  .: error: cannot read: Is a directory
  [2]
  $ step-cat bracket.stp -o nowhere/out.stp
  nowhere/out.stp: error: cannot write: No such file or directory
  [2]

A filter writes the format that it read, unless --to or the name after -o says otherwise.

  $ step-to-json --lines bracket.stp | step-cat | step-stat --json | jq -r .format
  jsonl
  $ for name in a.json a.jsonl a.xml a.stp.gz a.json.gz a.txt; do step-cat bracket.stp -o $name; done
  $ step-stat --json a.* | jq -r '.file + " " + .format'
  a.json json
  a.json.gz json
  a.jsonl jsonl
  a.stp.gz p21
  a.txt p21
  a.xml xml
  $ gzip -dc a.stp.gz | cmp - bracket.stp

The name after -o also chooses the form of a report, and a tool with one format refuses a name for another.

  $ step-stat --types bracket.stp -o types.csv && head -n 2 types.csv
  type,count
  CARTESIAN_POINT,32
  $ step-tree --bom bracket.stp -o bom.json && jq length bom.json
  4
  $ step-draw "$SOURCE/examples/plant/plant.stp" -o plant.html && head -c 15 plant.html
  <!DOCTYPE html>
  $ step-to-json bracket.stp -o b.xml
  step-to-json: error: the name b.xml asks for xml, and this tool writes json
  hint: step-cat writes the format that a name asks for
  [2]

A repair is a warning, a few times and then counted; an error under --strict; and silent under -q.

  $ sed 's/=PRODUCT(/=product(/' bracket.stp > lower.stp
  $ step-cat lower.stp | cmp - bracket.stp
  lower.stp:18:5: warning: product is not in upper case; read as PRODUCT
     18 | #11=product('A-100','bracket','wall bracket, bolted',(#3));
        |     ^
  lower.stp:23:5: warning: product is not in upper case; read as PRODUCT
     23 | #16=product('P-1','plate','80 x 40 x 6',(#3));
        |     ^
  lower.stp:28:5: warning: product is not in upper case; read as PRODUCT
     28 | #21=product('P-2','bolt','M6 x 20',(#3));
        |     ^
  lower.stp: note: 1 more warning about names in lower case
  $ step-cat --strict lower.stp -o out.stp
  lower.stp:18:5: error: product is not in upper case; read as PRODUCT
     18 | #11=product('A-100','bracket','wall bracket, bolted',(#3));
        |     ^
  [2]
  $ step-cat -q lower.stp -o out.stp

Without a schema, JSON gives values by position and says why, once.

  $ sed 's/AUTOMOTIVE_DESIGN.*}/HOUSE/' bracket.stp | step-to-json --lines -o house.jsonl
  <stdin>:5:1: warning: schema HOUSE is not installed; values are written by position, as "args"
  hint: add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp
  $ sed -n 2p house.jsonl
  {"id":1,"type":"APPLICATION_CONTEXT","args":["core data for automotive mechanical design processes"]}
  $ sed 's/=ORGANIZATION_ROLE(/=DUTY(/' bracket.stp | step-to-json -o duty.json
  <stdin>:40:1: warning: 1 record written by position, as "args": schema cad_core lacks, or has other attributes for, DUTY
  hint: the protocol's published schema may name them: step-schema add FILE.exp

Short names are read, and long ones written.

  $ printf "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
  > FILE_SCHEMA(('AP239_PART_DEFINITION_INFORMATION_MIM'));ENDSEC;DATA;
  > #1=CHRPRS('a',\$,'p','b',\$,\$,\$,\$);ENDSEC;END-ISO-10303-21;" | step-cat | grep '^#'
  #1=CHARACTERIZED_PERSON('a',$,'p','b',$,$,$,$);

A closed pipe ends a tool quietly.

  $ (head -n 7 bracket.stp; seq 200000 | sed 's/.*/#&=X();/'; tail -n 2 bracket.stp) > long.stp
  $ step-cat long.stp | head -n 1
  ISO-10303-21;
  [141]
