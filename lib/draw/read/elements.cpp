#include "draw/read/elements.hpp"

#include "draw/read/geometry.hpp"

namespace step::draw {
namespace {

// In the MIM a relationship is a mapped item: one end holds it, and the other is its source. The ARM names
// both.
struct Relationship {
  enum class Role { usage, definition, derivation, composition, connection };

  std::string_view entity;
  Role role;
  std::string_view holder;
  std::string_view source;
};

constexpr Relationship relationships[] = {
    {"usage_of_schematic_element_occurrence", Relationship::Role::usage, "whole", "part"},
    {"definition_of_schematic_element_occurrence", Relationship::Role::definition, "subset", "superset"},
    {"derivation_of_schematic_element_definition", Relationship::Role::derivation, "derived", "base"},
    {"composition_of_schematic_element_occurrence", Relationship::Role::composition, "whole", "part"},
    {"connection_of_schematic_element_occurrence", Relationship::Role::connection, "side_2", "side_1"},
};

class ElementReader {
 public:
  explicit ElementReader(File& file) : file_(file) {}

  Elements read() {
    for (const Instance instance : file_.model()) {
      if (file_.is(instance, "schematic_element")) add_element(instance);
    }
    if (elements_.empty()) return {};
    for (Element& element : elements_) read_mapped_items(element);
    for (const Instance instance : file_.model()) {
      const Relationship* kind = relationship_of(instance);
      if (kind && !file_.is(instance, "mapped_item")) {
        link(kind->role, find(file_.follow(instance, kind->holder)), file_.follow(instance, kind->source),
             instance, {});
      }
      read_symbolization(instance);
    }
    return std::move(elements_);
  }

 private:
  void add_element(Instance instance) {
    std::string name = file_.text(instance, "representation.name");
    if (name.empty()) name = file_.text(instance, "name");
    by_id_[instance.id()] =
        &elements_.emplace_back(Element{.instance = instance,
                                        .name = std::move(name),
                                        .is_occurrence = file_.is(instance, "schematic_element_occurrence"),
                                        .is_drawing = file_.is(instance, "drawing_sheet_revision")});
  }

  Element* find(Instance instance) const {
    const auto found = instance ? by_id_.find(instance.id()) : by_id_.end();
    return found == by_id_.end() ? nullptr : found->second;
  }

  const Relationship* relationship_of(Instance instance) {
    for (const Relationship& kind : relationships) {
      if (file_.is(instance, kind.entity)) return &kind;
    }
    return nullptr;
  }

  void read_mapped_items(Element& holder) {
    Geometry geometry(file_, holder.instance);
    for (const Instance item : file_.members(holder.instance, "items")) {
      if (!file_.is(item, "mapped_item")) continue;
      const Instance source = file_.follow(file_.follow(item, "mapping_source"), "mapped_representation");
      const Relationship* kind = relationship_of(item);
      if (!kind && !find(source)) continue;
      // A bare mapped item still says what to show, and where.
      const Relationship::Role role = kind                          ? kind->role
                                      : find(source)->is_occurrence ? Relationship::Role::usage
                                                                    : Relationship::Role::derivation;
      try {
        const bool has_place = role != Relationship::Role::connection;
        link(role, &holder, source, item, has_place ? mapping_transform(file_, item, geometry) : Transform());
      } catch (const Undrawable& undrawable) {
        file_.warn(undrawable.instance, undrawable.fault + ", so what it places is not drawn");
      }
    }
  }

  void link(Relationship::Role role, Element* holder, Instance source_instance, Instance instance,
            const Transform& transform) {
    Element* source = find(source_instance);
    if (!holder || !source) {
      file_.warn(instance, "does not join two schematic elements, and is ignored");
      return;
    }
    const Element::Link made{source, instance, transform};
    switch (role) {
      case Relationship::Role::usage:
        holder->usages.push_back(made);
        source->is_used = true;
        break;
      case Relationship::Role::definition: holder->supersets.push_back(made); break;
      case Relationship::Role::derivation: holder->derivations.push_back(made); break;
      case Relationship::Role::composition:
        holder->parts.push_back(made);
        source->whole = holder;
        break;
      case Relationship::Role::connection:
        holder->connected.push_back(source);
        source->connected.push_back(holder);
        return;
    }
    source->is_source = true;
  }

  void read_symbolization(Instance instance) {
    const bool is_of_class = file_.is(instance, "symbolization_of_member_or_subclass_by_schematic_element");
    if (!is_of_class && !file_.is(instance, "symbolization_by_schematic_element")) return;
    const bool is_mim = file_.is(instance, "presented_item_representation");
    Element* symbol = find(file_.follow(instance, is_mim ? "presentation" : "symbolizer"));
    const Instance meant =
        is_mim ? file_.follow(file_.follow(instance, "item"), "item") : file_.follow(instance, "symbolized");
    if (!symbol || !meant) {
      file_.warn(instance, "does not join a schematic element to an object, and is ignored");
      return;
    }
    (is_of_class ? symbol->symbolized_classes : symbol->symbolized).push_back(meant.id());
  }

  File& file_;
  Elements elements_;
  std::unordered_map<Id, Element*> by_id_;
};

}  // namespace

Elements read_elements(File& file) { return ElementReader(file).read(); }

}  // namespace step::draw
