#include "product/properties/property.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "base/vectors.hpp"

namespace step::product {
namespace {

struct ValueText {
  std::string operator()(std::monostate /*nothing*/) const { return {}; }
  // Unlike format_number, this writes 100000 in full.
  std::string operator()(const auto& plain) const { return fmt::format("{}", plain); }
  std::string operator()(Pointer pointer) const { return fmt::format("#{}", pointer.id); }
  std::string operator()(const Range& range) const {
    return fmt::format("[{}..{}]", range.minimum ? (*this)(*range.minimum) : "",
                       range.maximum ? (*this)(*range.maximum) : "");
  }
  std::string operator()(const std::vector<PropertyValue>& members) const {
    return "(" + join(transformed(members, to_string), ", ") + ")";
  }
};

}  // namespace

std::string to_string(const PropertyValue& value) { return std::visit(ValueText(), value.content); }

std::string StatedValue::tolerance_text() const {
  return tolerance ? fmt::format("({:+}, {:+})", tolerance->first, tolerance->second) : "";
}

}  // namespace step::product
