#include "shape/tessellated.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>
#include <unordered_map>

namespace step::shape {
namespace {

[[noreturn]] void refuse_mesh(Instance instance, std::string_view fault) {
  throw Error(fmt::format("#{} {}: {}", instance.id(), instance.type_name(), fault));
}

std::vector<MeshPoint> triples_in(Instance owner, Value list, double scale) {
  std::vector<MeshPoint> triples;
  triples.reserve(list.size());
  for (const Value member : list) {
    MeshPoint& triple = triples.emplace_back();
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const std::optional<double> number = member[axis].number();
      if (!number || !std::isfinite(*number * scale) || member.size() != 3)
        refuse_mesh(owner, fmt::format("entry {} is not three numbers", triples.size()));
      triple[axis] = *number * scale;
    }
  }
  return triples;
}

// The file counts from 1.
std::uint32_t index_in(Instance owner, Value value, std::size_t count) {
  const std::optional<std::int64_t> index = value.integer();
  if (!index || *index < 1 || static_cast<std::size_t>(*index) > count)
    refuse_mesh(owner, fmt::format("there is no point {}: the mesh has {}", value.text(), count));
  return static_cast<std::uint32_t>(*index - 1);
}

class TessellationReader {
 public:
  TessellationReader(express::Population& data, double millimetres)
      : data_(data), millimetres_(millimetres) {}

  FaceMesh read_face(Instance face) {
    const std::vector<MeshPoint>& coordinates = coordinates_of(face);
    std::vector<std::uint32_t> chosen;
    for (const Value index : data_.get(face, "pnindex"))
      chosen.push_back(index_in(face, index, coordinates.size()));
    const std::size_t count = chosen.empty() ? coordinates.size() : chosen.size();
    const std::vector<MeshPoint> normals = triples_in(face, data_.get(face, "normals"), 1);

    // Faces share one long list of coordinates, of which each keeps only what it uses.
    FaceMesh mesh{.face = face.id(), .triangles = triangles_of(face, count)};
    std::unordered_map<std::uint32_t, std::uint32_t> kept;
    for (Triangle& triangle : mesh.triangles) {
      for (std::uint32_t& corner : triangle) {
        const auto [entry, is_new] = kept.try_emplace(corner, static_cast<std::uint32_t>(mesh.points.size()));
        if (is_new) mesh.points.push_back(coordinates[chosen.empty() ? corner : chosen[corner]]);
        if (is_new && (normals.size() == count || normals.size() == 1))
          mesh.normals.push_back(normals[normals.size() == 1 ? 0 : corner]);
        corner = entry->second;
      }
    }
    return mesh;
  }

 private:
  const std::vector<MeshPoint>& coordinates_of(Instance face) {
    const Instance list = data_.follow(face, "coordinates");
    if (!data_.is(list, "COORDINATES_LIST")) refuse_mesh(face, "its list of coordinates is missing");
    const auto [entry, is_new] = coordinates_.try_emplace(list.id());
    if (is_new) entry->second = triples_in(list, data_.get(list, "position_coords"), millimetres_);
    return entry->second;
  }

  std::vector<Triangle> triangles_of(Instance face, std::size_t count) {
    std::vector<Triangle> triangles;
    const auto add = [&](Value list, bool is_fan) {
      std::vector<std::uint32_t> corners;
      for (const Value index : list) corners.push_back(index_in(face, index, count));
      if (corners.size() < 3) refuse_mesh(face, "a triangle has fewer than three corners");
      for (std::size_t i = 2; i < corners.size(); ++i) {
        Triangle triangle{corners[is_fan ? 0 : i - 2], corners[i - 1], corners[i]};
        if (!is_fan && i % 2 == 1) std::swap(triangle[0], triangle[1]);
        // Strips repeat a corner in order to turn.
        if (triangle[0] != triangle[1] && triangle[1] != triangle[2] && triangle[0] != triangle[2])
          triangles.push_back(triangle);
      }
    };
    for (const Value triangle : data_.get(face, "triangles")) add(triangle, false);
    for (const Value strip : data_.get(face, "triangle_strips")) add(strip, false);
    for (const Value fan : data_.get(face, "triangle_fans")) add(fan, true);
    return triangles;
  }

  express::Population& data_;
  double millimetres_;
  std::unordered_map<Id, std::vector<MeshPoint>> coordinates_;
};

}  // namespace

std::vector<FaceMesh> read_tessellated(express::Population& data, Instance body, double millimetres) {
  TessellationReader reader(data, millimetres);
  std::vector<FaceMesh> faces;
  std::vector<Instance> items{body};
  std::set<Id> seen{body.id()};
  for (std::size_t next = 0; next < items.size(); ++next) {
    const Instance item = items[next];
    if (!data.is_known(item)) refuse_mesh(item, "this kind of mesh cannot be read");
    if (data.is(item, {"TESSELLATED_FACE", "TESSELLATED_SURFACE_SET"})) {
      faces.push_back(reader.read_face(item));
      faces.back().body = body.id();
    }
    for (const Value members : {data.get(item, "items"), data.get(item, "children")}) {
      members.for_each_reference([&](Id id) {
        const Instance member = data.model().find(id);
        if (!member) refuse_mesh(item, fmt::format("#{} is missing", id));
        if (seen.insert(id).second) items.push_back(member);
      });
    }
  }
  return faces;
}

}  // namespace step::shape
