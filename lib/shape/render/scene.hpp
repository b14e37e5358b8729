#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "product/colours.hpp"
#include "shape/assembly.hpp"
#include "shape/mesh.hpp"

namespace step::shape {

using product::Colour;

// How a face or a wire looks.
struct Finish {
  Colour colour;
  bool is_highlight = false;  // it shows faintly through what hides it

  static Finish none() { return {{.transparency = 1}}; }
  [[nodiscard]] bool is_shown() const { return colour.transparency < 1; }
  [[nodiscard]] auto key() const {
    return std::tuple(colour.red, colour.green, colour.blue, colour.transparency, is_highlight);
  }
  bool operator<(const Finish& other) const { return key() < other.key(); }
};

// One for each face and each wire of a mesh.
struct Finishes {
  std::vector<Finish> faces;
  std::vector<Finish> wires;
};

// A mesh in one colouring, which any number of nodes may show.
struct SceneShape {
  std::string name;
  std::size_t mesh = 0;
  Finishes finishes;
};

struct SceneNode {
  std::string name;
  std::string designator;
  std::optional<std::size_t> parent;
  Transform in_parent;
  Transform in_scene;
  std::optional<std::size_t> shape;
};

// Called for each use of a part, in the order of ShapeAssembly::walk.
using PartPainter = std::function<Finishes(const product::Occurrence&, const PartUse&, const Mesh&)>;

// What is drawn or written, in millimetres.
struct Scene {
  static constexpr product::WalkLimits limits{.occurrences = 2'000'000};

  // `part_meshes` has one for each part of the assembly. Occurrences that show nothing are left out.
  void add(ShapeAssembly& assembly, std::vector<Mesh> part_meshes, const PartPainter& paint);

  std::vector<Mesh> meshes;
  std::vector<SceneShape> shapes;
  std::vector<SceneNode> nodes;  // each after its parent
};

// The axis of the model that points at the sky.
enum class UpAxis { z, y };
// Turns a model so that this axis becomes y, and its front looks along z.
Transform upright(UpAxis up);

}  // namespace step::shape
