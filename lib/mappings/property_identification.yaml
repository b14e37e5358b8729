version: 1
source: ISO/TS 10303-1085
entities:
  Identification_of_property:
    mim: maths_value_context
    attributes:
      identifier: .abstract_value
      property: .physical_value
  Scale:
    mim: maths_space_context
    attributes:
      identifier: .abstract_space
      property: .physical_space
  Scale_for_identification_of_property:
    mim: membership_of_maths_space_context
    attributes:
      identification: .value_context
      scale: .space_context
