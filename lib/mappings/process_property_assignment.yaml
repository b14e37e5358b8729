version: 1
source: ISO/TS 10303-1040
entities:
  Activity_property:
    mim: action_property
    same: [name, description]
    attributes:
      described_element: .definition
  Applied_independent_activity_property:
    mim: action_property {<-general_property_association.derived_definition}
    attributes:
      base_element_property: <-general_property_association.derived_definition .base_definition
    fill:
      - .name = <-general_property_association.derived_definition .base_definition .name
  Activity_property_representation:
    mim: action_property_representation
    same: [description, property]
    attributes:
      rep: .representation
      role: .name
