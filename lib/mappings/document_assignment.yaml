version: 1
source: ISO/TS 10303-1122
macros:
  # A MIM document is either a file, or a stand-in for a document that is kept as a product.
  STAND_IN(x): SELF {.kind .product_data_type = x}
    <-document_product_equivalence.relating_document {.name = 'equivalence'} .related_product
  DOCUMENT: (:document_file
    | STAND_IN('configuration controlled document') :product
    | STAND_IN('configuration controlled document version') :product_definition_formation
    | STAND_IN('configuration controlled document definition') :product_definition)
entities:
  Document_assignment:
    mim: applied_document_reference
    attributes:
      assigned_document: .assigned_document DOCUMENT
      is_assigned_to: .items*
      role: ROLE .name
  Partial_document_assignment:
    mim: applied_document_usage_constraint_assignment
    attributes:
      assigned_document: .assigned_document_usage .source DOCUMENT
      role: .role .name
      document_portion: .assigned_document_usage .subject_element
    fill:
      - .assigned_document_usage {.subject_element_value = .subject_element}
