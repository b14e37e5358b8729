#include "map/run/distinct.hpp"

#include <fmt/format.h>

#include "base/plcs_text.hpp"

namespace step::map {

bool DistinctLabels::rename_repeat(Graph& arm, Node object, const Plan& plan, Id id) {
  if (plan.distinct.empty()) return false;
  const Slot& first = *plan.distinct[0];
  const NodeValue label = arm.get(object, first.attribute);
  if (!label && first.optional) return false;
  std::string key(first.attribute->owner->name);
  for (const Slot* slot : plan.distinct) {
    const NodeValue value = arm.get(object, slot->attribute);
    key += fmt::format(" {} {}", value.node(), to_string(value));
  }
  if (keys_.insert(std::move(key)).second) return false;
  arm.set(object, first.attribute, arm.pool().copy(Kind::string, fmt::format("{} #{}", label.text(), id)));
  return !is_placeholder(label.text());
}

}  // namespace step::map
