#pragma once

#include "product/bodies.hpp"
#include "product/placements.hpp"
#include "shape/part_text.hpp"

namespace step::shape {

using product::Transform;

// A part where it lies in the shape of a product.
struct PartUse {
  std::size_t part = 0;
  Transform transform;
  std::vector<product::Body> bodies;  // in the order of the part's
};

struct ComponentUse {
  // Whether the file says where all of it is.
  [[nodiscard]] bool is_located() const { return component->placement && count == 1; }

  std::size_t product = 0;
  const product::Component* component = nullptr;
  double count = 1;  // other than 1 for a usage that states a quantity; not a number for one such as 2 m
};

struct ShapedProduct {
  Instance view;  // or the representation, in a file whose shapes belong to no product
  std::vector<PartUse> own;
  std::vector<ComponentUse> components;
  bool is_root = false;
  bool is_incomplete = false;  // its shape or a component is missing, in another file, or leads into a cycle
};

// The products below some roots, and the distinct parts of which their shapes consist. Nothing else of the
// file's geometry is looked at.
class ShapeAssembly {
 public:
  // Without `chosen`, which is what --root selects, the roots are all that is part of nothing else.
  explicit ShapeAssembly(product::Population& data, const std::optional<std::vector<Instance>>& chosen = {});
  ShapeAssembly(const ShapeAssembly&) = delete;
  ShapeAssembly& operator=(const ShapeAssembly&) = delete;

  [[nodiscard]] const std::vector<ShapePart>& parts() const { return parts_; }
  // Each once: the roots, and then the others in the order of the tree.
  [[nodiscard]] const std::vector<ShapedProduct>& products() const { return products_; }
  // Their places in that list, each after all its components.
  [[nodiscard]] const std::vector<std::size_t>& bottom_up() const { return bottom_up_; }

  // Visits each occurrence of each product, as Placements::walk does. A part of it lies at
  // `occurrence.transform * use.transform`.
  void walk(const std::function<void(const product::Occurrence&, const ShapedProduct&)>& visit,
            const product::WalkLimits& limits = {});

  [[nodiscard]] product::Population& data() const { return data_; }
  product::Shapes& shapes() { return shapes_; }

 private:
  std::size_t product_for(product::NodeIndex node);
  void add_all_below(product::NodeIndex root, std::vector<std::uint8_t>& states);
  void add_component(product::NodeIndex whole, const product::Component& component);
  void add_bodies(ShapedProduct& product, const std::vector<product::Body>& bodies);
  void add_shapes_without_product();
  void mark_gaps();

  product::Population& data_;
  product::Structure structure_;
  product::Shapes shapes_;
  product::Placements placements_;
  std::vector<product::NodeIndex> roots_;
  std::vector<ShapePart> parts_;
  std::map<std::vector<Id>, std::size_t> known_parts_;  // by their context and bodies
  std::vector<ShapedProduct> products_;
  std::unordered_map<product::NodeIndex, std::size_t> by_node_;
  std::vector<std::size_t> bottom_up_;
};

}  // namespace step::shape
