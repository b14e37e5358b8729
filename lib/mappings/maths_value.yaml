version: 1
source: ISO/TS 10303-1092
# Inferred: the module has no mapping table. Its other types keep their names.
types:
  maths_complex: complex_number_literal
