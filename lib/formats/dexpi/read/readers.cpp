#include "formats/dexpi/read/readers.hpp"

#include <fmt/format.h>

#include "base/number.hpp"
#include "base/text.hpp"

namespace step::dexpi {

ItemNumber PlantReading::add_item(xml_node element, ItemNumber whole, std::string_view export_id) {
  const ItemNumber number = plant.items.size();
  plant.items.push_back(
      {.whole = whole, .export_id = std::string(export_id), .position = document.position(element)});
  elements.push_back(element);
  if (!export_id.empty() && !by_id.try_emplace(export_id, number).second)
    diagnostics.advise(document.diagnose(
        element, fmt::format("the id '{}' repeats; references lead to the first", export_id),
        "ids that repeat"));
  return number;
}

std::optional<ItemNumber> PlantReading::item_for(std::string_view id, xml_node user) {
  if (id.empty()) return std::nullopt;
  if (const auto found = by_id.find(id); found != by_id.end()) return found->second;
  warn(user, fmt::format("'{}' names nothing in the file, and the link is left out", id), "links to nothing");
  return std::nullopt;
}

void PlantReading::warn(xml_node element, std::string message, std::string kind) const {
  diagnostics.warn_of_conversion(document.diagnose(element, std::move(message), std::move(kind)));
}

void BadNumber::report(const PlantReading& reading) const {
  reading.warn(element, fmt::format("'{:.40}' is no usable number, and what it places is not drawn", text),
               "graphics with bad numbers");
}

double drawing_number(std::string_view text, xml_node element, double otherwise) {
  // Products of a few such numbers stay finite.
  constexpr double largest = 1e15;
  if (text.empty()) return otherwise;
  std::optional<double> number = parse_real(text);
  if (const std::size_t comma = text.find(','); !number && comma != std::string_view::npos)
    number = parse_real(std::string(text).replace(comma, 1, "."));
  if (!number || std::abs(*number) > largest) throw BadNumber{element, std::string(text)};
  return *number;
}

std::string_view last_word(std::string_view qualified) {
  return qualified.substr(qualified.find_last_of("./") + 1);
}

}  // namespace step::dexpi
