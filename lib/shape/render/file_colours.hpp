#pragma once

#include "shape/render/scene.hpp"
#include "shape/render/visibility.hpp"

namespace step::shape {

// A PartPainter that gives faces the colours that the file states, and a neutral grey where it states none.
class FileColours {
 public:
  FileColours(product::Shapes& shapes, const Visibility& visibility)
      : data_(shapes.data()), colours_(shapes), visibility_(visibility) {}

  Finishes paint(const product::Occurrence& occurrence, const PartUse& use, const Mesh& mesh);

 private:
  Finishes paint_anew(product::ComponentPath path, const PartUse& use, const Mesh& mesh);

  product::Population& data_;
  product::Colours colours_;
  const Visibility& visibility_;
  // By a use, and the colours that its bodies inherit there.
  std::map<std::pair<const PartUse*, std::vector<Finish>>, Finishes> known_;
};

}  // namespace step::shape
