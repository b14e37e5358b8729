#include "part21/number_lists.hpp"

#include <bit>

#include "part21/byte_masks.hpp"

namespace step::part21 {
namespace {

// Bit i stands for byte i of 64.
using Places = std::uint64_t;

// Moves each place to the end of the run that starts there, by the carry of an addition.
constexpr Places past_run(Places places, Places run) { return (places + run) & ~run; }
constexpr Places past_optional(Places places, Places mark) { return (places & ~mark) | (places & mark) << 1; }

// Sixty-four bytes that start with a value.
struct NumberWindow {
  explicit NumberWindow(const char* p) {
#pragma GCC unroll 4
    for (unsigned at = 0; at < 64; at += Block::size) {
      const Block block(p + at);
      digit |= Places{block.within('0', '9')} << at;
      point |= Places{block.equal('.')} << at;
      minus |= Places{block.equal('-')} << at;
      comma |= Places{block.equal(',')} << at;
      open |= Places{block.equal('(')} << at;
      close |= Places{block.equal(')')} << at;
    }
    if (~(digit | point | minus | comma | open | close) == 0) return;
#pragma GCC unroll 4
    for (unsigned at = 0; at < 64; at += Block::size) {
      const Block block(p + at);
      space |= Places{block.equal(' ') | block.within('\t', '\n') | block.equal('\r')} << at;
      exponent |= Places{block.equal('E')} << at;
      plus |= Places{block.equal('+')} << at;
    }
  }

  // Follows the grammar for all values at once. The first byte that breaks it is among those returned.
  [[nodiscard]] Places faults() const {
    const Places values = past_run((comma | open) << 1 | 1, space);
    const Places wholes = past_optional(values & ~open, minus);
    const Places after_wholes = past_run(wholes, digit);
    const Places after_fractions = past_run((after_wholes & point) << 1, digit);
    const Places powers = past_optional((after_fractions & exponent) << 1, minus | plus);
    const Places ends =
        (after_wholes & ~point) | (after_fractions & ~exponent) | past_run(powers, digit) | close << 1;
    return ((wholes | powers) & ~digit) | (past_run(ends, space) & ~(comma | close));
  }

  Places digit = 0;
  Places point = 0;
  Places minus = 0;
  Places comma = 0;
  Places open = 0;
  Places close = 0;
  Places space = 0;
  Places exponent = 0;
  Places plus = 0;
};

}  // namespace

const char* skip_numeric_members(const char* p) {
  constexpr unsigned deepest = 8;
  const char* member = p;
  for (unsigned depth = 0;;) {
    // Each window is used up to its last comma, so that no number lies in two of them.
    const NumberWindow window(p);
    if (window.comma == 0) return member;
    const Places used = ~Places{0} >> std::countl_zero(window.comma);
    if ((window.faults() & used) != 0) return member;

    Places inside = depth > 0 ? ~Places{0} : 0;
    for (Places brackets = (window.open | window.close) & used; brackets != 0; brackets &= brackets - 1) {
      const Places from_here = -brackets | brackets;
      const bool was_outside = depth == 0;
      depth += (window.open & brackets & -brackets) != 0 ? 1 : -1;
      if (depth > deepest) return member;  // or the list has ended
      inside ^= was_outside || depth == 0 ? from_here : 0;
    }
    if (const Places between_members = window.comma & ~inside) member = p + std::bit_width(between_members);
    p += std::bit_width(window.comma);
  }
}

}  // namespace step::part21
