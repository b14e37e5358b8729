step-schema, on a small schema of two files and on the built-in ones.

  $ export XDG_DATA_HOME=$PWD/data STEP_SCHEMA_PATH=
  $ cp "$DATA"/schema/workshop*.exp .

show gives attributes in Part 21 order, inherited rules, and who may refer to the entity.

  $ step-schema show --schema workshop.exp TOOL
  entity tool in workshop
  
  supertypes:
    asset
  
  attributes:
     1  tag    STRING  (from asset)
     2  owner  person  (from asset.keeper)
     3  state  wear
  
  inverse:
    loans  SET [0:?] OF loan  (for items)
  
  rules:
    asset.one_tag: UNIQUE tag
    tool.usable: state <> worn
    RULE few_tools
  
  referred to by:
    loan.items
  $ step-schema show --schema workshop.exp bench
  entity bench in workshop
  
  supertypes:
    asset
  
  attributes:
     1  tag     STRING  (from asset; derived, written as *)
     2  keeper  OPTIONAL person  (from asset)
  
  rules:
    asset.one_tag: UNIQUE tag
  
  referred to by:
    loan.items
  $ step-schema show --schema workshop.exp asset
  abstract entity asset in workshop
  
  subtypes:
    bench
    tool
  
  attributes:
     1  tag     STRING
     2  keeper  OPTIONAL person
  
  rules:
    asset.one_tag: UNIQUE tag
    SUPERTYPE OF (ONEOF (tool, bench))
  $ step-schema show --schema workshop.exp lendable
  extensible select lendable in workshop
  
  extended by:
    more_lendable
  
  members:
    bench
    tool
  
  referred to by:
    loan.items
  $ step-schema show --schema workshop.exp hours
  type hours in workshop
  
  type:
    REAL
  
  rules:
    hours.positive: SELF > 0.0
  
  referred to by:
    loan.period
  $ step-schema show --schema workshop.exp few_tools
  rule few_tools in workshop
  
    RULE few_tools FOR (tool);
    WHERE
      wr1: SIZEOF(tool) < 100;
    END_RULE;
  $ step-schema show --schema workshop.exp --json tool | jq -c 'del(.text) | to_entries[]'
  {"key":"kind","value":"entity"}
  {"key":"name","value":"tool"}
  {"key":"schema","value":"workshop"}
  {"key":"declared_in","value":"workshop"}
  {"key":"abstract","value":false}
  {"key":"supertypes","value":["asset"]}
  {"key":"ancestors","value":["asset"]}
  {"key":"subtypes","value":[]}
  {"key":"attributes","value":[{"name":"tag","type":"STRING","optional":false,"derived":false,"entity":"asset"},{"name":"owner","type":"person","optional":false,"derived":false,"entity":"asset"},{"name":"state","type":"wear","optional":false,"derived":false,"entity":"tool"}]}
  {"key":"derived","value":[]}
  {"key":"inverse","value":[{"name":"loans","type":"SET [0:?] OF loan","entity":"tool"}]}
  {"key":"rules","value":[{"kind":"unique","owner":"asset","label":"one_tag","text":"tag"},{"kind":"where","owner":"tool","label":"usable","text":"state <> worn"},{"kind":"global","owner":"few_tools","label":"","text":"RULE few_tools FOR (tool);\nWHERE\n  wr1: SIZEOF(tool) < 100;\nEND_RULE;"}]}
  {"key":"referrers","value":["loan.items"]}
  $ step-schema show --schema workshop.exp --json lendable | jq -c '[.kind, .members, .extensions]'
  ["select",["bench","tool"],["more_lendable"]]
  $ step-schema show --schema workshop.exp --json wear | jq -c '[.kind, .members, .referrers]'
  ["enumeration",["new","used","worn"],["tool.state"]]
  $ step-schema show --schema workshop.exp lendible
  step-schema: error: schema workshop has nothing called lendible
  hint: did you mean lendable?
  [2]

With no schema it looks in the built-in ones, and takes short names.

  $ step-schema show product | sed -n 1p
  entity product in cad_core, from product_definition_schema
  $ step-schema show product_definition | grep -A1 '^derived'
  derived:
    name  label
  $ step-schema show CHRPRS | sed -n 1p
  entity characterized_person in ap239_part_definition_information_mim
  $ step-schema show part_view_definition | sed -n 1p
  entity part_view_definition in ap239_part_definition_information_arm, from part_view_definition_arm
  $ step-schema show cartesian_pont
  step-schema: error: no built-in schema has anything called cartesian_pont
  hint: did you mean cartesian_point?
  [2]

list

  $ step-schema list --schema workshop.exp
  name	kind	declared_in
  asset	entity	workshop
  bench	entity	workshop
  few_tools	rule	workshop
  hours	type	workshop
  lendable	select	workshop
  loan	entity	workshop
  more_lendable	select	workshop
  person	entity	workshop_people
  tool	entity	workshop
  wear	enumeration	workshop
  $ step-schema list --schema workshop.exp --json LEND
  [
  {"name":"lendable","kind":"select","declared_in":"workshop"},
  {"name":"more_lendable","kind":"select","declared_in":"workshop"}
  ]
  $ step-schema list ap239_p
  name	origin	file
  ap239_part_definition_information_arm	built-in	
  ap239_part_definition_information_mim	built-in	
  ap239_product_life_cycle_support_arm	built-in	
  ap239_product_life_cycle_support_mim	built-in	
  ap239_properties_arm	built-in	
  ap239_properties_mim	built-in	
  $ step-schema list nothing_like_it
  name	origin	file
  [1]
  $ step-schema show --csv product
  step-schema: error: only list has a CSV form
  [2]

check gives line and column, and goes on past a file that it cannot read.

  $ step-schema check workshop.exp ap239_properties_arm
  $ sed 's/: hours/: huors/; s/state <>/stat <>/' workshop.exp > slip.exp
  $ step-schema check slip.exp
  slip.exp:32:11: error: unknown name 'stat'
     32 |   usable: stat <> worn;
        |           ^
  hint: did you mean state?
  slip.exp:42:12: error: unknown type 'huors'
     42 |   period : huors;
        |            ^
  hint: did you mean hours?
  [1]
  $ step-schema check absent.exp workshop.exp
  absent.exp: error: cannot open: No such file or directory
  [2]
  $ echo 'SCHEMA a; ENTITY b END_ENTITY; END_SCHEMA;' | step-schema check
  <stdin>:1:20: error: expected ';', found 'END_ENTITY'
      1 | SCHEMA a; ENTITY b END_ENTITY; END_SCHEMA;
        |                    ^
  [1]

add copies a schema with what it imports, or nothing.

  $ step-schema add workshop_people.exp slip.exp 2>&1 | sed -n 1p; step-schema list workshop
  slip.exp:42:12: error: unknown type 'huors'
  name	origin	file
  [1]
  $ step-schema add workshop.exp
  added workshop
  added workshop_people
  $ step-schema add workshop.exp
  $ step-schema list workshop | sed "s|$PWD/||"
  name	origin	file
  workshop	user	data/stepkit/schemas/workshop.exp
  workshop_people	user	data/stepkit/schemas/workshop_people.exp
  $ sed 's/< 100/< 9/' workshop.exp > other.exp; step-schema add other.exp 2>&1 | sed "s|$PWD/||"
  other.exp: error: a different schema called workshop is in data/stepkit/schemas/workshop.exp
  hint: to replace it, first run: step-schema remove workshop
  [2]
  $ mkdir away; (cd away; step-schema show --schema WORKSHOP person | sed -n 1p)
  entity person in workshop, from workshop_people

remove takes only what was added.

  $ step-schema remove workshop workshp_people
  step-schema: error: no schema called workshp_people has been added
  hint: did you mean workshop_people?
  [2]
  $ step-schema remove cad_core
  step-schema: error: cad_core is built in, and cannot be removed
  [2]
  $ step-schema remove Workshop workshop_people; ls data/stepkit/schemas
  removed workshop
  removed workshop_people
  $ STEP_SCHEMA_PATH=. step-schema remove workshop
  step-schema: error: workshop was not added: STEP_SCHEMA_PATH leads to it, in other.exp
  [2]

graph

  $ step-schema graph --schema workshop.exp
  digraph "workshop" {
    rankdir=LR;
    node [shape=box];
    edge [arrowhead=odot];
    "hours" [label="*hours", style=dashed];
    "hours type" [label="REAL", shape=plaintext];
    "hours" -> "hours type";
    "wear" [style=dashed];
    "lendable" [label="(EX) lendable", style=dashed];
    "lendable" -> "tool";
    "more_lendable" [style=dashed];
    "lendable" -> "more_lendable" [label="BASED_ON"];
    "more_lendable" -> "bench";
    "asset" [label="(ABS) *asset"];
    "asset tag" [label="STRING", shape=plaintext];
    "asset" -> "asset tag" [label="tag"];
    "asset" -> "workshop_people.person" [label="keeper", style=dashed];
    "tool" [label="*tool"];
    "tool" -> "workshop_people.person" [label="(RT) keeper > owner"];
    "tool" -> "wear" [label="state"];
    "tool" -> "loan" [label="(INV) loans S[0:?]"];
    "bench";
    "bench tag" [label="STRING", shape=plaintext];
    "bench" -> "bench tag" [label="(DER) (RT) tag"];
    "loan";
    "loan" -> "lendable" [label="items S[1:?]"];
    "loan" -> "hours" [label="period"];
    "few_tools" [label="*few_tools", shape=ellipse];
    "few_tools" -> "tool" [style=dashed];
    "workshop_people.person" [label="workshop_people.\nperson", style=rounded];
    "asset" -> "bench" [penwidth=3];
    "asset" -> "tool" [penwidth=3];
  }
  $ step-schema graph --schema workshop.exp asset
  digraph "workshop" {
    rankdir=LR;
    node [shape=box];
    edge [arrowhead=odot];
    "asset" [label="(ABS) *asset"];
    "asset tag" [label="STRING", shape=plaintext];
    "asset" -> "asset tag" [label="tag"];
    "asset" -> "workshop_people.person" [label="keeper", style=dashed];
    "bench" [style=rounded];
    "tool" [label="*tool", style=rounded];
    "workshop_people.person" [label="workshop_people.\nperson", style=rounded];
    "asset" -> "bench" [penwidth=3];
    "asset" -> "tool" [penwidth=3];
  }
  $ step-schema graph --schema workshop.exp --imports
  digraph "workshop" {
    rankdir=LR;
    node [shape=box];
    edge [arrowhead=odot];
    "workshop" [style=bold];
    "workshop" -> "workshop_people" [label="person"];
    "workshop_people";
  }
  $ step-schema graph
  step-schema: error: graph needs a schema or an entity
  hint: name a schema with --schema; step-schema list shows them
  [2]

The schema-level diagram of annex C of ISO/TS 10303-1293.

  $ step-schema graph --schema ap239_part_definition_information_arm --imports | grep -o -e '-> .*'
  -> "ap239_document_management_arm";
  -> "ap239_properties_arm";
  -> "interface_lifecycle_arm";
  -> "justification_arm";
  -> "part_view_definition_arm";
  -> "product_as_individual_arm";
  -> "product_concept_identification_arm";
  -> "requirement_management_arm";

Control characters in a schema do not reach the terminal.

  $ printf "SCHEMA a; ENTITY b; c : STRING; WHERE wr1: c <> '\033[2J'; END_ENTITY; END_SCHEMA;" > escape.exp
  $ step-schema show --schema escape.exp b | grep wr1
    b.wr1: c <> '\x1B[2J'
