#pragma once

#include <span>

#include "draw/scene.hpp"

namespace step::draw {

// The <svg> element for the sheets, one below the other. Its unit is the millimetre.
std::string make_svg(std::span<const Sheet> sheets);

}  // namespace step::draw
