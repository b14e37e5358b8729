#pragma once

#include "product/identity.hpp"
#include "product/pmi/item.hpp"

namespace step::product {

// Part by part: datums and targets by name, then tolerances and dimensions in file order. What cannot be read
// of an item gets a warning.
std::vector<PmiItem> read_pmi(Population& data);

// Annotations that are lines and text for the eye, whether or not there is data behind them.
std::size_t count_drawn_annotations(Population& data);

// Says what keeps `items` from being all the tolerances of a part, so that a short list misleads nobody.
void report_unlisted_pmi(Population& data, const std::vector<PmiItem>& items);

}  // namespace step::product
