#include "shape/render/scene.hpp"

#include "shape/render/point3.hpp"

namespace step::shape {
namespace {

class SceneBuilder {
 public:
  SceneBuilder(Scene& scene, product::Population& data, const PartPainter& paint)
      : scene_(scene), data_(data), paint_(paint), first_mesh_(scene.meshes.size()) {}

  void visit(const product::Occurrence& occurrence, const ShapedProduct& product) {
    open_.resize(occurrence.path.size());
    open_.push_back(
        {occurrence.view, occurrence.path.empty() ? nullptr : occurrence.path.back(), occurrence.transform});
    std::vector<std::pair<const PartUse*, std::size_t>> shown;
    for (const PartUse& use : product.own)
      if (const std::optional<std::size_t> shape = shape_for(occurrence, use))
        shown.emplace_back(&use, *shape);
    if (shown.empty()) return;

    const std::size_t node = add_open_nodes();
    if (shown.size() == 1 && shown[0].first->transform == Transform()) {
      scene_.nodes[node].shape = shown[0].second;
      return;
    }
    for (const auto& [use, shape] : shown) {
      const bool is_named = use->bodies.size() == 1 && !use->bodies[0].name.empty();
      scene_.nodes.push_back({is_named ? use->bodies[0].name : scene_.nodes[node].name, "", node,
                              use->transform, occurrence.transform * use->transform, shape});
    }
  }

 private:
  // An occurrence on the way down to the present one.
  struct Level {
    Instance view;
    const product::Component* component = nullptr;
    Transform in_scene;
    std::optional<std::size_t> node;
  };

  std::size_t add_open_nodes() {
    std::size_t first = open_.size();
    while (first > 0 && !open_[first - 1].node) --first;
    for (std::size_t i = first; i < open_.size(); ++i) {
      Level& level = open_[i];
      level.node = scene_.nodes.size();
      SceneNode& node = scene_.nodes.emplace_back();
      node.name = product::name_of(data_, level.view);
      node.in_scene = level.in_scene;
      if (i == 0) continue;
      node.designator = product::designator_of(data_, level.component->usage);
      node.parent = open_[i - 1].node;
      node.in_parent = level.component->placement.value_or(Transform());
    }
    return *open_.back().node;
  }

  std::optional<std::size_t> shape_for(const product::Occurrence& occurrence, const PartUse& use) {
    const Transform placement = occurrence.transform * use.transform;
    if (!are_within_reach(placement.position) || !are_within_reach(placement.rotation))
      throw Error(data_.model().diagnose(
          occurrence.path.empty() ? occurrence.view : occurrence.path.back()->usage,
          product::mention(data_, occurrence.view) + " is placed too far away to be shown"));
    const std::size_t mesh = first_mesh_ + use.part;
    Finishes finishes = paint_(occurrence, use, scene_.meshes[mesh]);
    if (std::ranges::none_of(finishes.faces, &Finish::is_shown) &&
        std::ranges::none_of(finishes.wires, &Finish::is_shown))
      return std::nullopt;
    const auto [entry, is_new] =
        known_.try_emplace({mesh, finishes.faces, finishes.wires}, scene_.shapes.size());
    if (is_new)
      scene_.shapes.push_back({product::name_of(data_, occurrence.view), mesh, std::move(finishes)});
    return entry->second;
  }

  Scene& scene_;
  product::Population& data_;
  const PartPainter& paint_;
  std::size_t first_mesh_;
  std::vector<Level> open_;
  std::map<std::tuple<std::size_t, std::vector<Finish>, std::vector<Finish>>, std::size_t> known_;
};

}  // namespace

void Scene::add(ShapeAssembly& assembly, std::vector<Mesh> part_meshes, const PartPainter& paint) {
  SceneBuilder builder(*this, assembly.data(), paint);
  for (Mesh& mesh : part_meshes) meshes.push_back(std::move(mesh));
  assembly.walk([&](const product::Occurrence& occurrence,
                    const ShapedProduct& product) { builder.visit(occurrence, product); },
                limits);
}

Transform upright(UpAxis up) {
  return up == UpAxis::y ? Transform() : Transform{{1, 0, 0, 0, 0, 1, 0, -1, 0}};
}

}  // namespace step::shape
