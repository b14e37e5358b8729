#include "diff/review/overview.hpp"

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/text.hpp"
#include "diff/review/wording.hpp"
#include "formats/dexpi/dexpi.hpp"
#include "product/flow.hpp"
#include "product/properties/listing.hpp"
#include "product/structure.hpp"

namespace step::diff {
namespace {

std::string join_nonblank(std::vector<std::string> parts, std::string_view separator) {
  std::erase_if(parts, [](const std::string& part) { return trim(part).empty(); });
  parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  return join(parts, separator);
}

}  // namespace

Overview::Overview(const Difference& difference, std::size_t side, const express::Schema* schema,
                   SchemaFinder& schemas, std::span<const Index> differing)
    : difference_(difference),
      side_(side),
      model_(difference.model(side)),
      data_(model_, schema, schemas, unheard_),
      owners_(data_),
      shapes_(data_),
      topics_(data_, owners_.index(), differing),
      is_diagram_(dexpi::is_from_dexpi(model_.header())),
      knows_products_(schema || !data_.all({"PRODUCT_DEFINITION"}).empty()) {}

std::uint64_t Overview::key_of(Instance instance) const {
  const Instance in_new_file = side_ == new_side ? instance : difference_.partner(side_, instance);
  if (in_new_file) return 2 * std::uint64_t{in_new_file.index()} + 2;
  return instance ? 2 * std::uint64_t{instance.index()} + 1 : 0;
}

Instance Overview::plant_item(Instance instance) {
  if (!is_diagram_) return {};
  const std::vector<Instance> versions = product::versions_of(data_, instance);
  const Instance version = versions.empty() ? instance : versions[0];
  return data_.is(version, "PRODUCT_AS_INDIVIDUAL_VERSION") ? version : Instance();
}

std::string Overview::title_of(Instance part) {
  if (const Instance item = plant_item(part)) return product::full_name_of(data_, item);
  if (is_diagram_ && data_.is(part, "PRODUCT")) return "class " + product::name_of(data_, part);
  if (product::is_building_object(part)) return join_nonblank({part.type_name(), part[2].string()}, " ");
  const std::string name = knows_products_ ? product::name_of(data_, part) : part[1].string();
  const std::string identifier = knows_products_ ? product::identifier_of(data_, part) : part[0].string();
  if (trim(name).empty()) return trim(identifier).empty() ? fmt::format("#{}", part.id()) : identifier;
  return trim(identifier).empty() || identifier == name ? name : fmt::format("{} ({})", name, identifier);
}

std::string Overview::short_title_of(Instance part) {
  if (is_diagram_ || !knows_products_ || !data_.is(part, "PRODUCT")) return title_of(part);
  if (name_counts_.empty())
    for (const Index each : parts()) ++name_counts_[product::name_of(data_, model_[each])];
  const std::string name = product::name_of(data_, part);
  return trim(name).empty() || name_counts_[name] > 1 ? title_of(part) : name;
}

std::vector<ProductEntry> Overview::products() {
  std::vector<ProductEntry> entries;
  for (const Index index : owners_.parts()) {
    const Instance part = model_[index];
    if (is_ignored(part)) continue;
    const auto add = [&](std::string_view what, const std::string& text, bool counts = true) {
      entries.push_back({fmt::format("{} {}", key_of(part), what),
                         fmt::format("{}: {}", title_of(part), what),
                         "'" + text + "'",
                         text,
                         {},
                         counts,
                         part});
    };
    if (!difference_.partner(side_, part)) {
      const Instance item = plant_item(part);
      entries.push_back(
          {std::to_string(key_of(part)), title_of(part), item ? product::class_names_of(data_, item) : ""});
    } else if (const Instance item = plant_item(part)) {
      add("tag", data_.text(part, "name"));
      add("class", product::class_names_of(data_, item));
    } else if (product::is_building_object(part)) {
      add("name", part[2].string());
      add("description", part[3].string());
    } else if (knows_products_) {
      add("id", product::identifier_of(data_, part));
      add("name", product::stated_name_of(data_, part));
      add("description", data_.text(part, "description"));
      for (const Instance version : product::versions_of(data_, part))
        add("version", product::version_id_of(data_, version), !is_ignored(version));
    }
  }
  return entries;
}

std::vector<ProductEntry> Overview::quantities() {
  std::vector<ProductEntry> entries;
  if (!knows_products_) return entries;
  for (const product::TreeNode& node : structure().nodes()) {
    for (const product::Edge& edge : node.children) {
      if (edge.relation != product::Relation::part) continue;
      const Instance whole = product::principal_of(data_, node.instance);
      const Instance part = product::principal_of(data_, structure().nodes()[edge.target].instance);
      // An item of a diagram that came or went is listed as such, with its whole.
      if (is_diagram_ && !difference_.partner(side_, part)) continue;
      const bool counts =
          std::none_of(edge.links.begin(), edge.links.end(), [&](Instance link) { return is_ignored(link); });
      entries.push_back({fmt::format("{} {}", key_of(whole), key_of(part)),
                         fmt::format("{} in {}", title_of(part), title_of(whole)),
                         join_nonblank({product::format_quantity(edge.quantity), edge.unit}, " "),
                         edge.unit,
                         {static_cast<double>(edge.quantity)},
                         counts,
                         whole});
    }
  }
  return entries;
}

std::vector<ProductEntry> Overview::connections() {
  std::vector<ProductEntry> entries;
  if (!knows_products_) return entries;
  for (const Instance link : data_.all({"CONNECTION_OF_INDIVIDUAL_PRODUCT"})) {
    const Instance from = product::relating_end(data_, link);
    const Instance to = product::related_end(data_, link);
    if (from && to)
      entries.push_back({.key = fmt::format("{} {}", key_of(from), key_of(to)),
                         .subject = fmt::format("{} to {}", title_of(from), title_of(to)),
                         .counts = !is_ignored(link)});
  }
  return entries;
}

std::vector<ProductEntry> Overview::properties() {
  std::vector<ProductEntry> entries;
  if (!knows_products_) return entries;
  // Identifiers, such as those of one export of a diagram, lead to no property.
  bool ignores = false;
  for (Index index = 0; !ignores && index < difference_.comparison().ignored[side_].size(); ++index)
    ignores = is_ignored(model_[index]) &&
              !data_.is(model_[index], {"APPLIED_IDENTIFICATION_ASSIGNMENT", "IDENTIFICATION_ROLE"});
  const std::vector<bool> is_near_difference = ignores ? near_differences() : std::vector<bool>();
  product::list_properties(data_, {}, [&](const product::PropertyRow& row) {
    const Instance owner = row.owner ? model_.find(*row.owner) : Instance();
    if (owner && !difference_.partner(side_, owner)) return;
    const product::StatedValue& reading = row.reading;

    const bool is_material = equal_ignoring_case(reading.item, "material name");
    ProductEntry entry{
        .key = fmt::format("{} {} {}\n{}", key_of(owner),
                           key_of(row.feature ? model_.find(*row.feature) : Instance()), row.property,
                           reading.item),
        .subject = join_nonblank({plant_item(owner) ? title_of(owner) : row.owner_name, row.feature_name,
                                  is_material ? "material" : row.property, is_material ? "" : reading.item},
                                 ": "),
        .value = join_nonblank({to_string(reading.value), reading.unit, reading.tolerance_text()}, " "),
        .essence = reading.unit,
        .counts = !ignores || is_near_difference[model_.index_of(row.id)],
        .about = model_.find(row.id)};
    // The volume of a part is news, but not the length of the strokes of each note.
    if (row.feature && to_lower(row.property).ends_with("validation property"))
      entry.group =
          join_nonblank({row.owner_name, "validation properties of features and annotations"}, ": ");
    add_essence(reading.value, entry);
    if (reading.tolerance)
      entry.numbers.insert(entry.numbers.end(), {reading.tolerance->first, reading.tolerance->second});
    entries.push_back(std::move(entry));
  });
  return entries;
}

void Overview::add_essence(const product::PropertyValue& value, ProductEntry& entry) const {
  if (const auto* number = std::get_if<double>(&value.content)) {
    entry.numbers.push_back(*number);
  } else if (const auto* range = std::get_if<product::Range>(&value.content)) {
    for (const std::optional<double>& end : {range->minimum, range->maximum}) {
      entry.essence += end ? '[' : '(';
      entry.numbers.push_back(end.value_or(0));
    }
  } else if (const auto* pointer = std::get_if<product::Pointer>(&value.content)) {
    entry.essence += fmt::format(" #{}", key_of(model_.find(pointer->id)));
  } else if (const auto* members = std::get_if<std::vector<product::PropertyValue>>(&value.content)) {
    for (const product::PropertyValue& member : *members) add_essence(member, entry);
  } else {
    entry.essence += '\n' + to_string(value);
  }
}

// Marks what leads to a difference, and what that refers to: a value and its property have a user in common.
std::vector<bool> Overview::near_differences() {
  std::vector<Index> roots;
  for (const Instance instance : side_ == old_side ? difference_.removed : difference_.added)
    roots.push_back(instance.index());
  for (const Change& change : difference_.changed) roots.push_back(change.instances[side_].index());
  const std::vector<bool> leads_there = reaching(model_, owners_.index(), roots);
  roots.clear();
  for (Index index = 0; index < model_.size(); ++index) {
    if (leads_there[index]) roots.push_back(index);
  }
  return reachable(model_, roots, 1);
}

Overviews::Overviews(const Difference& difference, SchemaFinder& schemas) : difference_(difference) {
  // The finder is not for two threads, though the catalog that it has made by then is.
  const Both<const express::Schema*> own = {schemas.find(difference.model(old_side).header()),
                                            schemas.find(difference.model(new_side).header())};
  parallel_for(2, [&](std::size_t side) {
    std::vector<Index> differing = transformed(side == old_side ? difference.removed : difference.added,
                                               [](Instance instance) { return instance.index(); });
    for (const Change& change : difference.changed)
      if (!is_noise(difference, change)) differing.push_back(change.instances[side].index());
    Overview& file = sides_[side].emplace(difference, side, own[side], schemas, differing);
    for (const Instance instance : difference.model(side).at(differing))
      concerns_[side].emplace(file.key_of(file.owner_of(instance)), file.topics().of(instance).topic);
  });
}

bool Overviews::have(std::initializer_list<Topic> topics) const {
  return std::any_of(topics.begin(), topics.end(), [&](Topic topic) {
    return sides_[old_side]->topics().has(topic) || sides_[new_side]->topics().has(topic);
  });
}

bool Overviews::concern(std::uint64_t part_key, std::initializer_list<Topic> topics) const {
  for (const auto& own : concerns_)
    for (const Topic topic : topics)
      if (own.contains({part_key, topic}) || own.contains({0, topic})) return true;
  return false;
}

double Overviews::slack(double millimetres_per_unit) const {
  return std::max(least_length, difference_.comparison().tolerance * millimetres_per_unit);
}

std::string colour_text(const std::optional<product::Colour>& colour) {
  return colour ? colour->text() : "none";
}

}  // namespace step::diff
