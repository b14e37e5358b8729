#pragma once

#include "edit/draft.hpp"
#include "model/graph.hpp"

namespace step::edit {

// Drops what cannot stand without an instance that is gone, and then what only dropped instances used.
void prune(Draft& draft, const ReverseIndex& index);

}  // namespace step::edit
