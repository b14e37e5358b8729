#pragma once

#include "express/binding.hpp"
#include "formats/json/tree.hpp"
#include "model/builder.hpp"

namespace step::json {

// Turns the JSON of records and values into calls of a Builder. Throws Misfit.
class RecordReader {
 public:
  // Told of what is passed over or filled in.
  using Warn = std::function<void(JsonNode place, std::string message, std::string kind)>;

  RecordReader(Builder& builder, const express::Schema* schema, Warn warn)
      : builder_(builder), binding_(schema), warn_(std::move(warn)) {}

  void instance(JsonNode node);
  void header_entity(JsonNode node);
  // `type`, if known, tells a real that has lost its point from an integer.
  void value(JsonNode node, const express::Type* type = nullptr);
  void check_keys(JsonNode object, std::initializer_list<std::string_view> known) const;

  // Why "attrs" cannot be read when there is no schema.
  Diagnostic missing_schema;
  // The first whole number that nothing but its spelling makes an integer. Nothing if a real such as 2.0
  // shows that the spelling has survived.
  [[nodiscard]] std::optional<Position> doubtful_integer() const {
    return has_whole_real_ ? std::nullopt : first_untyped_integer_;
  }

 private:
  void record(JsonNode node, Keyword type, std::span<const express::Slot> slots);
  void named_values(JsonNode attrs, Keyword type, std::span<const express::Slot> slots);
  void object_value(JsonNode node);
  Keyword type_of(JsonNode node);

  Builder& builder_;
  express::Binding binding_;
  Warn warn_;
  std::optional<Position> first_untyped_integer_;
  bool has_whole_real_ = false;

  std::vector<std::optional<JsonNode>> values_;
};

}  // namespace step::json
