#include "cli/shape/scenes.hpp"

#include "diff/inputs.hpp"
#include "diff/review/shape/marks.hpp"
#include "shape/render/file_colours.hpp"

namespace step {
namespace {

using diff::Fate;
using ChosenRoots = std::optional<std::vector<Instance>>;

ChosenRoots chosen_roots(product::Population& data, const SceneRequest& request) {
  return request.root ? ChosenRoots(data.model().at(select(*request.root, data))) : std::nullopt;
}

shape::Visibility visibility_of(const shape::ShapeAssembly& assembly, const SceneRequest& request) {
  return request.shows_all ? shape::Visibility() : shape::Visibility(assembly);
}

shape::Finish finish_for(Fate fate, bool is_for_picture) {
  const double veil = is_for_picture ? 0 : 0.7;
  switch (fate) {
    case Fate::new_outline: return {{0.98, 0.88, 0.72, veil}};
    case Fate::changed: return {{1, 0.55, 0}, true};
    case Fate::added: return {{0.1, 0.75, 0.15}, true};
    // It must not hide what has taken its place.
    case Fate::removed: return {{0.95, 0.05, 0.05, 0.3}, true};
    default: return {{0.8, 0.8, 0.8, veil}};
  }
}

// One of the two files. Of the old one, only what was removed is meshed and shown.
class MarkedFile {
 public:
  MarkedFile(product::Population& data, const ChosenRoots& roots, const SceneRequest& request,
             diff::ShapeMarks& marks, std::size_t side)
      : assembly_(data, roots), visibility_(visibility_of(assembly_, request)), marks_(marks), side_(side) {
    std::size_t count = 0;
    assembly_.walk(
        [&](const product::Occurrence& occurrence, const shape::ShapedProduct& product) {
          std::vector<product::Body> bodies;
          for (const shape::PartUse& use : product.own) {
            uses_.push_back({&use, count, bodies.size()});
            append(bodies, use.bodies);
          }
          if (bodies.empty()) return;
          marks.add(side, occurrence, bodies);
          ++count;
        },
        shape::Scene::limits);
  }

  [[nodiscard]] bool has_products() const { return !assembly_.products().empty(); }

  void add_to(ReadScene& read, const SceneRequest& request, bool is_for_picture) {
    std::vector<bool> wanted(assembly_.parts().size());
    for (const MarkedUse& each : uses_)
      for (const auto& [body, marks] : marks_by_body(each))
        if (side_ == diff::new_side || marks->has(Fate::removed)) wanted[each.use->part] = true;
    shape::PartMeshes parts = mesh_parts(assembly_, request.meshing, wanted);
    read.has_failures = read.has_failures || parts.has_failures;

    auto next = uses_.begin();
    read.scene.add(
        assembly_, std::move(parts.meshes), [&](const auto&, const auto&, const shape::Mesh& mesh) {
          const auto marks = marks_by_body(*next++);
          const auto finish = [&](Id body, Id item) {
            if (!marks.contains(body) || !visibility_.shows(item)) return shape::Finish::none();
            const Fate fate = marks.at(body)->of(item);
            if (fate != Fate::unchanged) has_changes = true;
            return side_ == diff::new_side || fate == Fate::removed ? finish_for(fate, is_for_picture)
                                                                    : shape::Finish::none();
          };
          return shape::Finishes{
              transformed(mesh.faces,
                          [&](const shape::FaceMesh& face) { return finish(face.body, face.face); }),
              transformed(mesh.wires,
                          [&](const shape::WireMesh& wire) { return finish(wire.body, wire.curve); })};
        });
  }

  bool has_changes = false;

 private:
  struct MarkedUse {
    const shape::PartUse* use;
    std::size_t occurrence;
    std::size_t first_body;
  };

  // Without those that are hidden.
  [[nodiscard]] std::map<Id, const diff::BodyMarks*> marks_by_body(const MarkedUse& each) const {
    std::map<Id, const diff::BodyMarks*> marks;
    for (std::size_t i = 0; i < each.use->bodies.size(); ++i)
      if (visibility_.shows(each.use->bodies[i]))
        marks[each.use->bodies[i].item.id()] = &marks_.of(side_, each.occurrence, each.first_body + i);
    return marks;
  }

  shape::ShapeAssembly assembly_;
  shape::Visibility visibility_;
  const diff::ShapeMarks& marks_;
  std::size_t side_;
  std::vector<MarkedUse> uses_;  // in the order of the walk
};

// A product is followed into the other file, where it may have another name or number.
diff::Both<ChosenRoots> roots_in_both(const diff::Difference& difference,
                                      diff::Both<product::Population>& data, const SceneRequest& request) {
  if (!request.root) return {};
  diff::Both<ChosenRoots> roots{std::vector<Instance>(), std::vector<Instance>()};
  for (const std::size_t side : {diff::new_side, diff::old_side}) {
    roots[side] = chosen_roots(data[side], request);
    for (const Instance root : *roots[side])
      if (const Instance partner = difference.partner(side, root)) roots[1 - side]->push_back(partner);
    if (!roots[side]->empty()) break;
  }
  return roots;
}

}  // namespace

ReadScene read_scene(Tool& tool, const SceneRequest& request) {
  const Model model = tool.open().load();
  product::Population data = product::read_product_data(model, tool.schemas(), tool.diagnostics());
  shape::ShapeAssembly assembly(data, chosen_roots(data, request));
  const shape::Visibility visibility = visibility_of(assembly, request);
  shape::PartMeshes parts = mesh_parts(assembly, request.meshing, visibility.shown_parts(assembly));
  ReadScene read{.has_failures = parts.has_failures,
                 .has_match = !request.root || !assembly.products().empty()};
  shape::FileColours colours(assembly.shapes(), visibility);
  read.scene.add(assembly, std::move(parts.meshes), std::bind_front(&shape::FileColours::paint, &colours));
  return read;
}

ReadScene read_changes(Tool& tool, const SceneRequest& request, const std::string& old_file,
                       bool is_for_picture) {
  using diff::new_side, diff::old_side;
  const diff::Both<Model> models = diff::load_both({old_file, tool.files().front()},
                                                   [&](const std::string& path) { return tool.open(path); });
  diff::Both<product::Population> data{
      product::read_product_data(models[old_side], tool.schemas(), tool.diagnostics()),
      product::read_product_data(models[new_side], tool.schemas(), tool.diagnostics())};
  const diff::Difference difference(
      models[old_side], models[new_side],
      diff::options_for({&models[old_side], &models[new_side]}, {}, {}, tool.schemas(), tool.diagnostics()));
  const diff::Both<ChosenRoots> roots = roots_in_both(difference, data, request);
  diff::ShapeMarks marks(difference, tool.schemas());
  MarkedFile before(data[old_side], roots[old_side], request, marks, old_side);
  MarkedFile after(data[new_side], roots[new_side], request, marks, new_side);
  marks.compare();

  ReadScene read{.has_match = !request.root || before.has_products() || after.has_products()};
  after.add_to(read, request, is_for_picture);
  before.add_to(read, request, is_for_picture);
  if (!read.scene.nodes.empty() && !read.has_failures && !before.has_changes && !after.has_changes)
    data[new_side].note("no face or component has changed");
  return read;
}

}  // namespace step
