#pragma once

#include "product/identity.hpp"

namespace step::product::pmi {

// How many holes or pins the faces make: the 4 of "4X ⌀6". Files do not state it, and cut a hole into one
// face or several as they like, so faces count as one where they meet or overlap along one axis. It is 1
// unless all are cylinders of one radius.
std::size_t count_cylinders(Population& data, const std::vector<Id>& faces);

}  // namespace step::product::pmi
