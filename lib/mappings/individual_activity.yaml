version: 1
source: ISO/TS 10303-1176
entities:
  Individual_activity: {mim: individual_activity}
