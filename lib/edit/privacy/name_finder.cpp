#include "edit/privacy/name_finder.hpp"

#include <algorithm>

#include "base/letters.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"

namespace step::edit {
namespace {

// Thai, Chinese, Japanese and Korean put no space after a name, so each of their characters counts as a word.
bool is_word_by_itself(char32_t code) {
  return (code >= 0xE00 && code < 0xF00) || (code >= 0x3040 && code < 0xD7B0) ||
         (code >= 0xF900 && code < 0xFB00) || code >= 0x20000;
}

std::string folded_words(std::string_view text) {
  const std::string folded = fold_case(text);
  std::string words;
  const auto end_word = [&] {
    if (!words.empty() && words.back() != ' ') words += ' ';
  };
  for (text = folded; !text.empty();) {
    const char32_t code = take_character(text);
    const bool is_accent = code >= 0x300 && code < 0x370;
    const bool is_letter = is_letter_or_digit(code) || is_accent;
    if (!is_letter || is_word_by_itself(code)) end_word();
    if (is_letter) append_utf8(words, code);
    if (is_word_by_itself(code)) end_word();
  }
  end_word();
  return words;
}

}  // namespace

bool NameFinder::add(std::string_view name) {
  constexpr std::string_view placeholders =
      "|none |unknown |unspecified |undefined |not defined |default |user |author |organization "
      "|organisation |company |name |last name |first name |n a |na |id |ignore |null |design |designer "
      "|missing |engineer |engineering |team |cad |admin |administrator |"
      // As programs in other languages write them.
      "nicht definiert |unbekannt |non defini |non défini |inconnu |no definido |desconocido |non definito |";
  const std::string words = folded_words(name);
  const std::string unnumbered = words.substr(0, words.find_last_not_of("0123456789 ") + 1);
  // Two letters are a name only when written like one: Li, but not u1 or MM.
  const std::string_view bare = trim(name);
  const std::size_t letters = count_characters(words) - std::ranges::count(words, ' ');
  const bool is_short = letters < 2 || (letters == 2 && static_cast<unsigned char>(bare[0]) < 128 &&
                                        !(is_upper(bare[0]) && is_lower(bare[1])));
  if (unnumbered.empty() || is_short || placeholders.find('|' + unnumbered + " |") != std::string_view::npos)
    return false;
  names_.try_emplace(words, bare);
  return true;
}

std::vector<std::string> NameFinder::find_in(std::string_view text) const {
  std::vector<std::string> found;
  const std::string words = names_.empty() ? "" : folded_words(text);
  for (std::size_t start = 0; start < words.size();) {
    std::size_t next = words.find(' ', start) + 1;
    const std::string* longest = nullptr;
    for (std::size_t end = next; end != 0; end = words.find(' ', end) + 1) {
      const std::string phrase = words.substr(start, end - start);
      const auto name = names_.lower_bound(phrase);
      if (name == names_.end() || !name->first.starts_with(phrase)) break;
      if (name->first != phrase) continue;
      longest = &name->second;
      next = end;
    }
    if (longest && std::ranges::find(found, *longest) == found.end()) found.push_back(*longest);
    start = next;
  }
  return found;
}

bool starts_with_name(std::string_view text, std::string_view name) {
  return folded_words(text).starts_with(folded_words(name));
}

}  // namespace step::edit
