#include "shape/render/part_meshes.hpp"

#include <fmt/format.h>

#include "shape/render/normals.hpp"
#include "shape/render/point3.hpp"
#include "shape/tessellated.hpp"

namespace step::shape {
namespace {

void require_within_reach(const std::vector<MeshPoint>& points, Id owner) {
  for (const MeshPoint& point : points)
    if (!are_within_reach(point)) throw Error(fmt::format("#{} has no bounds", owner));
}

std::string packed_mesh_of(product::Population& data, const ShapePart& part, const Fineness& fineness) {
  KernelMesh made;
  if (part.form == ShapePart::Form::mesh) {
    for (const Instance body : part.bodies)
      append(made.mesh.faces, read_tessellated(data, body, part.millimetres));
  } else {
    made = mesh_exact_part(part_text(data, part), fineness);
  }
  for (FaceMesh& face : made.mesh.faces) {
    require_within_reach(face.points, face.face != 0 ? face.face : face.body);
    complete_normals(face);
  }
  for (const WireMesh& wire : made.mesh.wires) require_within_reach(wire.points, wire.curve);
  std::erase_if(made.mesh.faces, [](const FaceMesh& face) { return face.triangles.empty(); });

  std::string bytes;
  const auto put = [&](const auto&... values) { (put_bytes(bytes, values), ...); };
  put(made.lost, made.mesh.faces.size(), made.mesh.wires.size());
  for (const FaceMesh& face : made.mesh.faces)
    put(face.face, face.body, face.points, face.normals, face.triangles);
  for (const WireMesh& wire : made.mesh.wires) put(wire.curve, wire.body, wire.points);
  return bytes;
}

KernelMesh unpacked_mesh(std::string_view bytes) {
  KernelMesh made;
  const auto take = [&](auto&... values) { (take_bytes(bytes, values), ...); };
  std::size_t faces = 0, wires = 0;
  take(made.lost, faces, wires);
  made.mesh.faces.resize(faces);
  made.mesh.wires.resize(wires);
  for (FaceMesh& face : made.mesh.faces)
    take(face.face, face.body, face.points, face.normals, face.triangles);
  for (WireMesh& wire : made.mesh.wires) take(wire.curve, wire.body, wire.points);
  return made;
}

}  // namespace

PartMeshes mesh_parts(const ShapeAssembly& assembly, const MeshOptions& options,
                      const std::vector<bool>& wanted) {
  product::Population& data = assembly.data();
  const std::vector<ShapePart>& parts = assembly.parts();
  std::vector<std::size_t> chosen;
  for (std::size_t i = 0; i < parts.size(); ++i)
    if (wanted.empty() || wanted[i]) chosen.push_back(i);
  std::vector<JobResult> answers = run_in_workers(
      chosen.size(),
      [&](std::size_t job) { return packed_mesh_of(data, parts[chosen[job]], options.fineness); },
      options.workers, transformed(chosen, [&](std::size_t i) { return cost_of(data.model(), parts[i]); }));

  PartMeshes result{std::vector<Mesh>(parts.size())};
  for (std::size_t job = 0; job < chosen.size(); ++job) {
    const ShapePart& part = parts[chosen[job]];
    const JobResult answer = std::move(answers[job]);
    const auto fail = [&](Instance body, const std::string& reason) {
      Diagnostic failure = data.model().diagnose(
          body, fmt::format("{} {}", product::mention(data, part.view), reason), answer.hint);
      failure.always_shown = true;
      data.diagnostics().report(failure);
      result.has_failures = true;
    };
    if (!answer.failure.empty()) {
      fail(part.bodies[0], "is left out: " + answer.failure);
      continue;
    }
    KernelMesh made = unpacked_mesh(answer.bytes);
    for (const Id id : made.lost) {
      const Instance lost = data.model().find(id);
      const std::string reason =
          fmt::format("lacks #{} ({}): the geometry kernel makes nothing of it", id, lost.type_name());
      if (part.form == ShapePart::Form::exact && std::ranges::count(part.bodies, lost) > 0)
        fail(lost, reason);
      else
        data.warn(lost, fmt::format("{} {}", product::mention(data, part.view), reason),
                  "faces and curves that are left out");
    }
    result.meshes[chosen[job]] = std::move(made.mesh);
  }
  return result;
}

}  // namespace step::shape
