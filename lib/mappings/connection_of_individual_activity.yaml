version: 1
source: ISO/TS 10303-1178
entities:
  Connection_of_individual_activity: {mim: connection_of_individual_activity}
