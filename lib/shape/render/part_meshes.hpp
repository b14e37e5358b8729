#pragma once

#include "shape/assembly.hpp"
#include "shape/mesh.hpp"
#include "shape/workers.hpp"

namespace step::shape {

// How closely triangles follow a curved face.
struct Fineness {
  double share = 5e-4;                // the greatest gap, as a share of the size of its body
  std::optional<double> millimetres;  // or as a length
  double radians = 0.35;              // the greatest turn from one triangle to the next
};

struct MeshOptions {
  Fineness fineness;
  WorkerOptions workers;
};

struct PartMeshes {
  std::vector<Mesh> meshes;  // by part, with their normals; empty for one that failed or was not wanted
  bool has_failures = false;
};

// Reports each part that fails as an error, and goes on. Without `wanted`, which is by part, all are.
PartMeshes mesh_parts(const ShapeAssembly& assembly, const MeshOptions& options,
                      const std::vector<bool>& wanted = {});

struct KernelMesh {
  Mesh mesh;
  std::vector<Id> lost;  // bodies and faces that are not in it, or not whole
};

// Runs the kernel, and so is for workers only.
KernelMesh mesh_exact_part(const PartText& text, const Fineness& fineness);

}  // namespace step::shape
