version: 1
source: ISO/TS 10303-1275
entities:
  External_class_library:
    mim: external_class_library
  External_class:
    mim: externally_defined_class
    attributes:
      external_source: .source
    fill:
      - .item_id :identifier = ID
