#pragma once

#include <GeomAdaptor_Surface.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <algorithm>
#include <vector>

// Curves and surfaces are smooth between their knots. Each function gives `first`, the knots, and `last`.

namespace step::shape {

std::vector<double> spans_within(double first, double last, int count, auto fill) {
  TColStd_Array1OfReal knots(1, count + 1);
  if (count > 1) fill(knots);
  std::vector<double> ends{first};
  for (int i = 2; i <= count; ++i)
    if (knots(i) > ends.back() && knots(i) < last) ends.push_back(knots(i));
  ends.push_back(last);
  return ends;
}

std::vector<double> spans_of_curve(const auto& curve) {
  return spans_within(curve.FirstParameter(), curve.LastParameter(), curve.NbIntervals(GeomAbs_CN),
                      [&](auto& knots) { curve.Intervals(knots, GeomAbs_CN); });
}

inline std::vector<double> spans_along_u(const GeomAdaptor_Surface& surface) {
  return spans_within(surface.FirstUParameter(), surface.LastUParameter(), surface.NbUIntervals(GeomAbs_CN),
                      [&](auto& knots) { surface.UIntervals(knots, GeomAbs_CN); });
}

inline std::vector<double> spans_along_v(const GeomAdaptor_Surface& surface) {
  return spans_within(surface.FirstVParameter(), surface.LastVParameter(), surface.NbVIntervals(GeomAbs_CN),
                      [&](auto& knots) { surface.VIntervals(knots, GeomAbs_CN); });
}

}  // namespace step::shape
