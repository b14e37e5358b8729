#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/eval/operators.hpp"

namespace step::express {
namespace {

std::u32string characters_of(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) characters += take_character(text);
  return characters;
}

bool matches_symbol(char32_t symbol, char32_t character) {
  const char ascii = character < 128 ? static_cast<char>(character) : '\0';
  switch (symbol) {
    case '@': return is_letter(ascii);
    case '^': return is_upper(ascii);
    case '#': return is_digit(ascii);
    case '?': return true;
    default: return symbol == character;
  }
}

// Turns the lengths of `text` that matched before a *, & or $ into those that match after it.
void match_run(char32_t symbol, const std::u32string& text, std::vector<bool>& reached) {
  bool open = false;
  for (std::size_t i = 0; i <= text.size(); ++i) {
    open = open || reached[i];
    const bool stops = i == text.size() || (symbol == '$' && text[i] == ' ');
    reached[i] = open && (stops || symbol == '*');
    if (stops) open = false;
  }
}

// Such as +7I or 08.2F.
std::optional<std::string> format_symbolic(double number, std::string_view format) {
  constexpr std::int64_t widest = 1000;
  const char type = format.back();
  if (type != 'I' && type != 'F' && type != 'E') return std::nullopt;
  format.remove_suffix(1);
  const bool always_signed = format.starts_with('+');
  if (always_signed || format.starts_with('-')) format.remove_prefix(1);
  const std::size_t dot = format.find('.');
  const auto width = parse_integer(format.substr(0, dot));
  const auto decimals = dot == std::string_view::npos ? std::optional<std::int64_t>(type == 'E' ? 3 : 2)
                                                      : parse_integer(format.substr(dot + 1));
  if (!width || !decimals || std::max(*width, *decimals) > widest || std::min(*width, *decimals) < 0)
    return std::nullopt;
  const double size = std::abs(number);
  const std::string digits = type == 'I'   ? fmt::format("{:.0f}", std::round(size))
                             : type == 'F' ? fmt::format("{:.{}f}", size, *decimals)
                                           : fmt::format("{:.{}E}", size, *decimals);
  const std::string sign = number < 0 ? "-" : always_signed ? "+" : "";
  const auto padding =
      static_cast<std::size_t>(std::max<std::int64_t>(0, *width - std::ssize(digits) - std::ssize(sign)));
  return format.starts_with('0') ? sign + std::string(padding, '0') + digits
                                 : std::string(padding, ' ') + sign + digits;
}

// Such as (###,###.##). Of a point and a comma, the later is the decimal mark.
std::string format_picture(double number, std::string picture) {
  std::size_t mark = picture.find('.') == std::string::npos ? std::string::npos : picture.find_last_of(".,");
  mark = std::min(mark, picture.size());
  const auto decimals = std::count(picture.begin() + static_cast<std::ptrdiff_t>(mark), picture.end(), '#');
  std::string digits = fmt::format("{:.{}f}", std::abs(number), decimals);
  std::erase(digits, '.');
  if (number < 0 && picture.find_first_of("(+-") == std::string::npos) digits.insert(0, "-");
  const std::size_t first_digit = picture.find('#');
  for (std::size_t i = picture.size(); i-- > 0;) {
    char& c = picture[i];
    if (c == '#') {
      c = digits.empty() ? ' ' : digits.back();
      if (!digits.empty()) digits.pop_back();
    } else if (c == '+' && number < 0) {
      c = '-';
    } else if (c == '.' || c == ',' ? digits.empty() : number >= 0 && (c == '-' || c == '(' || c == ')')) {
      c = ' ';
    }
  }
  return picture.insert(std::min(first_digit, picture.size()), digits);
}

}  // namespace

Datum substring(const Datum& text, const Datum& first, const Datum& last) {
  const auto from = first.whole_number();
  const auto to = last.whole_number();
  if (!from || !to || *from < 1 || *to < *from) return {};
  std::string_view rest = text.text();
  std::string result;
  for (std::int64_t i = 1; i <= *to; ++i) {
    if (rest.empty()) return {};
    const char32_t character = take_character(rest);
    if (i >= *from) append_utf8(result, character);
  }
  return Datum::of_text(std::move(result), text.sort());
}

Logical like(const Datum& text, const Datum& pattern, Budget& budget) {
  if (!text.is(Datum::Sort::string) || !pattern.is(Datum::Sort::string)) return Logical::unknown;
  const std::u32string characters = characters_of(text.text());
  std::vector<bool> reached(characters.size() + 1);
  reached[0] = true;
  for (std::string_view rest = pattern.text(); !rest.empty();) {
    budget.spend(1 + characters.size() / 16);
    const auto take_mark = [&](char mark) {
      return rest.size() > 1 && rest.front() == mark && take_character(rest) != 0;
    };
    const bool negated = take_mark('!');
    const bool escaped = take_mark('\\');
    const char32_t symbol = take_character(rest);
    if (!escaped && !negated && (symbol == '*' || symbol == '&' || symbol == '$')) {
      match_run(symbol, characters, reached);
      // The space that ends a word belongs to its $, unless the pattern spells it out.
      for (std::size_t i = characters.size(); symbol == '$' && !rest.starts_with(' ') && i-- > 0;) {
        if (!reached[i]) continue;
        reached[i] = false;
        reached[i + 1] = true;
      }
      continue;
    }
    for (std::size_t i = characters.size(); i-- > 0;)
      reached[i + 1] = reached[i] &&
                       (escaped ? symbol == characters[i] : matches_symbol(symbol, characters[i])) != negated;
    reached[0] = false;
  }
  return to_logical(reached.back());
}

Datum format_value(const Datum& number, const Datum& format) {
  if (!number.is_number() || !format.is(Datum::Sort::string)) return {};
  const std::string_view standard = number.is(Datum::Sort::integer) ? "7I" : "10E";
  if (auto text = format_symbolic(number.number(), format.text().empty() ? standard : format.text()))
    return Datum::of_text(std::move(*text));
  return format.text().find('#') == std::string::npos
             ? Datum()
             : Datum::of_text(format_picture(number.number(), format.text()));
}

Datum parse_value(const Datum& text) {
  if (!text.is(Datum::Sort::string)) return {};
  if (const auto integer = parse_integer(trim(text.text()))) return Datum::of_integer(*integer);
  const auto real = parse_real(trim(text.text()));
  return real ? Datum::of_real(*real) : Datum();
}

}  // namespace step::express
