version: 1
source: ISO/TS 10303-1251
macros:
  # A connection and an occurrence are groups. What they refer to are members in a role, but a group
  # may not be a member of a group, so an occurrence at the end of a connection is related to it.
  MEMBER(x): <-applied_group_assignment.assigned_group {ROLE .name = x} .items*
  RELATED_GROUP(x): <-group_relationship.relating_group {.name = x} .related_group
  COMPONENT: <-applied_group_assignment.items {ROLE .name = 'interface component'}
entities:
  Interface_connector:
    mim: product {CAT('interface connector')}
  # Versions and definitions are written as the MIM's subtypes. The paths of ISO/TS 10303-1293 also
  # have them as plain versions and views, so those are read too.
  Interface_connector_version:
    forms:
      - mim: interface_connector_version
    mim: product_definition_formation {.of_product :Interface_connector}
  Interface_connector_definition:
    forms:
      - mim: interface_connector_definition
    mim: product_definition {.formation :Interface_connector_version}
    attributes:
      connector_on: <-product_definition_relationship.related_product_definition {.name = 'connector on'}
        .relating_product_definition
    inferred: [connector_on]
  Interface_specification:
    mim: product {CAT('interface specification')}
  Interface_specification_version:
    forms:
      - mim: interface_specification_version
    mim: product_definition_formation {.of_product :Interface_specification}
  Interface_specification_definition:
    forms:
      - mim: interface_specification_definition
    mim: product_definition {.formation :Interface_specification_version}
  Interface_connector_occurrence:
    mim: interface_connector_occurrence
    same: [name, description]
    attributes:
      id: ID
      occurrence_of: MEMBER('occurrence of')
      connector_on: MEMBER('connector on')
    inferred: [id, name, description, occurrence_of, connector_on]
  Interface_connection:
    mim: interface_connection
    same: [description]
    attributes:
      id: ID
      connection_type: .name
      connecting: RELATED_GROUP('connecting') | MEMBER('connecting')
      connected: RELATED_GROUP('connected') | MEMBER('connected')
    inferred: [id, description, connection_type, connecting, connected]
  Hierarchical_interface_connection:
    mim: hierarchical_interface_connection
  Interface_definition_connection:
    mim: interface_definition_connection
    same: [id, description]
    attributes:
      connection_type: .name
      connecting: .relating_product_definition
      connected: .related_product_definition
    inferred: [id, description, connection_type, connecting, connected]
  Interface_definition_for:
    forms:
      - when: .interface_component :Interface_connector_occurrence
        mim: interface_definition_for {COMPONENT}
        attributes:
          interface_component: COMPONENT .assigned_group
        fill:
          - .related_product_definition = COMPONENT .assigned_group MEMBER('occurrence of')
    mim: interface_definition_for
    same: [id, name, description]
    attributes:
      interface: .relating_product_definition
      interface_component: .related_product_definition
    inferred: [interface_component]
    note: The route to a view is published; the one to a connector occurrence is inferred.
