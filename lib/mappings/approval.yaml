version: 1
source: ISO/TS 10303-1012
macros:
  APPROVAL_DATE(x): <-approval_date_time.dated_approval {ROLE .name = x} .date_time
entities:
  Approval:
    mim: approval
    same: [status]
    attributes:
      purpose: .level
      planned_date: APPROVAL_DATE('planned')
      actual_date: APPROVAL_DATE('actual')
  Approval_status:
    mim: approval_status
    attributes:
      status_name: .name
  Approval_assignment:
    mim: applied_approval_assignment
    same: [assigned_approval, items]
    attributes:
      role: ROLE .name
  Approval_relationship:
    mim: approval_relationship
    same: [description, relating_approval, related_approval]
    attributes:
      relation_type: .name
  Approving_person_organization:
    mim: approval_person_organization
    same: [person_organization, authorized_approval]
    attributes:
      role: .role .role
      approval_date: DATE('sign off')
