#include <fmt/format.h>

#include "base/number.hpp"
#include "shape/measure/measure.hpp"

namespace step::shape {

ShapeTotals ShapeTotals::unknown() {
  return {NAN, NAN, NAN, NAN, NAN, NAN, {NAN, NAN, NAN}, {NAN, NAN, NAN}};
}

ShapeTotals ShapeTotals::of(const BodyMeasures& body, std::optional<double> density) {
  constexpr double cubic_metres_per_cubic_millimetre = 1e-9;
  const double known = body.is_open ? NAN : 1;
  const double weight =
      body.solids == 0 ? 0 : known * density.value_or(NAN) * cubic_metres_per_cubic_millimetre;
  return {.solids = static_cast<double>(body.solids),
          .faces = static_cast<double>(body.faces),
          .area = body.area,
          .area_of_solids = body.solids > 0 ? body.area : 0,
          .volume = body.volume * known,
          .mass = body.volume * weight,
          .moment = {body.moment[0] * known, body.moment[1] * known, body.moment[2] * known},
          .mass_moment = {body.moment[0] * weight, body.moment[1] * weight, body.moment[2] * weight}};
}

void ShapeTotals::add(const ShapeTotals& other, const std::optional<Transform>& placement, double count) {
  if (other.faces == 0) return;
  // Operators scale all axes alike.
  const double growth = placement ? std::abs(placement->determinant()) : 1;
  const double area_growth = std::cbrt(growth * growth);
  solids += count * other.solids;
  faces += count * other.faces;
  area += count * area_growth * other.area;
  if (other.solids == 0) return;
  area_of_solids += count * area_growth * other.area_of_solids;
  volume += count * growth * other.volume;
  mass += count * growth * other.mass;
  const auto add_moment = [&](MeshPoint& sum, const MeshPoint& inner, double amount) {
    const MeshPoint turned = placement ? placement->turn(inner) : MeshPoint{};
    for (std::size_t axis = 0; axis < 3; ++axis)
      sum[axis] += placement ? growth * (turned[axis] + amount * placement->position[axis]) : NAN;
  };
  add_moment(moment, other.moment, other.volume);
  add_moment(mass_moment, other.mass_moment, other.mass);
}

MeshPoint ShapeTotals::centroid() const {
  return {moment[0] / volume, moment[1] / volume, moment[2] / volume};
}

MeshPoint ShapeTotals::centre_of_mass() const {
  return {mass_moment[0] / mass, mass_moment[1] / mass, mass_moment[2] / mass};
}

double rounded(double value, double scale, int digits) {
  if (!std::isfinite(value)) return NAN;
  if (!std::isnormal(scale)) scale = value == 0 ? 1 : value;
  const int decimals = digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(scale))));
  const std::string text = decimals >= 0
                               ? fmt::format("{:.{}f}", value, decimals)
                               : fmt::format("{:.0f}e{}", value * std::pow(10, decimals), -decimals);
  return parse_real(text).value_or(value) + 0.0;
}

Figures::Figures(const ProductMeasures& measures, int digits)
    : volume(measures.solids > 0 ? rounded(measures.volume, measures.volume, digits) : NAN),
      area(measures.faces > 0 ? rounded(measures.area, measures.area, digits) : NAN),
      mass(measures.solids > 0 ? rounded(measures.mass, measures.mass, digits) : NAN) {
  const auto length = [&](double value) { return rounded(value, measures.diagonal(), digits); };
  for (std::size_t axis = 0; axis < 3; ++axis) {
    box[axis] = length(measures.box[axis]);
    box[axis + 3] = length(measures.box[axis + 3]);
    size[axis] = length(measures.size()[axis]);
    centroid[axis] = length(measures.centroid()[axis]);
    centre_of_mass[axis] = length(measures.centre_of_mass()[axis]);
  }
}

}  // namespace step::shape
