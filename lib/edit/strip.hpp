#pragma once

#include "express/population.hpp"

namespace step::edit {

// What a CAD file can do without.
struct Strip {
  bool pcurves = false;  // the second description of each edge, in the coordinates of its surfaces
  bool styles = false;   // colours, line styles and layers
  bool pmi = false;      // dimensions, tolerances, datums, annotation and saved views

  // "pcurves,pmi". Throws Error for any other word.
  void add(std::string_view kinds);
  [[nodiscard]] bool any() const { return pcurves || styles || pmi; }
};

// Writes the model without those, and says in a note for each what it took out.
void strip(express::Population& data, Strip kinds, Sink& sink);

}  // namespace step::edit
