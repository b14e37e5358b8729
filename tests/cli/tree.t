Usages of one part are added up. A higher usage and stock are not components.

  $ cp $DATA/product/cart.stp $SOURCE/examples/plant/plant.stp .
  $ step-tree cart.stp
  cart [C-1]
  ├─ 2 x axle [C-2]
  │  └─ 2 x wheel [C-3]
  │     └─ 12 x spoke [C-4]
  ├─ wheel [C-3] (as above)
  └─ 2.5 m rope [C-5]
  $ step-tree --expand cart.stp
  cart [C-1]
  ├─ 2 x axle [C-2]
  │  └─ 2 x wheel [C-3]
  │     └─ 12 x spoke [C-4]
  ├─ wheel [C-3]
  │  └─ 12 x spoke [C-4]
  └─ 2.5 m rope [C-5]
  $ step-tree --depth 1 cart.stp
  cart [C-1]
  ├─ 2 x axle [C-2]
  ├─ wheel [C-3]
  └─ 2.5 m rope [C-5]
  $ step-tree --bom cart.stp
  id	name	quantity	unit	identifier	version	kind	type	description	material	colour
  #10	cart	1		C-1	A	assembly	assembly			
  #20	axle	2		C-2	A	assembly	assembly		ash	
  #30	wheel	5		C-3	C	assembly	assembly		ash	
  #40	spoke	60		C-4	A	assembly	part		stainless wire	
  #50	rope	2.5	m	C-5	A	assembly	part			
  $ step-tree --bom --depth 2 --csv cart.stp | tr -d '\r'
  id,name,quantity,unit,identifier,version,kind,type,description,material,colour
  #10,cart,1,,C-1,A,assembly,assembly,,,
  #20,axle,2,,C-2,A,assembly,assembly,,ash,
  #30,wheel,5,,C-3,C,assembly,assembly,,ash,
  #40,spoke,12,,C-4,A,assembly,part,,stainless wire,
  #50,rope,2.5,m,C-5,A,assembly,part,,,
  $ step-tree --bom --json --root 'PRODUCT[name=wheel]' cart.stp
  [
  {"id":30,"name":"wheel","quantity":1,"unit":null,"identifier":"C-3","version":"C","kind":"assembly","type":"assembly","description":null,"material":"ash","colour":null},
  {"id":40,"name":"spoke","quantity":12,"unit":null,"identifier":"C-4","version":"A","kind":"assembly","type":"part","description":null,"material":"stainless wire","colour":null}
  ]
  $ step-tree --json --root '#104' cart.stp
  [{"id":30,"name":"wheel","quantity":1,"unit":null,"identifier":"C-3","version":"C","kind":"assembly","relation":null,"links":[],"cycle":false,"repeated":false,"children":[{"id":40,"name":"spoke","quantity":12,"unit":null,"identifier":"C-4","version":"A","kind":"assembly","relation":"part","links":[105],"cycle":false,"repeated":false,"children":[]}]}]
  $ step-tree --csv cart.stp | tr -d '\r'
  level,id,name,quantity,unit,identifier,version,kind,relation,cycle,repeated
  0,#10,cart,1,,C-1,A,assembly,,false,false
  1,#20,axle,2,,C-2,A,assembly,part,false,false
  2,#30,wheel,2,,C-3,C,assembly,part,false,false
  3,#40,spoke,12,,C-4,A,assembly,part,false,false
  1,#30,wheel,1,,C-3,C,assembly,part,false,true
  1,#50,rope,2.5,m,C-5,A,assembly,part,false,false
  $ step-tree --dot cart.stp
  digraph breakdown {
    rankdir=LR;
    node [shape=box];
    n12 [label="cart [C-1]"];
    n22 [label="axle [C-2]"];
    n12 -> n22 [label="2 x"];
    n32 [label="wheel [C-3]"];
    n22 -> n32 [label="2 x"];
    n42 [label="spoke [C-4]"];
    n32 -> n42 [label="12 x"];
    n12 -> n32 [label=""];
    n52 [label="rope [C-5]"];
    n12 -> n52 [label="2.5 m"];
  }

Under a limit, the wheel is opened at the place where there is room for its spokes.

  $ step-tree --depth 2 cart.stp
  cart [C-1]
  ├─ 2 x axle [C-2]
  │  └─ 2 x wheel [C-3]
  ├─ wheel [C-3]
  │  └─ 12 x spoke [C-4]
  └─ 2.5 m rope [C-5]

Roots that lie within each other count once.

  $ step-tree --bom --root PRODUCT cart.stp | cut -f 2,3
  name	quantity
  cart	1
  axle	2
  wheel	5
  spoke	60
  rope	2.5

A cycle is reported and cut, also where it leaves no top.

  $ sed "s/^#111=/#99=NEXT_ASSEMBLY_USAGE_OCCURRENCE('0','','',#42,#12,\$);\n&/" cart.stp > cycle.stp
  $ step-tree cycle.stp
  cycle.stp:44:1: warning: cycle: #99 puts 'cart' into 'spoke', and so into itself; not followed
  cart [C-1]
  ├─ 2 x axle [C-2]
  │  └─ 2 x wheel [C-3]
  │     └─ 12 x spoke [C-4]
  │        └─ cart [C-1] (cycle)
  ├─ wheel [C-3] (as above)
  └─ 2.5 m rope [C-5]
  [1]
  $ step-tree -q --bom cycle.stp | cut -f 2,3
  name	quantity
  cart	1
  axle	2
  wheel	5
  spoke	60
  rope	2.5
  [1]
  $ step-tree --strict cycle.stp
  cycle.stp:44:1: error: cycle: #99 puts 'cart' into 'spoke', and so into itself; not followed
  [2]

A link without an end, and a quantity that is no number.

  $ sed "s/'spare','',#12,#32/'spare','',#12,\$/; s/COUNT_MEASURE(12.)/DESCRIPTIVE_MEASURE('some')/" cart.stp | step-tree
  <stdin>:37:1: warning: #104 (NEXT_ASSEMBLY_USAGE_OCCURRENCE) lacks one of its ends and is left out
  <stdin>:38:1: warning: the quantity of #105 is not a number; counting it once
  cart [C-1]
  ├─ 2 x axle [C-2]
  │  └─ 2 x wheel [C-3]
  │     └─ spoke [C-4]
  └─ 2.5 m rope [C-5]

Names stay text.

  $ sed 's/spoke/"a" \\\\N \&amp; \\X\\1B/' cart.stp > names.stp
  $ step-tree --root '#40' names.stp
  "a" \N &amp; \x1B [C-4]
  $ step-tree --root '#40' --dot names.stp | grep n42
    n42 [label="\"a\" \\N &amp;amp; \\x1B [C-4]"];

The other kinds of breakdown.

  $ step-tree --kind activity plant.stp
  Spring shutdown [WO-100]
  ├─ Inspect the drum [WO-101]
  ├─ Overhaul the duty pump [WO-102]
  └─ Test the relief valve [WO-103]
  $ step-tree --kind product plant.stp | sed -n 1,4p
  Feed system [U-100]
  ├─ Feed surge drum [V-101]
  │  ├─ connected to Feed line [80-P-1001]
  │  ├─ connected to Suction header [100-P-1002]
  $ step-tree --kind schematic --depth 1 plant.stp | sed -n 1,3p
  PID-100
  ├─ frame layer
  ├─ process layer
  $ step-tree --kind activity cart.stp
  cart.stp: note: no breakdown matches
  $ step-tree --root 'PRODUCT[name=horse]' --bom --json cart.stp
  cart.stp: note: no breakdown matches
  []
  [1]

Another protocol for products is read as far as cad_core goes. Anything else needs its schema.

  $ sed 's/AP242_[A-Z0-9_]*/AP209_ANALYSIS/' cart.stp | step-tree --depth 0
  <stdin>: warning: schema AP209_ANALYSIS is not installed; reading only the entities of cad_core
  hint: add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp
  cart [C-1]
  $ sed 's/AP242_[A-Z0-9_]*/SHIP_HULLS/; /^#/d' cart.stp | step-tree
  <stdin>:5:1: error: schema SHIP_HULLS is not installed
  hint: add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp
  [2]

The ARM gives the same breakdowns as the MIM.

  $ step-map -q --arm plant.stp | step-tree --bom | cut -f 2- | sort | diff <(step-tree --bom plant.stp | cut -f 2- | sort) -

A kind of file without STEP's products is refused, with or without its schema, and not reported as empty.

  $ sed 's/AP242_[A-Z0-9_]*/IFC4/; /^#/d' cart.stp > house.ifc
  $ step-tree house.ifc
  house.ifc: error: this tool does not read IFC files
  hint: step-stat, step-grep and step-to-json read files of any schema
  [2]
  $ echo 'SCHEMA zoo; ENTITY animal; END_ENTITY; END_SCHEMA;' > zoo.exp
  $ sed s/IFC4/ZOO/ house.ifc > zoo.stp
  $ for tool in step-tree step-props 'step-extract ANIMAL'; do
  >   for file in house.ifc zoo.stp; do $tool --schema zoo.exp $file 2> errors; echo "$? $(head -n 1 errors)"; done
  > done | sort | uniq -c
        3 2 house.ifc: error: this tool does not read IFC files
        3 2 zoo.stp: error: this tool does not read files of schema zoo, which has no STEP products, activities or properties

In the ARM, stock hangs on a plain relationship. Its name or the category of the stock tells it from a part.

  $ sed "s/OPTION('9',''/OPTION('9','make from'/" cart.stp | step-map -q --arm > named.stp
  $ sed "s/^#111=/#200=PRODUCT_RELATED_PRODUCT_CATEGORY('raw material',\$,(#60));&/" cart.stp | step-map -q --arm > raw.stp
  $ step-map -q --mim named.stp > back.stp
  $ for file in named.stp raw.stp back.stp; do
  >   step-tree --depth 0 $file
  >   step-extract 'PRODUCT[name=spoke]' $file | step-props | grep 'made from' | cut -f 2,5
  > done
  cart [C-1]
  spoke	stainless wire
  cart [C-1]
  spoke	stainless wire
  cart [C-1]
  spoke	stainless wire
