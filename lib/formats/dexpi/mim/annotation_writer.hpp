#pragma once

#include <map>

#include "formats/dexpi/mim/mim_writer.hpp"
#include "formats/dexpi/sheet.hpp"

namespace step::dexpi {

// Writes curves, areas and texts as the styled items of ISO 10303-504, in millimetres.
class AnnotationWriter {
 public:
  explicit AnnotationWriter(MimWriter& out) : out_(out) {}

  // Appends its items, of which a point or an empty text has none.
  void write(const Primitive& primitive, std::vector<Ref>& items);
  Ref placement(Spot at, double angle = 0);
  // A new one, since an element may not share its context with those that it maps.
  Ref context();
  // After all else.
  void write_layers();

 private:
  Ref point(Spot at);
  Ref direction(double angle);
  Ref millimetre();
  Ref colour(const Primitive& primitive);
  Ref curve_style(const Primitive& primitive);
  Ref polyline(const Primitive& primitive);
  Ref ellipse(const Primitive& primitive);
  Ref area(const Primitive& primitive, Ref boundary);
  void write_text(const Primitive& primitive, std::vector<Ref>& items);
  Ref styled(MimWriter::Part kind, Ref item, Ref style);

  MimWriter& out_;
  std::map<std::string, std::vector<Ref>> layers_;
};

}  // namespace step::dexpi
