#pragma once

#include "express/population.hpp"

namespace step::shape {

// Bodies that share a frame and a unit. The kernel gets each part once, however often it is placed.
struct ShapePart {
  enum class Form {
    exact,  // solids and surfaces, for the kernel
    wire,   // curves alone, for the kernel
    mesh,   // for read_tessellated; none that only repeats an exact body
  };

  Form form = Form::exact;
  Instance view;  // of the first product that has it
  Instance representation;
  std::vector<Instance> bodies;
  double millimetres = 1;  // the size of its unit of length
};

// A Part 21 file of nothing but the bodies of a part. It is numbered from 1, since the kernel takes only
// small numbers, and starts with the bodies.
struct PartText {
  std::string text;
  std::vector<Id> ids;  // of its instances in the user's file, from #1 on
  std::size_t body_count = 0;
};

// Throws for a reference that leads nowhere. Meant to be called in a worker.
PartText part_text(express::Population& data, const ShapePart& part);
// A guess at the work, for run_in_workers.
std::size_t cost_of(const Model& model, const ShapePart& part);

}  // namespace step::shape
