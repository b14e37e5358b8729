#pragma once

#include <array>

#include "formats/part28/part28.hpp"

namespace step::part28 {

// A child of the header element, and the Part 21 field that it shows.
struct HeaderElement {
  std::string_view name;
  std::string_view field;

  [[nodiscard]] bool has_address() const { return name == "author" || name == "organization"; }
};

constexpr std::array<HeaderElement, 8> header_elements{{
    {"name", "name"},
    {"time_stamp", "time_stamp"},
    {"author", "author"},
    {"organization", "organization"},
    {"preprocessor_version", "preprocessor_version"},
    {"originating_system", "originating_system"},
    {"authorization", "authorization"},
    {"documentation", "description"},
}};

// What the element holds for this header, as a reader of the XML sees it: its text, or a name and the lines
// of an address. Empty if the element is left out.
std::vector<std::string> shown_texts(const Header& header, const HeaderElement& element,
                                     Configuration configuration);

}  // namespace step::part28
