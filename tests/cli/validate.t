`file` wraps instances in a header, so that the first one is on line 2.

  $ cp "$DATA/validate/shop.exp" .
  $ file() {
  >   echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${SCHEMA:-SHOP}'));ENDSEC;DATA;"
  >   printf '%s\n' "$@" 'ENDSEC;END-ISO-10303-21;'
  > }
  $ check() { file "$@" | step-validate --schema shop.exp; }

A valid file, also as JSON and as people save it.

  $ file "#1=BOLT('b01',2,30.,10.);" "#2=(BOUGHT()PART('p01',3.)PRICED());" "#3=NUT('n01',*);" '#4=SAW(.RAW.,.F.,"0F");' \
  >   "#5=BIN((#4),(#3,SHARE(0.5),NO_TOOL(CODE('abc')),#5));" "#6=RACK(2,((0.5,1.),$));" > good.stp
  $ step-validate --schema shop.exp good.stp
  good.stp: valid: 6 instances; schema shop
  $ step-to-json --schema shop.exp good.stp | STEP_SCHEMA_PATH=. step-validate
  <stdin>: valid: 6 instances; schema shop
  $ iconv -t UTF-16 good.stp | step-validate --schema shop.exp
  <stdin>:1:1: warning: the file is in UTF-16LE, which Part 21 does not allow; it is converted [syntax]
  <stdin>: valid: 6 instances, 1 warning; schema shop

Entities and their combinations.

  $ check "#1=BLOT(#9);" "#2=PART('p01',$);" "#3=(BOLT(3.,1.)NUT()PART('p02',*));" "#4=BOUGHT('p03',$);" "#5=(BOUGHT()PRICED());" \
  >   "#6=(BIN((),(#3))RACK(1,(())));" '#7=SPARE(.RAW.,.F.,"0F");' '#8=(DRILL()SAW()TOOL(.RAW.,.F.,"0F"));' "#10=BIN((#7,#8),());" "#11=!MINE(1);"
  <stdin>:2:1: error: #1 BLOT: shop has no entity BLOT; did you mean bolt? [entity]
  <stdin>:2:1: error: #1 BLOT: #9 is not in the file [reference]
  <stdin>:3:1: error: #2 PART: part is abstract: an instance has to be of one of its subtypes [abstract]
  <stdin>:4:1: error: #3 BOLT+NUT+PART: part does not allow bolt with nut [combination]
        | ONEOF (bolt, nut) ANDOR (bought AND priced)
  <stdin>:5:1: error: #4 BOUGHT: part does not allow bought alone [combination]
  <stdin>:6:1: error: #5 BOUGHT+PRICED: a complex instance needs a record for each supertype, and has none for part [combination]
  <stdin>:7:1: error: #6 BIN+RACK: these entities share no supertype, so no instance can be of them all [combination]
  <stdin>:8:1: error: #7 SPARE: tool_kinds wants every tool to be one of drill, saw
        | SUBTYPE_CONSTRAINT tool_kinds FOR tool; TOTAL_OVER (drill, saw); ONEOF (drill, saw);
        | END_SUBTYPE_CONSTRAINT;
  <stdin>:9:1: error: #8 DRILL+SAW+TOOL: tool_kinds does not allow drill with saw
        | ONEOF (drill, saw)
  <stdin>:11:1: warning: #11 !MINE: shop has no entity !MINE [entity]
  <stdin>:11:1: unchecked: !MINE: no schema declares a user-defined entity (#11)
  <stdin>: summary: 4 errors of [combination]: the entities of an instance must be allowed together
  <stdin>: summary: 2 errors of [tool.tool_kinds]
  <stdin>: summary: 1 error of [abstract]: an abstract entity needs a subtype
  <stdin>: summary: 1 error of [entity]: the schema must have the entity
  <stdin>: summary: 1 error of [reference]: a reference must lead to an instance
  <stdin>: summary: 1 warning of [entity]: the schema must have the entity
  <stdin>: invalid: 10 instances, 9 errors, 1 warning, 1 unchecked; schema shop
  [1]

Attributes and their values.

  $ check "#1=BOLT('b01',1);" "#2=BOLT($,*,3,POSITIVE(1.));" "#3=NUT('long',5);" "#4=(BOUGHT()PART('p01',2.5)PRICED());" \
  >   '#5=SAW(.GOLD.,.U.,"0FF");' "#6=BIN((#5,#5,#3),(#3,#99,2.,FINISH(.RAW.),$));" "#7=RACK(3,((0.5,5.E-1),1.));"
  <stdin>:2:1: error: #1 BOLT: expected 4 attributes (id, mass, length, grip) for bolt, found 2 [count]
  <stdin>:3:1: error: #2 BOLT: id: expected code = STRING(3) FIXED, found $, but it is not optional [required]
  <stdin>:3:1: error: #2 BOLT: mass: expected NUMBER, found *, which is only for a derived attribute [derived]
  <stdin>:3:1: error: #2 BOLT: length: expected positive = REAL, found 3; a real is written with a point [type]
  <stdin>:3:1: error: #2 BOLT: grip: expected positive = REAL, found POSITIVE(1.); only the value of a select is written with its type [type]
  <stdin>:3:1: warning: #2 BOLT: breaks bolt.should_have_mass: mass = ?
        | EXISTS(mass)
  <stdin>:4:1: error: #3 NUT: id: expected STRING(3) FIXED, found 4 characters in 'long' [width]
  <stdin>:4:1: error: #3 NUT: mass: expected *, because nut derives it [derived]
  <stdin>:5:1: error: #4 BOUGHT+PART+PRICED: mass: expected INTEGER, found 2.5 [type]
  <stdin>:6:1: error: #5 SAW: surface: expected finish = ENUMERATION OF (raw, painted), found .GOLD. [type]
  <stdin>:6:1: error: #5 SAW: powered: expected BOOLEAN, found .U. [type]
  <stdin>:6:1: error: #5 SAW: key: expected BINARY(4), found 8 bits in "0FF" [width]
  <stdin>:7:1: error: #6 BIN: tools: expected SET [0:2] OF tool, found 3 members [bounds]
  <stdin>:7:1: error: #6 BIN: tools[3]: expected tool, found #3 (NUT) [type]
  <stdin>:7:1: error: #6 BIN: tools: #5 occurs twice in a SET [0:2] OF tool [duplicate]
  <stdin>:7:1: error: #6 BIN: contents[2]: #99 is not in the file [reference]
  <stdin>:7:1: error: #6 BIN: contents[3]: expected content = SELECT (no_tool, bin), found 2.; a select's value is written with its type, as TYPE(value) [type]
  <stdin>:7:1: error: #6 BIN: contents[4]: expected content = SELECT (no_tool, bin), found FINISH(.RAW.) [type]
  <stdin>:7:1: error: #6 BIN: contents[5]: expected content = SELECT (no_tool, bin), found $ [type]
  <stdin>:8:1: error: #7 RACK: loads: expected ARRAY [1:rows] OF OPTIONAL LIST OF UNIQUE share, found 2 members [bounds]
  <stdin>:8:1: error: #7 RACK: loads[1]: 5.E-1 occurs twice in a LIST OF UNIQUE share [duplicate]
  <stdin>:8:1: error: #7 RACK: loads[2]: expected LIST OF UNIQUE share, found 1. [type]
  <stdin>:2:1: unchecked: where: rules cannot read an instance with the wrong number of attributes (#1)
  <stdin>: summary: 10 errors of [type]: a value must have the type of its attribute
  <stdin>: summary: 2 errors of [bounds]: a list must have a permitted number of members
  <stdin>: summary: 2 errors of [derived]: a derived attribute, and no other, is written as *
  <stdin>: summary: 2 errors of [duplicate]: a set must not have a member twice
  <stdin>: summary: 2 errors of [width]: a text must have a permitted length
  <stdin>: summary: 1 error of [count]: an instance must have as many values as its entity has attributes
  <stdin>: summary: 1 error of [reference]: a reference must lead to an instance
  <stdin>: summary: 1 error of [required]: a mandatory attribute must have a value
  <stdin>: summary: 1 warning of [bolt.should_have_mass]
  <stdin>: invalid: 7 instances, 21 errors, 1 warning, 1 unchecked; schema shop
  [1]

Rules of types, also for derived values and nested selects; WHERE, INVERSE, UNIQUE and global rules.

  $ file "#1=BOLT('b01',$,300.,-1.);" "#2=BOLT('b01',1,5.,6.);" "#3=NUT('n01',*);" '#4=SAW(.RAW.,.T.,"0");' \
  >   "#5=BIN((),(#4,SHARE(2.)));" "#6=BIN((),());" "#7=BIN((),());" "#8=BIN((),());" > bad.stp
  $ step-validate --schema shop.exp bad.stp
  bad.stp:2:1: error: #1 BOLT: grip breaks positive.above_zero: SELF = -1
        | SELF > 0
  bad.stp:2:1: error: #1 BOLT: breaks bolt.slender: length = 300
        | length < 100
  bad.stp:2:1: warning: #1 BOLT: breaks bolt.should_have_mass: mass = ?
        | EXISTS(mass)
  bad.stp:3:1: error: #2 BOLT: thread breaks positive.above_zero: SELF = -1
  bad.stp:3:1: error: #2 BOLT: breaks part.one_id: #1 has the same id = 'b01'
        | id
  bad.stp:4:1: error: #3 NUT: breaks nuts_are_stored.in_a_bin: id = 'n01'
        | SIZEOF(QUERY(n <* nut | SIZEOF(QUERY(b <* bin | n IN b.contents)) = 0)) = 0
  bad.stp:5:1: error: #4 SAW: inverse home: expected exactly one bin to refer to it as tools, found none
        | home : bin FOR tools;
  bad.stp:6:1: error: #5 BIN: contents breaks no_tool.not_a_tool: SELF = #4 (SAW)
        | NOT ('SHOP.TOOL' IN TYPEOF(SELF))
  bad.stp:6:1: error: #5 BIN: contents breaks share.at_most_one: SELF = 2
        | SELF <= 1
  bad.stp: error: breaks few_bins.1: bin = [#5 (BIN), #6 (BIN), #7 (BIN), #8 (BIN)]
        | SIZEOF(bin) < 4
  bad.stp: summary: 2 errors of [positive.above_zero]
  bad.stp: summary: 1 error of [bolt.slender]
  bad.stp: summary: 1 error of [few_bins.1]
  bad.stp: summary: 1 error of [no_tool.not_a_tool]
  bad.stp: summary: 1 error of [nuts_are_stored.in_a_bin]
  bad.stp: summary: 1 error of [part.one_id]
  bad.stp: summary: 1 error of [share.at_most_one]
  bad.stp: summary: 1 error of [tool.home]
  bad.stp: summary: 1 warning of [bolt.should_have_mass]
  bad.stp: invalid: 8 instances, 9 errors, 1 warning; schema shop
  [1]

Choosing rules. What is left out is listed.

  $ step-validate --schema shop.exp --only 'BOLT.s*,few_bins' --skip should_have_mass bad.stp
  bad.stp:2:1: error: #1 BOLT: breaks bolt.slender: length = 300
        | length < 100
  bad.stp: error: breaks few_bins.1: bin = [#5 (BIN), #6 (BIN), #7 (BIN), #8 (BIN)]
        | SIZEOF(bin) < 4
  bad.stp: unchecked: all but bolt.s*, few_bins: left out by --only
  bad.stp: unchecked: should_have_mass: left out by --skip
  bad.stp: summary: 1 error of [bolt.slender]
  bad.stp: summary: 1 error of [few_bins.1]
  bad.stp: invalid: 8 instances, 2 errors, 2 unchecked; schema shop
  [1]
  $ step-validate --schema shop.exp --skip where,global --skip unique --skip tool.home bad.stp
  bad.stp: unchecked: where: left out by --skip
  bad.stp: unchecked: global: left out by --skip
  bad.stp: unchecked: unique: left out by --skip
  bad.stp: unchecked: tool.home: left out by --skip
  bad.stp: valid as far as checked: 8 instances, 4 unchecked; schema shop
  $ step-validate --schema shop.exp --only slendr bad.stp
  step-validate: error: --only slendr names no rule of shop
  hint: did you mean slender?
  [2]
  $ step-validate --schema shop.exp -q --only should_have_mass bad.stp

Reports for programs.

  $ step-validate --schema shop.exp --only slender,few_bins --json bad.stp good.stp
  {"file":"bad.stp","valid":false,"schema":"shop","instances":8,"problems":[{"id":1,"line":2,"rule":"slender","owner":"bolt","severity":"error","message":"#1 BOLT: breaks bolt.slender: length = 300","customary":false,"source":"length < 100"},{"id":null,"line":null,"rule":"1","owner":"few_bins","severity":"error","message":"breaks few_bins.1: bin = [#5 (BIN), #6 (BIN), #7 (BIN), #8 (BIN)]","customary":false,"source":"SIZEOF(bin) < 4"}],"unchecked":[{"id":null,"line":null,"rule":"all but slender, few_bins","owner":null,"instances":0,"reason":"left out by --only"}]}
  {"file":"good.stp","valid":true,"schema":"shop","instances":6,"problems":[],"unchecked":[{"id":null,"line":null,"rule":"all but slender, few_bins","owner":null,"instances":0,"reason":"left out by --only"}]}
  [1]
  $ step-validate --schema shop.exp --only slender --csv bad.stp
  file,line,id,severity,owner,rule,message,customary,wants
  bad.stp,2,1,error,bolt,slender,#1 BOLT: breaks bolt.slender: length = 300,false,
  bad.stp,,,unchecked,,all but slender,left out by --only,false,
  [1]
  $ file "#1=BOLT(" > broken.stp
  $ file "#1=NUT('<&\\X\\1B>',*);" > odd.stp
  $ step-validate --schema shop.exp --junit --skip inverse good.stp odd.stp broken.stp 2> /dev/null
  <?xml version="1.0" encoding="UTF-8"?>
  <testsuites name="step-validate">
    <testsuite name="good.stp" tests="2" failures="0" errors="0" skipped="1">
      <testcase classname="good.stp" name="shop"></testcase>
      <testcase classname="good.stp" name="inverse"><skipped message="left out by --skip"/></testcase>
    </testsuite>
    <testsuite name="odd.stp" tests="3" failures="2" errors="0" skipped="1">
      <testcase classname="odd.stp" name="width"><failure type="width" message="#1 NUT: id: expected STRING(3) FIXED, found 4 characters in '&lt;&amp;\x1B&gt;'">odd.stp:2:1: error: #1 NUT: id: expected STRING(3) FIXED, found 4 characters in '&lt;&amp;\x1B&gt;'
  </failure></testcase>
      <testcase classname="odd.stp" name="nuts_are_stored.in_a_bin"><failure type="in_a_bin" message="#1 NUT: breaks nuts_are_stored.in_a_bin: id = '&lt;&amp;\x1B&gt;'">odd.stp:2:1: error: #1 NUT: breaks nuts_are_stored.in_a_bin: id = '&lt;&amp;\x1B&gt;'
  SIZEOF(QUERY(n &lt;* nut | SIZEOF(QUERY(b &lt;* bin | n IN b.contents)) = 0)) = 0</failure></testcase>
      <testcase classname="odd.stp" name="inverse"><skipped message="left out by --skip"/></testcase>
    </testsuite>
    <testsuite name="broken.stp" tests="1" failures="0" errors="1" skipped="0">
      <testcase classname="broken.stp" name="read"><error message="broken.stp:3:1: found the bare word ENDSEC in place of a value in #1 (BOLT)"/></testcase>
    </testsuite>
  </testsuites>
  [2]

Syntax that other tools repair is a fault here, and so is a wrong header. What cannot be read is trouble.

  $ file "#1=BOLT('a\\b',1,3.,1.);" | sed "s/'','',(''),/'','today',(),/; s/'2;1'/2/" | step-validate --schema shop.exp
  <stdin>:1:21: error: in FILE_DESCRIPTION, implementation_level should be a string [header]
  <stdin>:1:46: warning: in FILE_NAME, time_stamp is not an ISO 8601 time such as 2026-01-31T12:00:00 [header]
  <stdin>:1:46: warning: in FILE_NAME, author should hold at least one string, if only '' [header]
  <stdin>:2:11: error: a backslash starts no escape; it is kept as text (a backslash inside a string is written twice) [syntax]
  <stdin>: summary: 1 error of [header]: the header must have its three entries, with fields of the right form
  <stdin>: summary: 1 error of [syntax]: the text must be written as Part 21 prescribes
  <stdin>: summary: 2 warnings of [header]: the header must have its three entries, with fields of the right form
  <stdin>: invalid: 1 instance, 2 errors, 2 warnings; schema shop
  [1]
  $ step-validate --schema shop.exp broken.stp
  broken.stp:3:1: error: found the bare word ENDSEC in place of a value in #1 (BOLT)
      3 | ENDSEC;END-ISO-10303-21;
        | ^
  hint: a string stands between apostrophes, and an enumeration item between dots
  [2]
  $ step-validate good.stp
  good.stp:1:86: error: schema SHOP is not installed
  hint: add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp
  [2]

A rule that does not end, or that the schema gets wrong, is unchecked.

  $ cat > endless.exp <<'END'
  > SCHEMA shop;
  > ENTITY e; next : e; DERIVE depth : INTEGER := next.depth + 1;
  > WHERE loops : spin(); recurses : depth > 0; slips : nxet :<>: SELF; END_ENTITY;
  > FUNCTION spin : BOOLEAN; REPEAT UNTIL FALSE; ; END_REPEAT; END_FUNCTION;
  > END_SCHEMA;
  > END
  $ file '#'{1..5}'=E(#1);' | step-validate --schema endless.exp --budget 5000
  <stdin>:2:1: unchecked: e.loops: it does not end within the budget of 5000 steps (#1 and 2 others)
  <stdin>:2:1: unchecked: e.recurses: it recurses deeper than the budget of 4000 calls (#1 and 2 others)
  <stdin>:2:1: unchecked: e.slips: the schema has a fault at endless.exp:3: unknown name 'nxet' (#1 and 4 others)
  <stdin>:5:1: unchecked: e.loops: it ran out of budget on other instances, and was given up (#4 and 1 other)
  <stdin>:5:1: unchecked: e.recurses: it ran out of budget on other instances, and was given up (#4 and 1 other)
  <stdin>: valid as far as checked: 5 instances, 5 unchecked; schema shop

cad_core has basic rules, and says what it leaves to the published schema.

  $ SCHEMA=AUTOMOTIVE_DESIGN file "#1=DIRECTION('',(0.,0.,0.));" "#2=KINEMATIC_WOBBLE(#1);" | step-validate
  <stdin>:2:1: error: #1 DIRECTION: breaks direction.WR1: direction_ratios[1] = 0; direction_ratios[2] = 0; direction_ratios[3] = 0
        = a direction must have a length
        | (direction_ratios[1] <> 0.0) OR (direction_ratios[2] <> 0.0) OR (NVL(direction_ratios[3], 0.0) <>
        | 0.0)
  <stdin>:3:1: warning: #2 KINEMATIC_WOBBLE: cad_core has no entity KINEMATIC_WOBBLE [entity]
  <stdin>: unchecked: the rules of automotive_design: only basic rules are built in; 'step-schema add FILE.exp' installs the published schema
  <stdin>:3:1: unchecked: KINEMATIC_WOBBLE: cad_core does not declare it; the protocol's published schema may (#2)
  <stdin>: unchecked: compatible_dimension.WR2: it depends on KINEMATIC_WOBBLE, which the schema does not declare
  <stdin>: summary: 1 error of [direction.WR1]: a direction must have a length
  <stdin>: summary: 1 warning of [entity]: the schema must have the entity
  <stdin>: invalid: 2 instances, 1 error, 1 warning, 3 unchecked; schema cad_core
  [1]

The user's schema wins over cad_core, under any file name and spelling, with imports from a module tree.

  $ mkdir -p mine/modules/extra
  $ echo 'SCHEMA automotive_design; USE FROM extra_mim; END_SCHEMA;' > mine/AP214.EXP
  $ echo 'SCHEMA extra_mim; USE FROM group_schema (group); END_SCHEMA;' > mine/modules/extra/mim.exp
  $ SCHEMA='AP214IS' file "#1=GROUP('g',\$);" "#2=DIRECTION('',(0.,1.));" | STEP_SCHEMA_PATH=none:mine step-validate
  <stdin>:3:1: error: #2 DIRECTION: automotive_design has no entity DIRECTION [entity]
  <stdin>: invalid: 2 instances, 1 error; schema automotive_design
  [1]

An ill-typed rule is unchecked. A select may hold a string where a rule asks about numbers.

  $ cat > typed.exp <<'END'
  > SCHEMA shop; TYPE word = STRING; END_TYPE; TYPE size = REAL; END_TYPE; TYPE either = SELECT (word, size); END_TYPE;
  > ENTITY e; n : INTEGER; s : either; o : OPTIONAL BOOLEAN;
  > WHERE sum: n * 2; negated: NOT n; joined: (n > 0) AND 'yes'; ordered: 'ten' <= n + 1; absent: o; chosen: s > 0;
  > END_ENTITY;
  > RULE counted FOR (e); WHERE wr1: SIZEOF(e); END_RULE; END_SCHEMA;
  > END
  $ file "#1=E(3,WORD('big'),\$);" | step-validate --schema typed.exp
  <stdin>:2:1: unchecked: e.sum: it gives a value that is not a logical where one is needed (#1)
  <stdin>:2:1: unchecked: e.negated: it gives a value that is not a logical where one is needed (#1)
  <stdin>:2:1: unchecked: e.joined: it gives a value that is not a logical where one is needed (#1)
  <stdin>:2:1: unchecked: e.ordered: it orders a number against a string (#1)
  <stdin>: unchecked: counted.wr1: it gives a value that is not a logical where one is needed
  <stdin>: valid as far as checked: 1 instance, 5 unchecked; schema shop
