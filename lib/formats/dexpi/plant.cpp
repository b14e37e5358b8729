#include "formats/dexpi/plant.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "base/text.hpp"

namespace step::dexpi {
namespace {

// A segment has the number of its line too, and a component that of its segment.
std::string tag_in_attributes(const PlantItem& item) {
  const std::string candidates[] = {
      item.text_of("TagName"),
      item.text_of("TagNamePrefix") + item.text_of("TagNameSequenceNumber") + item.text_of("TagNameSuffix"),
      item.text_of("SubTagName"),
      item.text_of("ItemTag"),
      item.text_of("ObjectDisplayName"),
      item.text_of(item.kind == "PipingNetworkSystem"    ? "LineNumber"
                   : item.kind == "PipingNetworkSegment" ? "SegmentNumber"
                                                         : "PipingComponentNumber"),
      item.text_of("PositionNumber"),
      item.text_of("PipeConnectorNumber"),
      item.text_of("SignalConnectorNumber"),
      item.text_of("ProcessInstrumentationFunctionCategory") +
          item.text_of("ProcessInstrumentationFunctions") +
          item.text_of("ProcessInstrumentationFunctionNumber"),
      item.text_of(item.class_name + "Number"),
      item.text_of(item.class_name + "Name"),
      item.text_of(item.class_name + "IdentificationCode")};
  const auto* found = std::ranges::find_if_not(candidates, &std::string::empty);
  return found == std::end(candidates) ? "" : *found;
}

}  // namespace

std::string PlantItem::text_of(std::string_view attribute) const {
  const auto found = std::ranges::find(attributes, attribute, &ItemAttribute::name);
  return found == attributes.end() ? "" : found->text;
}

void Plant::connect(std::optional<ItemNumber> from, ItemNumber segment, std::vector<ItemNumber> components,
                    std::optional<ItemNumber> to, ItemLink::Kind kind) {
  // An end may name one of the segment's own components.
  const auto is_outside = [&](ItemNumber end) {
    return std::ranges::find(components, end) == components.end();
  };
  if (components.empty()) components.push_back(segment);
  if (from && is_outside(*from)) links.insert({kind, *from, components.front()});
  for (std::size_t i = 1; i < components.size(); ++i) links.insert({kind, components[i - 1], components[i]});
  if (to && is_outside(*to)) links.insert({kind, components.back(), *to});
}

void Plant::add_attribute(ItemNumber item, ItemAttribute attribute) {
  if (!attribute.text.empty()) items[item].attributes.push_back(std::move(attribute));
}

void name_items(Plant& plant) {
  std::vector<std::string> paths(plant.items.size());
  std::unordered_map<std::string, std::size_t> uses;
  for (ItemNumber number = 0; number < plant.items.size(); ++number) {
    PlantItem& item = plant.items[number];
    if (item.tag.empty()) item.tag = tag_in_attributes(item);
    // A long tag would otherwise be repeated for all that lies below it.
    constexpr std::size_t longest_step = 80;
    const std::string& step = item.tag.empty() || number == 0 ? item.class_name : item.tag;
    std::string& path = paths[number];
    path = fmt::format("{}{}{:.{}}", item.whole == 0 ? "" : paths[item.whole], item.whole == 0 ? "" : "/",
                       step, longest_step);
    if (const std::size_t count = ++uses[path]; count > 1) path += fmt::format(" ({})", count);
    item.id = item.lasting_ids.empty() ? path : item.lasting_ids[0].value;
  }
}

}  // namespace step::dexpi
