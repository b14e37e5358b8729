version: 1
source: ISO/TS 10303-1294
entities:
  Interface_connector_design: {mim: interface_connector_design}
  Interface_connector_as_planned: {mim: interface_connector_as_planned}
  Interface_connector_as_realized: {mim: interface_connector_as_realized}
  Interface_connector_design_to_planned:
    mim: interface_connector_design_to_planned
    same: [id, name, description]
    attributes:
      design: .relating_product_definition_formation
      planned: .related_product_definition_formation
  Interface_connector_design_to_realized:
    mim: interface_connector_design_to_realized
    same: [id, name, description]
    attributes:
      design: .relating_product_definition_formation
      realized: .related_product_definition_formation
  Interface_connector_planned_to_realized:
    mim: interface_connector_planned_to_realized
    same: [id, name, description]
    attributes:
      planned: .relating_product_definition_formation
      realized: .related_product_definition_formation
