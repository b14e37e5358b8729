version: 1
source: ISO/TS 10303-1123
entities:
  Document_definition:
    forms:
      # The name keeps it out of a context that a digital or a physical definition has named.
      - mim: product_definition {.formation :Document_version} {.frame_of_reference .name = 'document definition'}
    mim: product_definition {.formation :Document_version}
    inferred: true
    note: The table has no form for a definition that is neither digital nor physical.
  Digital_document_definition:
    forms:
      - when: .files*
        mim: product_definition_with_associated_documents {.formation :Document_version}
          {.frame_of_reference .name = 'digital document definition'}
    mim: product_definition {.formation :Document_version}
      {.frame_of_reference .name = 'digital document definition'}
    attributes:
      files: :product_definition_with_associated_documents .documentation_ids*
  Physical_document_definition:
    forms:
      - when: .components*
        mim: product_definition_with_associated_documents {.formation :Document_version}
          {.frame_of_reference .name = 'physical document definition'}
    mim: product_definition {.formation :Document_version}
      {.frame_of_reference .name = 'physical document definition'}
    attributes:
      components: :product_definition_with_associated_documents .documentation_ids*
  Document_location_identification:
    mim: applied_external_identification_assignment {.items* :Document_definition} {.assigned_id = ''}
    note: Every External_source_identification of a document definition comes back as one of these.
