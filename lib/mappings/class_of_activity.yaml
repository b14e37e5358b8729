version: 1
source: ISO/TS 10303-1071
entities:
  Class_of_activity:
    mim: class_of_activity
    note: The activity and the class share one id_attribute, so their ids must be equal.
