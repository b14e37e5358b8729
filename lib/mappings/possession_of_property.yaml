version: 1
source: ISO/TS 10303-1199
entities:
  Possession_of_property:
    forms:
      - when: .described_element :Individual_activity
        mim: possession_of_property_by_activity
        attributes:
          described_element: .definition
        lost:
          id: An action_property takes no id_attribute.
      - when: .described_element :Product_as_individual_version
        mim: possession_of_property_by_product
        attributes:
          described_element: OWNER
    attributes:
      base_independent_property: <-possessed_property.derived_definition .base_definition
  # Inferred: a property of an activity is an action_property, which has a link of its own to a representation.
  Property_representation:
    forms:
      - when: .property .described_element :Activity
        mim: action_property_representation {.property :Assigned_property}
        attributes:
          property: .property
          rep: .representation
          role: .name
          description: .description
