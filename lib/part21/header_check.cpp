#include "part21/header_check.hpp"

#include <fmt/format.h>

#include <array>

#include "base/text.hpp"

namespace step::part21 {
namespace {

bool has_shape(Value value, const HeaderField& field) {
  const auto is_string = [](Value member) { return member.is(Kind::string); };
  if (!field.is_list) return is_string(value);
  return value.is(Kind::list) && std::all_of(value.begin(), value.end(), is_string);
}

// Empty when nothing is wrong.
std::string describe_fields(Instance entity) {
  const std::string_view type = entity.type().name();
  const std::span fields = header_fields(type);
  if (entity.arguments().size() != fields.size()) {
    return fmt::format("{} has {}, and should have {}", type, counted(entity.arguments().size(), "field"),
                       fields.size());
  }
  std::vector<std::string> wrong;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (has_shape(entity[i], fields[i])) continue;
    wrong.push_back(
        fmt::format("{} should be {}", fields[i].name, fields[i].is_list ? "a list of strings" : "a string"));
  }
  return wrong.empty() ? std::string() : fmt::format("in {}, {}", type, join(wrong, "; "));
}

}  // namespace

void check_header(const Header& header, Position end, Diagnostics& diagnostics) {
  const auto warn = [&](Position position, std::string message) {
    diagnostics.warn({.file = header.file, .position = position, .message = std::move(message)});
  };
  constexpr std::array<std::string_view, 3> mandatory{"FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA"};
  bool is_complete = true;
  bool in_order = true;
  for (std::size_t i = 0; i < mandatory.size(); ++i) {
    const Instance entity = header.find(mandatory[i]);
    is_complete = is_complete && entity;
    in_order = in_order && entity && entity == header.entities[i];
    std::string fault = entity ? describe_fields(entity) : fmt::format("the header has no {}", mandatory[i]);
    if (!fault.empty()) warn(entity ? entity.position() : end, std::move(fault));
  }
  if (is_complete && !in_order) {
    warn(header.entities[0].position(),
         "the header should start with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA, in that order");
  }
}

}  // namespace step::part21
