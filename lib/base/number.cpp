#include "base/number.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "base/text.hpp"

namespace step {
namespace {

std::string_view without_plus(std::string_view text) {
  return text.size() > 1 && text[0] == '+' && text[1] != '-' ? text.substr(1) : text;
}

// from_chars does not say at which end of the range a number fell off.
bool is_below_one(std::string_view number) {
  const std::size_t mark = std::min(number.find_first_of("eE"), number.size());
  const std::string_view digits = number.substr(0, mark);
  const auto point = static_cast<std::int64_t>(std::min(digits.find('.'), digits.size()));
  const auto magnitude = point - static_cast<std::int64_t>(digits.find_first_of("123456789"));
  if (mark == number.size()) return magnitude < 0;
  const std::optional<std::int64_t> exponent = parse_integer(number.substr(mark + 1));
  return exponent ? *exponent < -magnitude : number[mark + 1] == '-';
}

constexpr std::array<std::uint32_t, 10000> four_digits = [] {
  std::array<std::uint32_t, 10000> table{};
  for (std::uint32_t n = 0; n < table.size(); ++n) {
    table[n] = n / 1000 | n / 100 % 10 << 8 | n / 10 % 10 << 16 | n % 10 << 24;
  }
  return table;
}();

}  // namespace

std::optional<std::int64_t> parse_integer(std::string_view text) {
  text = without_plus(text);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::optional<double> parse_real(std::string_view text) {
  text = without_plus(text);
  if (text.empty() || !(is_digit(text.back()) || text.back() == '.')) return std::nullopt;
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (end != text.data() + text.size()) return std::nullopt;
  if (error == std::errc()) return value;
  return std::copysign(is_below_one(text) ? 0.0 : HUGE_VAL, text[0] == '-' ? -1.0 : 1.0);
}

std::string format_number(double value) {
  std::array<char, 40> digits{};
  const bool is_short = std::abs(value) >= 1e-4 && std::abs(value) < 1e15;
  const auto result = is_short ? std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed)
                               : std::to_chars(digits.begin(), digits.end(), value);
  return {digits.data(), result.ptr};
}

std::string spell_as_real(std::string_view number) {
  std::string spelled = to_upper(number);
  if (spelled.find('.') == std::string::npos)
    spelled.insert(std::min(spelled.find('E'), spelled.size()), 1, '.');
  const std::size_t point = spelled.find('.');
  if (point == 0 || !is_digit(spelled[point - 1])) spelled.insert(point, 1, '0');
  return spelled;
}

char* write_decimal(char* out, std::uint64_t value) {
  // Instance numbers have a few digits more or less from one to the next, which a loop would mispredict.
  if (__BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__ || value == 0 || value > 99'999'999) {
    return std::to_chars(out, out + 20, value).ptr;
  }
  const std::uint64_t digits = four_digits[value / 10000] | std::uint64_t{four_digits[value % 10000]} << 32;
  const int leading_zeros = __builtin_ctzll(digits) / 8;
  const std::uint64_t text = (digits | 0x3030303030303030) >> 8 * leading_zeros;
  std::memcpy(out, &text, sizeof text);
  return out + 8 - leading_zeros;
}

}  // namespace step
