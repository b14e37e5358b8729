version: 1
source: ISO/TS 10303-1172
entities:
  Class_of_connection_of_activity: {mim: class_of_connection_of_activity}
