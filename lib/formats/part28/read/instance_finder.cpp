#include "formats/part28/read/instance_finder.hpp"

#include <fmt/format.h>

#include "formats/part28/names.hpp"

namespace step::part28 {

Id InstanceFinder::instance(XmlNode element, const Marks& marks) {
  if (!marks.ref.empty()) {
    if (!marks.is_nil && !marks.is_href && !first_element(element)) {
      fragment_->advise(element, R"(a reference lacks xsi:nil="true")", "references without xsi:nil");
    }
    return reference(element, marks);
  }
  const std::string_view name = local_name(element);
  if (name == raw_instance) return define(element, marks, nullptr);
  if (is_complex_element(name)) return define(element, marks, &complex_shape(element));
  return define(element, marks, &shape_named(element, marks.type.empty() ? name : marks.type));
}

Id InstanceFinder::reference(XmlNode element, const Marks& marks) {
  if (marks.is_href) {
    if (marks.ref.find_first_of("#/:", 1) != std::string_view::npos) {
      fragment_->fail(element,
                      fmt::format("'{}' is in another document, and stepkit fetches nothing", marks.ref));
    }
    fragment_->warn(element, "href is read as ref", "href in place of ref");
  }
  const Id target = numbering_.refer(*fragment_, element, marks.ref);
  if (marks.has_values || first_element(element)) {
    fragment_->warn(element,
                    fmt::format("a reference to '{}' has values of its own, which are left out", marks.ref),
                    "references with content");
    const RecordLayout* shape =
        vocabulary_.meaning(marks.type.empty() ? local_name(element) : marks.type).shape;
    if (shape) definitions_.push_back({element, shape, target, true});
  }
  return target;
}

bool InstanceFinder::is_instance(XmlNode accessor, const Marks& marks, const express::Type& type) {
  if (!marks.ref.empty() || marks.has_values) return true;
  const XmlNode child = first_element(accessor);
  const RecordLayout* shape = !marks.type.empty() ? vocabulary_.meaning(marks.type).shape
                              : type.entity       ? &vocabulary_.simple(*type.entity)
                                                  : nullptr;
  if (!shape) return false;
  if (!child) return !marks.type.empty() || !marks.id.empty() || (implies_types_ && !accessor.first_child());
  const std::string_view name = local_name(child);
  if (marks.type.empty() && vocabulary_.meaning(name).shape) return false;
  return shape->find(name) || shape->find_computed(name);
}

Id InstanceFinder::accessor_instance(XmlNode accessor, const Marks& marks, const express::Type& type) {
  if (!marks.ref.empty()) return reference(accessor, marks);
  if (!marks.type.empty()) {
    if (type.kind == express::TypeKind::select) {
      fragment_->warn(accessor, "the accessor of a select has xsi:type in place of a child element",
                      "xsi:type on selects");
    }
    return define(accessor, marks, &shape_named(accessor, marks.type));
  }
  if (!type.entity || type.entity->abstract) {
    fragment_->fail(accessor, fmt::format("<{}> needs xsi:type to say which entity it is", accessor.name()));
  }
  return define(accessor, marks, &vocabulary_.simple(*type.entity));
}

std::vector<Id> InstanceFinder::instances_in(XmlNode accessor, const express::Type& type) {
  const Marks marks(accessor);
  if (marks.is_nil && marks.ref.empty()) return {};
  const express::Type& member = type.is_aggregate() ? type.element->base() : type;
  const bool is_empty = !accessor.first_child() && !accessor.first_attribute();
  if (!is_empty && is_instance(accessor, marks, member)) return {accessor_instance(accessor, marks, member)};
  std::vector<Id> ids;
  fragment_->for_each_element(accessor, [&](XmlNode child) { ids.push_back(instance(child, Marks(child))); });
  return ids;
}

Id InstanceFinder::define(XmlNode element, const Marks& marks, const RecordLayout* shape) {
  const RecordLayout* former = shape ? &vocabulary_.former(*shape) : nullptr;
  if (former != shape && (element.child("Qualifiers") || element.child("qualifiers"))) shape = former;
  definitions_.push_back({element, shape, numbering_.define(*fragment_, element, marks.id)});
  return definitions_.back().id;
}

std::optional<Definition> InstanceFinder::next_definition() {
  if (definitions_.empty()) return std::nullopt;
  const Definition next = definitions_.front();
  definitions_.pop_front();
  return next;
}

const RecordLayout& InstanceFinder::shape_named(XmlNode element, std::string_view name) {
  const RecordLayout* shape = vocabulary_.meaning(name).shape;
  if (!shape) fail_unknown(element, name, "entity");
  return *shape;
}

const RecordLayout& InstanceFinder::complex_shape(XmlNode element) {
  std::vector<const express::Entity*> parts;
  const auto entity_named = [&](XmlNode place, std::string_view name) {
    const express::Entity* entity = vocabulary_.entity(name);
    if (!entity) fail_unknown(place, name, "entity");
    return entity;
  };
  for (const std::string_view leaf : words_of(element.attribute("entities").value())) {
    const std::span lineage = entity_named(element, local_name(leaf))->lineage;
    parts.insert(parts.end(), lineage.begin(), lineage.end());
  }
  fragment_->for_each_element(element,
                              [&](XmlNode part) { parts.push_back(entity_named(part, local_name(part))); });
  if (parts.empty()) fragment_->fail(element, "a complex instance has no parts");
  return vocabulary_.complex(std::move(parts));
}

void InstanceFinder::fail_unknown(XmlNode element, std::string_view name, std::string_view what) const {
  const express::Schema* schema = vocabulary_.schema();
  if (!schema) fragment_->fail(element, missing_schema_.message, missing_schema_.hint);
  std::string hint = schema->suggest(name);
  if (hint.empty()) hint = "if the file follows another schema or edition, name that with --schema";
  fragment_->fail(element, fmt::format("{} has no {} {}", schema->name(), what, name.substr(0, 80)), hint);
}

}  // namespace step::part28
