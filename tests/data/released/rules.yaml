library: urn:example:parts
classes:
  - {id: fastener, name: Fastener}
  - {id: bolt, name: Bolt, subclass_of: fastener}
  - {id: nut, name: Nut, subclass_of: fastener}
rules:
  - {select: "PRODUCT[name=bolt]", class: bolt}
  - {select: "PRODUCT[name=nut]", class: nut}
