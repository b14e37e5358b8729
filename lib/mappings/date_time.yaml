version: 1
source: ISO/TS 10303-1010
entities:
  Calendar_date:
    mim: calendar_date
    same: [year_component, month_component, day_component]
  Date_time:
    mim: date_and_time
    same: [date_component, time_component]
  Local_time:
    mim: local_time
    same: [hour_component, minute_component, second_component, zone]
  Time_offset:
    mim: coordinated_universal_time_offset
    same: [hour_offset, minute_offset, sense]
