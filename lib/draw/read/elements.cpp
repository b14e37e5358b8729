#include "draw/read/elements.hpp"

#include "draw/read/geometry.hpp"
#include "product/schematic.hpp"

namespace step::draw {
namespace {

using Role = product::SchematicLink::Role;

class ElementReader {
 public:
  explicit ElementReader(DrawingFile& file) : file_(file) {}

  Elements read() {
    for (const Instance instance : file_.all({"schematic_element"})) add_element(instance);
    for (const product::SchematicLink& stated : product::schematic_links(file_)) {
      try {
        link(stated);
      } catch (const Undrawable& undrawable) {
        file_.warn_once(undrawable.instance, undrawable.fault + ", so what it places is not drawn");
      }
    }
    for (const product::Symbolization& stated : product::symbolizations(file_)) symbolize(stated);
    return std::move(elements_);
  }

 private:
  void add_element(Instance instance) {
    std::string name = file_.text(instance, {"representation.name", "name"});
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

  void link(const product::SchematicLink& stated) {
    const Instance instance = stated.instance;
    PlaneTransform transform;
    if (stated.holder && stated.role != Role::connection && file_.is(instance, "mapped_item")) {
      Geometry geometry(file_, stated.holder);
      transform = mapping_transform(file_, instance, geometry);
    }
    Element* holder = find(stated.holder);
    Element* source = find(stated.source);
    if (!holder || !source) {
      file_.warn_once(instance, "does not join two schematic elements, and is ignored");
      return;
    }
    const Element::Link made{source, instance, transform};
    switch (stated.role) {
      case Role::usage:
        holder->usages.push_back(made);
        source->is_used = true;
        break;
      case Role::definition: holder->supersets.push_back(made); break;
      case Role::derivation: holder->derivations.push_back(made); break;
      case Role::composition:
        holder->parts.push_back(made);
        source->whole = holder;
        break;
      case Role::connection:
        holder->connected.push_back(source);
        source->connected.push_back(holder);
        return;
    }
    source->is_source = true;
  }

  void symbolize(const product::Symbolization& stated) {
    Element* symbol = find(stated.symbol);
    if (!symbol || !stated.meant)
      return file_.warn_once(stated.instance,
                             "does not join a schematic element to an object, and is ignored");
    (stated.is_of_class ? symbol->symbolized_classes : symbol->symbolized).push_back(stated.meant.id());
  }

  DrawingFile& file_;
  Elements elements_;
  std::unordered_map<Id, Element*> by_id_;
};

}  // namespace

Elements read_elements(DrawingFile& file) { return ElementReader(file).read(); }

}  // namespace step::draw
