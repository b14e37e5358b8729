#pragma once

#include <cstddef>
#include <string_view>

namespace step {

// Whether STEP_PORTABLE asks for the plain ways of reading Part 21.
bool is_portable_forced();

std::size_t count_line_breaks(std::string_view text);

}  // namespace step
