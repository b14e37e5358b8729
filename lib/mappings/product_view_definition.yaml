version: 1
source: ISO/TS 10303-1019
entities:
  Product_view_definition:
    mim: product_definition
    attributes:
      id: .id
      name: .description
      additional_characterization: NAME
      initial_context: .frame_of_reference
      additional_contexts: <-product_definition_context_association.definition
        {.role .name = 'additional context'} .frame_of_reference
      defined_version: .formation
    arm_fill:
      - :Product_view_definition! .id = ''
  View_definition_context:
    mim: product_definition_context
    shared: true
    attributes:
      application_domain: .frame_of_reference .application
      life_cycle_stage: .life_cycle_stage
      description: .frame_of_reference DESC
