#pragma once

#include <string>

// Letters of any script, whatever the locale. On a system without C.UTF-8 only ASCII has any.
namespace step {

bool is_letter_or_digit(char32_t character);
// Equal for texts that differ only in case, such as Strauß and STRAUSS.
std::string fold_case(std::string_view text);

}  // namespace step
