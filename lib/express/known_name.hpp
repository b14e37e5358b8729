#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "base/text.hpp"

namespace step {

// The name of an entity or an attribute that the code asks for, in any letter case. It is hashed while
// compiling, and tests/system/names_test.py holds each against the built-in schemas.
template <bool is_entity>
struct KnownName {
  constexpr KnownName() = default;
  consteval KnownName(const char* literal) : KnownName(computed(literal)) {}
  // For a name that comes from a file or a schema.
  static constexpr KnownName computed(std::string_view text) {
    KnownName name;
    name.text = text;
    for (const char c : text) name.hash = (name.hash ^ to_lower(c)) * 0x100000001B3;
    return name;
  }
  explicit constexpr operator bool() const { return !text.empty(); }

  std::string_view text;
  std::uint64_t hash = 0xCBF29CE484222325;  // FNV-1a
};

using EntityName = KnownName<true>;
using AttributeName = KnownName<false>;
using EntityNames = std::initializer_list<EntityName>;
using AttributeNames = std::initializer_list<AttributeName>;

}  // namespace step
