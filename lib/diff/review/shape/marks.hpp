#pragma once

#include "diff/review/shape/face_changes.hpp"

namespace step::diff {

// What happened to the faces of a body, or to its curves.
struct BodyMarks {
  Fate usual = Fate::unchanged;
  std::unordered_map<Id, Fate> faces;  // the exceptions

  [[nodiscard]] Fate of(Id face) const {
    const auto found = faces.find(face);
    return found == faces.end() ? usual : found->second;
  }
  [[nodiscard]] bool has(Fate fate) const;
};

// The changes of shape that a review tells in words, for each face of each occurrence, so that they can be
// coloured. A part is unchanged only where it still lies at the same place in the whole.
class ShapeMarks {
 public:
  ShapeMarks(const Difference& difference, SchemaFinder& schemas) : files_(difference, schemas) {}

  // First, for each occurrence that has bodies of its own. Those of one view must be the same each time.
  void add(std::size_t side, const product::Occurrence& occurrence, const std::vector<product::Body>& bodies);
  void compare();
  // Occurrences are numbered as they were added, and bodies as they were listed.
  [[nodiscard]] const BodyMarks& of(std::size_t side, std::size_t occurrence, std::size_t body) const;

 private:
  using PartMarks = std::vector<BodyMarks>;  // by body
  struct Placed {
    Instance view;
    std::uint64_t part = 0;  // these keys are the same in both files
    std::uint64_t whole = 0;
    Hash usages = 0;
    std::string designators;
    product::Transform transform;
    const PartMarks* marks = nullptr;
  };

  Both<PartMarks> compare_parts(const Both<Instance>& views);
  const PartMarks& wholly(Fate fate, std::size_t side, Instance view);

  Overviews files_;
  Both<std::vector<Placed>> placed_;
  Both<std::unordered_map<Id, std::vector<product::Body>>> bodies_;  // by view
  std::map<Both<Id>, Both<PartMarks>> compared_;
  std::map<std::pair<Fate, std::size_t>, PartMarks> uniform_;  // by the number of bodies
};

}  // namespace step::diff
