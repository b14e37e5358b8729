version: 1
arm: ../map/acme_arm.exp
mim: ap239_part_definition_information_mim
entities:
  Spare_part:
    mim: product {IS_PART} {CAT('spare')}
    attributes:
      shelf: IDENT('shelf')
  Person:
    fill:
      - .id = 'n/a'
