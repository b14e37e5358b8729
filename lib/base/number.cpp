#include "base/number.hpp"

#include <array>
#include <cfloat>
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

// Up to 15 digits and a power of ten up to that are exact as doubles, so one division rounds correctly.
std::optional<double> parse_short_decimal(std::string_view text) {
  static constexpr std::array<double, 16> powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  const bool is_negative = text[0] == '-';
  text.remove_prefix(is_negative ? 1 : 0);
  if (text.size() > powers.size()) return std::nullopt;
  std::int64_t digits = 0;
  std::size_t at = 0;
  for (; at < text.size() && is_digit(text[at]); ++at) digits = digits * 10 + (text[at] - '0');
  if (at == 0 || at == text.size() || text[at] != '.') return std::nullopt;
  const std::size_t decimals = text.size() - ++at;
  for (; at < text.size() && is_digit(text[at]); ++at) digits = digits * 10 + (text[at] - '0');
  if (at != text.size()) return std::nullopt;
  const double size = static_cast<double>(digits) / powers[decimals];
  return is_negative ? -size : size;
}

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
  if (FLT_EVAL_METHOD == 0) {
    if (const std::optional<double> value = parse_short_decimal(text)) return value;
  }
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
  if (__BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__ || value == 0 || value > 999'999'999) {
    return std::to_chars(out, out + 20, value).ptr;
  }
  // Those of the canonical form have nine.
  const bool has_nine = value > 99'999'999;
  if (has_nine) {
    *out++ = static_cast<char>('0' + value / 100'000'000);
    value %= 100'000'000;
  }
  const std::uint64_t digits = four_digits[value / 10000] | std::uint64_t{four_digits[value % 10000]} << 32;
  const int leading_zeros = has_nine ? 0 : __builtin_ctzll(digits) / 8;
  const std::uint64_t text = (digits | 0x3030303030303030) >> 8 * leading_zeros;
  std::memcpy(out, &text, sizeof text);
  return out + 8 - leading_zeros;
}

}  // namespace step
