#include "extract/totals.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"

namespace step::extract {

using namespace product;

namespace {

std::string in_plain_words(std::string_view name) {
  std::string words = to_lower(trim(name));
  std::ranges::replace(words, '_', ' ');
  return words;
}

bool names_a_total(std::string_view name) {
  constexpr std::string_view signs[] = {"mass",    "weight",  "gewicht",  "volum", "area", "centroid",
                                        "gravity", "inertia", "bounding", "total", "cost"};
  constexpr std::string_view names[] = {"surface", "cog", "ixx", "ixy", "ixz", "iyx",
                                        "iyy",     "iyz", "izx", "izy", "izz"};
  const std::string words = in_plain_words(name);
  return std::ranges::any_of(signs,
                             [&](std::string_view sign) { return words.find(sign) != std::string::npos; }) ||
         std::ranges::count(names, words) > 0;
}

}  // namespace

void StaleTotals::revise(Instance subject, bool lost_own_component) {
  const Instance owner = is_view(data_, subject) ? subject : related_end(data_, subject);
  std::vector<Instance> holders = {subject};
  if (owner == subject)
    holders.insert(holders.end(), {version_of(data_, subject), product_of(data_, subject)});
  std::erase(holders, Instance());
  std::set<Id> seen;
  while (!holders.empty()) {
    const Instance holder = holders.back();
    holders.pop_back();
    for (const Instance user : removal_.users_of(holder)) {
      if (!seen.insert(user.id()).second) continue;
      if (data_.is(user, {"PRODUCT_DEFINITION_SHAPE", "SHAPE_ASPECT"}))
        holders.push_back(user);
      else if (data_.is(user, {"PROPERTY_DEFINITION", "ASSIGNED_PROPERTY"}))
        revise_property(user, owner, lost_own_component);
    }
  }
}

void StaleTotals::revise_property(Instance property, Instance owner, bool lost_own_component) {
  if (removal_.is_removed(property)) return;
  const std::string name = in_plain_words(data_.text(property, "name"));
  if (name == "geometric validation property" ||
      (name == "assembly validation property" && lost_own_component)) {
    removal_.remove(property);
    ++removed_;
    const std::string assembly = name_of(data_, owner);
    if (assemblies_.empty() || assemblies_.back() != assembly) assemblies_.push_back(assembly);
  } else if (!name.ends_with("validation property") && is_total(property)) {
    kept_.emplace_back(property, owner);
  }
}

bool StaleTotals::is_total(Instance property) {
  if (names_a_total(data_.text(property, "name")) || names_a_total(data_.text(property, "description")))
    return true;
  for (const Instance link : removal_.users_of(property)) {
    for (const Instance item : data_.members(data_.follow(link, {"used_representation", "rep"}), "items")) {
      const std::string_view measure = data_.get(item, "value_component").type().name();
      if (names_a_total(data_.text(item, "name")) || names_a_total(measure) ||
          data_.is(data_.follow(item, {"unit_component", "unit"}), {"MASS_UNIT", "VOLUME_UNIT", "AREA_UNIT"}))
        return true;
    }
  }
  return false;
}

void StaleTotals::report() {
  if (removed_ > 0) {
    data_.diagnostics().note(
        {.file = data_.model().header().file,
         .message = fmt::format(
             "removed {} of {}, such as a volume, that would now be wrong", counted(removed_, "check value"),
             assemblies_.size() == 1 ? "'" + assemblies_[0] + "'"
                                     : counted(assemblies_.size(), "assembly", "assemblies")),
         .details = assemblies_.size() == 1 ? "" : join(assemblies_, "\n")});
  }
  bool is_first = true;
  for (const auto& [property, assembly] : kept_) {
    std::string name = data_.text(property, {"name", "description"});
    if (const std::string detail = data_.text(property, "description");
        !names_a_total(name) && names_a_total(detail))
      name = detail;
    data_.warn(
        property,
        fmt::format("'{}' of '{}' is kept, but may count what is left out", name, name_of(data_, assembly)),
        "totals that may be wrong now",
        std::exchange(is_first, false) ? "step-set gives a property a new value" : "");
  }
}

}  // namespace step::extract
