#pragma once

#include "draw/read/annotations.hpp"
#include "draw/schematic.hpp"

namespace step::draw {

// Unfolds definitions into a tree of placed occurrences.
class Placer {
 public:
  // SVG readers refuse much deeper trees.
  static constexpr std::size_t deepest = 100;
  static constexpr std::size_t most_placed = 1'000'000;

  explicit Placer(DrawingFile& file) : file_(file), annotations_(file) {}

  Placed place_sheet(const Element& sheet);

  // Whether anything so far had a form or a position of its own.
  [[nodiscard]] bool has_geometry() const { return has_geometry_; }
  // Warns of the definitions that got a stand-in for their form.
  void report_formless();

 private:
  // The occurrence, the one that it is defined from, and so on.
  std::vector<const Element*> lineage_of(const Element& occurrence);
  [[nodiscard]] const Element& most_specific(const Element& occurrence) const;

  void place(const Element::Link& link, Placed& parent);
  void fill_occurrence(const Element& occurrence, Placed& placed);
  void fill_form(const Element& element, Placed& placed);
  void borrow_form(const Element::Link& link, Placed& parent);
  bool enter(const Element::Link& link);

  DrawingFile& file_;
  Annotations annotations_;
  std::vector<const Element*> open_;
  // A part of an occurrence that is defined from an occurrence of the whole's definition takes that one's
  // place.
  std::unordered_map<const Element*, std::vector<const Element*>> replacements_;
  std::map<Id, const Element*> formless_;
  std::size_t placed_ = 0;
  bool has_geometry_ = false;
};

}  // namespace step::draw
