#include "formats/part28/lexical.hpp"

#include <algorithm>
#include <array>

#include "base/number.hpp"
#include "base/text.hpp"

namespace step::part28 {
namespace {

constexpr std::string_view hex_alphabet = "0123456789ABCDEF";

// The digits of the bits of `digits` that remain after dropping `skip` (below 4) at the front, filled with
// zeros or cut to `count` digits.
std::string shifted_digits(std::string_view digits, std::size_t skip, std::size_t count) {
  const auto value_at = [&](std::size_t i) { return i < digits.size() ? hex_value(digits[i]) : 0; };
  std::string shifted(count, '0');
  for (std::size_t i = 0; i < count; ++i) {
    shifted[i] = hex_alphabet[(value_at(i) << 4 | value_at(i + 1)) >> (4 - skip) & 15];
  }
  return shifted;
}

bool has_shape(std::string_view text, std::string_view shape) {
  return std::equal(text.begin(), text.end(), shape.begin(), shape.end(),
                    [](char c, char wanted) { return wanted == '0' ? is_digit(c) : c == wanted; });
}

bool is_time_zone(std::string_view zone) {
  if (zone.empty() || zone == "Z") return true;
  return (has_shape(zone, "+00:00") || has_shape(zone, "-00:00")) && zone.substr(1) <= "14:00" &&
         zone[4] < '6';
}

}  // namespace

std::optional<HexBinary> to_hex_binary(std::string_view part21_digits) {
  const std::size_t padding = part21_digits[0] - '0';
  const std::string_view digits = part21_digits.substr(1);
  if (padding > 0 && (digits.empty() || hex_value(digits[0]) >> (4 - padding) != 0)) return std::nullopt;
  const std::size_t bits = 4 * digits.size() - padding;
  const std::size_t bytes = (bits + 7) / 8;
  return HexBinary{shifted_digits(digits, padding, 2 * bytes), 8 * bytes - bits};
}

std::optional<std::string> from_hex_binary(const HexBinary& binary) {
  const std::string& digits = binary.digits;
  const bool is_hex = std::all_of(digits.begin(), digits.end(), [](char c) { return hex_value(c) >= 0; });
  if (!is_hex || binary.extra_bits > std::min<std::size_t>(7, 4 * digits.size())) return std::nullopt;
  const std::size_t bits = 4 * digits.size() - binary.extra_bits;
  const std::size_t count = (bits + 3) / 4;
  const std::size_t padding = 4 * count - bits;
  if (padding == 0) return '0' + shifted_digits(digits, 0, count);
  return hex_alphabet[padding] + shifted_digits('0' + digits, 4 - padding, count);
}

std::optional<std::string> without_exponent(std::string_view number) {
  constexpr std::int64_t largest_exponent = 400;
  const std::size_t mark = number.find_first_of("Ee");
  if (mark == std::string_view::npos) return std::string(number);
  const std::optional<std::int64_t> exponent = parse_integer(number.substr(mark + 1));
  if (!exponent || *exponent > largest_exponent || *exponent < -largest_exponent) return std::nullopt;

  const std::size_t sign = is_digit(number[0]) ? 0 : 1;
  std::string digits(number.substr(sign, mark - sign));
  const std::size_t old_point = std::min(digits.find('.'), digits.size());
  digits.erase(old_point, 1);
  std::int64_t point = static_cast<std::int64_t>(old_point) + *exponent;
  if (point < 1) {
    digits.insert(0, 1 - point, '0');
    point = 1;
  }
  digits.resize(std::max<std::size_t>(digits.size(), point), '0');
  return std::string(number.substr(0, sign)) + digits.insert(point, ".");
}

bool is_date_time(std::string_view text) {
  constexpr std::string_view shape = "0000-00-00T00:00:00";
  if (!has_shape(text.substr(0, shape.size()), shape)) return false;
  const auto field = [&](std::size_t at, std::size_t length = 2) {
    return parse_integer(text.substr(at, length)).value_or(0);
  };
  const std::int64_t year = field(0, 4);
  const std::int64_t month = field(5);
  const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  const std::array<int, 12> days{31, is_leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  if (year < 1 || month < 1 || month > 12 || field(8) < 1 || field(8) > days[month - 1]) return false;
  if (field(11) > 23 || field(14) > 59 || field(17) > 59) return false;

  std::string_view rest = text.substr(shape.size());
  if (rest.size() > 1 && rest[0] == '.' && is_digit(rest[1])) {
    rest.remove_prefix(std::min(rest.find_first_not_of("0123456789", 1), rest.size()));
  }
  return is_time_zone(rest);
}

std::string percent_encode(std::string_view bytes, bool quoted) {
  std::string text;
  for (const char c : bytes) {
    const bool ends_instruction = c == '>' && text.ends_with('?');
    if (((c >= ' ' && c <= '~') || c == '\n') && c != '%' && !ends_instruction && !(quoted && c == '"')) {
      text += c;
    } else {
      const auto byte = static_cast<unsigned char>(c);
      text += {'%', hex_alphabet[byte >> 4], hex_alphabet[byte & 15]};
    }
  }
  return text;
}

std::string percent_decode(std::string_view text) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%' && i + 2 < text.size() && hex_value(text[i + 1]) >= 0 && hex_value(text[i + 2]) >= 0) {
      bytes += static_cast<char>(hex_value(text[i + 1]) << 4 | hex_value(text[i + 2]));
      i += 2;
    } else {
      bytes += text[i];
    }
  }
  return bytes;
}

}  // namespace step::part28
