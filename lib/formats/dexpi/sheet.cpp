#include "formats/dexpi/sheet.hpp"

#include <algorithm>
#include <functional>

namespace step::dexpi {
namespace {

void for_each_primitive(Artwork& sheet, const std::function<void(Primitive&)>& visit) {
  for (Symbol& symbol : sheet.symbols) std::ranges::for_each(symbol.primitives, visit);
  for (Graphic& graphic : sheet.graphics) std::ranges::for_each(graphic.primitives, visit);
}

Bounds bounds_of(const std::vector<Primitive>& primitives) {
  constexpr int samples = 8;
  Bounds bounds;
  for (const Primitive& each : primitives) {
    if (each.kind != Primitive::Kind::ellipse) {
      for (const Spot point : each.points) bounds.add(point);
      continue;
    }
    const auto [start, end] = each.arc.value_or(std::pair(0.0, full_turn));
    for (int i = 0; i <= samples; ++i) {
      const double t = start + (end - start) * i / samples;
      bounds.add(each.points[0] + each.axes[0] * std::cos(t) + each.axes[1] * std::sin(t));
    }
  }
  return bounds;
}

// By graphic.
std::vector<Bounds> places_on(const Artwork& sheet) {
  std::vector<Bounds> forms;
  forms.reserve(sheet.symbols.size());
  for (const Symbol& symbol : sheet.symbols) forms.push_back(bounds_of(symbol.primitives));
  std::vector<Bounds> places;
  for (const Graphic& graphic : sheet.graphics) {
    Bounds& place = places.emplace_back(bounds_of(graphic.primitives));
    for (const SymbolUse& use : graphic.uses) {
      const Bounds& form = forms[use.symbol];
      for (const Spot corner : {form.low, form.high})
        place.add(use.at + (form.empty() ? 0
                                         : std::polar(1.0, use.angle) * Spot(corner.real() * use.x_scale,
                                                                             corner.imag() * use.y_scale)));
    }
  }
  return places;
}

// One stray symbol, kilometres away, would shrink all the rest to a dot.
Bounds drop_strays(Artwork& sheet, const std::string& file, Diagnostics& diagnostics) {
  constexpr double furthest_millimetres = 1e5;
  const std::vector<Bounds> places = places_on(sheet);
  std::vector<Bounds> by_size = places;
  std::ranges::sort(by_size, {}, [](const Bounds& place) { return std::abs(place.low); });
  Bounds content;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (places[i].empty()) continue;
    const Spot middle = by_size[(places.size() - 1) / 2].low;
    if (std::abs(places[i].low - middle) * sheet.millimetres <= furthest_millimetres) {
      for (const Spot corner : {places[i].low, places[i].high}) content.add(corner);
      continue;
    }
    diagnostics.warn_of_conversion({file, sheet.graphics[i].position,
                                    "this lies more than 100 m from the rest of the sheet, and is not drawn",
                                    "", "graphics off the sheet"});
    sheet.graphics[i] = {};
  }
  return content;
}

double lightness(const std::array<double, 3>& colour) {
  return 0.3 * colour[0] + 0.59 * colour[1] + 0.11 * colour[2];
}

// Some exporters state a black background, and draw in black all the same.
void darken(Artwork& sheet) {
  constexpr double lightest = 0.35;
  std::ptrdiff_t lead = 0;  // of coloured over black
  for_each_primitive(sheet, [&](Primitive& each) { lead += lightness(each.colour) > 0 ? 1 : -1; });
  if (!sheet.has_dark_background || lead <= 0) return;
  for_each_primitive(sheet, [&](Primitive& each) {
    const double light = lightness(each.colour);
    const double factor = std::ranges::min(each.colour) > 0.9 ? 0 : light > lightest ? lightest / light : 1;
    for (double& part : each.colour) part *= factor;
  });
}

}  // namespace

void Primitive::scale(double x, double y) {
  const auto scaled = [&](Spot spot) { return Spot(spot.real() * x, spot.imag() * y); };
  for (Spot& point : points) point = scaled(point);
  for (Spot& axis : axes) axis = scaled(axis);
  height *= std::abs(y);
}

void Bounds::add(Spot spot) {
  low = {std::min(low.real(), spot.real()), std::min(low.imag(), spot.imag())};
  high = {std::max(high.real(), spot.real()), std::max(high.imag(), spot.imag())};
}

void fit_to_paper(Artwork& sheet, const std::string& file, Diagnostics& diagnostics) {
  constexpr double a3_width = 420;
  constexpr double margin = 10;
  const Bounds content = drop_strays(sheet, file, diagnostics);
  if (content.empty()) return;
  double factor = sheet.millimetres;
  if (factor == 0) {
    factor = a3_width / std::max({content.size().real(), content.size().imag(), 1e-6});
    diagnostics.warn_of_conversion(
        {file, {}, "the drawing has no usable unit of length, and is fitted to a sheet of A3"});
  }
  for_each_primitive(sheet, [&](Primitive& each) {
    each.scale(factor, factor);
    each.width = std::clamp(each.width * factor, 0.13, 2.0);
  });
  for (Graphic& graphic : sheet.graphics)
    for (SymbolUse& use : graphic.uses) use.at *= factor;

  // Some exporters give the box of the content, and some a sheet that the content is not on.
  Bounds both = sheet.extent;
  for (const Spot corner : {content.low, content.high}) both.add(corner);
  const bool holds_content =
      !sheet.extent.empty() && std::abs(both.size() - sheet.extent.size()) * factor < 1;
  const Spot border = holds_content ? 0 : Spot(margin, margin);
  const Bounds& chosen = holds_content ? sheet.extent : content;
  sheet.extent = {chosen.low * factor - border, chosen.high * factor + border};
  sheet.millimetres = 1;
  darken(sheet);
}

}  // namespace step::dexpi
