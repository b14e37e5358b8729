#include "shape/measure/directions.hpp"

#include <cmath>

namespace step::shape {
namespace {

constexpr MeshPoint box_sides[] = {{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

// Rounded, so that directions that differ only by the noise of their rotations are one.
MeshPoint seen_from_inside(const Transform& transform, const MeshPoint& direction) {
  constexpr double grid = 0x1p40;
  const auto& matrix = transform.rotation;
  MeshPoint inner;
  for (std::size_t i = 0; i < 3; ++i) {
    const double exact = product::dot({matrix[i], matrix[3 + i], matrix[6 + i]}, direction);
    inner[i] = std::isfinite(exact * grid) ? std::nearbyint(exact * grid) / grid : 0;
  }
  return inner;
}

}  // namespace

bool Directions::Set::add(const MeshPoint& direction) {
  const bool is_new = places.try_emplace(direction, list.size()).second;
  if (is_new) list.push_back(direction);
  return is_new;
}

Directions::Directions(const ShapeAssembly& assembly)
    : assembly_(assembly),
      products_(assembly.products().size()),
      parts_(assembly.parts().size()),
      handed_down_(products_.size()) {
  // Twenty levels that each turn their components in two ways make millions.
  constexpr std::size_t most_directions = 2'000'000;
  constexpr std::size_t most_steps = 30'000'000;
  std::size_t directions = 0;
  std::size_t steps = 0;
  for (Set& set : products_)
    for (const MeshPoint& side : box_sides) set.add(side);
  for (auto index = assembly.bottom_up().rbegin(); index != assembly.bottom_up().rend(); ++index) {
    const ShapedProduct& product = assembly.products()[*index];
    for (const MeshPoint& direction : products_[*index].list) {
      if (handed_down_[*index] >= std::size(box_sides) &&
          (directions > most_directions || steps > most_steps)) {
        are_cut_short_ = true;
        break;
      }
      ++handed_down_[*index];
      steps += product.own.size() + product.components.size();
      for (const PartUse& use : product.own)
        directions += parts_[use.part].add(seen_from_inside(use.transform, direction)) ? 1 : 0;
      for (const ComponentUse& use : product.components)
        if (const std::optional<Transform>& placement = use.component->placement)
          directions += products_[use.product].add(seen_from_inside(*placement, direction)) ? 1 : 0;
    }
  }
}

std::vector<double> Directions::reach_of_product(std::size_t index, const Reaches& of_parts,
                                                 const Reaches& of_products) const {
  const ShapedProduct& product = assembly_.products()[index];
  std::vector<double> reaches(products_[index].list.size(), NAN);
  for (std::size_t i = 0; i < handed_down_[index] && !product.is_incomplete; ++i) {
    const MeshPoint& direction = products_[index].list[i];
    double& reach = reaches[i] = -HUGE_VAL;
    const auto extend = [&](const Transform& transform, const Set& set, const std::vector<double>& inner) {
      const double own = inner[set.places.at(seen_from_inside(transform, direction))] +
                         product::dot(transform.position, direction);
      if (std::isnan(own) || own > reach) reach = own;
    };
    for (const PartUse& use : product.own) extend(use.transform, parts_[use.part], of_parts[use.part]);
    for (const ComponentUse& use : product.components) {
      const std::vector<double>& inner = of_products[use.product];
      if (use.is_located())
        extend(*use.component->placement, products_[use.product], inner);
      else if (inner[0] != -HUGE_VAL)
        reach = NAN;
    }
  }
  return reaches;
}

}  // namespace step::shape
