#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>

#include "base/vectors.hpp"
#include "shape/kernel/read_part.hpp"
#include "shape/render/part_meshes.hpp"

namespace step::shape {
namespace {

MeshPoint mesh_point(const gp_XYZ& point) { return {point.X(), point.Y(), point.Z()}; }

// From the edges where there are some: the kernel's own box can be many times too large.
double rough_size_of(const TopoDS_Shape& shape) {
  constexpr int steps = 3;
  Bnd_Box box;
  for (TopExp_Explorer edge(shape, TopAbs_EDGE); edge.More(); edge.Next()) {
    if (!BRep_Tool::IsGeometric(TopoDS::Edge(edge.Current()))) continue;
    const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
    const double first = curve.FirstParameter(), last = curve.LastParameter();
    if (Precision::IsInfinite(first) || Precision::IsInfinite(last)) continue;
    for (int step = 0; step <= steps; ++step) box.Add(curve.Value(first + (last - first) * step / steps));
  }
  if (box.SquareExtent() < Precision::Confusion()) BRepBndLib::Add(shape, box);
  return std::sqrt(box.SquareExtent());
}

void triangulate(const TopoDS_Shape& shape, double gap, double radians) {
  IMeshTools_Parameters parameters;
  parameters.Deflection = gap;
  parameters.Angle = radians;
  parameters.InParallel = false;
  const BRepMesh_IncrementalMesh mesher(shape, parameters);
}

// Zero where the surface has none, as at the tip of a cone.
gp_XYZ surface_normal(const BRepAdaptor_Surface& surface, const gp_Pnt2d& place) {
  gp_Pnt point;
  gp_Vec along_u, along_v;
  surface.D1(place.X(), place.Y(), point, along_u, along_v);
  const gp_Vec normal = along_u.Crossed(along_v);
  const double longer = std::max(along_u.SquareMagnitude(), along_v.SquareMagnitude());
  return normal.Magnitude() > 1e-7 * longer ? normal.XYZ() : gp_XYZ();
}

FaceMesh triangles_of(const TopoDS_Face& face) {
  FaceMesh mesh;
  TopLoc_Location location;
  const Handle(Poly_Triangulation) made = BRep_Tool::Triangulation(face, location);
  if (made.IsNull()) return mesh;
  const BRepAdaptor_Surface surface(face, false);
  const bool is_reversed = face.Orientation() == TopAbs_REVERSED;
  for (int node = 1; node <= made->NbNodes(); ++node) {
    mesh.points.push_back(mesh_point(made->Node(node).Transformed(location).XYZ()));
    if (made->HasUVNodes())
      mesh.normals.push_back(
          mesh_point(surface_normal(surface, made->UVNode(node)) * (is_reversed ? -1 : 1)));
  }
  for (int number = 1; number <= made->NbTriangles(); ++number) {
    Triangle& triangle = mesh.triangles.emplace_back();
    for (int corner = 0; corner < 3; ++corner)
      triangle[corner] = made->Triangle(number).Value(corner + 1) - 1;
    if (is_reversed) std::swap(triangle[1], triangle[2]);
  }
  return mesh;
}

void add_faces(KernelMesh& made, const KernelBody& body, double gap, double radians) {
  triangulate(body.shape, gap, radians);
  for (const KernelFace& face : body.faces) {
    FaceMesh mesh = triangles_of(face.face);
    mesh.face = face.id;
    mesh.body = body.id;
    if (mesh.triangles.empty())
      made.lost.push_back(face.id != 0 ? face.id : body.id);
    else
      made.mesh.faces.push_back(std::move(mesh));
  }
}

void add_wires(KernelMesh& made, const KernelPart& part, const KernelBody& body, double gap, double radians) {
  for (TopExp_Explorer edge(body.shape, TopAbs_EDGE, TopAbs_FACE); edge.More(); edge.Next()) {
    if (!BRep_Tool::IsGeometric(TopoDS::Edge(edge.Current()))) continue;
    const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
    // An axis without ends belongs to the construction, and not to the shape.
    if (Precision::IsInfinite(curve.FirstParameter()) || Precision::IsInfinite(curve.LastParameter()))
      continue;
    const GCPnts_TangentialDeflection points(curve, radians, gap);
    const auto known = part.curve_ids.find(edge.Current().TShape().get());
    WireMesh wire{known == part.curve_ids.end() ? body.id : known->second, body.id, {}};
    for (int i = 1; i <= points.NbPoints(); ++i) wire.points.push_back(mesh_point(points.Value(i).XYZ()));
    if (wire.points.size() > 1) made.mesh.wires.push_back(std::move(wire));
  }
}

}  // namespace

KernelMesh mesh_exact_part(const PartText& text, const Fineness& fineness) {
  return with_kernel([&] {
    const KernelPart part = read_part(text);
    KernelMesh made{.lost = part.lost};
    for (const KernelBody& body : part.bodies) {
      const double gap =
          std::max(fineness.millimetres.value_or(fineness.share * rough_size_of(body.shape)), 1e-6);
      if (!body.faces.empty()) add_faces(made, body, gap, fineness.radians);
      add_wires(made, part, body, gap, fineness.radians / 2);
    }
    sort_distinct(made.lost);
    return made;
  });
}

}  // namespace step::shape
