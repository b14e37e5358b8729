#include "formats/part28/read/instance_reader.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "formats/part28/names.hpp"

namespace step::part28 {

void InstanceReader::read(XmlNode element) {
  finder_.instance(element, Marks(element));
  while (const std::optional<Definition> definition = finder_.next_definition()) {
    try {
      definition->shape ? build(*definition) : build_raw(*definition);
    } catch (const Error& error) {
      // The builder does not know where it is.
      if (!error.diagnostic().file.empty()) throw;
      finder_.fragment().fail(definition->element, error.diagnostic().message, error.diagnostic().hint);
    }
  }
}

void InstanceReader::build(const Definition& definition) {
  const RecordLayout& shape = *definition.shape;
  given_.assign(shape.slots.size(), {});
  if (shape.is_complex && is_complex_element(local_name(definition.element))) {
    finder_.fragment().for_each_element(definition.element, [&](XmlNode part) {
      const express::Entity* entity = finder_.vocabulary().entity(local_name(part));
      std::size_t first_slot = 0;
      for (const RecordLayout::Part* each = shape.parts.data(); each->entity != entity; ++each) {
        first_slot += each->slots.size();
      }
      gather(definition, part, first_slot);
    });
  } else {
    gather(definition, definition.element, 0);
  }

  builder_.begin_instance(definition.id, finder_.fragment().position(definition.element));
  const Given* given = given_.data();
  for (const RecordLayout::Part& part : shape.parts) {
    builder_.begin_record(part.keyword);
    for (const express::Slot& slot : part.slots) build_value(definition.id, slot, *given++);
    builder_.end_record();
  }
  if (definition.is_reference) return builder_.abandon_instance();
  builder_.end_instance(shape.is_complex);
}

void InstanceReader::gather(const Definition& definition, XmlNode element, std::size_t from) {
  for (pugi::xml_attribute each = element.first_attribute(); each; each = each.next_attribute()) {
    if (Marks::is_value(each.name())) give(definition, each.name(), {element, each.value()}, from);
  }
  finder_.fragment().for_each_element(
      element, [&](XmlNode child) { give(definition, local_name(child), {child}, from); });
}

// Accessors mostly come in order, so the search starts after the last that was found.
void InstanceReader::give(const Definition& definition, std::string_view name, Given given,
                          std::size_t& from) {
  const RecordLayout& shape = *definition.shape;
  const Fragment& fragment = finder_.fragment();
  if (const std::optional<std::size_t> place = shape.find(name, from)) {
    if (given_[*place].element) fragment.fail(given.element, fmt::format("{} is given twice", name));
    given_[*place] = given;
    from = *place + 1;
    return;
  }
  const express::Slot* computed = shape.find_computed(name);
  if (!computed) {
    fragment.warn(given.element,
                  fmt::format("{} has no attribute {}, so its value is left out",
                              shape.parts.back().entity->name, name.substr(0, 80)),
                  "attributes that the schema lacks");
    return;
  }
  // A derived attribute says nothing that the others do not, nor does a list of ids for an inverse one.
  const express::Attribute* back = computed->effective->inverse_of;
  if (!back || given.text) return;
  for (const Id user : finder_.instances_in(given.element, computed->type->base())) {
    found_links_[{user, back}].push_back(definition.id);
  }
}

void InstanceReader::build_value(Id id, const express::Slot& slot, Given given) {
  const auto linked = known_links_.find({id, slot.attribute});
  const std::span<const Id> links = linked == known_links_.end() ? std::span<const Id>() : linked->second;
  const bool is_aggregate = !links.empty() && slot.type->base().is_aggregate();
  values_.also_add(is_aggregate ? links : std::span<const Id>());

  const bool derived = is_derived(*finder_.vocabulary().schema(), slot);
  const auto is_nil = [&] {
    const Marks marks(given.element);
    return marks.is_nil && marks.ref.empty();
  };
  if (given.text) {
    values_.text(given.element, given.text, *slot.type);
  } else if (given.element && !((derived || !links.empty()) && is_nil())) {
    values_.content(given.element, *slot.type);
  } else if (derived) {
    builder_.derived();
  } else if (is_aggregate) {
    values_.text({}, "", *slot.type);
  } else if (links.empty()) {
    builder_.unset();
  } else if (std::adjacent_find(links.begin(), links.end(), std::not_equal_to()) != links.end()) {
    throw Error(fmt::format("inverse attributes give this instance more than one {}", slot.name));
  } else {
    builder_.reference(links.front());
  }
}

void InstanceReader::build_raw(const Definition& definition) {
  const Fragment& fragment = finder_.fragment();
  builder_.begin_instance(definition.id, fragment.position(definition.element));
  fragment.for_each_element(definition.element, [&](XmlNode record) {
    if (local_name(record) != "record")
      fragment.fail(record, fmt::format("expected a record, not <{}>", record.name()));
    builder_.begin_record(Keyword(to_upper(record.attribute("type").value())));
    fragment.for_each_element(record, [&](XmlNode value) { values_.raw(value); });
    builder_.end_record();
  });
  builder_.end_instance(definition.element.attribute("complex").as_bool());
}

}  // namespace step::part28
