version: 1
source: ISO/TS 10303-1164
entities:
  Product_as_individual:
    mim: product_as_individual
    fill:
      - SELF {CAT('physically realized product')}
  Product_as_individual_version: {mim: product_as_individual_version}
  Product_as_planned: {mim: product_as_planned}
  Product_as_realized: {mim: product_as_realized}
  Product_as_individual_view: {mim: product_as_individual_view}
  Product_design_to_individual:
    mim: product_design_to_individual
    same: [product_design, individual_product]
  Product_design_version_to_individual:
    mim: product_design_version_to_individual
    same: [product_design_version, individual_product]
    note: The table takes individual_product on to the product; both schemas call for the version.
  Product_planned_to_realized:
    mim: product_planned_to_realized
    same: [planned_product, realized_product]
