#pragma once

#include <string_view>

// How PLCS, the usual style of AP239 data, spells its texts.
namespace step {

// '/IGNORE' and '/NULL' fill an attribute whose value is assigned elsewhere, or is unknown. step-map numbers
// those that have to be unique: '/IGNORE #12'.
constexpr bool is_placeholder(std::string_view text) {
  const std::string_view word = text.substr(0, text.starts_with('/') ? text.find(" #") : 0);
  return word == "/IGNORE" || word == "/NULL";
}

// "Mass" for 'urn:plcs:rdl:std:Mass' and for 'http://example.org/rdl#Mass'; any other text as it is.
constexpr std::string_view without_library(std::string_view text) {
  if (!text.starts_with("urn:") && text.find("://") == std::string_view::npos) return text;
  return text.substr(text.find_last_of(":/#") + 1);
}

}  // namespace step
