#include "extract/file_names.hpp"

#include <fmt/format.h>

#include <clocale>
#include <cwctype>

#include "base/text.hpp"
#include "base/utf8.hpp"

namespace step::extract {
namespace {

// Leaves room, within the usual 255 bytes, for a number, the extension and a temporary suffix.
constexpr std::size_t longest_stem = 120;
constexpr char32_t first_beyond_ascii = 0x80;

// Null where the system lacks it; only ASCII is then kept.
locale_t unicode_classes() {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode;
}

bool suits_a_file_name(char32_t character) {
  if (character >= first_beyond_ascii)
    return unicode_classes() && iswalnum_l(character, unicode_classes()) != 0;
  return is_name_character(static_cast<char>(character)) || character == '-' || character == '.';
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

std::string folded(std::string_view text) {
  if (!unicode_classes()) return to_lower(text);
  std::string lower;
  while (!text.empty()) append_utf8(lower, towlower_l(take_character(text), unicode_classes()));
  return lower;
}

}  // namespace

std::string FileNames::make(std::string_view text) {
  const std::string stem = safe_stem(text);
  std::size_t& uses = uses_[folded(stem)];
  if (++uses == 1) return stem + extension_;
  while (!uses_.try_emplace(folded(fmt::format("{}-{}", stem, uses)), 1).second) ++uses;
  return fmt::format("{}-{}{}", stem, uses, extension_);
}

}  // namespace step::extract
