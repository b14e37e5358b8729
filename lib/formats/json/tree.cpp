#include "formats/json/tree.hpp"

#include <fmt/format.h>

#include <array>

#include "base/number.hpp"

namespace step::json {

void JsonNode::fail_type(Tree::Type wanted, std::string_view what) const {
  constexpr std::array<std::string_view, 7> names{"null",     "a boolean", "an integer", "a real",
                                                  "a string", "an array",  "an object"};
  fail(fmt::format("{} must be {}, not {}", what, names[static_cast<std::size_t>(wanted)],
                   names[static_cast<std::size_t>(type())]));
}

std::uint64_t JsonNode::unusual_number(std::string_view what) const {
  // Programs that hold every number as a double write 7 as 7.0.
  const bool has_needless_point = type() == Tree::Type::real && text().ends_with(".0");
  const std::optional<std::int64_t> value = parse_integer(
      has_needless_point ? text().substr(0, text().size() - 2) : as(Tree::Type::integer, what).text());
  if (!value || *value < 0) fail(fmt::format("{} must be from 0 to {}", what, INT64_MAX));
  return *value;
}

std::vector<std::string> JsonNode::strings(std::string_view what) const {
  std::vector<std::string> texts;
  for (const JsonNode member : as(Tree::Type::array, what))
    texts.emplace_back(member.string(fmt::format("a member of {}", what)));
  return texts;
}

void JsonNode::fail_repeated() const { fail(fmt::format("the key \"{}\" is given twice", key())); }

void JsonNode::fail_missing(std::string_view wanted_key, std::string_view what) const {
  fail(fmt::format("{} has no \"{}\"", what, wanted_key));
}

void JsonNode::fail(std::string message, std::string hint) const {
  throw Misfit{position(), std::move(message), std::move(hint)};
}

}  // namespace step::json
