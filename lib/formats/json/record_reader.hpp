#pragma once

#include <array>

#include "express/binding.hpp"
#include "formats/json/tree.hpp"
#include "model/builder.hpp"
#include "model/header.hpp"

namespace step::json {

// Whether whole numbers may be reals that have lost their point.
struct WholeNumbers {
  // The first that nothing but its spelling makes an integer. Nothing if a real such as 2.0 shows that the
  // spelling has survived.
  [[nodiscard]] std::optional<Position> doubtful() const {
    return has_whole_real ? std::nullopt : first_untyped;
  }
  void add(const WholeNumbers& later) {
    if (!first_untyped) first_untyped = later.first_untyped;
    has_whole_real = has_whole_real || later.has_whole_real;
  }

  std::optional<Position> first_untyped;
  bool has_whole_real = false;
};

// The DATA section that an instance names. Throws Misfit.
Section section_of(JsonNode instance);

// Turns the JSON of records and values into calls of a Builder. Throws Misfit.
class RecordReader {
 public:
  // Told of what is passed over or filled in.
  using Warn = std::function<void(JsonNode place, std::string message, std::string kind)>;

  RecordReader(Builder& builder, const express::Schema* schema, Warn warn)
      : builder_(builder), binding_(schema), warn_(std::move(warn)) {}

  void instance(JsonNode node);
  // The same for one that has "id", "type" and "attrs" alone, as nearly all have. Does nothing for another.
  bool usual_instance(JsonNode node);
  void header_entity(JsonNode node);
  // `type`, if known, tells a real that has lost its point from an integer.
  void value(JsonNode node, const express::Type* type = nullptr);
  [[gnu::always_inline]] void check_keys(JsonNode object, const auto&... known) const {
    for (const JsonNode member : object) {
      if (!(member.has_key(as_key(known)) || ...)) warn_of_key(member);
    }
  }

  // Why "attrs" cannot be read when there is no schema.
  Diagnostic missing_schema;
  WholeNumbers whole_numbers;

 private:
  // What a key has meant among some slots.
  struct KnownKey {
    std::string key;
    std::span<const express::Slot> slots;
    std::size_t slot = 0;
  };

  void record(JsonNode node, Keyword type, std::span<const express::Slot> slots);
  void named_values(JsonNode attrs, Keyword type, std::span<const express::Slot> slots);
  template <std::size_t Size>
  static constexpr std::string_view as_key(const char (&literal)[Size]) {
    return {literal, Size - 1};
  }
  static constexpr std::string_view as_key(std::string_view key) { return key; }

  void warn_of_key(JsonNode member) const;
  void object_value(JsonNode node);
  Keyword type_of(JsonNode node) { return type_named(node.require("type", "a record")); }
  Keyword type_named(JsonNode type);

  Builder& builder_;
  express::Binding binding_;
  Warn warn_;
  // Records of one type mostly have the same keys in the same order.
  KeywordMap<std::vector<KnownKey>> known_keys_;
  std::array<Keyword, 1024> recent_types_;
  std::vector<std::optional<JsonNode>> values_;
};

}  // namespace step::json
