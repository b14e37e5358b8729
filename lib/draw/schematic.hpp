#pragma once

#include <deque>

#include "draw/scene.hpp"
#include "model/batch.hpp"

namespace step::draw {

// A schematic element of ISO/TS 10303-1205, with the relationships that it holds.
struct Element {
  struct Link {
    const Element* target;
    Instance instance;
    PlaneTransform transform;  // from the target's coordinates to the holder's
  };

  [[nodiscard]] Id id() const { return instance.id(); }

  Instance instance;
  std::string name;
  bool is_occurrence = false;
  bool is_drawing = false;  // a drawing sheet
  bool is_source = false;   // another element gets its form from this one, or places it
  bool is_used = false;     // a usage places it

  std::vector<Link> supersets;    // what an occurrence is defined from
  std::vector<Link> derivations;  // the bases of a definition
  std::vector<Link> usages;
  std::vector<Link> parts;
  const Element* whole = nullptr;
  std::vector<const Element*> connected;  // from either side

  std::vector<Id> symbolized;
  std::vector<Id> symbolized_classes;
};

using Elements = std::deque<Element>;

}  // namespace step::draw
