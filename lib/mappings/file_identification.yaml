version: 1
source: ISO/TS 10303-1127
entities:
  File:
    mim: document_file
    same: [id]
    attributes:
      version: IDENT('version')
      contained_data_type: .kind .product_data_type
  Digital_file:
    mim: document_file {<-document_representation_type.represented_document .name = 'digital'}
  Hardcopy:
    mim: document_file {<-document_representation_type.represented_document .name = 'physical'}
  File_location_identification:
    mim: applied_external_identification_assignment {.items* :File} {not .assigned_id = ''}
    note: Every External_item_identification of a file comes back as one of these.
