A tool says so when it did not understand the question.

  $ file() {
  >   echo "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
  >   echo "FILE_SCHEMA(('$1'));ENDSEC;${2-}DATA;"; cat; echo 'ENDSEC;END-ISO-10303-21;'; }
  $ cp $SOURCE/examples/bracket.stp .

A number that is mistyped in a selector. Text that is compared with text gets no warning.

  $ echo "#1=CIRCLE('',\$,3.);" | file AUTOMOTIVE_DESIGN >circle.stp
  $ for typed in '=>2' =3,0 =3mm '!=3 mm'; do step-grep -c "CIRCLE[radius$typed]" circle.stp; done
  <selector>:1:15: warning: the attribute holds numbers, and '>2' is not read as a number
      1 | CIRCLE[radius=>2]
        |               ^
  hint: the operators are <= and >=
  0
  <selector>:1:15: warning: the attribute holds numbers, and '3,0' is not read as a number
      1 | CIRCLE[radius=3,0]
        |               ^
  hint: write a number with a point, and without a unit or quotes, such as 2.5
  0
  <selector>:1:15: warning: the attribute holds numbers, and '3mm' is not read as a number
      1 | CIRCLE[radius=3mm]
        |               ^
  hint: write a number with a point, and without a unit or quotes, such as 2.5
  0
  <selector>:1:16: warning: the attribute holds numbers, and '3 mm' is not read as a number
      1 | CIRCLE[radius!=3 mm]
        |                ^
  hint: write a number with a point, and without a unit or quotes, such as 2.5
  1
  $ step-grep -c 'CIRCLE[radius>3mm]' circle.stp
  <selector>:1:15: error: expected a number
      1 | CIRCLE[radius>3mm]
        |               ^
  hint: to compare text by its order, put it in quotes
  [2]
  $ step-grep -c 'CIRCLE[name=3mm]' circle.stp
  0
  [1]

IFC: subtypes need the schema, classes are not read, and a file holds one project.

  $ echo "#1=IFCPROJECT('a');#2=IFCWALL('b');#3=IFCWALLSTANDARDCASE('c');" | file IFC4 >house.ifc
  $ step-grep -c IFCWALL house.ifc
  <selector>:1:1: warning: schema IFC4 is not installed, so subtypes of IFCWALL are not found; IFCWALLSTANDARDCASE may be one
      1 | IFCWALL
        | ^
  hint: add the whole schema with 'step-schema add FILE.exp', or use a wildcard such as '*IFCWALL*'
  1
  $ step-grep -c 'IFCWALL*' house.ifc
  2
  $ step-classify house.ifc
  house.ifc: error: this tool does not read IFC files
  hint: step-stat, step-grep and step-to-json read files of any schema
  [2]
  $ step-cat house.ifc house.ifc >/dev/null
  house.ifc:3:1: warning: house.ifc has a project too, and an IFC file may hold only one
  hint: viewers may show one project only, or read all in the units of one

Rules: an open quote is an error, and one stray byte leaves the text around it alone.

  $ printf 'library: urn:example:parts\nclasses:\n  - id: "screw\n  - id: nut\n' >open.yaml; step-classify --rules open.yaml bracket.stp
  open.yaml:3:9: error: the quote is not closed
      3 |   - id: "screw
        |         ^
  [2]
  $ printf 'library: urn:example:parts\nclasses:\n  - {id: s, name: Gr\303\266\303\237e \330}\n' >stray.yaml
  $ step-classify --rules stray.yaml bracket.stp | step-classify --hierarchy
  stray.yaml:3:27: warning: the file is not UTF-8; read as Windows-1252
      3 |   - {id: s, name: Größe \xD8}
        |                         ^
  hint: save it as UTF-8, or name its code page with --encoding
  class	class_name	members	relation	superclass	depth	repeated	class_id	library
  #275	Größe Ø	0			0	false	s	urn:example:parts

A class of a rules file is never a schematic element of the same name.

  $ printf 'library: urn:example:parts\nclasses:\n  - id: frame\n' >frame.yaml
  $ step-grep -c 'CLASS_OF_PRODUCT[name=frame]' $SOURCE/examples/plant/plant.stp
  0
  [1]
  $ step-classify --rules frame.yaml $SOURCE/examples/plant/plant.stp | step-grep -c 'CLASS_OF_PRODUCT[name=frame]'
  1

Two entities of the ARM may share one form in the MIM.

  $ file AP239_PART_DEFINITION_INFORMATION_ARM >versions.stp <<'END'
  > #1=REQUIREMENT('R-1','light',$);#2=REQUIREMENT_VERSION('A',$,#1);#3=REQUIREMENT_VERSION('B',$,#1);
  > #4=PRODUCT_VERSION_RELATIONSHIP('alternative',$,#2,#3);
  > END
  $ step-map --mim versions.stp | step-map --arm | grep '^#4='
  versions.stp: warning: 1 object that step-map --arm will return as another entity: 1 PRODUCT_VERSION_RELATIONSHIP as REQUIREMENT_VERSION_RELATIONSHIP
  #4=REQUIREMENT_VERSION_RELATIONSHIP('alternative',$,#2,#3);
