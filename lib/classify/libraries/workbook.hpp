#pragma once

#include "classify/libraries/csv.hpp"

namespace step::classify {

// A zip archive that holds this is an xlsx workbook.
constexpr std::string_view workbook_member = "xl/workbook.xml";

// The cells as they are stored, whatever their format shows. `sheet` may be empty if there is only one.
RowReader read_worksheet(const std::string& file, const std::string& sheet);

}  // namespace step::classify
