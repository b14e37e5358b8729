version: 1
source: ISO/TS 10303-1025
entities:
  Alias_identification:
    mim: applied_identification_assignment {.role .name = 'alias'}
