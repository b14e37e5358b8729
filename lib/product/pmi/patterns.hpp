#pragma once

#include "product/identity.hpp"

// How many features a dimension is on: the 4 of "4X ⌀6", which no file states as a number.

namespace step::product::pmi {

// Exporters cut a hole or a pin into one face or several as they like, so faces count as one where they meet
// or overlap along one axis. So do the arcs of a rim. Nothing unless all are cylinders or circles of one
// radius.
std::optional<std::size_t> count_cylinders(Population& data, const std::vector<Id>& geometry);

// The members of a group that calls itself a pattern. Those of any other group may be pieces of one feature.
std::optional<std::size_t> count_pattern(Population& data, Instance feature);

}  // namespace step::product::pmi
