version: 1
source: ISO/TS 10303-1074
entities:
  Property_condition:
    forms:
      - when: .described_element :Class_of_activity
        mim: property_condition_for_activity
        attributes:
          described_element: .definition
        lost:
          id: An action_property takes no id_attribute.
      - when: .described_element :Class_of_product
        mim: property_condition_for_product
        attributes:
          described_element: OWNER
    attributes:
      base_independent_property: <-condition_property.derived_definition .base_definition
    inferred: [described_element]
