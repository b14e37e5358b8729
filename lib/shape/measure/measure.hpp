#pragma once

#include "product/properties/property.hpp"
#include "shape/assembly.hpp"
#include "shape/measure/part.hpp"
#include "shape/workers.hpp"

namespace step::shape {

struct MeasureOptions {
  std::optional<double> density;          // in kg/m^3, for all bodies
  std::optional<double> default_density;  // for those of which the file gives none
  WorkerOptions workers;
};

// Sums in millimetres and kilograms. What is unknown is not a number, and so makes each sum unknown that it
// enters.
struct ShapeTotals {
  static ShapeTotals unknown();
  static ShapeTotals of(const BodyMeasures& body, std::optional<double> density);
  // Without a placement the moments become unknown.
  void add(const ShapeTotals& other, const std::optional<Transform>& placement, double count = 1);

  // Not numbers without any solid.
  [[nodiscard]] MeshPoint centroid() const;
  [[nodiscard]] MeshPoint centre_of_mass() const;

  double solids = 0;
  double faces = 0;
  double area = 0;
  double area_of_solids = 0;
  double volume = 0;
  double mass = 0;
  MeshPoint moment{};
  MeshPoint mass_moment{};
};

struct ProductMeasures : ShapeTotals {
  [[nodiscard]] MeshPoint size() const { return {box[3] - box[0], box[4] - box[1], box[5] - box[2]}; }
  [[nodiscard]] double diagonal() const { return std::hypot(size()[0], size()[1], size()[2]); }

  double quantity = 0;          // in all roots together
  std::array<double, 6> box{};  // the lowest corner, then the highest
};

// A product's measures as they are shown: rounded, and not numbers where there is nothing to measure.
struct Figures {
  // Lengths are rounded to so many digits of the product's size, so that noise beside a zero goes too.
  explicit Figures(const ProductMeasures& measures, int digits = 9);

  std::array<double, 6> box{};
  MeshPoint size{};
  double volume = 0;
  double area = 0;
  double mass = 0;
  MeshPoint centroid{};
  MeshPoint centre_of_mass{};
};

// To `digits` digits of `scale`.
double rounded(double value, double scale, int digits);

struct Measurement {
  std::vector<ProductMeasures> products;           // in the order of the assembly's
  std::vector<std::optional<PartMeasures>> parts;  // nothing for those that failed
  std::vector<product::PropertyRow> properties;    // all that the file states, in SI units
  bool has_failures = false;                       // they were reported as errors
};

Measurement measure(const ShapeAssembly& assembly, const MeasureOptions& options);

}  // namespace step::shape
