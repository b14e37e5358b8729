#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/buffer.hpp"

// Numbers to and from text, whatever the locale.

namespace step {

// The whole of `text` must be the number; a plus sign is allowed.
std::optional<std::int64_t> parse_integer(std::string_view text);
// Refuses "inf" and "nan". A magnitude beyond a double's range gives infinity or zero.
std::optional<double> parse_real(std::string_view text);

// The shortest text that reads back as `value`, for people: 2, 0.25, 1e-07.
std::string format_number(double value);
// A decimal number such as 1e5, .5 or 2, spelled as a Part 21 real with the same digits: 1.E5, 0.5, 2.
std::string spell_as_real(std::string_view number);

// Writes at most 20 digits and returns their end.
char* write_decimal(char* out, std::uint64_t value);
inline void append_decimal(Bytes& out, std::uint64_t value) {
  out.extend_to(write_decimal(out.room(20), value));
}

}  // namespace step
