#include "product/pmi/reading.hpp"

#include <fmt/format.h>

#include <array>

#include "product/pmi/datums.hpp"
#include "product/pmi/dimensions.hpp"
#include "product/pmi/links.hpp"
#include "product/pmi/notation.hpp"
#include "product/pmi/tolerances.hpp"

namespace step::product {
namespace pmi {
namespace {

void sort_by_part(std::vector<PmiItem>& items, const Model& model) {
  using Key = std::tuple<Index, PmiCategory, std::size_t, std::string_view, std::size_t>;
  std::vector<Key> keys;
  for (const PmiItem& item : items) {
    const std::string_view name = item.category <= PmiCategory::target ? item.name : std::string_view();
    keys.emplace_back(item.owner ? model.index_of(*item.owner) : Model::npos, item.category, name.size(),
                      name, keys.size());
  }
  std::sort(keys.begin(), keys.end());
  items = transformed(keys, [&](const Key& key) { return std::move(items[std::get<4>(key)]); });
}

bool sounds_like_pmi(std::string_view entity) {
  return std::ranges::any_of(std::array{"TOLERANCE", "DATUM", "DIMENSIONAL_"},
                             [&](const char* word) { return entity.find(word) != std::string_view::npos; });
}

void warn_of_unknown_entities(Population& data) {
  for (const std::vector<Index>& group : data.groups()) {
    const Instance first = data.model()[group.front()];
    for (const Record record : first.records()) {
      const std::string_view entity = record.type.name();
      if (!sounds_like_pmi(entity) || (data.is_known(first) && !first.is_complex()) ||
          data.schema()->find_entity(entity) || !data.schema()->is_cad_core())
        continue;
      data.warn(
          first,
          fmt::format("{} of the unknown entity {:.80} not read", counted(group.size(), "instance"), entity),
          "unknown PMI entities", "give the file's own schema with --schema");
    }
  }
}

}  // namespace
}  // namespace pmi

std::string_view name_of(PmiCategory category) {
  constexpr std::string_view names[] = {"datum", "target", "tolerance", "dimension"};
  return names[static_cast<std::size_t>(category)];
}

std::vector<PmiItem> read_pmi(Population& data) {
  pmi::PmiLookups lookups(data);
  std::vector<PmiItem> items;
  const auto add = [&](Instance instance, PmiCategory category, auto read) {
    pmi::ItemReader reader(lookups, instance, category);
    read(reader);
    items.push_back(reader.finish());
    items.back().text = pmi::text_of(items.back());
  };
  for (const Instance datum : data.all({"DATUM"})) add(datum, PmiCategory::datum, pmi::read_datum);
  for (const Instance target : data.all({"DATUM_TARGET"})) add(target, PmiCategory::target, pmi::read_target);
  for (const Instance tolerance : data.all({"GEOMETRIC_TOLERANCE"}))
    add(tolerance, PmiCategory::tolerance, pmi::read_tolerance);
  for (const Instance dimension : data.all({"DIMENSIONAL_SIZE", "DIMENSIONAL_LOCATION"}))
    add(dimension, PmiCategory::dimension, pmi::read_dimension);
  pmi::link_by_geometry(data, items);
  pmi::sort_by_part(items, data.model());
  return items;
}

std::size_t count_drawn_annotations(Population& data) {
  std::size_t count = data.all({"DRAUGHTING_CALLOUT"}).size();
  for (const Instance drawn : data.all({"ANNOTATION_OCCURRENCE"})) {
    if (!data.is(drawn, "ANNOTATION_PLANE") && !data.first_user(drawn, "DRAUGHTING_CALLOUT", "contents"))
      ++count;
  }
  return count;
}

void report_unlisted_pmi(Population& data, const std::vector<PmiItem>& items) {
  pmi::warn_of_unknown_entities(data);
  const bool has_values =
      std::ranges::any_of(items, [](const PmiItem& item) { return item.category >= PmiCategory::tolerance; });
  if (const std::size_t drawn = has_values ? 0 : count_drawn_annotations(data); drawn > 0) {
    data.note(
        fmt::format("{}drawn annotation only ({}): any dimensions and tolerances are lines and text for a "
                    "viewer, with no data to list",
                    items.empty() ? "" : "beside datums, ", counted(drawn, "annotation")));
  } else if (items.empty()) {
    data.note(
        "no dimensions, tolerances or datums as data; the part may have them drawn as plain curves, or on a "
        "drawing");
  }
  if (const std::size_t tables = data.all({"DEFAULT_TOLERANCE_TABLE"}).size(); tables > 0)
    data.note(fmt::format("{} of general tolerances not listed", counted(tables, "table")));
}

}  // namespace step::product
