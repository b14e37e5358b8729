version: 1
source: ISO/TS 10303-1106
macros:
  LIMIT(x): .item_element :set_representation_item * {.name = x}
  TOLERANCE(x): .qualifiers* :standard_uncertainty {.measure_name = x}
  IS_LIMIT: .qualifiers* :type_qualifier .name in ('minimum', 'maximum')
  IN_A_RANGE: <-value_range.item_element
  WHICH_LIMIT: .qualifiers* :type_qualifier .name [.MINIMUM. = 'minimum', .MAXIMUM. = 'maximum']
  OUTER_ITEM: <-Value_limit_with_global_unit.limit
    | <-Value_list.values | <-Value_set.values | <-Value_with_tolerances.item_value
    | <-Value_range.lower_limit | <-Value_range_with_global_unit.lower_limit
    | <-Value_range.upper_limit | <-Value_range_with_global_unit.upper_limit
entities:
  # The ARM wants every measure item among the items of a representation; the MIM lets one item hold another.
  Measure_item:
    arm_fill:
      - <-Representation.items = OUTER_ITEM <-Representation.items
        if SELF {not <-Representation.items} OUTER_ITEM <-Representation.items
  Value_limit:
    mim: measure_representation_item + qualified_representation_item {IS_LIMIT} {not IN_A_RANGE}
      {not .qualifiers* {not :type_qualifier .name in ('minimum', 'maximum')}}
    attributes:
      limit_qualifier: WHICH_LIMIT
      limit: SELF
  Value_limit_with_global_unit:
    mim: value_representation_item + qualified_representation_item {IS_LIMIT} {not IN_A_RANGE}
    attributes:
      limit_qualifier: WHICH_LIMIT
      limit: SELF
  Value_list:
    mim: compound_representation_item {.item_element :list_representation_item}
    attributes:
      values: .item_element :list_representation_item *
  Value_set:
    mim: compound_representation_item {.item_element :set_representation_item}
    attributes:
      values: .item_element :set_representation_item *
  Value_range:
    mim: value_range {.item_element* :measure_representation_item}
    attributes:
      lower_limit: LIMIT('lower limit')
      upper_limit: LIMIT('upper limit')
  Value_range_with_global_unit:
    mim: value_range {.item_element* :value_representation_item}
    attributes:
      lower_limit: LIMIT('lower limit')
      upper_limit: LIMIT('upper limit')
  Value_with_tolerances:
    mim: measure_representation_item + qualified_representation_item
      {TOLERANCE('lower limit')} {TOLERANCE('upper limit')}
    attributes:
      item_value: SELF
      lower_limit: TOLERANCE('lower limit') .uncertainty_value
      upper_limit: TOLERANCE('upper limit') .uncertainty_value
  Measure_item_with_precision:
    mim: qualified_representation_item {.qualifiers* :precision_qualifier}
    attributes:
      significant_digits: .qualifiers* :precision_qualifier .precision_value
