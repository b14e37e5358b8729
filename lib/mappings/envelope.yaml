version: 1
source: ISO/TS 10303-1265
entities:
  Envelope:
    mim: envelope
    same: [id]
    attributes:
      acknowledge: .product\name
      wrapping: <-product_relationship.relating_product .related_product :structured_message
    fill:
      - .frame_of_reference* .discipline_type = 'envelope'
      - SELF {CAT('envelope')}
  Envelope_relationship:
    mim: envelope_relationship
    attributes:
      relating: .relating_product
      related: .related_product
      relation_type: .name
