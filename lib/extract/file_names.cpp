#include "extract/file_names.hpp"

#include <fmt/format.h>

#include "base/letters.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"

namespace step::extract {
namespace {

// Leaves room, within the usual 255 bytes, for a number, the extension and a temporary suffix.
constexpr std::size_t longest_stem = 120;

bool suits_a_file_name(char32_t character) {
  return is_letter_or_digit(character) || character == '_' || character == '-' || character == '.';
}

bool names_a_device(std::string_view stem) {
  std::string name = to_lower(stem.substr(0, stem.find('.')));
  if (!name.empty() && is_digit(name.back())) name.back() = '#';
  return name == "con" || name == "prn" || name == "aux" || name == "nul" || name == "com#" || name == "lpt#";
}

std::string safe_stem(std::string_view text) {
  std::string stem;
  while (!text.empty() && stem.size() < longest_stem) {
    const char32_t character = take_character(text);
    if (suits_a_file_name(character))
      append_utf8(stem, character);
    else if (!stem.ends_with('_'))
      stem += '_';
  }
  stem.erase(0, stem.find_first_not_of("._-"));
  stem.erase(stem.find_last_not_of("._") + 1);
  if (stem.empty()) return "product";
  return names_a_device(stem) ? "_" + stem : stem;
}

}  // namespace

std::string FileNames::make(std::string_view text) {
  const std::string stem = safe_stem(text);
  std::size_t& uses = uses_[fold_case(stem)];
  if (++uses == 1) return stem + extension_;
  while (!uses_.try_emplace(fold_case(fmt::format("{}-{}", stem, uses)), 1).second) ++uses;
  return fmt::format("{}-{}{}", stem, uses, extension_);
}

}  // namespace step::extract
