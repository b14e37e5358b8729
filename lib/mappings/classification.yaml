version: 1
source: ISO/TS 10303-1212
entities:
  Classification:
    mim: classification
    same: [classified]
    attributes:
      classifier: .assigned_class
    fill:
      - .role .name = 'member'
  Complete_membership:
    forms:
      - when: .members*
        mim: complete_membership_of_non_empty_set
        same: [members]
    mim: complete_membership_of_empty_set
    attributes:
      containing_set: .assigned_class
      members: :complete_membership_of_non_empty_set .members*
    fill:
      - .role .name = 'member'
    note: Part 1169, 5.1.2, gives the route of the members. The form of the empty set is inferred.
