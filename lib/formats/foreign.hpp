#pragma once

#include <optional>

#include "base/diagnostic.hpp"

// Names the files that people mistake for STEP, from their first bytes.

namespace step {

std::optional<Diagnostic> recognise_foreign(std::string_view file, std::string_view start);
// The error for a file of no kind that is known.
Diagnostic describe_unknown(std::string_view file, std::string_view start);

}  // namespace step
