#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <variant>

#include "express/known_name.hpp"
#include "express/schema.hpp"
#include "model/model.hpp"

namespace step {

// Changes to a model, made on its way to a sink: new instances, new values, and instances left out. All else
// passes as it is spelled.
class Editor {
 public:
  struct Unset {};
  struct Derived {};
  struct Item {
    std::string_view name;  // of an enumeration item, or T or F
  };
  struct Typed {
    std::string_view type;
    std::variant<double, std::string_view, std::span<const Id>> content;
  };
  using Content =
      std::variant<std::string_view, Id, std::span<const Id>, double, Item, Typed, Value, Unset, Derived>;

  // Sets every attribute of that name, or the one that "entity.name" picks. It is passed over where the
  // entity has none, so that one list serves ARM and MIM. Other attributes are left unset if optional, and
  // are otherwise empty.
  struct Field {
    AttributeName name;
    Content value;
  };
  using Fields = std::initializer_list<Field>;

  // `what` is written, for messages: "classes".
  Editor(const Model& model, const express::Schema& schema, std::string_view what)
      : model_(model), schema_(schema), what_(what) {}

  [[nodiscard]] bool schema_has(EntityName entity) const {
    return schema_.find_entity(entity.text) != nullptr;
  }
  // From now on, optional text that is not given is empty rather than unset.
  void fill_optional_text() { fills_optional_text_ = true; }

  // New instances are numbered after the model's own. Several entities make a complex instance; an empty name
  // among them is passed over.
  Id add(EntityName entity, Fields fields) { return add(EntityNames{entity}, fields); }
  Id add(EntityNames entities, Fields fields);
  // For the few instances that many others share: one just like it is used, if there is one.
  Id add_once(EntityName entity, Fields fields) { return add_once(EntityNames{entity}, fields); }
  Id add_once(EntityNames entities, Fields fields);

  // `old` is one of the instance's values, at any depth.
  void replace(Instance instance, Value old, const Content& content);
  void remove(Instance instance);
  // Takes the removed instances out of the lists that this one has.
  void mend_lists_of(Instance instance) { changed_.insert(instance.index()); }

  [[nodiscard]] bool is_removed(Instance instance) const { return removed_.contains(instance.id()); }
  // Whether something new refers to it.
  [[nodiscard]] bool is_newly_used(Instance instance) const { return newly_used_.contains(instance.id()); }
  // Whether the instance, with its new values, refers to `used`.
  [[nodiscard]] bool still_uses(Instance instance, Instance used) const;
  [[nodiscard]] bool is_changed(Instance instance) const { return changed_.contains(instance.index()); }
  [[nodiscard]] bool has_changes() const { return last_id_ != 0 || !changed_.empty(); }

  // Sends the model, with the new instances at the end of its last section.
  void send_to(Sink& sink, Diagnostics& diagnostics);

 private:
  class EditingSink;

  void build_value(Builder& builder, const Content& content);
  void build_slot(Builder& builder, const express::Entity& entity, const express::Slot& slot, Fields fields);
  void build(Builder& builder, Id id, EntityNames entities, Fields fields);
  void copy_edited(Builder& out, Value value) const;

  const Model& model_;
  const express::Schema& schema_;
  std::string_view what_;
  Builder added_;
  Builder values_;  // an instance for each new value
  std::unordered_map<const Token*, std::size_t>
      replacements_;  // its place there, by the token of the old one
  std::unordered_set<Index> changed_;
  std::unordered_set<Id> removed_;
  std::unordered_set<Id> newly_used_;
  Id last_id_ = 0;
  bool fills_optional_text_ = false;
  std::map<std::string, Id> shared_;  // by the instance's text
  std::unordered_set<std::uint32_t> types_in_shared_;
};

}  // namespace step
