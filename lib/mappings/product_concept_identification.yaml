version: 1
source: ISO/TS 10303-1060
entities:
  Market:
    mim: product_concept_context
    same: [name, market_segment_type]
  Product_concept:
    mim: product_concept
    same: [id, name, description]
    attributes:
      target_market: .market_context
