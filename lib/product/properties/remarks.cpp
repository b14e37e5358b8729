#include "product/properties/remarks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/number.hpp"

namespace step::product {
namespace {

std::int64_t component(Population& data, Instance instance, AttributeName attribute) {
  return data.get(instance, attribute).integer().value_or(0);
}

std::string format_day(Population& data, Instance date) {
  std::string text = fmt::format("{:04}", component(data, date, "year_component"));
  const std::int64_t day = component(data, date, "day_component");
  if (data.is(date, "ORDINAL_DATE")) return text + fmt::format("-{:03}", day);
  if (const std::int64_t week = component(data, date, "week_component"))
    return text + fmt::format("-W{:02}", week) + (day != 0 ? fmt::format("-{}", day) : "");
  if (const std::int64_t month = component(data, date, "month_component"))
    text += fmt::format("-{:02}", month);
  return day != 0 ? text + fmt::format("-{:02}", day) : text;
}

std::string format_time(Population& data, Instance time) {
  constexpr double two_digits = 10;
  std::string text = fmt::format("T{:02}:{:02}", component(data, time, "hour_component"),
                                 component(data, time, "minute_component"));
  if (const std::optional<double> second = data.get(time, "second_component").number())
    text += (*second < two_digits ? ":0" : ":") + format_number(*second);
  const Instance zone = data.follow(time, "zone");
  if (!zone) return text;
  const std::int64_t hours = component(data, zone, "hour_offset");
  const std::int64_t minutes = component(data, zone, "minute_offset");
  if (hours == 0 && minutes == 0) return text + "Z";
  return text +
         fmt::format("{}{:02}:{:02}", data.get(zone, "sense").text() == "BEHIND" ? '-' : '+', hours, minutes);
}

void add_once(std::vector<std::string>& texts, std::string text) {
  if (!text.empty() && std::find(texts.begin(), texts.end(), text) == texts.end())
    texts.push_back(std::move(text));
}

struct ClassAssignment {
  EntityName entity;
  AttributeName members;
};

constexpr ClassAssignment class_assignments[] = {
    {"CLASSIFICATION_ASSIGNMENT", "items"},
    {"CLASSIFICATION", "classified"},
    {"APPLIED_ATTRIBUTE_CLASSIFICATION_ASSIGNMENT", "items"},
    {"ATTRIBUTE_CLASSIFICATION", "classified_entity"},
};

}  // namespace

std::string format_date(Population& data, Instance date) {
  if (data.is(date, {"DATE", "CALENDAR_DATE"})) return format_day(data, date);
  const Instance day = data.follow(date, "date_component");
  const Instance time = data.follow(date, "time_component");
  return day && time ? format_day(data, day) + format_time(data, time) : "";
}

void add_remarks(Population& data, Translator& translator, Instance subject, Remarks& remarks) {
  for (const ClassAssignment& kind : class_assignments) {
    for (const Instance assignment : data.users(subject, kind.entity, kind.members)) {
      const Instance assigned = data.follow(assignment, {"assigned_class", "classifier", "allowed_value"});
      if (!data.is(assigned, "LANGUAGE")) add_once(remarks.classes, translator.name(assigned));
    }
  }
  for (const Instance assignment : data.users(subject, "APPROVAL_ASSIGNMENT", "items")) {
    const Instance status = data.follow(data.follow(assignment, "assigned_approval"), "status");
    add_once(remarks.approvals, translator.text(status, {"name", "status_name"}));
  }
  for (const EntityName entity :
       EntityNames{"DATE_ASSIGNMENT", "DATE_AND_TIME_ASSIGNMENT", "DATE_OR_DATE_TIME_ASSIGNMENT"}) {
    for (const Instance assignment : data.users(subject, entity, "items")) {
      const std::string role =
          data.text(assignment, "role") + data.text(data.follow(assignment, "role"), "name");
      const std::string date =
          format_date(data, data.follow(assignment, {"assigned_date", "assigned_date_and_time"}));
      add_once(remarks.dates, role.empty() ? date : fmt::format("{} {}", role, date));
    }
  }
}

}  // namespace step::product
