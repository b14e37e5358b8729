Matches come one a line, however the file breaks them.

  $ cp "$DATA"/classify/parts.stp a.stp
  $ step-grep -n 'product_definition,*_UNIT' a.stp
  13:#12=PRODUCT_DEFINITION('design','',#11,#3);
  17:#22=PRODUCT_DEFINITION('design','',#21,#3);
  19:#40=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
  $ step-grep --names 'PRODUCT[name=bolt],SI_UNIT' a.stp
  #10=PRODUCT(id='P-1',name='bolt',description='\X2\00D8\X0\6 x 20',frame_of_reference=(#2));
  #40=(LENGTH_UNIT()NAMED_UNIT(dimensions=*)SI_UNIT(prefix=.MILLI.,name=.METRE.));
  $ step-grep -i 'PRODUCT[name=nut]' a.stp
  #20=PRODUCT('P-2','Nut','zinc plated',(#2));
  $ step-grep 'PRODUCT[name=nut]' a.stp
  <selector>:1:14: note: = heeds letter case
      1 | PRODUCT[name=nut]
        |              ^
  hint: try 'PRODUCT[name~(?i)^nut$]'
  [1]
  $ step-grep -cv 'PRODUCT*' a.stp
  2
  $ step-grep -q PRODUCT a.stp

Text is searched after decoding, in any format.

  $ step-to-json a.stp | step-grep -i --text ø6
  #10=PRODUCT('P-1','bolt','\X2\00D8\X0\6 x 20',(#2));

Several files; a bad one does not stop the rest.

  $ sed s/bolt/stud/ a.stp | gzip > b.stp.gz
  $ step-grep 'PRODUCT[id=P-1]' a.stp b.stp.gz
  a.stp:#10=PRODUCT('P-1','bolt','\X2\00D8\X0\6 x 20',(#2));
  b.stp.gz:#10=PRODUCT('P-1','stud','\X2\00D8\X0\6 x 20',(#2));
  $ step-grep -c --no-filename 'PRODUCT[name=stud]' a.stp b.stp.gz
  0
  1
  $ step-grep -l 'PRODUCT[name=stud]' a.stp missing.stp b.stp.gz
  missing.stp: error: cannot open: No such file or directory
  b.stp.gz
  [2]
  $ step-grep -H '#1' < a.stp
  <stdin>:#1=APPLICATION_CONTEXT('mechanical design');

Following references.

  $ step-grep -n 'PRODUCT_DEFINITION[formation.of_product.id=P-1]' a.stp
  13:#12=PRODUCT_DEFINITION('design','',#11,#3);
  $ step-grep --uses --depth 1 '#12' a.stp
  #3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
  #11=PRODUCT_DEFINITION_FORMATION('A','',#10);
  #12=PRODUCT_DEFINITION('design','',#11,#3);
  $ step-grep --used-by '#20' a.stp
  #20=PRODUCT('P-2','Nut','zinc plated',(#2));
  #21=PRODUCT_DEFINITION_FORMATION('A','',#20);
  #22=PRODUCT_DEFINITION('design','',#21,#3);
  #30=PRODUCT_RELATED_PRODUCT_CATEGORY('part','',(#10,#20));
  $ step-grep -c --uses --used-by '#11' a.stp
  5
  $ step-grep -r '#21' a.stp
  ISO-10303-21;
  HEADER;
  FILE_DESCRIPTION((''),'2;1');
  FILE_NAME('','',(''),(''),'','','');
  FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
  ENDSEC;
  DATA;
  #1=APPLICATION_CONTEXT('mechanical design');
  #2=PRODUCT_CONTEXT('',#1,'mechanical');
  #20=PRODUCT('P-2','Nut','zinc plated',(#2));
  #21=PRODUCT_DEFINITION_FORMATION('A','',#20);
  ENDSEC;
  END-ISO-10303-21;
  $ step-grep --depth 1 '#12' a.stp
  step-grep: error: --depth needs --uses or --used-by
  [2]

A slip is not taken for "no match".

  $ step-grep PRODCT a.stp
  <selector>:1:1: warning: neither a.stp nor its schema has a type PRODCT
      1 | PRODCT
        | ^
  hint: did you mean PRODUCT?
  [1]
  $ step-grep -v 'PRODUCT[nane=bolt]' a.stp
  <selector>:1:9: error: PRODUCT has no attribute 'nane'
      1 | PRODUCT[nane=bolt]
        |         ^
  hint: did you mean name?
  [2]
  $ step-grep 'PRODUCT[radius>1]' a.stp
  <selector>:1:9: error: PRODUCT has no attribute 'radius'
      1 | PRODUCT[radius>1]
        |         ^
  hint: it has description, frame_of_reference, id, name
  [2]
  $ step-grep name=bolt a.stp
  <selector>:1:5: error: expected '[', ',' or the end of the selector
      1 | name=bolt
        |     ^
  hint: a condition goes in brackets: PRODUCT[name=bolt]
  [2]

Without a schema, positions work and names say what is missing.

  $ sed s/AUTOMOTIVE_DESIGN/HOMEMADE/ a.stp > c.stp
  $ step-grep 'PRODUCT[2=bolt]' c.stp
  <selector>:1:1: warning: schema HOMEMADE is not installed, so subtypes of PRODUCT are not found
      1 | PRODUCT[2=bolt]
        | ^
  hint: add the whole schema with 'step-schema add FILE.exp', or use a wildcard such as '*PRODUCT*'
  #10=PRODUCT('P-1','bolt','\X2\00D8\X0\6 x 20',(#2));
  $ step-grep 'PRODUCT[name=bolt]' c.stp
  <selector>:1:9: error: cannot find 'name' in c.stp: schema HOMEMADE is not installed
      1 | PRODUCT[name=bolt]
        |         ^
  hint: go by position, as in [2=bolt], or add its EXPRESS file with 'step-schema add FILE.exp', or pass --schema FILE.exp
  [2]

Many batches on several threads keep their order and their lines.

  $ { head -7 a.stp; seq 60000 | sed "s/.*/#&=DIRECTION('',(&.,0.,0.));/"; tail -2 a.stp; } > long.stp
  $ step-grep -j 4 -n 'DIRECTION[direction_ratios~^[136]0000\.]' long.stp
  10007:#10000=DIRECTION('',(10000.,0.,0.));
  30007:#30000=DIRECTION('',(30000.,0.,0.));
  60007:#60000=DIRECTION('',(60000.,0.,0.));
