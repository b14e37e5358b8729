version: 1
source: ISO/TS 10303-1233
entities:
  Requirement_assignment:
    mim: requirement_assignment
    attributes:
      id: ID
      description: .group\description
      assigned_requirement: <-assigned_requirement.assigned_group .items*
      assigned_to: <-requirement_assigned_object.assigned_group .items*
  Requirement_source:
    mim: requirement_source
    same: [description]
    attributes:
      id: ID
      source: <-source_for_requirement.assigned_group .items*
      sourced_requirement: <-sourced_requirement.assigned_group .items*
