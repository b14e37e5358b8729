version: 1
source: ISO/TS 10303-1030
entities:
  Assigned_property:
    mim: property_definition
    same: [name, description]
    attributes:
      id: ID
      described_element: .definition
  Applied_independent_property:
    mim: property_definition {<-general_property_association.derived_definition}
    attributes:
      base_independent_property: <-general_property_association.derived_definition .base_definition
    fill:
      - .name = <-general_property_association.derived_definition .base_definition .name
  Property_definition_representation:
    mim: property_definition_representation
    attributes:
      definition: .definition
      rep: .used_representation
      role: NAME
      description: DESC
  Property_representation:
    mim: property_definition_representation {.definition :property_definition}
