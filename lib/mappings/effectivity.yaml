version: 1
source: ISO/TS 10303-1057
entities:
  Effectivity:
    mim: effectivity
    same: [id]
    attributes:
      name: NAME
      description: DESC
  Dated_effectivity:
    mim: dated_effectivity
    attributes:
      start_bound: .effectivity_start_date
      end_bound: .effectivity_end_date
  Lot_effectivity:
    mim: lot_effectivity
    attributes:
      lot_id: .effectivity_lot_id
      lot_size: .effectivity_lot_size
  Serial_effectivity:
    mim: serial_numbered_effectivity
    attributes:
      start_id: .effectivity_start_id
      end_id: .effectivity_end_id
  Time_interval_effectivity:
    mim: time_interval_based_effectivity
    same: [effectivity_period]
  Effectivity_relationship:
    mim: effectivity_relationship
    same: [description, relating_effectivity, related_effectivity]
    attributes:
      relation_type: .name
