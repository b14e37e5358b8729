#pragma once

#include "draw/scene.hpp"

namespace step::draw {

// For a schematic without geometry: draws each occurrence as a named box around those inside it, and each
// connection as a line.
void lay_out_as_blocks(Sheet& sheet);

}  // namespace step::draw
