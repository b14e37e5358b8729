#pragma once

#include "formats/dexpi/mim/mim_writer.hpp"
#include "formats/dexpi/plant.hpp"

// A Plant as the MIM of ISO/TS 10303-421.
namespace step::dexpi {

// With their classes, properties and links. Returns the version that stands for each.
std::vector<Ref> write_items(const Plant& plant, MimWriter& out);
// Nothing for a file without graphics.
void write_sheet(const Plant& plant, const std::vector<Ref>& items, MimWriter& out);

// The usual symbol for the many spellings of a unit, such as m^3/h; an unknown one as it is.
std::string_view unit_symbol(std::string_view spelling);
// Defined in SI terms, if the symbol is a known one.
Ref write_unit(std::string_view symbol, MimWriter& out);

}  // namespace step::dexpi
