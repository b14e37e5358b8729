#pragma once

#include "draw/read/file.hpp"
#include "draw/schematic.hpp"

namespace step::draw {

// The sheets of a file with every occurrence in its place. It points into the model.
struct Drawing {
  Elements elements;
  std::vector<Sheet> sheets;
};

// Throws Error if no instance can be a schematic element, which takes no schema to see.
void require_schematic(const Model& model, SchemaFinder& schemas);

// `chosen` holds names or numbers, such as #12, of elements to draw. With none, the drawing sheets are drawn,
// or else the assemblies that nothing uses, or else the symbols of a library.
Drawing make_drawing(DrawingFile& file, const std::vector<std::string>& chosen);

}  // namespace step::draw
