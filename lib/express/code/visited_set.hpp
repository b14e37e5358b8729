#pragma once

#include "express/code/tree.hpp"

namespace step::express {

// Functions that walk the instances guard against cycles with a parameter that lists those they came through.
// It differs on every path, so the plain cache of results would never help, and the walk would be
// exponential.
//
// This finds a parameter that is only extended, passed on to the function itself, and searched with IN. It
// sets the routine's `visited_parameter`, and marks those searches as `watched`. A result then holds for any
// value of the parameter in which none of its searches would have found anything.
void find_visited_parameter(Routine& routine);

}  // namespace step::express
