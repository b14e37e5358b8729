#pragma once

#include "product/shapes.hpp"

namespace step::product {

enum class BodyKind : std::uint8_t { solid, surface, mesh, wire };
std::string_view name_of(BodyKind kind);

// A solid, a surface model, a tessellated solid or shell, or a set of curves, where it lies in its part.
struct Body : PlacedShape {
  Instance view;
  Instance item;
  std::string name;  // empty where the exporter gives none, or only a number of its own
  BodyKind kind = BodyKind::solid;
  bool repeats_exact = false;  // a mesh of something that the part also has as a solid or a surface
};

// In the order of the file's lists, without those of components. A body that is mapped twice is there twice.
std::vector<Body> bodies_of(Shapes& shapes, Instance view);
// Nothing for an item that is no body, such as a placement.
std::optional<BodyKind> body_kind_of(Population& data, Instance item);

struct BodyFace {
  Instance face;
  Instance shell;  // false where the body lists its faces itself
};
// Those of a B-rep, a surface model or a mesh, without the wrappers that only turn a shell or a face over.
std::vector<BodyFace> faces_of(Population& data, Instance body);

}  // namespace step::product
