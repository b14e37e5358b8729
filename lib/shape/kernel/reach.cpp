#include "shape/kernel/reach.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepTools.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <cmath>
#include <functional>
#include <optional>

#include "shape/kernel/spans.hpp"

namespace step::shape {
namespace {

// A surface, or with a single value of v a curve, that is sampled densely enough to see each of its hills.
struct SampledPatch {
  std::vector<double> us;
  std::vector<double> vs;
  std::function<gp_XYZ(double, double)> point;
  std::function<bool(double, double)> is_in_face;
};

std::vector<double> samples_of(const std::vector<double>& spans, std::size_t most) {
  constexpr std::size_t fewest = 16;
  const std::size_t count = spans.size() - 1;
  const std::size_t each = std::max<std::size_t>(count * 4 > most ? 1 : 4, (fewest + count - 1) / count);
  const std::size_t stride = (count + most - 1) / most;
  std::vector<double> samples;
  for (std::size_t span = 0; span < count; span += stride)
    for (std::size_t i = 0; i < each; ++i)
      samples.push_back(
          std::lerp(spans[span], spans[span + 1], static_cast<double>(i) / static_cast<double>(each)));
  samples.push_back(spans.back());
  return samples;
}

class ReachFinder {
 public:
  explicit ReachFinder(std::span<const MeshPoint> directions) : reach_(directions.size(), -HUGE_VAL) {
    for (const MeshPoint& direction : directions)
      directions_.emplace_back(direction[0], direction[1], direction[2]);
  }

  void add_point(const gp_XYZ& point) {
    for (std::size_t i = 0; i < reach_.size(); ++i) reach_[i] = std::max(reach_[i], point * directions_[i]);
  }

  void add_edge(const TopoDS_Edge& edge) {
    if (BRep_Tool::Degenerated(edge) || !BRep_Tool::IsGeometric(edge)) return;
    const BRepAdaptor_Curve curve(edge);
    if (curve.GetType() == GeomAbs_Line) return;
    add_patch({samples_of(spans_of_curve(curve), 20'000),
               {0},
               [&](double t, double) { return curve.Value(t).XYZ(); },
               [](double, double) { return true; }});
  }

  void add_face(const TopoDS_Face& face) {
    GeomAdaptor_Surface surface(BRep_Tool::Surface(face));
    // Through each point of these runs a straight line, which reaches at least as far at an edge.
    for (const auto ruled : {GeomAbs_Plane, GeomAbs_Cylinder, GeomAbs_Cone, GeomAbs_SurfaceOfExtrusion})
      if (surface.GetType() == ruled) return;
    double u[2];
    double v[2];
    BRepTools::UVBounds(face, u[0], u[1], v[0], v[1]);
    surface.Load(surface.Surface(), u[0], u[1], v[0], v[1]);
    std::optional<BRepTopAdaptor_FClass2d> outline;
    add_patch({samples_of(spans_along_u(surface), 600), samples_of(spans_along_v(surface), 600),
               [&](double s, double t) { return surface.Value(s, t).XYZ(); },
               [&](double s, double t) {
                 if (!outline) outline.emplace(face, Precision::PConfusion());
                 return outline->Perform({s, t}) != TopAbs_OUT;
               }});
  }

  std::vector<double> take() { return std::move(reach_); }

 private:
  static constexpr double noise = 1e-11;

  void add_patch(const SampledPatch& patch) {
    std::vector<gp_XYZ> points;
    for (const double v : patch.vs)
      for (const double u : patch.us) points.push_back(patch.point(u, v));
    const gp_XYZ middle = points[points.size() / 2];
    double radius = 0;
    for (const gp_XYZ& point : points) radius = std::max(radius, (point - middle).Modulus());

    std::vector<double> heights(points.size());
    for (std::size_t d = 0; d < directions_.size(); ++d) {
      if (middle * directions_[d] + 1.5 * radius * directions_[d].Modulus() < reach_[d]) continue;
      for (std::size_t i = 0; i < points.size(); ++i) heights[i] = points[i] * directions_[d];
      for (std::size_t i = 0; i < points.size(); ++i)
        if (may_top(reach_[d], heights, i, patch.us.size())) climb(patch, i, d);
    }
  }

  // Whether no neighbour is higher, and the top nearby may beat the record. That top is not further above
  // this sample than the samples around it are below.
  static bool may_top(double record, const std::vector<double>& heights, std::size_t at,
                      std::size_t columns) {
    const auto width = static_cast<std::ptrdiff_t>(columns);
    const auto height = static_cast<std::ptrdiff_t>(heights.size() / columns);
    const auto column = static_cast<std::ptrdiff_t>(at % columns);
    const auto row = static_cast<std::ptrdiff_t>(at / columns);
    const double own = heights[at];
    const double margin = noise * (1 + std::abs(own));
    double lowest = own;
    for (const std::ptrdiff_t distance : {1, 2}) {
      for (auto y = std::max<std::ptrdiff_t>(row - distance, 0); y <= std::min(row + distance, height - 1);
           ++y) {
        for (auto x = std::max<std::ptrdiff_t>(column - distance, 0);
             x <= std::min(column + distance, width - 1); ++x) {
          if (distance == 1 && heights[y * width + x] > own + margin) return false;
          lowest = std::min(lowest, heights[y * width + x]);
        }
      }
    }
    return own + (own - lowest) > record + margin;
  }

  // A compass search needs no derivatives, which vanish at poles and jump at knots.
  void climb(const SampledPatch& patch, std::size_t start, std::size_t d) {
    const auto spacing = [](const std::vector<double>& samples, std::size_t i) {
      return (samples[std::min(i + 1, samples.size() - 1)] - samples[i - (i > 0)]) / 2;
    };
    const std::size_t column = start % patch.us.size();
    const std::size_t row = start / patch.us.size();
    const gp_XY cell(spacing(patch.us, column), spacing(patch.vs, row));
    gp_XY top(patch.us[column], patch.vs[row]);
    double best = patch.point(top.X(), top.Y()) * directions_[d];
    constexpr int moves[][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}};
    constexpr int most_rounds = 400;
    double stride = 0.5;
    for (int round = 0; round < most_rounds && stride > 1e-6; ++round) {
      const double before = best;
      for (const auto& move : std::span(moves, patch.vs.size() == 1 ? 2 : 8)) {
        const gp_XY next(
            std::clamp(top.X() + move[0] * stride * cell.X(), patch.us.front(), patch.us.back()),
            std::clamp(top.Y() + move[1] * stride * cell.Y(), patch.vs.front(), patch.vs.back()));
        const double height = patch.point(next.X(), next.Y()) * directions_[d];
        if (height <= best + 1e-15 * std::abs(best)) continue;
        best = height;
        top = next;
      }
      if (best == before) stride /= 4;
    }
    if (best > reach_[d] && patch.is_in_face(top.X(), top.Y())) reach_[d] = best;
  }

  std::vector<gp_XYZ> directions_;
  std::vector<double> reach_;
};

}  // namespace

std::vector<double> reach_of(const KernelPart& part, std::span<const MeshPoint> directions) {
  TopTools_IndexedMapOfShape vertices;
  TopTools_IndexedMapOfShape edges;
  for (const KernelBody& body : part.bodies) {
    for (const KernelFace& face : body.faces) {
      TopExp::MapShapes(face.face, TopAbs_VERTEX, vertices);
      TopExp::MapShapes(face.face, TopAbs_EDGE, edges);
    }
  }
  // The cheap ones come first, since what they reach spares the others most of their work.
  ReachFinder finder(directions);
  for (int i = 1; i <= vertices.Extent(); ++i)
    finder.add_point(BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))).XYZ());
  for (int i = 1; i <= edges.Extent(); ++i) finder.add_edge(TopoDS::Edge(edges(i)));
  for (const KernelBody& body : part.bodies)
    for (const KernelFace& face : body.faces) finder.add_face(face.face);
  return finder.take();
}

}  // namespace step::shape
