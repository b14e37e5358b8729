#pragma once

#include <map>

#include "shape/assembly.hpp"
#include "shape/mesh.hpp"

namespace step::shape {

// The box of a turned part is not the box of its turned box. So each side of each assembly's box is handed
// down as a direction, and the parts are asked how far they reach in it.
class Directions {
 public:
  // The first six of a product are -x, -y, -z, x, y and z.
  explicit Directions(const ShapeAssembly& assembly);

  [[nodiscard]] const std::vector<MeshPoint>& of_part(std::size_t part) const { return parts_[part].list; }
  // How far a product reaches in each of its directions, given that of all parts and of its components. Not
  // a number where that is unknown, and minus infinity without any faces.
  using Reaches = std::vector<std::vector<double>>;
  [[nodiscard]] std::vector<double> reach_of_product(std::size_t product, const Reaches& of_parts,
                                                     const Reaches& of_products) const;
  // Whether there were too many to hand all of them down.
  [[nodiscard]] bool are_cut_short() const { return are_cut_short_; }

 private:
  struct Set {
    bool add(const MeshPoint& direction);

    std::vector<MeshPoint> list;
    std::map<MeshPoint, std::size_t> places;
  };

  const ShapeAssembly& assembly_;
  std::vector<Set> products_;
  std::vector<Set> parts_;
  std::vector<std::size_t> handed_down_;  // by product: how many of its directions
  bool are_cut_short_ = false;
};

}  // namespace step::shape
