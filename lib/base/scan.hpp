#pragma once

#include <cstddef>
#include <string_view>

namespace step {

// Whether the processor has AVX2 and BMI2, and STEP_PORTABLE does not forbid their use.
bool can_use_avx2();

std::size_t count_line_breaks(std::string_view text);

}  // namespace step
