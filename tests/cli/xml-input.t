The forms of Part 28 that other writers use.

  $ export STEP_SCHEMA_PATH=$DATA/xml
  $ show() { step-cat --to p21 "$@" | grep -E '^#|^DATA\('; return ${PIPESTATUS[0]}; }
  $ uos() { { echo '<uos express="demo">'; printf '%s\n' "$@"; echo '</uos>'; } | show; }

Each common namespace, with the full document as the root and a header of plain text.

  $ for common in urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common urn:iso:std:iso:10303:28:ed-2:2005:schema:common \
  >   'urn:iso.org:standard:10303:part(28):version(2):xmlschema:common' urn:oid:1.0.10303.28.2.1.1 urn:iso10303-28:ex; do
  >   echo "<e:iso_10303_28 xmlns:e='$common'><e:iso_10303_28_header><e:author>Ann</e:author></e:iso_10303_28_header>
  >     <e:express id='exp_1' schema_name='Demo'/><uos express='exp_1'><MAKER id='e7'><NAME>x</NAME></MAKER></uos>
  >     </e:iso_10303_28>" | step-cat --strict --to p21 | grep -E '^#|FILE_[NS]'
  > done | sort | uniq -c
        5 #7=MAKER('x');
        5 FILE_NAME('','',('Ann'),(''),'','','');
        5 FILE_SCHEMA(('DEMO'));

The namespace may name the schema. Each unit is a section.

  $ echo '<iso_10303_28><uos id="a" xmlns="urn:iso10303-28:schema/Demo"><Link id="i1"/></uos>
  >   <uos id="b"><Link id="i2"><Next ref="i1"/></Link></uos></iso_10303_28>' | show
  DATA('a',('DEMO'));
  #1=LINK($);
  DATA('b',('DEMO'));
  #2=LINK(#1);

Nested instances, and ids that are no numbers or are missing.

  $ uos '<Plate id="top"><Id/><Note xsi:nil="true"/><Made_by><Maker id="i7"><Name>a<![CDATA[<]]><!-- - --> </Name></Maker></Made_by></Plate>' \
  >   '<Link id="i07"><Next><Link><Next><Link ref="i07" xsi:nil="true"/></Next></Link></Next></Link>'
  #8=PLATE('',$,#7,$,$,$,$);
  #7=MAKER('a< ');
  #9=LINK(#10);
  #10=LINK(#9);

Values and references in XML attributes.

  $ uos '<Plate id="id1" Id="P" Made_by="id2" Coat="matt" Tested="1" Tags="a b"/><Maker id="id2" Name="M"/>' \
  >   '<Supply id="id3" Supplier="id2" Goods="id1"/><Table id="id4" Corner="1 2e3" Pairs="1 2 3 4"/>'
  #1=PLATE('P',$,#2,.MATT.,.T.,$,('a','b'));
  #2=MAKER('M');
  #3=SUPPLY(#2,(#1));
  #4=TABLE((1.,2.E3),$,$,((1,2),(3,4)),$);

Complex instances.

  $ uos '<Length_unit-Si_unit id="i1"><Name>m</Name></Length_unit-Si_unit>' \
  >   '<complexEntity id="i2" entities="length_unit si_unit"><Unit-value><Name>m</Name></Unit-value></complexEntity>'
  #1=(LENGTH_UNIT()SI_UNIT($)UNIT('m'));
  #2=(LENGTH_UNIT()SI_UNIT($)UNIT('m'));

Aggregates: by place, in rows, as text, and with gaps counted from 0 or from the lower bound.

  $ uos '<Table id="i1"><Grid><w pos="1 0">3</w><w pos="0 1">2</w><w exp:pos="0 0">1</w></Grid></Table>' \
  >   '<Table id="i2"><Grid><Seq-long>1 2</Seq-long><Seq-long/><Seq-long><w>3</w></Seq-long></Grid></Table>' \
  >   '<Table id="i3"><Grid arraySize="2 3">1 2 3 4 5 6</Grid><Pairs><Pair-wrapper>1 2</Pair-wrapper></Pairs></Table>' \
  >   '<Table id="i4"><Slots><w pos="1">1</w></Slots><Pairs><w>1</w><w>2</w></Pairs></Table>' \
  >   '<Table id="i5"><Slots><w pos="1">1</w><w pos="3">3</w></Slots></Table>'
  #1=TABLE($,((1,2),(3)),$,$,$);
  #2=TABLE($,((1,2),(),(3)),$,$,$);
  #3=TABLE($,((1,2,3),(4,5,6)),$,((1,2)),$);
  #4=TABLE($,$,($,1.,$),((1,2)),$);
  #5=TABLE($,$,(1.,$,3.),$,$);
  $ uos '<Table><Grid>1 2 3</Grid></Table>'
  <stdin>:2:8: error: 3 values make no whole rows of LIST OF INTEGER
      2 | <Table><Grid>1 2 3</Grid></Table>
        |        ^
  [2]
  $ uos '<Table><Grid><w>1</w></Grid></Table>'
  <stdin>:2:14: error: nothing says where the rows of this nested aggregate end
      2 | <Table><Grid><w>1</w></Grid></Table>
        |              ^
  hint: give each member its place, as in pos="0 1"
  [2]
  $ uos '<Table><Slots arraySize="4000000000"/></Table>'
  <stdin>:2:8: error: an array with gaps has more than 65536 members
      2 | <Table><Slots arraySize="4000000000"/></Table>
        |        ^
  [2]

Inverse attributes restore the explicit ones, also of an instance that came earlier.

  $ echo '<ifcXML express="demo">
  >   <Maker id="i1" Name="M"><Supplies><Supply id="i2"/></Supplies></Maker>
  >   <Plate id="i3" Id="a"><Made_by Name="N"/><Supplied_in><Supply ref="i2" xsi:nil="true"/></Supplied_in></Plate>
  >   <Plate id="i4" Id="b"><Supplied_in ref="i2"/></Plate>
  > </ifcXML>' | show --strict
  #1=MAKER('M');
  #2=SUPPLY(#1,(#3,#4));
  #3=PLATE('a',$,#5,$,$,$,$);
  #5=MAKER('N');
  #4=PLATE('b',$,$,$,$,$,$);

Slips that have one reading.

  $ uos '<Plate id="i1" Colour="red"><Made_by><Maker href="i2"/></Made_by><Width xsi:type="Metre"/></Plate>' \
  >   '<Maker id="i2"/><Table id="i3" Corner="0,25 1,500"/>' \
  >   '<Link id="i4"><Next><Link ref="i4"><Next><Link id="i5"/></Next></Link></Next></Link>' 2>&1 | grep -v '^ ' | sort
  #1=PLATE($,$,#2,$,$,#6,$);
  #2=MAKER($);
  #3=TABLE((0.25,1.500),$,$,$,$);
  #4=LINK(#4);
  #5=LINK($);
  #6=METRE(*);
  <stdin>:2:1: warning: plate has no attribute Colour, so its value is left out
  <stdin>:2:38: warning: href is read as ref
  <stdin>:2:66: warning: the accessor of a select has xsi:type in place of a child element
  <stdin>:3:17: warning: '0,25' is read as 0.25
  <stdin>:3:17: warning: '1,500' is read as 1.500
  <stdin>:4:21: warning: a reference to 'i4' has values of its own, which are left out
  $ uos '<Link><Next ref="gone"/></Link>' 2>&1 | sort
  #1=LINK(#2);
  <stdin>:2:1: warning: reference to #2, which is not defined
  <stdin>:2:7: warning: no instance has the id 'gone'; it becomes #2

And those that have none.

  $ uos '<Table Corner="1,500 2"/>'
  <stdin>:2:1: error: the comma in '1,500' may mark decimals or thousands
      2 | <Table Corner="1,500 2"/>
        | ^
  hint: XML writes numbers with a point and no grouping
  [2]
  $ uos '<Table Corner="NaN 2"/>'
  <stdin>:2:1: error: expected a finite number, not 'NaN'
      2 | <Table Corner="NaN 2"/>
        | ^
  [2]
  $ uos '<Plaet/>'
  <stdin>:2:1: error: demo has no entity Plaet
      2 | <Plaet/>
        | ^
  hint: did you mean plate?
  [2]
  $ uos '<Maker Name="a"><Name>b</Name></Maker>'
  <stdin>:2:17: error: Name is given twice
      2 | <Maker Name="a"><Name>b</Name></Maker>
        |                 ^
  [2]
  $ uos '<Link id="a"/>' '<Link id="a"/>'
  <stdin>:3:1: error: the id 'a' is already that of line 2
      3 | <Link id="a"/>
        | ^
  [2]
  $ uos '<Link><Next href="other.xml#i1"/></Link>'
  <stdin>:2:7: error: 'other.xml#i1' is in another document, and stepkit fetches nothing
      2 | <Link><Next href="other.xml#i1"/></Link>
        |       ^
  [2]
  $ uos '<Plate><Width>2.5</Width></Plate>'
  <stdin>:2:15: error: expected an element, not text
      2 | <Plate><Width>2.5</Width></Plate>
        |               ^
  [2]
  $ echo '<uos><Link/></uos>' | show
  <stdin>:1:6: error: the document does not name its schema
      1 | <Link/>
        | ^
  hint: name it with --schema
  [2]

Ill-formed XML.

  $ uos '<Maker><Name>a</Nome></Maker>'
  <stdin>:2:15: error: expected </Name> for the element in line 2, not </Nome>
      2 | <Maker><Name>a</Nome></Maker>
        |               ^
  [2]
  $ uos '<Maker Name=a/>'
  <stdin>:2:13: error: ill-formed XML: error parsing element attribute
      2 | <Maker Name=a/>
        |             ^
  [2]
  $ uos '<Maker Name="Smith & Co"/>'
  <stdin>:2:20: error: '&' starts no reference
      2 | <Maker Name="Smith & Co"/>
        |                    ^
  hint: in text, write it as &amp;
  [2]
  $ uos '<Maker Name="&#0;"/>'
  <stdin>:2:14: error: &#0; is not a character
      2 | <Maker Name="&#0;"/>
        |              ^
  [2]
  $ printf '<uos express="demo">\n<Link>\n' | show
  <stdin>:3:1: error: the file ends inside <Link>, which starts in line 2
  hint: it may have been cut short
  [2]
  $ echo '<uos express="demo"/><uos/>' | show
  <stdin>:1:22: error: a second root element follows the first
      1 | <uos express="demo"/><uos/>
        |                      ^
  [2]

No entity is expanded, whether it is a file or would fill the memory.

  $ echo secret > local.txt
  $ echo '<!DOCTYPE uos [<!ENTITY a SYSTEM "local.txt"> <!-- > --> <!ENTITY b "&a;&a;">]>
  > <uos express="demo"><Maker><Name>&b;</Name></Maker></uos>' | show
  <stdin>:2:34: error: the entity &b; is not expanded
      2 | <uos express="demo"><Maker><Name>&b;</Name></Maker></uos>
        |                                  ^
  hint: stepkit reads no DTD; write the text itself in its place
  [2]

Instances nest without recursion, up to the limit.

  $ nest() { python3 -c "print('<uos express=\"demo\">' + '$2' + '$3' * $1 + '$4' * $1 + '$5</uos>')"; }
  $ nest 4999 '' '<Link><Next>' '</Next></Link>' '' | step-cat -q --to p21 | grep -c '^#'
  4999
  $ nest 100000 '' '<Link><Next>' '</Next></Link>' '' | step-cat 2>&1 | grep error
  <stdin>:1:60015: error: elements nest more than 10000 deep
  [2]
  $ nest 5000 '<raw-instance><record type="A">' '<list>' '</list>' '</record></raw-instance>' | step-cat 2>&1 >/dev/null | grep error
  <stdin>:1:21: error: values nest more than 256 deep
  [2]

Encodings: declared, marked, named and unknown.

  $ maker() { printf '<?xml version="1.0" encoding="%s"?><uos express="demo"><Maker Name="%b"/></uos>' "$@"; }
  $ maker windows-1251 '\xc4' | show
  #1=MAKER('\X2\0414\X0\');
  $ maker UTF-16 '\xd0\x94' | iconv -f UTF-8 -t UTF-16 | show
  #1=MAKER('\X2\0414\X0\');
  $ maker UTF-16 '\xd0\x94' | show
  #1=MAKER('\X2\0414\X0\');
  $ maker ISO-8859-1 '\xc4' | show --encoding cp1251
  #1=MAKER('\X2\0414\X0\');
  $ maker UTF-8 '\xc4' | show 2>&1 | grep -v '^ '
  <stdin>:1:72: warning: the XML is not UTF-8, and is read as Latin-1
  hint: name its encoding with --encoding
  #1=MAKER('\X2\00C4\X0\');
  $ maker klingon x | show
  step-cat: error: unknown encoding 'KLINGON'
  hint: iconv -l lists the names
  [2]

Other XML is called what it is.

  $ for root in '<n:Uos xmlns:n="http://standards.iso.org/iso/ts/10303/-4442/-ed-3/tech/xml-schema/domain_model">' \
  >   '<iso_10303_28><express_data>' '<svg>' '<xs:schema>' '<catalog>'; do
  >   echo "<?xml version='1.0'?>$root" | step-cat 2>&1 | grep error
  > done
  <stdin>:1:22: error: this is AP242 Domain Model XML (Business Object Model, .stpx), not ISO 10303-28
  <stdin>:1:36: error: this is edition 1 of ISO 10303-28 (2003), and stepkit reads edition 2
  <stdin>:1:22: error: this is an SVG picture, not ISO 10303-28 XML
  <stdin>:1:22: error: this is an XML Schema, not ISO 10303-28 XML
  <stdin>:1:22: error: this is XML with the root <catalog>, not ISO 10303-28
  [2]
