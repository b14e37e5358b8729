#include "product/pmi/datums.hpp"

#include <fmt/format.h>

#include "product/pmi/notation.hpp"

namespace step::product::pmi {
namespace {

constexpr std::string_view unknown_datum = "?";

// The aspects of this entity at the other end of the relationships of an aspect, in either direction.
std::vector<Instance> neighbours(Population& data, Instance aspect, EntityName entity) {
  std::vector<Instance> found;
  const auto add = [&](AttributeName near, AttributeName far) {
    for (const Instance link : data.users(aspect, "SHAPE_ASPECT_RELATIONSHIP", near)) {
      const Instance other = data.follow(link, far);
      if (data.is(other, entity) && !data.is(link, "DIMENSIONAL_LOCATION")) found.push_back(other);
    }
  };
  add("relating_shape_aspect", "related_shape_aspect");
  add("related_shape_aspect", "relating_shape_aspect");
  return found;
}

std::string letter_of(Population& data, Instance datum) {
  const std::string letter(trim(data.text(datum, "identification")));
  return letter.empty() ? std::string(unknown_datum) : letter;
}

std::string label_of(Population& data, Instance datum) {
  std::string label = letter_of(data, datum);
  if (label != unknown_datum || !data.is(datum, "COMMON_DATUM")) return label;
  const std::vector<std::string> letters =
      transformed(neighbours(data, datum, "DATUM"), [&](Instance member) { return letter_of(data, member); });
  return letters.empty() ? label : join(letters, "-");
}

DatumReference reference_to(Population& data, Instance datum) {
  const std::string label = label_of(data, datum);
  return {label, {}, label};
}

// A datum is an item of its own, and so no part of those that refer to it.
Instance datum_at(ItemReader& reader, Instance from, AttributeName attribute) {
  const Instance datum = reader.data.follow(from, attribute);
  if (reader.data.is(datum, "DATUM")) return datum;
  if (from) reader.warn(fmt::format("has no datum in #{}", from.id()), "broken links in PMI");
  return {};
}

void add_modifiers(ItemReader& reader, Instance from, DatumReference& reference) {
  Population& data = reader.data;
  std::vector<std::string> words;
  std::string with_values;
  for (const Value modifier : data.get(from, "modifiers")) {
    if (!modifier.untyped().reference()) {
      if (std::string word = modifier_of(modifier); !word.empty()) words.push_back(std::move(word));
      continue;
    }
    const Instance valued = reader.use(data.model().follow(modifier.untyped()));
    const std::string type = word_of(data.get(valued, "modifier_type"));
    const OptionalPmiNumber size = reader.number_at(valued, "modifier_value");
    if (!size) {
      reader.warn(fmt::format("has a datum modifier without a value in #{}", from.id()),
                  "broken links in PMI");
      continue;
    }
    reference.modifiers.push_back(type + ' ' + number_text(*size));
    with_values += ' ' + datum_modifier_text(type, *size);
  }
  reference.text += datum_modifiers_text(words) + with_values;
  append(reference.modifiers, words);
}

DatumReference read_compartment(ItemReader& reader, Instance compartment) {
  Population& data = reader.data;
  DatumReference reference;
  if (data.get(compartment, "base").untyped().size() == 0) {
    reference = reference_to(data, datum_at(reader, compartment, "base"));
  } else {
    for (const Instance element : reader.use_members(compartment, "base", {"DATUM_REFERENCE_ELEMENT"})) {
      DatumReference member = reference_to(data, datum_at(reader, element, "base"));
      add_modifiers(reader, element, member);
      const std::string dash = reference.label.empty() ? "" : "-";
      reference.label += dash + member.label;
      reference.text += dash + member.text;
      append(reference.modifiers, member.modifiers);
    }
    if (!data.get(compartment, "modifiers").is(Kind::unset)) reference.text = '(' + reference.text + ')';
  }
  add_modifiers(reader, compartment, reference);
  return reference;
}

// References of equal precedence make a common datum.
std::vector<DatumReference> read_numbered_references(ItemReader& reader, std::vector<Instance> numbered) {
  Population& data = reader.data;
  const auto precedence = [&](Instance reference) {
    return data.number(reference, "precedence").value_or(0);
  };
  std::stable_sort(numbered.begin(), numbered.end(),
                   [&](Instance a, Instance b) { return precedence(a) < precedence(b); });
  std::vector<DatumReference> boxes;
  for (std::size_t i = 0; i < numbered.size(); ++i) {
    DatumReference box = reference_to(data, datum_at(reader, numbered[i], "referenced_datum"));
    if (const std::string word = modifier_of(data.get(numbered[i], "modifier")); !word.empty())
      box.modifiers = {word};
    box.text += datum_modifiers_text(box.modifiers);
    if (precedence(numbered[i]) < 1)
      reader.warn(fmt::format("has no precedence in #{}", numbered[i].id()), "datums without precedence");
    if (i == 0 || precedence(numbered[i]) < 1 || precedence(numbered[i]) != precedence(numbered[i - 1])) {
      boxes.push_back(std::move(box));
    } else {
      boxes.back().label += '-' + box.label;
      boxes.back().text += '-' + box.text;
      append(boxes.back().modifiers, box.modifiers);
    }
  }
  return boxes;
}

}  // namespace

std::string modifier_of(Value value) {
  const std::string word = word_of(value);
  if (word == "maximum_material_condition") return "maximum_material_requirement";
  return word == "least_material_condition" ? "least_material_requirement" : word;
}

void read_datum(ItemReader& reader) {
  Population& data = reader.data;
  reader.item.name = label_of(data, reader.self);
  if (reader.item.name == unknown_datum) reader.warn("has no letter", "datums without letters");
  reader.item.kind = data.is(reader.self, "COMMON_DATUM")                    ? "common"
                     : neighbours(data, reader.self, "DATUM_TARGET").empty() ? "feature"
                                                                             : "targets";
  reader.apply_to(reader.self);
}

void read_target(ItemReader& reader) {
  Population& data = reader.data;
  PmiItem& item = reader.item;
  std::vector<Instance> datums = neighbours(data, reader.self, "DATUM");
  for (const Instance feature : neighbours(data, reader.self, "DATUM_FEATURE"))
    if (datums.empty()) datums = neighbours(data, feature, "DATUM");
  item.name = trim(data.text(reader.self, "target_id"));
  if (!datums.empty()) {
    item.datums = {reference_to(data, datums.front())};
    if (!item.name.starts_with(item.datums[0].label)) item.name.insert(0, item.datums[0].label);
  } else {
    reader.warn("belongs to no datum", "targets without datums");
  }
  item.kind = to_lower(trim(data.text(reader.self, "description")));
  for (const Instance parameters : representations_of_aspect(data, reader.self)) {
    if (!data.is(parameters, "SHAPE_REPRESENTATION_WITH_PARAMETERS")) continue;
    for (const Instance parameter : data.members(reader.use(parameters), "items")) {
      const std::string name = to_lower(data.text(reader.use(parameter), "name"));
      if (name == "movable direction") item.modifiers.emplace_back("movable");
      if (!data.is(parameter, "MEASURE_WITH_UNIT")) continue;
      const OptionalPmiNumber size = reader.number(parameter);
      if (name == "target diameter")
        item.value = size;
      else if (size)
        item.other_values.push_back({name, *size});
    }
  }
  reader.apply_to(reader.self);
}

std::vector<DatumReference> read_datum_references(ItemReader& reader, const std::vector<Instance>& members) {
  std::vector<DatumReference> boxes;
  std::vector<Instance> numbered;
  for (const Instance member : members) {
    if (!member) boxes.push_back(reference_to(reader.data, {}));
    if (reader.data.is(member, "DATUM_REFERENCE")) numbered.push_back(member);
    for (const Instance box : reader.use_members(member, "constituents", {"DATUM_REFERENCE_COMPARTMENT"}))
      boxes.push_back(read_compartment(reader, box));
  }
  // Some files state the frame in both forms, for old readers and new.
  if (std::ranges::any_of(members, [&](Instance member) { return reader.data.is(member, "DATUM_SYSTEM"); }))
    return boxes;
  std::vector<DatumReference> in_order = read_numbered_references(reader, std::move(numbered));
  append(in_order, boxes);
  return in_order;
}

}  // namespace step::product::pmi
