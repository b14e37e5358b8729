version: 1
source: ISO/TS 10303-1177
entities:
  Composition_of_individual_activity: {mim: composition_of_individual_activity}
