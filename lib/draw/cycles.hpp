#pragma once

#include <span>

#include "draw/read/file.hpp"
#include "draw/schematic.hpp"

namespace step::draw {

// Every element of a cycle is used by another, so none is taken for a sheet. Warns of the cycles that the
// sheets do not lead to, and of the elements that are left undrawn with them.
void warn_of_undrawn_cycles(DrawingFile& file, const Elements& elements,
                            std::span<const Element* const> sheets);

}  // namespace step::draw
