version: 1
source: ISO/TS 10303-1118
entities:
  Measure_item:
    mim: representation_item
  Numerical_item_with_unit:
    mim: measure_representation_item
  Numerical_item_with_global_unit:
    mim: value_representation_item
    same: [value_component]
  Property_value_representation:
    mim: representation {.context_of_items :Numerical_representation_context}
    note: Nothing marks it in the MIM, so any representation with a numerical context is read as one.
