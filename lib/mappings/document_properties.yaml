version: 1
source: ISO/TS 10303-1126
entities:
  Assigned_document_property:
    mim: property_definition {.name = 'document property'}
  Document_property_representation:
    mim: representation {.context_of_items .context_type = 'document parameters'}
  Descriptive_document_property:
    mim: descriptive_representation_item {<-representation.items :Document_property_representation}
  Numerical_document_property:
    mim: measure_representation_item {<-representation.items :Document_property_representation}
