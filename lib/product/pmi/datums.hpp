#pragma once

#include "product/pmi/item_reader.hpp"

namespace step::product::pmi {

void read_datum(ItemReader& reader);
void read_target(ItemReader& reader);

// The boxes of a frame, from a datum system or from the numbered references that came before AP242.
std::vector<DatumReference> read_datum_references(ItemReader& reader, const std::vector<Instance>& members);

// With the word of AP242 for a material condition of the older protocols.
std::string modifier_of(Value value);

}  // namespace step::product::pmi
