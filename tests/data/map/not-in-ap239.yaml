# Where ISO/TS 10303-439:2005 is behind the modules. stepkit-ap239(7) has the same list for users.

# Entities of module 1293 of which AP239 has no instance.
entities:
  - reason: AP239 has only subtypes of it.
    names: [External_source, Product, Product_version, View_definition_relationship]
  - reason: Module 1782 is younger than AP239.
    names: [Expanded_uncertainty, Measure_qualification, Pre_defined_type_qualifier, Precision_qualifier,
      Qualified_numerical_item_with_unit, Qualitative_uncertainty,
      Standard_uncertainty, Uncertainty_qualifier]

# Samples that fail, by a part of the first message. Each has to occur.
faults:
  - message: breaks ir_usage_item.wr
    cases: Applied_information_usage_right, with any item.
    reason: The published MIM prunes the select ir_usage_item by ruling out statechar_action_items, which
      has the same members. So no item passes.
  - message: breaks value_range.wr3
    cases: Value_range_with_global_unit.
    reason: The published rule wants limits that carry their own unit, though the mapping has limits that
      do not.
  - message: breaks document_property_item.wr21
    cases: An Assigned_document_property of a Document_definition.
    reason: The published ARM rules out Product_view_definition, and with it this subtype.
  - message: breaks ap239_values_have_units.wr1
    cases: A Numerical_item_with_global_unit that is also an item of a representation without units.
    reason: The published MIM forbids it, so step-map refuses it.
  - message: breaks ap239_certified_products.wr1
    cases: A Certification_assignment of the version of a breakdown element.
    reason: The published ARM has no such member, and the built-in one rules it out.
  - message: breaks ap239_products_as_sources.wr1
    cases: A Requirement_source whose source is a product, or the version of a breakdown element.
    reason: The published ARM has no such member, and the built-in one rules it out.
