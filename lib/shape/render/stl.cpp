#include "shape/render/stl.hpp"

#include <fmt/format.h>

#include "shape/render/little_endian.hpp"
#include "shape/render/point3.hpp"

namespace step::shape {
namespace {

void for_each_shown_face(const Scene& scene,
                         const std::function<void(const FaceMesh&, const Transform&)>& visit) {
  for (const SceneNode& node : scene.nodes) {
    if (!node.shape) continue;
    const SceneShape& shape = scene.shapes[*node.shape];
    const std::vector<FaceMesh>& faces = scene.meshes[shape.mesh].faces;
    for (std::size_t i = 0; i < faces.size(); ++i)
      if (shape.finishes.faces[i].is_shown()) visit(faces[i], node.in_scene);
  }
}

}  // namespace

void write_stl(Output& output, const Scene& scene) {
  std::uint64_t count = 0;
  for_each_shown_face(scene, [&](const FaceMesh& face, const Transform&) { count += face.triangles.size(); });
  if (count == 0)
    throw Error("the shape has only curves, and STL holds only triangles", "GLB and PNG can show curves");
  if (count > UINT32_MAX)
    throw Error(fmt::format("{} triangles are more than STL can count", count),
                "GLB holds a repeated part only once");

  // A header that began with "solid" would be taken for the text form.
  std::string bytes = fmt::format("{:<80}", "Binary STL from stepkit, in millimetres");
  append_uint32(bytes, count);
  for_each_shown_face(scene, [&](const FaceMesh& face, const Transform& transform) {
    const std::vector<Point3> points =
        transformed(face.points, [&](const MeshPoint& point) { return Point3::of(transform.apply(point)); });
    const bool is_mirrored = transform.determinant() < 0;
    for (const Triangle& triangle : face.triangles) {
      const Point3 &a = points[triangle[0]], &b = points[triangle[is_mirrored ? 2 : 1]],
                   &c = points[triangle[is_mirrored ? 1 : 2]];
      for (const Point3& triple : {(b - a).cross(c - a).unit(), a, b, c})
        for (const double number : triple.stored()) append_float(bytes, number);
      bytes.append(2, '\0');
    }
    output.write(bytes);
    bytes.clear();
  });
}

}  // namespace step::shape
