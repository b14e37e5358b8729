#pragma once

#include "shape/measure/measure.hpp"

namespace step::shape {

// One validation property, which the exporter measured, beside our measure of the same thing.
struct StatedMeasure {
  Id property = 0;
  Instance view;
  Instance detail;  // the usage or the body that it is about, if not the whole product
  std::string_view kind;
  std::vector<double> stated;
  std::vector<double> measured;  // not numbers where unknown
  double scale = 0;              // the stated value, or for points the diagonal of the box
  double deviation = 0;          // as a share of that
};

// Volumes, areas, centroids and boxes of products, of their bodies and of placed components, in file order.
// `tolerance` is the share within which a value agrees.
std::vector<StatedMeasure> compare_with_stated(const ShapeAssembly& assembly, const Measurement& measurement,
                                               double tolerance);

}  // namespace step::shape
