#include "classify/cardinality.hpp"

#include <fmt/format.h>

#include "base/text.hpp"

namespace step::classify {

std::optional<Cardinality> Cardinality::of_space(ClassModel& classes, Instance space) {
  const std::optional<std::int64_t> min = classes.data.get(space, "min").integer();
  const std::optional<std::int64_t> max = classes.data.get(space, "max").integer();
  if (classes.data.is(space, "finite_integer_interval") && min && max) return Cardinality({{*min, *max}});
  if (classes.data.is(space, "integer_interval_from_min") && min) return Cardinality({{*min, unbounded}});
  if (classes.data.is(space, "integer_interval_to_max") && max) return Cardinality({{0, *max}});
  if (classes.data.get(space, "space_id").text() == "ES_INTEGERS") return Cardinality({{0, unbounded}});
  if (!classes.data.is(space, "finite_space")) return std::nullopt;

  std::vector<std::pair<std::int64_t, std::int64_t>> ranges;
  for (const Value member : classes.data.get(space, "members").untyped()) {
    const std::optional<std::int64_t> count = member.untyped().integer();
    if (!count) return std::nullopt;
    ranges.emplace_back(*count, *count);
  }
  std::sort(ranges.begin(), ranges.end());
  return Cardinality(std::move(ranges));
}

bool Cardinality::allows_any(std::int64_t from, std::int64_t to) const {
  const auto range =
      std::partition_point(ranges_.begin(), ranges_.end(), [&](auto each) { return each.second < from; });
  return range != ranges_.end() && range->first <= std::min(to, range->second);
}

std::string Cardinality::to_string() const {
  std::vector<std::string> parts;
  for (const auto& [min, max] : ranges_) {
    if (min == max)
      parts.push_back(std::to_string(min));
    else
      parts.push_back(max == unbounded ? fmt::format("at least {}", min) : fmt::format("{} to {}", min, max));
  }
  return parts.empty() ? "no count at all" : join(parts, " or ");
}

}  // namespace step::classify
