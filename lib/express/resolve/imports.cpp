#include <fmt/format.h>

#include "express/resolve/resolve.hpp"

namespace step::express {
namespace {

class ImportResolver {
 public:
  explicit ImportResolver(Dictionary& dictionary) : dictionary_(dictionary) {}

  void run() {
    bind_names();
    // Imports may form cycles. Units are in order of discovery, so few passes from the back settle them.
    for (bool changed = true; changed;) {
      changed = false;
      for (std::size_t i = dictionary_.units.size(); i-- > 0;)
        changed |= import_schemas(node_of(*dictionary_.units[i]));
      changed |= std::erase_if(
                     items_, [&](const Item& item) { return import_item(item, item.source->exported); }) > 0;
      if (!changed)
        changed = std::erase_if(items_, [&](const Item& item) { return import_second_hand(item); }) > 0;
    }
    for (const Item& item : items_)
      dictionary_.add_error(*item.unit, item.name,
                            fmt::format("schema {} has no '{}'", item.source->name, item.name),
                            dictionary_.suggest(*item.source, item.name));
  }

 private:
  struct Item {
    UnitNode* unit;
    const UnitNode* source;
    std::string_view name;
    std::uint32_t alias;  // its binding, or 0
    bool is_use;
  };

  std::uint32_t bind(std::string_view name, Declaration* declaration) {
    const auto position = static_cast<std::uint32_t>(dictionary_.bindings.size());
    std::uint32_t& first = dictionary_.first_binding[name];
    dictionary_.bindings.push_back({name, declaration, first});
    return first = position;
  }

  void enlist(Declaration& declaration) {
    const auto append = [&]<class Node>(std::vector<Node*>& list) {
      list.push_back(static_cast<Node*>(&declaration));
      return static_cast<std::uint32_t>(list.size() - 1);
    };
    switch (declaration.kind) {
      case DeclarationKind::entity:
        static_cast<Entity&>(declaration).index = append(dictionary_.all_entities);
        break;
      case DeclarationKind::type:
        static_cast<DefinedType&>(declaration).index = append(dictionary_.all_types);
        break;
      case DeclarationKind::rule: append(dictionary_.all_rules); break;
      case DeclarationKind::constraint: append(dictionary_.all_constraints); break;
      default: break;
    }
  }

  void bind_names() {
    std::size_t count = 1;
    for (const SchemaUnit* unit : dictionary_.units) {
      count += unit->declarations.size();
      for (const Import& import : unit->imports)
        for (const Import::Item& item : import.items) count += item.alias.empty() ? 0 : 1;
    }
    dictionary_.bindings.reserve(count);
    dictionary_.first_binding.reserve(count);
    usable_.resize(count);
    for (const SchemaUnit* unit : dictionary_.units) {
      node_of(*unit).exported.resize(count);
      node_of(*unit).visible.resize(count);
      bind_unit(node_of(*unit));
    }
    for (const LocalDeclaration& local : dictionary_.locals) enlist(*local.declaration);
  }

  void bind_unit(UnitNode& unit) {
    for (const Declaration* declared : unit.declarations) {
      auto& declaration = const_cast<Declaration&>(*declared);
      enlist(declaration);
      const std::uint32_t binding = bind(declaration.name, &declaration);
      const Declaration* earlier = dictionary_.bindings[dictionary_.bindings[binding].next].declaration;
      if (earlier && earlier->unit == &unit)
        dictionary_.add_error(unit, declaration.name,
                              fmt::format("'{}' is declared twice", declaration.name));
      if (declaration.kind <= DeclarationKind::type) usable_.add(binding);
      unit.exported.add(binding);
      unit.visible.add(binding);
    }
    for (std::size_t i = 0; i < unit.imports.size(); ++i) {
      if (!unit.sources[i]) continue;
      for (const Import::Item& item : unit.imports[i].items)
        items_.push_back({&unit, unit.sources[i], item.name,
                          item.alias.empty() ? 0 : bind(item.alias, nullptr), unit.imports[i].is_use});
    }
  }

  bool import_schemas(UnitNode& unit) {
    bool changed = false;
    for (std::size_t i = 0; i < unit.imports.size(); ++i) {
      if (!unit.sources[i] || !unit.imports[i].items.empty()) continue;
      const BindingSet& offered = unit.sources[i]->exported;
      if (unit.imports[i].is_use) changed |= unit.exported.add_common(offered, usable_);
      changed |= unit.visible.add_common(offered, unit.imports[i].is_use ? usable_ : offered);
    }
    return changed;
  }

  bool import_item(const Item& item, const BindingSet& offered) {
    std::uint32_t binding = dictionary_.first_binding.get(item.name);
    while (binding != 0 && !offered.contains(binding)) binding = dictionary_.bindings[binding].next;
    if (binding == 0) return false;
    Declaration* declaration = dictionary_.bindings[binding].declaration;
    const bool usable = declaration->kind <= DeclarationKind::type;
    if (item.is_use && !usable)
      dictionary_.add_warning(
          *item.unit, item.name,
          fmt::format("'{}' is neither an entity nor a type, so it needs REFERENCE FROM", item.name));
    if (item.alias != 0) dictionary_.bindings[binding = item.alias].declaration = declaration;
    if (usable) usable_.add(binding);
    if (item.is_use) item.unit->exported.add(binding);
    item.unit->visible.add(binding);
    return true;
  }

  // The standard does not let a schema pass on what it only REFERENCEs, but the meaning is plain.
  bool import_second_hand(const Item& item) {
    if (!import_item(item, item.source->visible)) return false;
    dictionary_.add_warning(*item.unit, item.name,
                            fmt::format("schema {} only references '{}'", item.source->name, item.name),
                            "import it from the schema that declares it");
    return true;
  }

  Dictionary& dictionary_;
  BindingSet usable_;        // entities and types
  std::vector<Item> items_;  // those imported by name and not found yet
};

}  // namespace

void resolve_imports(Dictionary& dictionary) { ImportResolver(dictionary).run(); }

}  // namespace step::express
