#pragma once

#include "express/known_name.hpp"
#include "product/pmi/item.hpp"

// PMI on one line, in the symbols of ISO 1101 and ASME Y14.5: ⌖ ⌀0.75 Ⓜ | A | B | C, 2X ⌀20 +0.05/-0.10.

namespace step::product::pmi {

struct ToleranceKind {
  EntityName entity;
  std::string_view name;
  std::string_view symbol;
};

// Where Unicode has several characters for a symbol, those of NIST's test cases are used.
inline constexpr ToleranceKind tolerance_kinds[] = {
    {"ANGULARITY_TOLERANCE", "angularity", "∠"},
    {"CIRCULAR_RUNOUT_TOLERANCE", "circular_runout", "↗"},
    {"COAXIALITY_TOLERANCE", "coaxiality", "◎"},
    {"CONCENTRICITY_TOLERANCE", "concentricity", "◎"},
    {"CYLINDRICITY_TOLERANCE", "cylindricity", "⌭"},
    {"FLATNESS_TOLERANCE", "flatness", "▱"},
    {"LINE_PROFILE_TOLERANCE", "line_profile", "⌒"},
    {"PARALLELISM_TOLERANCE", "parallelism", "∥"},
    {"PERPENDICULARITY_TOLERANCE", "perpendicularity", "⏊"},
    {"POSITION_TOLERANCE", "position", "⌖"},
    {"ROUNDNESS_TOLERANCE", "roundness", "○"},
    {"STRAIGHTNESS_TOLERANCE", "straightness", "⏤"},
    {"SURFACE_PROFILE_TOLERANCE", "surface_profile", "⌓"},
    {"SYMMETRY_TOLERANCE", "symmetry", "⌯"},
    {"TOTAL_RUNOUT_TOLERANCE", "total_runout", "⌰"},
};

std::string text_of(const PmiItem& item);

// With the decimals that the file asks for, and without the noise of a conversion between units.
std::string number_text(const PmiNumber& number);
// "25", "25×25", "⌀25"
std::string per_unit_text(const PerUnit& per_unit);
// What follows the letter of a datum, with a space ahead of it.
std::string datum_modifiers_text(const std::vector<std::string>& modifiers);
std::string datum_modifier_text(std::string_view type, const PmiNumber& size);

}  // namespace step::product::pmi
