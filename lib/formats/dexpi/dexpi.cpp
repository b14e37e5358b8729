#include "formats/dexpi/dexpi.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/listing.hpp"
#include "base/text.hpp"
#include "formats/dexpi/mim/mim.hpp"
#include "formats/dexpi/read/readers.hpp"
#include "formats/part28/read/outline.hpp"

namespace step::dexpi {
namespace {

constexpr std::string_view dexpi_description = "Read from DEXPI: ";

Header header_of(const Plant& plant, const std::string& file) {
  Header header = Header::for_schema("FUNCTIONAL_DATA_AND_SCHEMATIC_REPRESENTATION_MIM");
  header.file = file;
  header.set_field("description", {std::string(dexpi_description) + plant.format});
  header.set_field("name", {plant.sheet.name});
  header.set_field("time_stamp", {plant.time_stamp});
  header.set_field("originating_system", {plant.exporter});
  return header;
}

void report_losses(const Plant& plant, const std::string& file, Diagnostics& diagnostics) {
  std::vector<std::string> counts;
  for (const auto& [kind, count] : plant.losses) counts.push_back(fmt::format("{} ({})", kind, count));
  if (counts.empty()) return;
  const Listing lost(counts);
  diagnostics.warn_of_conversion(
      {.file = file, .message = "AP221 has no place for: " + lost.brief, .details = lost.details});
}

}  // namespace

bool is_dexpi(Input& input) {
  constexpr std::size_t furthest_root = std::size_t{64} << 10;
  const std::string_view start = input.peek(furthest_root);
  const std::string_view root = root_name(start);
  const auto mentions = [&](std::string_view text) { return start.find(text) != std::string_view::npos; };
  return root == "PlantModel" ||
         (root == "Model" && (mentions("dexpi.org") || mentions("Core/EngineeringModel")));
}

void read(Input& input, Sink& sink, Diagnostics& diagnostics) {
  Plant plant;
  {
    std::string text(part28::read_document(input, diagnostics).view());
    const XmlDocument document(std::move(text), input.name());
    plant = unprefixed_name(document.root()) == "Model" ? read_objects(document, diagnostics)
                                                        : read_proteus(document, diagnostics);
  }
  name_items(plant);
  fit_to_paper(plant.sheet, input.name(), diagnostics);
  report_losses(plant, input.name(), diagnostics);

  const Header header = header_of(plant, input.name());
  Emitter emitter(sink, header);
  MimWriter out(emitter);
  write_sheet(plant, write_items(plant, out), out);
  emitter.finish();
}

bool is_from_dexpi(const Header& header) {
  return std::ranges::any_of(header.field("description"),
                             [](const std::string& text) { return text.starts_with(dexpi_description); });
}

}  // namespace step::dexpi
