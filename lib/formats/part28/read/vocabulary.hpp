#pragma once

#include <array>
#include <map>
#include <unordered_map>

#include "express/schema.hpp"
#include "model/keyword.hpp"

namespace step::part28 {

// The records of an instance and their attributes.
struct RecordLayout {
  struct Part {
    const express::Entity* entity;
    Keyword keyword;
    std::span<const express::Slot> slots;
  };

  // The place in `slots` of the attribute that an accessor names. The search starts at `from` and wraps.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view accessor, std::size_t from = 0) const;
  // A derived or an inverse attribute, or null.
  [[nodiscard]] const express::Slot* find_computed(std::string_view accessor) const;

  std::vector<Part> parts;
  std::vector<const express::Slot*> slots;  // of all parts
  std::span<const express::Slot> computed;
  bool is_complex = false;
};

// What the names of elements mean in a schema, whatever their prefix, letter case and suffix.
class Vocabulary {
 public:
  struct Meaning {
    const RecordLayout* shape = nullptr;  // an entity, or several joined by hyphens
    const express::DefinedType* type = nullptr;
    Keyword type_keyword;
  };

  explicit Vocabulary(const express::Schema* schema) : schema_(schema) {}

  [[nodiscard]] const express::Schema* schema() const { return schema_; }

  const Meaning& meaning(std::string_view local_name);
  // Also by the name of its part in a complex instance; null if there is none.
  const express::Entity* entity(std::string_view local_name);
  const RecordLayout& simple(const express::Entity& entity);
  // What former_layout_of gives for it, or else itself.
  const RecordLayout& former(const RecordLayout& shape);
  const RecordLayout& complex(std::vector<const express::Entity*> parts);

 private:
  struct TextHash {
    using is_transparent = void;
    std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>()(text); }
  };

  Meaning look_up(std::string_view local_name);

  const express::Schema* schema_;
  std::unordered_map<std::string, Meaning, TextHash, std::equal_to<>> meanings_;
  std::array<const std::pair<const std::string, Meaning>*, 1024> recent_meanings_{};
  std::unordered_map<const express::Entity*, RecordLayout> simple_;
  std::unordered_map<const RecordLayout*, RecordLayout> former_;
  std::map<std::vector<const express::Entity*>, RecordLayout> complex_;
};

}  // namespace step::part28
