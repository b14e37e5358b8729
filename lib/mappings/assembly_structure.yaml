version: 1
source: ISO/TS 10303-1026
entities:
  Assembly_component_relationship:
    mim: assembly_component_usage
    attributes:
      quantity: :quantified_assembly_component_usage .quantity
      location_indicator: .reference_designator
  Next_assembly_usage:
    forms:
      - mim: next_assembly_usage_occurrence
    # Some exporters write a component with a quantity as a quantified_assembly_component_usage alone.
    mim: assembly_component_usage {not (:promissory_usage_occurrence | :specified_higher_usage_occurrence)}
  Promissory_usage:
    mim: promissory_usage_occurrence
  Component_upper_level_identification:
    mim: specified_higher_usage_occurrence
    attributes:
      upper_assembly_relationship: .upper_usage
      sub_assembly_relationship: .next_usage
