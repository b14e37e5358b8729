#include "model/value.hpp"

#include "base/number.hpp"
#include "model/escapes.hpp"

namespace step {

std::optional<std::int64_t> Value::integer() const {
  return is(Kind::integer) ? parse_integer(text()) : std::nullopt;
}

std::optional<double> Value::number() const { return is_number() ? parse_real(text()) : std::nullopt; }

std::string Value::string() const {
  std::string scratch;
  return std::string(string(scratch));
}

std::string_view Value::string(std::string& scratch) const {
  if (!is(Kind::string)) return {};
  if (token_->spelling() != Spelling::part21) return text();
  scratch.clear();
  decode_string(text(), scratch);
  return scratch;
}

}  // namespace step
