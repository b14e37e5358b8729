version: 1
source: ISO/TS 10303-1331
entities:
  External_source:
    mim: external_source
    attributes:
      id: .source_id :identifier
      description: DESC
