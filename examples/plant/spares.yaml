# Classification rules for step-classify: what the stores keep spares for.
library: urn:example:stores
classes:
  - {id: stocked, name: Spares in stock}
  - {id: critical, name: Critical spares, subclass_of: stocked}
rules:
  - {select: "PRODUCT_AS_REALIZED[of_product.id~^(P|PSV)-]", class: critical}
  - {select: "PRODUCT_AS_REALIZED[of_product.id~^(LV|TV)-]", class: stocked}
