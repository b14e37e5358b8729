#pragma once

#include "model/header.hpp"

namespace step::part21 {

// Warns where the three mandatory entities are missing, out of order or of the wrong shape. They stay as they
// are, since the data does not depend on them. `end` is the place of the header's ENDSEC.
void check_header(const Header& header, Position end, Diagnostics& diagnostics);

}  // namespace step::part21
