#include "product/pmi/tolerances.hpp"

#include "product/pmi/datums.hpp"
#include "product/pmi/notation.hpp"

namespace step::product::pmi {
namespace {

// The first editions of AP214 have no subtypes, and give the kind as the name.
std::string_view kind_named(std::string_view name) {
  std::string word = to_lower(trim(name));
  std::ranges::replace(word, ' ', '_');
  if (word.ends_with("_tolerance")) word.resize(word.rfind('_'));
  if (word == "circularity") return "roundness";
  if (word == "profile_of_line" || word == "profile_of_a_line" || word == "linear_profile")
    return "line_profile";
  if (word == "profile_of_surface" || word == "profile_of_a_surface") return "surface_profile";
  for (const ToleranceKind& kind : tolerance_kinds)
    if (kind.name == word) return kind.name;
  return {};
}

std::string_view kind_of(ItemReader& reader) {
  for (const ToleranceKind& kind : tolerance_kinds)
    if (reader.data.is(reader.self, kind.entity)) return kind.name;
  const std::string_view named = kind_named(reader.item.name);
  if (named.empty()) reader.warn("does not say what kind it is", "tolerances of no kind");
  return named;
}

void read_datums(ItemReader& reader) {
  Population& data = reader.data;
  std::vector<Instance> members =
      reader.use_members(reader.self, "datum_system", {"DATUM_SYSTEM", "DATUM_REFERENCE"});
  const Value written = data.get(reader.self, "datum_system");
  if (members.empty() && data.has(reader.self, "datum_system") &&
      (!written.is(Kind::list) || written.size() > 0))
    reader.warn("has no list of datums", "broken links in PMI");
  // Position and profile need a complex instance to have datums, which not every writer knows.
  constexpr std::size_t place_of_datums = 4;
  if (!reader.self.is_complex() && !data.has(reader.self, "datum_system")) {
    for (const Value extra : reader.self.arguments()[place_of_datums]) {
      const Instance member = data.model().follow(extra);
      if (data.is(member, {"DATUM_SYSTEM", "DATUM_REFERENCE"})) members.push_back(reader.use(member));
    }
  }
  reader.item.datums = read_datum_references(reader, members);
}

void read_modifiers(ItemReader& reader) {
  Population& data = reader.data;
  PmiItem& item = reader.item;
  for (const Value modifier : data.get(reader.self, "modifiers"))
    item.modifiers.push_back(modifier_of(modifier));
  item.modifiers.push_back(modifier_of(data.get(reader.self, "modifier")));
  std::erase(item.modifiers, "");
  sort_distinct(item.modifiers);
  item.unequally_disposed = reader.number_at(reader.self, "displacement");
  item.maximum = reader.number_at(reader.self, "maximum_upper_tolerance");
  if (const OptionalPmiNumber size = reader.number_at(reader.self, "unit_size")) {
    item.per_unit = {*size, word_of(data.get(reader.self, "area_type")),
                     reader.number_at(reader.self, "second_unit_size")};
  }
}

void read_zone(ItemReader& reader) {
  PmiItem& item = reader.item;
  for (const Instance zone : reader.use_users(reader.self, "TOLERANCE_ZONE", "defining_tolerance")) {
    const std::string form = reader.data.text(reader.use_link(zone, "form", {"TOLERANCE_ZONE_FORM"}), "name");
    if (item.zone.empty()) item.zone = trim(form);
    for (const Instance definition : reader.use_users(zone, "TOLERANCE_ZONE_DEFINITION", "zone")) {
      if (!item.projected) item.projected = reader.number_at(definition, "projected_length");
      if (reader.data.is(definition, "NON_UNIFORM_ZONE_DEFINITION")) item.zone = "non uniform";
    }
  }
}

std::string_view extent_of(Population& data, Instance subject) {
  if (data.is(subject, "PRODUCT_DEFINITION_SHAPE")) return "all over";
  if (data.is(subject, "ALL_AROUND_SHAPE_ASPECT")) return "all around";
  return data.is(subject, "BETWEEN_SHAPE_ASPECT") ? "between" : "";
}

}  // namespace

void read_tolerance(ItemReader& reader) {
  Population& data = reader.data;
  PmiItem& item = reader.item;
  item.name = data.text(reader.self, "name");
  item.kind = kind_of(reader);
  item.value = reader.number_at(reader.self, "magnitude");
  read_modifiers(reader);
  read_zone(reader);
  read_datums(reader);

  const Instance subject = reader.apply_to(reader.self, "toleranced_shape_aspect");
  item.extent = extent_of(data, subject);
  if (data.is(subject, {"DIMENSIONAL_SIZE", "DIMENSIONAL_LOCATION"})) item.dimension = subject.id();
  for (const Instance link :
       reader.use_users(reader.self, "GEOMETRIC_TOLERANCE_RELATIONSHIP", "related_geometric_tolerance")) {
    const Instance upper = data.follow(link, "relating_geometric_tolerance");
    if (upper && to_lower(data.text(link, "name")).starts_with("composite"))
      item.composite_below = upper.id();
  }
}

}  // namespace step::product::pmi
