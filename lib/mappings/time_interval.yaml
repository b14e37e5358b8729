version: 1
source: ISO/TS 10303-1065
entities:
  Time_interval:
    mim: time_interval
    same: [id, name, description]
  Time_interval_with_bounds:
    mim: time_interval_with_bounds
    same: [primary_bound, secondary_bound]
    attributes:
      duration_from_primary_bound: .duration
  Time_interval_relationship:
    mim: time_interval_relationship
    same: [description, relating_time_interval, related_time_interval]
    attributes:
      relation_type: .name
