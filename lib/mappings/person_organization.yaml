version: 1
source: ISO/TS 10303-1011
entities:
  Organization:
    mim: organization
    same: [id, name]
  Organization_relationship:
    mim: organization_relationship
    same: [description, relating_organization, related_organization]
    attributes:
      relation_type: .name
  Person:
    mim: person
    same: [last_name, first_name, middle_names, prefix_titles, suffix_titles]
  Person_in_organization:
    mim: person_and_organization
    attributes:
      concerned_person: .the_person
      containing_organization: .the_organization
      role: NAME
  Address:
    mim: address
    same: [street_number, street, postal_box, town, region, postal_code, country, internal_location,
      facsimile_number, telephone_number, electronic_mail_address, telex_number]
    attributes:
      name: NAME
      url: ID
  Address_assignment:
    forms:
      - when: .located_person_organizations* :Person_in_organization
        split: located_person_organizations
        mim: person_and_organization_address
        attributes:
          located_person_organizations: .people* <-person_and_organization.the_person
            & .organizations* <-person_and_organization.the_organization
    mim: organizational_address
    attributes:
      address_type: .organizational_address\description
      assigned_address: SELF
      located_person_organizations: .organizations*
