#pragma once

#include <optional>
#include <unordered_set>

#include "base/input.hpp"
#include "model/token.hpp"

// A tree of a whole document would take several times its size. So one quick pass over the tags cuts the
// text into stretches of whole elements, and pugixml parses one stretch at a time. The same pass makes the
// checks that pugixml leaves out, and notes what must be known before the first instance is read.

namespace step::part28 {

constexpr std::size_t deepest_element = 10000;

struct Stretch {
  enum class Role {
    root_tag,  // the start tag of a root that holds units
    unit_tag,  // the start tag of a unit of serialization, which may be the root
    outside,   // nodes beside the units
    inside,    // nodes in the last unit
  };

  Role role;
  std::string_view text;
  Position start;
};

// An id such as i12.
struct NumberedId {
  std::string_view prefix;
  Id number;
};

std::optional<NumberedId> split_id(std::string_view id);

struct Outline {
  [[nodiscard]] std::size_t unit_count() const;

  std::vector<Stretch> stretches;
  std::unordered_set<std::string_view> element_names;
  // The prefix that most numbered ids have, and the highest number that occurs with it.
  NumberedId highest_id{"i", 0};
};

// The rest of the input as UTF-8, whatever encoding it declares.
Bytes read_document(Input& input, Diagnostics& diagnostics);
// The first step of that: a converter if the input declares a legacy encoding, and otherwise null.
std::unique_ptr<ByteSource> from_declared_encoding(Input& input);
// The second reads bytes that are not UTF-8 as Latin-1, with a warning.
void repair_encoding(Bytes& text, const std::string& file, Diagnostics& diagnostics);

// For a text that is only a part of a document.
struct OutlineOptions {
  bool ends_in_unit = false;             // between two of its children
  std::optional<NumberedId> settled_id;  // the highest in the other parts, whose prefix stays
};

// Throws Error for a document that is ill-formed, or is not Part 28.
Outline outline_of(std::string_view text, const std::string& file, const OutlineOptions& options = {});

constexpr std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

}  // namespace step::part28
