#pragma once

#include <cstdint>

#include "model/keyword.hpp"

namespace step {

// The number after '#'.
using Id = std::uint64_t;

enum class Kind : std::uint8_t {
  unset,        // $
  derived,      // *
  integer,      // 12
  real,         // 1.5
  string,       // 'text'
  enumeration,  // .STEEL., and the logicals .T. .F. .U.
  binary,       // "0FF"
  external,     // edition 3: @41, @PI, #ORIGIN, and <uri> in an anchor
  list,         // (1,2)
  typed,        // LENGTH_MEASURE(2.5)
  record,       // the start of a simple instance or of a part of a complex one; never a Value's kind
  reference,    // #12
};

// How the bytes of a string relate to its text.
enum class Spelling : std::uint8_t {
  plain,    // printable ASCII with no apostrophe, quotation mark or backslash: the same in every format
  part21,   // as between the apostrophes of a Part 21 string
  decoded,  // UTF-8
};

// Eight bytes for each value, in file order. A list is followed by its members, a typed value by its value,
// and a record by the list of its arguments.
class Token {
 public:
  Token() = default;
  static constexpr Token make(Kind kind, std::uint64_t high = 0, std::uint64_t low = 0,
                              std::uint64_t flags = 0) {
    return Token(static_cast<std::uint64_t>(kind) << 59 | flags << 57 | high << low_bits | low);
  }
  static constexpr Token text(Kind kind, std::uint64_t offset, std::uint64_t length,
                              Spelling spelling = Spelling::plain) {
    return make(kind, length, offset, static_cast<std::uint64_t>(spelling));
  }
  static constexpr Token reference(Id id) { return Token(reference_bit | id); }
  static constexpr Token list(std::uint64_t count, std::uint64_t span) {
    return make(Kind::list, count, span);
  }
  static constexpr Token typed(Keyword type, std::uint64_t span) {
    return make(Kind::typed, type.index(), span);
  }
  static constexpr Token record(Keyword type, bool part) { return make(Kind::record, type.index(), 0, part); }

  [[nodiscard]] constexpr bool is_reference() const { return (bits_ & reference_bit) != 0; }
  [[nodiscard]] constexpr Kind kind() const {
    return is_reference() ? Kind::reference : static_cast<Kind>(bits_ >> 59);
  }
  [[nodiscard]] constexpr bool has_text() const {
    return kind() >= Kind::integer && kind() <= Kind::external;
  }
  [[nodiscard]] constexpr Id id() const { return bits_ & ~reference_bit; }
  [[nodiscard]] constexpr std::uint32_t offset() const { return low(); }
  [[nodiscard]] constexpr std::uint32_t length() const { return high(); }
  [[nodiscard]] constexpr Spelling spelling() const { return static_cast<Spelling>(bits_ >> 57 & 3); }
  [[nodiscard]] constexpr std::uint32_t count() const { return high(); }
  [[nodiscard]] constexpr Keyword keyword() const { return Keyword::from_index(high()); }
  [[nodiscard]] constexpr bool is_part() const { return (bits_ >> 57 & 1) != 0; }
  // How many of the following tokens belong to this value.
  [[nodiscard]] constexpr std::uint32_t span() const { return bits_ >> 60 == nesting_kinds ? low() : 0; }
  bool operator==(const Token&) const = default;

 private:
  static constexpr unsigned low_bits = 30;
  static constexpr std::uint64_t reference_bit = std::uint64_t{1} << 63;
  // Lists and typed values differ only in the lowest bit of the kind.
  static constexpr std::uint64_t nesting_kinds = static_cast<std::uint64_t>(Kind::list) >> 1;
  static_assert(static_cast<std::uint64_t>(Kind::typed) >> 1 == nesting_kinds);

  explicit constexpr Token(std::uint64_t bits) : bits_(bits) {}
  [[nodiscard]] constexpr std::uint32_t low() const { return bits_ & ((1U << low_bits) - 1); }
  [[nodiscard]] constexpr std::uint32_t high() const { return bits_ >> low_bits & ((1U << 27) - 1); }

  std::uint64_t bits_;
};

}  // namespace step
