#pragma once

#include "base/input.hpp"
#include "model/sink.hpp"

// Piping and instrumentation diagrams in Proteus XML or DEXPI XML 2.0; see stepkit-dexpi(5). A reader for
// each makes a Plant, which is then written as the MIM of ISO/TS 10303-421.
namespace step::dexpi {

// By the first bytes of XML.
bool is_dexpi(Input& input);
void read(Input& input, Sink& sink, Diagnostics& diagnostics);

// Whether `read` made this file, or the one that it was converted from.
bool is_from_dexpi(const Header& header);

// Marks in what `read` writes, for the tools that look for them.
constexpr std::string_view export_id_role = "id in one export";
constexpr std::string_view signal_connection = "signal";
constexpr std::string_view equipment_kind = "Equipment";
constexpr std::string_view plant_kind = "PlantModel";

}  // namespace step::dexpi
