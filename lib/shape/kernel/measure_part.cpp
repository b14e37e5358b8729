#include <fmt/format.h>

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

#include "shape/kernel/integrate.hpp"
#include "shape/kernel/reach.hpp"
#include "shape/measure/part.hpp"

namespace step::shape {
namespace {

// Gaps between faces count with their distance from the origin, so that should lie within the body.
MeshPoint middle_of(const TopoDS_Shape& shape) {
  gp_XYZ sum;
  double count = 0;
  for (TopExp_Explorer vertex(shape, TopAbs_VERTEX); vertex.More(); vertex.Next(), ++count)
    sum += BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current())).XYZ();
  sum /= std::max(count, 1.0);
  return {sum.X(), sum.Y(), sum.Z()};
}

// Some exporters give each face edges of its own. Then the faces enclose a volume, though they are not
// joined.
bool can_be_sewn_shut(const TopoDS_Shape& shape, double area) {
  BRepBuilderAPI_Sewing sewing(1e-4 * std::sqrt(area));
  sewing.Add(BRepBuilderAPI_Copy(shape).Shape());
  sewing.Perform();
  return sewing.NbFreeEdges() == 0;
}

BodyMeasures measure_body(const TopoDS_Shape& shape, bool is_meant_solid) {
  BodyMeasures body;
  const MeshPoint origin = middle_of(shape);
  const auto integrate_all = [&](TopExp_Explorer&& faces) {
    SurfaceIntegrals sum;
    for (; faces.More(); faces.Next(), ++body.faces)
      sum.add(integrate_face(TopoDS::Face(faces.Current()), origin));
    body.area += sum.area;
    return sum;
  };
  for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next())
    body.add_solid(integrate_all({solid.Current(), TopAbs_FACE}), origin);
  const SurfaceIntegrals loose = integrate_all({shape, TopAbs_FACE, TopAbs_SOLID});
  if (is_meant_solid && (body.solids == 0 || loose.area > 0)) {
    body.add_solid(loose, origin);
    body.is_open = body.is_open || !can_be_sewn_shut(shape, body.area);
  }
  return body;
}

}  // namespace

PartMeasures measure_exact_part(express::Population& data, const ShapePart& part,
                                std::span<const MeshPoint> directions) {
  return with_kernel([&] {
    const KernelPart read = read_part(part_text(data, part));
    PartMeasures measures{.lost_faces = read.lost};
    bool is_whole = read.bodies.size() == part.bodies.size();
    for (const KernelBody& each : read.bodies) {
      const BodyMeasures& body = measures.bodies.emplace_back(measure_body(each.shape, each.is_meant_solid));
      is_whole = is_whole && body.solids > 0 && !body.is_open;
      if (!std::isfinite(body.area + body.volume) || body.area > 1e50)
        throw Error(fmt::format("a face of #{} has no bounds", each.id));
    }
    if (!read.lost.empty() && !is_whole)
      throw Error(fmt::format("the geometry kernel makes nothing of #{} ({})", read.lost[0],
                              data.model().find(read.lost[0]).type_name()));
    measures.reach = reach_of(read, directions);
    return measures;
  });
}

}  // namespace step::shape
