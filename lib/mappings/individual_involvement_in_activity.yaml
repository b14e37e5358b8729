version: 1
source: ISO/TS 10303-1179
entities:
  Individual_involvement_in_activity: {mim: individual_involvement_in_activity}
