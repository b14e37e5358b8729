A sub-assembly comes with its parts, their stock, shapes, styles, layers, tolerances and properties. Shared
lists are shortened. The style that holds only within the axle stays behind, as does the axle's shape, although
it has the same origin.

  $ cp $DATA/product/cart.stp $SOURCE/examples/plant/plant.stp .
  $ step-extract 'PRODUCT[name=wheel]' cart.stp -o wheel.stp
  $ grep -o '^#[0-9]*' wheel.stp | xargs
  #1 #2 #3 #4 #5 #6 #7 #30 #31 #32 #40 #41 #42 #60 #61 #62 #105 #106 #108 #110 #111 #130 #131 #132 #133 #141 #142 #143 #144 #150 #151 #152 #153 #160 #161 #162 #163 #164 #165
  $ grep -E '^#(7|111|143|144)=' wheel.stp
  #7=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#30,#40));
  #111=MATERIAL_DESIGNATION('ash',(#32));
  #143=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#141),#153);
  #144=PRESENTATION_LAYER_ASSIGNMENT('wood','',(#133));

A usage stands for the part that it places. The top assembly is the whole file.

  $ step-extract '#104' cart.stp | cmp - wheel.stp
  $ step-extract 'PRODUCT[id=C-1]' cart.stp | cmp - cart.stp

Several matches go into one file, in any format.

  $ step-extract 'PRODUCT[name~^(rope|spoke)$]' --to json < cart.stp | step-tree
  spoke [C-4]
  rope [C-5]

No match leaves the output alone.

  $ step-extract 'PRODUCT[name=horse]' cart.stp -o horse.stp
  cart.stp: note: nothing matches PRODUCT[name=horse]
  [1]
  $ test -e horse.stp
  [1]
  $ step-extract TORUS cart.stp
  cart.stp:52:1: error: #133 (TORUS) is not a product, an activity or a schematic element
  hint: step-grep -r writes any instance with all that it refers to
  [2]
  $ step-extract
  step-extract: error: no SELECTOR is given
  hint: try 'PRODUCT[name=bolt]', or --split DIR
  [2]

Edition 3: anchors and references survive where they are still needed.

  $ sed "s/'2;1'/'4;1'/; s/^DATA;/ANCHOR;<cart>=#10;<rope>=#50;ENDSEC;REFERENCE;#900=<a.stp#x>;#901=<b.stp#y>;ENDSEC;\n&/
  > s/'rope',\$,(#2)/'rope',\$,(#900)/; s/'cart',\$,(#2)/'cart',\$,(#901)/" cart.stp | step-extract '#50' | grep '<'
  <stdin>:28:1: warning: #900 is defined in a.stp#x, which is not read
  hint: to take in the other files: step-cat --assemble FILE
  <rope>=#50;
  #900=<a.stp#x>;

An entity that the schema lacks comes along with what it points at.

  $ sed 's/^#111=/#200=MY_NOTE(#52);#201=MY_REPLY(#200);#202=MY_NOTE(#12);\n&/' cart.stp | step-extract '#50' | grep MY_
  #200=MY_NOTE(#52);
  #201=MY_REPLY(#200);

A piece of plant keeps its classes and properties, and an activity its steps.

  $ step-extract 'PRODUCT[id=V-101]' plant.stp | step-props | cut -f 2,3,5,6
  owner_name	property	value	unit
  Feed surge drum	design pressure	1000	kPa
  Feed surge drum	design temperature	150	degC
  $ step-extract 'ACTION[name="Spring shutdown"]' plant.stp | step-tree | sed -n 1,2p
  Spring shutdown [WO-100]
  ├─ Inspect the drum [WO-101]

One file for each product, or for each match.

  $ step-extract --split all cart.stp
  all/C-1.stp
  all/C-2.stp
  all/C-3.stp
  all/C-4.stp
  all/C-5.stp
  all/1.4301.stp
  $ cmp all/C-3.stp wheel.stp
  $ step-extract --split some --to jsonl 'PRODUCT[name=rope]' cart.stp
  some/C-5.jsonl
  $ step-extract --split piped 'PRODUCT[name=rope]' < cart.stp
  piped/C-5.stp

Names cannot leave the folder, hide, look like options or devices, clash, or replace the input or a link.

  $ mkdir out && ln -s ../victim out/link.stp
  $ sed "s,'C-1','../../etc/x',; s/'C-2'/'-rf Ü'/; s/'C-3'/'RF_ü'/; s/'C-4'/'input'/; s/'C-5'/'nul'/; s/'1.4301'/'link'/" cart.stp > out/input.stp
  $ step-extract --split out out/input.stp
  out/etc_x.stp
  out/rf_Ü.stp
  out/RF_ü-2.stp
  out/input-2.stp
  out/_nul.stp
  out/link-2.stp
  $ test -e victim
  [1]
  $ step-extract --split cart.stp/x cart.stp
  step-extract: error: cannot make the folder 'cart.stp/x': Not a directory
  [2]

What is cut from a valid file is valid, as MIM and as ARM.

  $ step-map -q --arm plant.stp > plant.arm.stp
  $ for file in plant.stp plant.arm.stp; do
  >   for selector in 'PRODUCT[id=U-100]' 'PRODUCT[id=P-101A]' SCHEMATIC_DRAWING; do
  >     step-extract "$selector" $file | step-validate -q > /dev/null || echo "$selector in $file"
  >   done
  > done
  $ step-validate -q wheel.stp > /dev/null

A product brings all its versions. A version, a view or an assembly brings only those that it names, of stock too.

  $ sed "s/^#100=/#300=PRODUCT_DEFINITION_FORMATION('B',\$,#40);#301=PRODUCT_DEFINITION('design',\$,#300,#3);\n&/
  > s/^#101=/#302=PRODUCT_DEFINITION_FORMATION('old',\$,#60);#303=PRODUCT_DEFINITION('test',\$,#300,#3);\n&/" cart.stp > revised.stp
  $ versions() { step-extract "$@" | grep -E '=PRODUCT_DEFINITION(_FORMATION)?\(' | cut -d = -f 1 | xargs; }
  $ for selector in '#40' '#41' '#300' '#301'; do versions "$selector" revised.stp; done
  #41 #42 #61 #62 #300 #301 #303
  #41 #42 #61 #62
  #300 #301 #303
  #300 #301 #303
  $ step-extract '#10' revised.stp | cmp - cart.stp
  $ step-map -q --arm revised.stp | step-extract 'PRODUCT_VERSION[id=B]' | step-tree --bom | cut -f 2,6
  name	version
  spoke	B

The first edition of AP203 has documents for classes. They come with their library and superclasses.

  $ sed "s/AP242_[A-Z0-9_]*/CONFIG_CONTROL_DESIGN/; /^#1[0-9][0-9]=/d; /^#62=/a\\
  > #200=DOCUMENT_TYPE('design_specification');#201=DOCUMENT('urn:x','class library','',#200);\\
  > #202=DOCUMENT_WITH_CLASS('urn:x#line','Line','',#200,'line');#203=DOCUMENT_RELATIONSHIP('class library','',#201,#202);\\
  > #204=DOCUMENT_WITH_CLASS('urn:x#rope','Rope','',#200,'rope');#205=DOCUMENT_RELATIONSHIP('class library','',#201,#204);\\
  > #206=DOCUMENT_WITH_CLASS('urn:x#wire','Wire','',#200,'wire');#207=DOCUMENT_RELATIONSHIP('class library','',#201,#206);\\
  > #208=DOCUMENT_RELATIONSHIP('class hierarchy','',#202,#204);#209=DOCUMENT_RELATIONSHIP('class hierarchy','',#202,#206);\\
  > #210=CC_DESIGN_SPECIFICATION_REFERENCE(#204,'class of product',(#52));" cart.stp | step-extract '#50' > rope.stp
  $ grep -o '^#2[0-9][0-9]' rope.stp | xargs
  #200 #201 #202 #203 #204 #205 #208 #210
  $ step-classify --class Line rope.stp | grep -c rope
  1
