version: 1
source: ISO/TS 10303-1128
entities:
  External_source_identification:
    mim: applied_external_identification_assignment
    attributes:
      source_id: .source .source_id :identifier
      source_type: .role .name
      description: .role .description
      item: .items*
  External_item_identification:
    mim: applied_external_identification_assignment {not .assigned_id = ''}
    attributes:
      external_id: .assigned_id
    note: The mapping table does not tell it from its supertype, which is written with an empty assigned_id.
