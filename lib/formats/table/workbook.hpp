#pragma once

#include "formats/table/csv.hpp"

namespace step {

// Whether the file is an xlsx workbook.
bool is_workbook(const std::string& file);
// `sheet` may be empty if there is only one; `how_to_name` is the hint where it is missing.
RowReader read_worksheet(const std::string& file, const std::string& sheet, std::string_view how_to_name);

}  // namespace step
