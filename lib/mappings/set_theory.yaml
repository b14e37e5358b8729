version: 1
source: ISO/TS 10303-1210
entities:
  Complement:
    mim: complement
    same: [id, name, description, set_1, set_2, universe]
  Intersection:
    mim: intersection
    same: [id, name, description, operand, resultant]
  Power_set:
    mim: power_set
    same: [id, name, description, base, derived]
  Proper_subset:
    mim: proper_subset
    same: [id, name, description, subset, superset]
  Same_membership:
    mim: same_membership
    same: [id, name, description, set_1, set_2]
  Subset:
    mim: subset
    same: [id, name, description, subset, superset]
  Union:
    mim: union
    same: [id, name, description, operand, resultant]
