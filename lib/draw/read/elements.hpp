#pragma once

#include "draw/read/file.hpp"
#include "draw/schematic.hpp"

namespace step::draw {

// The schematic elements of an ARM or a MIM file, in file order.
Elements read_elements(DrawingFile& file);

}  // namespace step::draw
