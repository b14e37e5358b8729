version: 1
source: ISO/TS 10303-1049
entities:
  Activity_method:
    mim: action_method
    same: [name, description, consequence, purpose]
