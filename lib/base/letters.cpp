#include "base/letters.hpp"

#include <clocale>
#include <cwctype>

#include "base/text.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

locale_t unicode_classes() {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode;
}

}  // namespace

bool is_letter_or_digit(char32_t character) {
  if (character < 0x80) return character != '_' && is_name_character(static_cast<char>(character));
  return unicode_classes() && iswalnum_l(character, unicode_classes()) != 0;
}

std::string fold_case(std::string_view text) {
  if (!unicode_classes()) return to_lower(text);
  std::string folded;
  while (!text.empty()) {
    // By way of upper case, so that the two forms of sigma and the Turkish i agree.
    const char32_t lower = towlower_l(towupper_l(take_character(text), unicode_classes()), unicode_classes());
    if (lower == U'ß')
      folded += "ss";
    else
      append_utf8(folded, lower);
  }
  return folded;
}

}  // namespace step
