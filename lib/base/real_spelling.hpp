#pragma once

#include "base/text.hpp"

namespace step {

// Whether it is a real as Part 21 writes one. That is quicker to tell than its value.
constexpr bool is_spelled_as_real(std::string_view number) {
  std::size_t at = 0;
  const auto takes = [&](char c) { return at < number.size() && number[at] == c && ++at > 0; };
  const auto takes_digits = [&] {
    const std::size_t start = at;
    while (at < number.size() && is_digit(number[at])) ++at;
    return at > start;
  };
  takes('-');
  if (!takes_digits() || !takes('.')) return false;
  takes_digits();
  if (takes('E')) {
    if (!takes('+')) takes('-');
    if (!takes_digits()) return false;
  }
  return at == number.size();
}

}  // namespace step
