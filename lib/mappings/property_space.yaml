version: 1
source: ISO/TS 10303-1080
macros:
  # The MIM hangs a product's properties on a view. One with an id is no default, and stays an object.
  OWNER: .definition :product_definition {.id = ''} .formation
    | .definition :product_definition {not .id = ''} :Product_view_definition .formation
entities:
  Assigned_property:
    attributes:
      described_element: OWNER
    inferred: [described_element]
  Physical_quantity_space: {mim: physical_quantity_space}
  Physical_quantity_range: {mim: physical_quantity_range}
  Class_of_possession_of_property:
    forms:
      - when: .described_element :Class_of_activity
        mim: class_of_possession_of_property_by_activity
        attributes:
          described_element: .definition
        lost:
          id: An action_property takes no id_attribute.
      - when: .described_element :Class_of_product
        mim: class_of_possession_of_property_by_product
        attributes:
          described_element: OWNER
    attributes:
      base_independent_property: <-possessed_physical_quantity_space.derived_definition .base_definition
    inferred: [described_element]
  Tensor_order_and_symmetry: {mim: tensor_order_and_symmetry}
  Tensor_order_and_symmetry_by_library_reference:
    mim: tensor_order_and_symmetry_by_library_reference
    attributes:
      item_id: .item_id :identifier
      source_id: .source .source_id :identifier
  Standard_tensor_order_and_symmetry:
    mim: standard_tensor_order_and_symmetry
    attributes:
      source_id: .source .source_id :identifier ['ISO-TS-10303-1099' = 'ISO-TS-10303-1080']
    inferred: [source_id]
    note: The rules of the ARM and of the MIM name different parts as the source.
  Tensor_order_and_symmetry_for_physical_quantity_space:
    mim: tensor_order_and_symmetry_for_physical_quantity_space
