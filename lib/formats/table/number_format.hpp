#pragma once

#include <string>
#include <string_view>

// A workbook stores dates, percentages and ids with leading zeros as plain numbers, and their look as a
// format.
namespace step {

// The code of such a format that a workbook need not spell out; empty for the others.
std::string_view built_in_number_format(unsigned id);
// "2024-05-17", "15%" or "007"; empty if the format shows no more than the number.
std::string shown_by_format(double number, std::string_view code, bool counts_from_1904);

}  // namespace step
