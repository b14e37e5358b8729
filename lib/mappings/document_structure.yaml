version: 1
source: ISO/TS 10303-1124
entities:
  Document_definition_relationship:
    mim: product_definition_relationship {.relating_product_definition :Document_definition}
      {.related_product_definition :Document_definition}
    same: [description]
    attributes:
      relation_type: .name
      relating_document_definition: .relating_product_definition
      related_document_definition: .related_product_definition
    note: Every View_definition_relationship between two document definitions comes back as one of these.
  File_relationship:
    mim: document_relationship
    same: [description]
    attributes:
      relation_type: .name
      relating_document_file: .relating_document
      related_document_file: .related_document
