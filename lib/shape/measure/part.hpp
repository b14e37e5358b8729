#pragma once

#include <span>

#include "shape/measure/integrals.hpp"
#include "shape/part_text.hpp"

namespace step::shape {

struct BodyMeasures {
  // Takes in a solid, from the integrals over all its faces.
  void add_solid(SurfaceIntegrals sum, const MeshPoint& origin);

  std::size_t solids = 0;
  std::size_t faces = 0;
  double area = 0;
  double volume = 0;
  MeshPoint moment{};    // the volume times its centroid
  bool is_open = false;  // it is meant to be solid, but its faces enclose nothing
};

struct PartMeasures {
  std::vector<BodyMeasures> bodies;  // in the order of the part's
  std::vector<double> reach;         // for each direction that was asked for: see reach_of
  std::vector<Id> lost_faces;        // too small to leave a hole in their solids
};

// These run in a worker, and throw for a part of which something is lost.
PartMeasures measure_exact_part(express::Population& data, const ShapePart& part,
                                std::span<const MeshPoint> directions);
PartMeasures measure_mesh_part(express::Population& data, const ShapePart& part,
                               std::span<const MeshPoint> directions);

}  // namespace step::shape
