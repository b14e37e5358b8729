Warnings about shapes that break no rule of the schema, and that CAD systems fail on all the same.

  $ cp "$SOURCE/examples/bracket.stp" .
  $ check() { step-validate --only shells,orphans,units "$@" | grep -v unchecked:; }
  $ check bracket.stp
  bracket.stp: valid as far as checked: 273 instances, 2 unchecked; schema cad_core
  $ sed '/^#135=/s/,#134//; /^#79=/s/#49,//' bracket.stp | check
  <stdin>:86:1: warning: #79 CLOSED_SHELL: the shell is not closed: each edge must lie between two faces, and 4 edges do not; the side from #35 is used once [shells]
  <stdin>:142:1: warning: #135 CLOSED_SHELL: the shell is not closed: each edge must lie between two faces, and 1 edge does not; edge #113 is used once [shells]
  <stdin>: summary: 2 warnings of [shells]: a closed shell must have no gaps
  <stdin>: valid as far as checked: 273 instances, 2 warnings, 2 unchecked; schema cad_core
  $ sed '/^#140=/d' bracket.stp | check
  <stdin>:143:1: warning: #136 MANIFOLD_SOLID_BREP: no product has this shape, so CAD systems may not show it [orphans]
  <stdin>: valid as far as checked: 272 instances, 1 warning, 2 unchecked; schema cad_core
  $ sed '/^#25=/s/#5,//' bracket.stp | check
  <stdin>:32:1: warning: #25 GEOMETRIC_REPRESENTATION_CONTEXT+GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT+GLOBAL_UNIT_ASSIGNED_CONTEXT+REPRESENTATION_CONTEXT: the geometry of #139 has no length unit, so a
        reader has to guess its size [units]
  <stdin>: valid as far as checked: 273 instances, 1 warning, 2 unchecked; schema cad_core

The habits of exporters are marked and still count, unless they are skipped.

  $ sed "s/^#21=PRODUCT('P-2','bolt'/#21=PRODUCT('P-2',\$/" bracket.stp > habit.stp
  $ step-validate habit.stp
  habit.stp:28:1: error: #21 PRODUCT: name: expected label = STRING, found $, but it is not optional [required] (customary)
  habit.stp: unchecked: the rules of automotive_design: only basic rules are built in; 'step-schema add FILE.exp' installs the published schema
  habit.stp: summary: all errors are habits of exporters, which CAD systems read; --skip customary passes them
  habit.stp: invalid: 273 instances, 1 error, 1 unchecked; schema cad_core
  [1]
  $ step-validate -q --skip customary habit.stp

The summary puts the worst first, and --skip customary leaves the other errors.

  $ sed -E '0,/=DIRECTION\(.*/s//=DIRECTION('"''"',(0.,0.,0.));/; /^#140=/d' habit.stp > worse.stp
  $ step-validate worse.stp > report; echo $?; grep summary: report
  1
  worse.stp: summary: 2 errors of [axis2_placement_3d.WR4]: its two directions must not be parallel
  worse.stp: summary: 1 error of [direction.WR1]: a direction must have a length
  worse.stp: summary: 1 warning of [orphans]: a shape must belong to a product
  worse.stp: summary: 1 customary error of [required]: a mandatory attribute must have a value
  $ step-validate --skip customary --json worse.stp > report; jq -c '.problems[] | [.rule, .customary, .wants]' report
  ["WR1",false,"a direction must have a length"]
  ["WR4",false,"its two directions must not be parallel"]
  ["orphans",false,null]
  ["WR4",false,"its two directions must not be parallel"]
  $ step-validate --only customary --json worse.stp > report; jq -c '.problems[] | [.rule, .customary]' report
  ["required",true]
