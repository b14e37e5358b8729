version: 1
source: ISO/TS 10303-1240
entities:
  Organization_type:
    mim: organization_type
    same: [name, description]
  Organization_organization_type_relationship:
    mim: applied_organization_type_assignment
    attributes:
      organization: .items*
      organization_type: .assigned_organization_type
