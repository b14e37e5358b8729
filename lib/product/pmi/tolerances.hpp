#pragma once

#include "product/pmi/item_reader.hpp"

namespace step::product::pmi {

void read_tolerance(ItemReader& reader);

}  // namespace step::product::pmi
