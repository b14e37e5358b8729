A selector that matches nothing shows one that would.

  $ cp "$SOURCE/examples/bracket.stp" .
  $ step-extract plate bracket.stp
  <selector>:1:1: warning: neither bracket.stp nor its schema has a type PLATE
      1 | plate
        | ^
  hint: try 'PRODUCT[name=plate]'
  bracket.stp: note: nothing matches plate
  [1]
  $ step-grep bolt < bracket.stp
  <selector>:1:1: warning: neither <stdin> nor its schema has a type BOLT
      1 | bolt
        | ^
  hint: try 'PRODUCT[name=bolt]'
  [1]
  $ step-grep 'PRODUCT[name=bol*]' bracket.stp
  <selector>:1:14: note: = compares plain text, and ~ takes a regular expression
      1 | PRODUCT[name=bol*]
        |              ^
  hint: try 'PRODUCT[name~^bol]'
  [1]

Each hint below is then tried, and the count of its matches follows it.

  $ follow() {
  >   hint=$(step-grep "$@" bracket.stp 2>&1 | sed -n "s/^hint: .* \('.*'\)$/\1/p")
  >   echo "$1 -> $hint $(eval step-grep -c "$hint" bracket.stp)"
  > }
  $ for word in BOLT olt 'b*t' P-2 'P-*' wall aluminium; do follow "$word"; done
  BOLT -> 'PRODUCT[name~(?i)^BOLT$]' 1
  olt -> 'PRODUCT[name~olt]' 1
  b*t -> 'PRODUCT[*~^b.*t$]' 2
  P-2 -> 'PRODUCT[*=P-2]' 1
  P-* -> 'PRODUCT[*~^P-]' 3
  wall -> 'PRODUCT[*~(?i)wall]' 1
  aluminium -> '[*~(?i)aluminium]' 1
  $ for test in name=Bolt name=bol 'name=*OLT' name=P-1 id=nut 'name=bolt|nut' 'name~Nut' 'description=M6 X'; do follow "PRODUCT[$test]"; done
  PRODUCT[name=Bolt] -> 'PRODUCT[name~(?i)^Bolt$]' 1
  PRODUCT[name=bol] -> 'PRODUCT[name~bol]' 1
  PRODUCT[name=*OLT] -> 'PRODUCT[name~(?i)OLT$]' 1
  PRODUCT[name=P-1] -> 'PRODUCT[id=P-1]' 1
  PRODUCT[id=nut] -> 'PRODUCT[name=nut]' 1
  PRODUCT[name=bolt|nut] -> 'PRODUCT[name~bolt|nut]' 2
  PRODUCT[name~Nut] -> 'PRODUCT[name~(?i)Nut]' 1
  PRODUCT[description=M6 X] -> 'PRODUCT[description~(?i)M6 X]' 1
  $ follow 'PRODUCT_DEFINITION[formation.of_product.name=Nut]'
  PRODUCT_DEFINITION[formation.of_product.name=Nut] -> 'PRODUCT_DEFINITION[formation.of_product.name~(?i)^Nut$]' 1
  $ follow 'PRODUCT[id=P-2][name=Bolt]'
  PRODUCT[id=P-2][name=Bolt] -> 'PRODUCT[id=P-2][name~(?i)^Bolt$]' 1

A part number that looks like an instance number, a designator, and text with quotes and brackets.

  $ sed -i "s/'P-1','plate'/'4711','Joe''s [big] plate'/; s/'bolt 1',\$,#13,#23,\\$/'bolt 1',\$,#13,#23,'B1'/" bracket.stp
  $ follow 4711
  4711 -> 'PRODUCT[*=4711]' 1
  $ follow B1
  B1 -> 'NEXT_ASSEMBLY_USAGE_OCCURRENCE[reference_designator=B1]' 1
  $ step-grep "PRODUCT[name=Joe's [big]]" bracket.stp
  <selector>:1:14: note: = compares the whole text, and ~ finds a part of it
      1 | PRODUCT[name=Joe's [big]]
        |              ^
  hint: try 'PRODUCT[name~"Joe'\''s \[big\]"]'
  [1]

There is no hint where nothing similar would match, where a type is misspelt the type is suggested, and only
step-grep is sent to text outside products.

  $ step-grep 'PRODUCT[name=washer]' bracket.stp
  [1]
  $ step-grep produc bracket.stp
  <selector>:1:1: warning: neither bracket.stp nor its schema has a type PRODUC
      1 | produc
        | ^
  hint: did you mean PRODUCT?
  [1]
  $ step-extract aluminium bracket.stp
  <selector>:1:1: warning: neither bracket.stp nor its schema has a type ALUMINIUM
      1 | aluminium
        | ^
  bracket.stp: note: nothing matches aluminium
  [1]
  $ step-grep 'PRODUCT[name~*olt]' bracket.stp
  <selector>:1:14: error: not a regular expression: no argument for repetition operator: *
      1 | PRODUCT[name~*olt]
        |              ^
  hint: the shell's *olt is the regular expression olt$
  [2]
  $ step-extract bracket.stp
  step-extract: error: no SELECTOR is given
  hint: try 'PRODUCT[name=bolt]', or --split DIR
  [2]

Several files get one hint.

  $ step-grep 'PRODUCT[name=NUT]' bracket.stp bracket.stp
  <selector>:1:14: note: = heeds letter case
      1 | PRODUCT[name=NUT]
        |              ^
  hint: try 'PRODUCT[name~(?i)^NUT$]'
  [1]
