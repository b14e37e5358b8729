version: 1
source: ISO/TS 10303-1013
entities:
  Organization_or_person_in_organization_assignment:
    forms:
      - when: .assigned_entity :Organization
        mim: applied_organization_assignment
      - mim: applied_person_and_organization_assignment
    attributes:
      assigned_entity: .assigned_organization | .assigned_person_and_organization
      role: .role .name
      items: .items*
