#include "cli/wrapping.hpp"

#include <clocale>
#include <cwchar>
#include <utility>

#include "base/text.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

std::size_t take_columns(std::string_view& text) {
  const char32_t character = take_character(text);
  if (character < 0x80) return 1;
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  const locale_t previous = uselocale(unicode);
  const int width = wcwidth(static_cast<wchar_t>(character));
  uselocale(previous);
  return width < 0 ? 1 : width;
}

// Removes as much from `text` as fits, and at least one character.
std::string_view take_line(std::string_view& text, std::size_t width) {
  std::string_view rest = text;
  std::size_t end = 0;
  for (std::size_t columns = 0; !rest.empty(); end = text.size() - rest.size())
    if ((columns += take_columns(rest)) > width && end > 0) break;
  const std::size_t space = end == text.size() ? std::string_view::npos : text.rfind(' ', end);
  const bool at_space = space != std::string_view::npos && space > 0;
  const std::string_view line = text.substr(0, at_space ? space : end);
  text.remove_prefix(at_space ? space + 1 : end);
  return line;
}

}  // namespace

std::size_t columns_of(std::string_view text) {
  std::size_t columns = 0;
  while (!text.empty()) columns += take_columns(text);
  return columns;
}

std::vector<std::string_view> wrapped(std::string_view text, std::size_t width) {
  std::vector<std::string_view> lines{take_line(text, width)};
  while (!text.empty()) lines.push_back(take_line(text, width));
  return lines;
}

std::string message_lines(std::string_view text, std::size_t lead) {
  constexpr std::size_t longest = 200;
  constexpr std::string_view indent = "      ";
  std::string result;
  bool is_first = true;
  for (const std::string_view line : split(text, '\n')) {
    const std::string safe = safe_on_terminal(line);
    std::string_view rest = safe;
    do {
      const std::size_t used = is_first ? lead : indent.size();
      if (!std::exchange(is_first, false)) (result += '\n') += indent;
      // After a very long file name the message starts on the next line.
      if (used + 20 <= longest) result += take_line(rest, longest - used);
    } while (!rest.empty());
  }
  return result;
}

}  // namespace step
