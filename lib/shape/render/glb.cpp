#include "shape/render/glb.hpp"

#include "base/json_writer.hpp"
#include "shape/render/little_endian.hpp"
#include "shape/render/point3.hpp"

namespace step::shape {
namespace {

constexpr double metres_per_millimetre = 0.001;

// STEP's colours are those of a screen, and glTF's are amounts of light.
double linear_light(double shown) {
  return shown <= 0.04045 ? shown / 12.92 : std::pow((shown + 0.055) / 1.055, 2.4);
}

// A list of the document, whose entries others refer to by number.
class GltfList {
 public:
  JsonWriter& begin_entry() {
    ++size_;
    return entries_.begin_object();
  }
  [[nodiscard]] std::size_t last() const { return size_ - 1; }
  void write(JsonWriter& document, std::string_view name) const {
    document.key(name).begin_array().raw(entries_.text()).end_array();
  }

 private:
  JsonWriter entries_;
  std::size_t size_ = 0;
};

class GlbWriter {
 public:
  explicit GlbWriter(const Scene& scene) : scene_(scene) {}

  void write(Output& output, UpAxis up) {
    for (const SceneShape& shape : scene_.shapes) add_shape(shape);
    const std::vector<std::size_t> roots = add_nodes(up);

    JsonWriter document;
    document.begin_object()
        .key("asset")
        .begin_object()
        .member("version", "2.0")
        .member("generator", "stepkit")
        .end_object();
    document.member("scene", 0)
        .key("scenes")
        .begin_array()
        .begin_object()
        .key("nodes")
        .array(roots)
        .end_object()
        .end_array();
    nodes_.write(document, "nodes");
    meshes_.write(document, "meshes");
    materials_.write(document, "materials");
    accessors_.write(document, "accessors");
    views_.write(document, "bufferViews");
    document.key("buffers")
        .begin_array()
        .begin_object()
        .member("byteLength", buffer_.size())
        .end_object()
        .end_array();
    std::string text(document.end_object().text());
    text.append((4 - text.size() % 4) % 4, ' ');

    constexpr std::size_t size_of_headers = 12 + 8 + 8;
    const std::size_t size = size_of_headers + text.size() + buffer_.size();
    if (size > UINT32_MAX)
      throw Error("the mesh is larger than the 4 GB that GLB can hold",
                  "a larger --deflection makes it smaller");
    std::string head = "glTF";
    for (const std::size_t number : {std::size_t{2}, size, text.size()}) append_uint32(head, number);
    append_uint32(head.append("JSON").append(text), buffer_.size());
    output.write(head.append("BIN\0", 4));
    output.write(buffer_);
  }

 private:
  enum Constant {
    lines = 1,
    triangles = 4,
    unsigned_int = 5125,
    real = 5126,
    vertices = 34962,
    indices = 34963
  };
  struct Geometry {
    std::size_t positions = 0;  // accessors
    std::size_t normals = 0;
    std::size_t indices = 0;
  };

  // Of what the buffer holds from `start` on. The caller ends the entry.
  JsonWriter& begin_accessor(std::size_t start, Constant target) {
    const std::size_t size = buffer_.size() - start;
    views_.begin_entry()
        .member("buffer", 0)
        .member("byteOffset", start)
        .member("byteLength", size)
        .member("target", +target)
        .end_object();
    JsonWriter& accessor = accessors_.begin_entry().member("bufferView", views_.last());
    if (target == indices)
      return accessor.member("componentType", +unsigned_int)
          .member("type", "SCALAR")
          .member("count", size / 4);
    return accessor.member("componentType", +real).member("type", "VEC3").member("count", size / 12);
  }

  // Bounds must be those of the numbers as they are stored.
  std::size_t add_positions(const auto& pieces, const std::vector<std::size_t>& chosen) {
    const std::size_t start = buffer_.size();
    Box3 box;
    for (const std::size_t piece : chosen) {
      for (const MeshPoint& point : pieces[piece].points) {
        box.add(Point3::of(point));
        for (const double coordinate : point) append_float(buffer_, coordinate * metres_per_millimetre);
      }
    }
    const auto as_stored = [](const Point3& corner) {
      return transformed(corner.stored(), [](double length) -> double {
        return static_cast<float>(length * metres_per_millimetre);
      });
    };
    begin_accessor(start, vertices)
        .key("min")
        .array(as_stored(box.low))
        .key("max")
        .array(as_stored(box.high))
        .end_object();
    return accessors_.last();
  }

  Geometry add_faces(const std::vector<FaceMesh>& faces, const std::vector<std::size_t>& chosen) {
    Geometry geometry{.positions = add_positions(faces, chosen)};
    std::size_t start = buffer_.size();
    for (const std::size_t face : chosen)
      for (const MeshPoint& normal : faces[face].normals)
        for (const double share : normal) append_float(buffer_, share);
    begin_accessor(start, vertices).end_object();
    geometry.normals = accessors_.last();

    start = buffer_.size();
    std::size_t first_point = 0;
    for (const std::size_t face : chosen) {
      for (const Triangle& triangle : faces[face].triangles)
        for (const std::uint32_t corner : triangle) append_uint32(buffer_, first_point + corner);
      first_point += faces[face].points.size();
    }
    begin_accessor(start, indices).end_object();
    geometry.indices = accessors_.last();
    return geometry;
  }

  Geometry add_wires(const std::vector<WireMesh>& wires, const std::vector<std::size_t>& chosen) {
    Geometry geometry{.positions = add_positions(wires, chosen)};
    const std::size_t start = buffer_.size();
    std::size_t first_point = 0;
    for (const std::size_t wire : chosen) {
      for (std::size_t i = 1; i < wires[wire].points.size(); ++i)
        for (const std::size_t end : {i - 1, i}) append_uint32(buffer_, first_point + end);
      first_point += wires[wire].points.size();
    }
    begin_accessor(start, indices).end_object();
    geometry.indices = accessors_.last();
    return geometry;
  }

  std::size_t material_for(const Colour& colour) {
    const auto [entry, is_new] = known_materials_.try_emplace({colour}, known_materials_.size());
    if (!is_new) return entry->second;
    JsonWriter& material = materials_.begin_entry().member("name", colour.text()).member("doubleSided", true);
    if (colour.transparency > 0) material.member("alphaMode", "BLEND");
    const std::array factors{linear_light(colour.red), linear_light(colour.green), linear_light(colour.blue),
                             1 - colour.transparency};
    material.key("pbrMetallicRoughness").begin_object().key("baseColorFactor").array(factors);
    material.member("metallicFactor", 0).member("roughnessFactor", 0.5).end_object().end_object();
    return entry->second;
  }

  // One for each colour.
  void add_primitives(JsonWriter& json, std::size_t mesh, const std::vector<Finish>& finishes,
                      Constant mode) {
    std::map<Finish, std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < finishes.size(); ++i)
      if (finishes[i].is_shown()) groups[finishes[i]].push_back(i);
    for (const auto& [finish, chosen] : groups) {
      const auto [entry, is_new] = known_geometry_.try_emplace({mesh, mode, chosen});
      Geometry& geometry = entry->second;
      if (is_new)
        geometry = mode == lines ? add_wires(scene_.meshes[mesh].wires, chosen)
                                 : add_faces(scene_.meshes[mesh].faces, chosen);
      json.begin_object().key("attributes").begin_object().member("POSITION", geometry.positions);
      if (mode == triangles) json.member("NORMAL", geometry.normals);
      json.end_object().member("indices", geometry.indices).member("mode", +mode);
      json.member("material", material_for(finish.colour)).end_object();
    }
  }

  void add_shape(const SceneShape& shape) {
    JsonWriter& json = meshes_.begin_entry().member("name", shape.name).key("primitives").begin_array();
    add_primitives(json, shape.mesh, shape.finishes.faces, triangles);
    add_primitives(json, shape.mesh, shape.finishes.wires, lines);
    json.end_array().end_object();
  }

  static void write_matrix(JsonWriter& json, const Transform& transform) {
    if (transform == Transform()) return;
    json.key("matrix").begin_array();
    for (std::size_t column = 0; column < 3; ++column) {
      for (std::size_t row = 0; row < 3; ++row) json.value(transform.rotation[3 * row + column]);
      json.value(0);
    }
    for (const double length : transform.position) json.value(length * metres_per_millimetre);
    json.value(1).end_array();
  }

  std::vector<std::size_t> add_nodes(UpAxis up) {
    std::vector<std::size_t> roots;
    std::vector<std::vector<std::size_t>> children(scene_.nodes.size());
    for (std::size_t i = 0; i < scene_.nodes.size(); ++i)
      (scene_.nodes[i].parent ? children[*scene_.nodes[i].parent] : roots).push_back(i);
    for (std::size_t i = 0; i < scene_.nodes.size(); ++i) {
      const SceneNode& node = scene_.nodes[i];
      JsonWriter& json = nodes_.begin_entry().member("name", node.name);
      write_matrix(json, node.parent ? node.in_parent : upright(up) * node.in_scene);
      if (node.shape) json.member("mesh", *node.shape);
      if (!children[i].empty()) json.key("children").array(children[i]);
      if (!node.designator.empty())
        json.key("extras").begin_object().member("designator", node.designator).end_object();
      json.end_object();
    }
    return roots;
  }

  const Scene& scene_;
  std::string buffer_;
  GltfList nodes_, meshes_, materials_, accessors_, views_;
  std::map<Finish, std::size_t> known_materials_;
  std::map<std::tuple<std::size_t, Constant, std::vector<std::size_t>>, Geometry> known_geometry_;
};

}  // namespace

void write_glb(Output& output, const Scene& scene, UpAxis up) { GlbWriter(scene).write(output, up); }

}  // namespace step::shape
