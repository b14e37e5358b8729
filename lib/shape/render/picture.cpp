#include "shape/render/picture.hpp"

#include "base/parallel.hpp"
#include "shape/render/canvas.hpp"
#include "shape/render/edges.hpp"

namespace step::shape {
namespace {

// Takes the points of one node to the viewer's frame.
struct Projection {
  explicit Projection(const Transform& transform)
      : across{transform.rotation[0], transform.rotation[1], transform.rotation[2]},
        upwards{transform.rotation[3], transform.rotation[4], transform.rotation[5]},
        nearer{transform.rotation[6], transform.rotation[7], transform.rotation[8]},
        origin(Point3::of(transform.position)) {}

  [[nodiscard]] Point3 turn(const Point3& way) const {
    return {across.dot(way), upwards.dot(way), nearer.dot(way)};
  }
  Point3 operator()(const MeshPoint& point) const { return turn(Point3::of(point)) + origin; }

  Point3 across, upwards, nearer, origin;
};

Colour edge_colour(const Colour& face) {
  const double brightness = 0.3 * face.red + 0.55 * face.green + 0.15 * face.blue;
  if (brightness < 0.1 && std::max({face.red, face.green, face.blue}) < 0.3) return {0.45, 0.45, 0.47};
  return {face.red * 0.2, face.green * 0.2, face.blue * 0.2};
}

// A white or yellow wire would be lost on the background.
Colour wire_colour(const Colour& given) {
  const double brightness = 0.3 * given.red + 0.55 * given.green + 0.15 * given.blue;
  const double factor = brightness > 0.6 ? 0.6 / brightness : 1;
  return {given.red * factor, given.green * factor, given.blue * factor};
}

class PictureDrawer {
 public:
  PictureDrawer(const Scene& scene, const Transform& facing, PictureSize size)
      : scene_(scene),
        size_(size),
        samples_per_pixel_(std::max(size.width, size.height) <= 1600 ? 3 : 2),
        line_width_(samples_per_pixel_ * std::clamp(std::min(size.width, size.height) / 700.0, 0.6, 5.0)),
        outlines_(scene.meshes.size()) {
    parallel_for(scene.meshes.size(), [&](std::size_t i) {
      outlines_[i].edges = find_edges(scene.meshes[i]);
      for (const FaceMesh& face : scene.meshes[i].faces) {
        Box3& box = outlines_[i].boxes.emplace_back();
        for (const MeshPoint& point : face.points) box.add(Point3::of(point));
      }
    });
    for (const SceneNode& node : scene.nodes)
      if (node.shape) placed_.push_back({&scene.shapes[*node.shape], Projection(facing * node.in_scene), {}});
    frame();
    // Where two parts share a surface the first shows, and that should be the label, not the housing.
    std::stable_sort(placed_.begin(), placed_.end(), [](const Placed& a, const Placed& b) {
      return a.extent.size().length() < b.extent.size().length();
    });
  }

  // In strips, which bounds the memory and gives the threads their work.
  [[nodiscard]] Picture draw() const {
    constexpr int samples_per_strip = 400'000;
    const int rows =
        std::max(16, samples_per_strip / (size_.width * samples_per_pixel_ * samples_per_pixel_));
    Picture picture{size_.width, size_.height,
                    std::vector<std::uint8_t>(std::size_t{3} * size_.width * size_.height)};
    parallel_for((size_.height + rows - 1) / rows, [&](std::size_t strip) {
      const int first_row = static_cast<int>(strip) * rows;
      Canvas canvas(size_.width, first_row, std::min(rows, size_.height - first_row), samples_per_pixel_,
                    line_width_);
      for (const Placed& placed : placed_)
        if (reaches(canvas, placed.extent)) fill_faces(canvas, placed);
      for (const Placed& placed : placed_)
        if (reaches(canvas, placed.extent)) stroke_lines(canvas, placed);
      canvas.develop(picture);
    });
    return picture;
  }

 private:
  // By face.
  struct Outline {
    std::vector<std::vector<MeshEdge>> edges;
    std::vector<Box3> boxes;
  };
  struct Placed {
    const SceneShape* shape;
    Projection project;
    Box3 extent;  // as projected
  };

  void frame() {
    parallel_for(placed_.size(), [&](std::size_t number) {
      Placed& placed = placed_[number];
      const auto add = [&](const auto& pieces, const std::vector<Finish>& finishes) {
        for (std::size_t i = 0; i < pieces.size(); ++i) {
          if (!finishes[i].is_shown()) continue;
          for (const MeshPoint& point : pieces[i].points) placed.extent.add(placed.project(point));
        }
      };
      add(scene_.meshes[placed.shape->mesh].faces, placed.shape->finishes.faces);
      add(scene_.meshes[placed.shape->mesh].wires, placed.shape->finishes.wires);
    });
    Box3 whole;
    for (const Placed& placed : placed_) {
      whole.add(placed.extent.low);
      whole.add(placed.extent.high);
    }
    constexpr double filled_share = 0.92;
    // A line seen from its end has no extent in the picture.
    const Point3 size = whole.size();
    const double least = std::max(size.z * 1e-3, 1e-9);
    centre_ = whole.centre();
    scale_ = filled_share * samples_per_pixel_ *
             std::min(size_.width / std::max(size.x, least), size_.height / std::max(size.y, least));
  }

  [[nodiscard]] Point3 on_screen(const Point3& projected) const {
    const Point3 offset = (projected - centre_) * scale_;
    return {(size_.width * samples_per_pixel_ - 1) / 2.0 + offset.x,
            (size_.height * samples_per_pixel_ - 1) / 2.0 - offset.y, offset.z};
  }

  [[nodiscard]] bool reaches(const Canvas& canvas, const Box3& projected) const {
    return canvas.reaches(on_screen(projected.high).y, on_screen(projected.low).y);
  }

  [[nodiscard]] bool reaches(const Canvas& canvas, const Placed& placed, std::size_t face) const {
    const Box3& box = outlines_[placed.shape->mesh].boxes[face];
    const Point3& up = placed.project.upwards;
    const double reach = scale_ / 2 * box.size().dot({std::abs(up.x), std::abs(up.y), std::abs(up.z)});
    const double middle = on_screen(placed.project(box.centre().stored())).y;
    return canvas.reaches(middle - reach, middle + reach);
  }

  void fill_faces(Canvas& canvas, const Placed& placed) const {
    const Mesh& mesh = scene_.meshes[placed.shape->mesh];
    std::vector<ScreenVertex> vertices;
    for (std::size_t number = 0; number < mesh.faces.size(); ++number) {
      const FaceMesh& face = mesh.faces[number];
      const Finish& finish = placed.shape->finishes.faces[number];
      if (!finish.is_shown() || !reaches(canvas, placed, number)) continue;
      vertices.clear();
      for (std::size_t i = 0; i < face.points.size(); ++i)
        vertices.push_back(
            {on_screen(placed.project(face.points[i])), placed.project.turn(Point3::of(face.normals[i]))});
      for (const Triangle& triangle : face.triangles)
        canvas.fill({&vertices[triangle[0]], &vertices[triangle[1]], &vertices[triangle[2]]}, finish);
    }
  }

  void stroke_lines(Canvas& canvas, const Placed& placed) const {
    const Mesh& mesh = scene_.meshes[placed.shape->mesh];
    const Finishes& finishes = placed.shape->finishes;
    const auto stroke = [&](const MeshPoint& from, const MeshPoint& to, const Colour& colour,
                            double strength) {
      canvas.stroke(on_screen(placed.project(from)), on_screen(placed.project(to)), colour, strength);
    };
    const auto looks_at_viewer = [&](std::size_t face, std::size_t triangle) {
      return area_normal(mesh.faces[face], mesh.faces[face].triangles[triangle])
                 .unit()
                 .dot(placed.project.nearer) > 1e-6;
    };
    for (std::size_t face = 0; face < mesh.faces.size(); ++face) {
      if (!reaches(canvas, placed, face)) continue;
      for (const MeshEdge& edge : outlines_[placed.shape->mesh].edges[face]) {
        const Finish& finish = finishes.faces[finishes.faces[face].is_shown() ? face : edge.other_face];
        if (!finish.is_shown()) continue;
        const bool is_outline =
            edge.form == MeshEdge::Form::sharp ||
            looks_at_viewer(face, edge.triangle) != looks_at_viewer(edge.other_face, edge.other_triangle);
        if (is_outline || edge.form == MeshEdge::Form::tangent)
          stroke(mesh.faces[face].points[edge.from], mesh.faces[face].points[edge.to],
                 edge_colour(finish.colour), is_outline ? 0.9 : 0.4);
      }
    }
    for (std::size_t wire = 0; wire < mesh.wires.size(); ++wire) {
      const std::vector<MeshPoint>& points = mesh.wires[wire].points;
      for (std::size_t i = 1; finishes.wires[wire].is_shown() && i < points.size(); ++i)
        stroke(points[i - 1], points[i], wire_colour(finishes.wires[wire].colour), 1);
    }
  }

  const Scene& scene_;
  PictureSize size_;
  int samples_per_pixel_;
  double line_width_;
  std::vector<Outline> outlines_;  // by mesh
  std::vector<Placed> placed_;
  Point3 centre_;
  double scale_ = 1;  // samples to a millimetre
};

}  // namespace

Picture draw_picture(const Scene& scene, const Transform& facing, PictureSize size) {
  return PictureDrawer(scene, facing, size).draw();
}

}  // namespace step::shape
