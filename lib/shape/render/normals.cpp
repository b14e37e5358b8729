#include "shape/render/normals.hpp"

#include <map>

#include "shape/render/point3.hpp"

namespace step::shape {
namespace {

// The triangles around a place that lie about in one plane.
struct SmoothFan {
  Point3 first_normal;
  Point3 sum;
  MeshPoint point;
};

// With this weight the mean does not depend on how the surface was cut into triangles.
double corner_angle(const FaceMesh& face, const Triangle& triangle, std::size_t corner) {
  const Point3 point = Point3::of(face.points[triangle[corner]]);
  const Point3 next = Point3::of(face.points[triangle[(corner + 1) % 3]]) - point;
  const Point3 last = Point3::of(face.points[triangle[(corner + 2) % 3]]) - point;
  return std::atan2(next.cross(last).length(), next.dot(last));
}

std::vector<bool> points_with_sound_normals(FaceMesh& face) {
  face.normals.resize(face.points.size());
  std::vector<double> agreement(face.points.size());
  for (MeshPoint& normal : face.normals) normal = Point3::of(normal).unit().stored();
  for (const Triangle& triangle : face.triangles) {
    const Point3 normal = area_normal(face, triangle);
    for (const std::uint32_t corner : triangle)
      agreement[corner] += normal.dot(Point3::of(face.normals[corner]));
  }
  std::vector<bool> is_sound(face.points.size());
  for (std::size_t i = 0; i < is_sound.size(); ++i) is_sound[i] = agreement[i] > 0;
  return is_sound;
}

void drop_unused_points(FaceMesh& face) {
  constexpr std::uint32_t unused = UINT32_MAX;
  std::vector<std::uint32_t> places(face.points.size(), unused);
  std::vector<MeshPoint> points, normals;
  for (Triangle& triangle : face.triangles) {
    for (std::uint32_t& corner : triangle) {
      if (places[corner] == unused) {
        places[corner] = points.size();
        points.push_back(face.points[corner]);
        normals.push_back(face.normals[corner]);
      }
      corner = places[corner];
    }
  }
  face.points = std::move(points);
  face.normals = std::move(normals);
}

}  // namespace

void complete_normals(FaceMesh& face) {
  std::erase_if(face.triangles, [&](const Triangle& triangle) {
    const MeshPoint &a = face.points[triangle[0]], &b = face.points[triangle[1]],
                    &c = face.points[triangle[2]];
    return a == b || b == c || a == c;
  });
  const std::vector<bool> is_sound = points_with_sound_normals(face);
  std::vector<SmoothFan> fans;
  std::map<MeshPoint, std::vector<std::size_t>> fans_at;
  for (Triangle& triangle : face.triangles) {
    const Triangle given = triangle;
    for (std::size_t corner = 0; corner < 3; ++corner) {
      if (is_sound[given[corner]]) continue;
      const Point3 normal = area_normal(face, given).unit();
      std::vector<std::size_t>& near = fans_at[face.points[given[corner]]];
      auto fan = std::ranges::find_if(near, [&](std::size_t other) {
        return normal.length() == 0 || fans[other].first_normal.dot(normal) > crease_cosine;
      });
      if (fan == near.end()) {
        fan = near.insert(fan, fans.size());
        fans.push_back({normal, {}, face.points[given[corner]]});
      }
      fans[*fan].sum = fans[*fan].sum + normal * corner_angle(face, given, corner);
      triangle[corner] = face.points.size() + *fan;
    }
  }
  for (const SmoothFan& fan : fans) {
    const Point3 normal = fan.sum.unit();
    face.points.push_back(fan.point);
    face.normals.push_back(normal.length() > 0 ? normal.stored() : MeshPoint{0, 0, 1});
  }
  drop_unused_points(face);
}

}  // namespace step::shape
