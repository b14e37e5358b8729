#pragma once

#include <map>
#include <variant>

#include "express/known_name.hpp"
#include "express/schema.hpp"
#include "model/model.hpp"

namespace step::classify {

// New instances for a model, numbered after its own.
class Additions {
 public:
  // Sets every attribute of that name, and is passed over where the entity has none, so that one list serves
  // ARM and MIM. Other attributes are left unset if optional, and are otherwise empty text.
  struct Field {
    AttributeName name;
    std::variant<std::string_view, Id, std::span<const Id>> value;
  };
  using Fields = std::initializer_list<Field>;

  Additions(const Model& model, const express::Schema& schema) : model_(model), schema_(schema) {}

  [[nodiscard]] bool schema_has(EntityName entity) const {
    return schema_.find_entity(entity.text) != nullptr;
  }
  // From now on, optional text that is not given is empty rather than unset.
  void fill_optional_text() { fills_optional_text_ = true; }
  Id add(EntityName entity, Fields fields);
  // For the few instances that many others share: one just like it is used, if there is one.
  Id add_once(EntityName entity, Fields fields);

  // Sends the model, with the additions at the end of its last section.
  void send_to(Sink& sink, Diagnostics& diagnostics);

 private:
  void build_text(Builder& builder, const express::Slot& slot, std::string_view text) const;
  void build(Builder& builder, Id id, EntityName entity, Fields fields) const;

  const Model& model_;
  const express::Schema& schema_;
  Builder builder_;
  Id last_id_ = 0;
  bool fills_optional_text_ = false;
  std::map<std::string, Id> shared_;  // by the instance's text
};

}  // namespace step::classify
