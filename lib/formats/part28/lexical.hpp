#pragma once

#include <optional>
#include <string>
#include <string_view>

// Values whose text differs between Part 21 and XML.

namespace step::part28 {

// Whole bytes, padded at the end. Part 21 has whole digits, padded at the front.
struct HexBinary {
  std::string digits;
  std::size_t extra_bits = 0;
};

// Nothing if the padding of the Part 21 binary is not zero, which XML could not give back.
std::optional<HexBinary> to_hex_binary(std::string_view part21_digits);
std::optional<std::string> from_hex_binary(const HexBinary& binary);

// A Part 21 number as xs:decimal, which has no exponent. Nothing if that would take hundreds of zeros.
std::optional<std::string> without_exponent(std::string_view number);

bool is_date_time(std::string_view text);

// Any bytes as printable ASCII that can stand in a processing instruction, and back. Line breaks stay, and
// so do the quotation marks unless the text is to go between them.
std::string percent_encode(std::string_view bytes, bool quoted = false);
std::string percent_decode(std::string_view text);

}  // namespace step::part28
