#pragma once

#include "model/sink.hpp"

namespace step {

// Gives the sink what `build(out, i)` makes for each i below `count`, in that order, as part of its current
// section. `build` runs on several threads at once, and leaves no instance open.
void emit_in_parallel(Sink& sink, std::size_t count, const std::function<void(Builder&, std::size_t)>& build);

}  // namespace step
