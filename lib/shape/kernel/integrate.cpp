#include "shape/kernel/integrate.hpp"

#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <span>

#include "base/diagnostic.hpp"
#include "shape/kernel/spans.hpp"

namespace step::shape {
namespace {

// Half of a symmetric Gauss-Kronrod rule on [-1, 1]. The difference of its two sums estimates the error of
// the coarser.
struct QuadratureNode {
  double place;
  double fine_weight;
  double coarse_weight;
};
constexpr QuadratureNode kronrod_7[] = {{0, 0.450916538658474142, 0.888888888888888889},
                                        {0.434243749346802558, 0.401397414775962223, 0},
                                        {0.774596669241483377, 0.268488089868333441, 0.555555555555555556},
                                        {0.960491268708020283, 0.104656226026467265, 0}};
constexpr QuadratureNode kronrod_15[] = {{0, 0.209482141084727828, 0.417959183673469388},
                                         {0.207784955007898468, 0.204432940075298892, 0},
                                         {0.405845151377397167, 0.190350578064785410, 0.381830050505118945},
                                         {0.586087235467691130, 0.169004726639267903, 0},
                                         {0.741531185599394440, 0.140653259715525919, 0.279705391489276668},
                                         {0.864864423359769073, 0.104790010322250184, 0},
                                         {0.949107912342758525, 0.063092092629978553, 0.129484966168869693},
                                         {0.991455371120812639, 0.022935322010529225, 0}};

// Green's theorem turns the integral over the face into one along its edges, of an integral along u.
class FaceIntegrator {
 public:
  FaceIntegrator(const TopoDS_Face& face, const MeshPoint& origin)
      : face_(TopoDS::Face(face.Oriented(TopAbs_FORWARD))), origin_(origin[0], origin[1], origin[2]) {
    double u[2];
    double v[2];
    BRepTools::UVBounds(face_, u[0], u[1], v[0], v[1]);
    surface_.Load(BRep_Tool::Surface(face_), u[0], u[1], v[0], v[1]);
    us_ = spans_along_u(surface_);
    vs_ = spans_along_v(surface_);
    constexpr double shares[] = {0.11, 0.5, 0.89};
    double rough_area = 0;
    for (const double s : shares) {
      for (const double t : shares) {
        const gp_XY place(std::lerp(u[0], u[1], s), std::lerp(v[0], v[1], t));
        rough_area += integrands(place.X(), place.Y()).area * (u[1] - u[0]) * (v[1] - v[0]) / 9;
        distance_ = std::max(distance_, (surface_.Value(place.X(), place.Y()).XYZ() - origin_).Modulus());
      }
    }
    tolerance_ = rough_area * 1e-6;
  }

  SurfaceIntegrals integrate() {
    SurfaceIntegrals sum;
    TopExp_Explorer edges(face_, TopAbs_EDGE);
    if (!edges.More()) return adaptive([&](double v) { return along_u(us_.back(), v); }, vs_, tolerance_);
    for (; edges.More(); edges.Next()) {
      const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
      if (edge.Orientation() == TopAbs_FORWARD || edge.Orientation() == TopAbs_REVERSED)
        sum.add(along_edge(edge), edge.Orientation() == TopAbs_FORWARD ? 1 : -1);
    }
    return sum;
  }

 private:
  [[nodiscard]] SurfaceIntegrals integrands(double u, double v) const {
    gp_Pnt point;
    gp_Vec du;
    gp_Vec dv;
    surface_.D1(u, v, point, du, dv);
    const gp_XYZ from_origin = point.XYZ() - origin_;
    const gp_Vec normal = du ^ dv;
    return SurfaceIntegrals::at({from_origin.X(), from_origin.Y(), from_origin.Z()},
                                {normal.X(), normal.Y(), normal.Z()});
  }

  SurfaceIntegrals along_u(double end, double v) {
    SurfaceIntegrals sum;
    if (end <= us_.front()) return sum;
    if (surface_.GetType() == GeomAbs_Plane) {
      sum.add(integrands((us_.front() + end) / 2, v), end - us_.front());
      return sum;
    }
    std::vector<double> ends(us_.begin(), std::lower_bound(us_.begin(), us_.end(), end));
    ends.push_back(end);
    return adaptive([&](double u) { return integrands(u, v); }, ends,
                    tolerance_ / (vs_.back() - vs_.front()));
  }

  SurfaceIntegrals along_edge(const TopoDS_Edge& edge) {
    double first = 0;
    double last = 0;
    const Handle(Geom2d_Curve) on_surface = BRep_Tool::CurveOnSurface(edge, face_, first, last);
    if (!on_surface) throw Error("an edge does not lie on its face");
    if (!(first < last)) return {};
    const Geom2dAdaptor_Curve curve(on_surface, first, last);
    const double negligible = 1e-12 * (vs_.back() - vs_.front()) / (last - first);
    const auto strip = [&](double t) {
      gp_Pnt2d point;
      gp_Vec2d tangent;
      curve.D1(t, point, tangent);
      SurfaceIntegrals result;
      if (std::abs(tangent.Y()) > negligible) result.add(along_u(point.X(), point.Y()), tangent.Y());
      return result;
    };
    return adaptive(strip, with_crossings(curve), tolerance_);
  }

  // The knots of the curve, and about where it crosses those of the surface.
  [[nodiscard]] std::vector<double> with_crossings(const Geom2dAdaptor_Curve& curve) const {
    std::vector<double> ends = spans_of_curve(curve);
    for (std::size_t i = 1, count = ends.size(); i < count && vs_.size() > 2; ++i) {
      const double from = curve.Value(ends[i - 1]).Y();
      const double to = curve.Value(ends[i]).Y();
      for (auto knot = std::ranges::upper_bound(vs_, std::min(from, to));
           knot != vs_.end() && *knot < std::max(from, to); ++knot) {
        const double share = (*knot - from) / (to - from);
        if (share > 1e-6 && share < 1 - 1e-6) ends.push_back(std::lerp(ends[i - 1], ends[i], share));
      }
    }
    std::ranges::sort(ends);
    return ends;
  }

  template <class Function>
  SurfaceIntegrals adaptive(const Function& function, const std::vector<double>& ends, double tolerance) {
    // Many spans are each short, and nearly polynomial.
    const std::span<const QuadratureNode> rule =
        ends.size() > 5 ? std::span<const QuadratureNode>(kronrod_7) : kronrod_15;
    SurfaceIntegrals sum;
    const double share = tolerance / static_cast<double>(ends.size() - 1);
    for (std::size_t i = 1; i < ends.size(); ++i)
      bisect(function, rule, {ends[i - 1], ends[i]}, share, 0, sum);
    return sum;
  }

  template <class Function>
  void bisect(const Function& function, std::span<const QuadratureNode> rule, std::pair<double, double> range,
              double tolerance, int depth, SurfaceIntegrals& sum) {
    const double middle = (range.first + range.second) / 2;
    const double half = range.second - middle;
    SurfaceIntegrals fine;
    SurfaceIntegrals error;
    for (const QuadratureNode& node : rule) {
      SurfaceIntegrals value = function(middle + node.place * half);
      if (node.place != 0) value.add(function(middle - node.place * half));
      fine.add(value, node.fine_weight * half);
      error.add(value, (node.fine_weight - node.coarse_weight) * half);
    }
    const double misfit =
        std::abs(error.area) + std::abs(error.volume) / distance_ +
        (std::abs(error.moment[0]) + std::abs(error.moment[1]) + std::abs(error.moment[2])) /
            (distance_ * distance_);
    constexpr int deepest = 8;
    if (!(misfit > tolerance) || !(tolerance > 0) || depth == deepest) return sum.add(fine);
    bisect(function, rule, {range.first, middle}, tolerance * 0.7, depth + 1, sum);
    bisect(function, rule, {middle, range.second}, tolerance * 0.7, depth + 1, sum);
  }

  TopoDS_Face face_;
  gp_XYZ origin_;
  GeomAdaptor_Surface surface_;
  std::vector<double> us_;
  std::vector<double> vs_;
  double distance_ = 1e-9;  // of the face from the origin
  double tolerance_ = 0;    // an area
};

}  // namespace

SurfaceIntegrals integrate_face(const TopoDS_Face& face, const MeshPoint& origin) {
  const SurfaceIntegrals raw = FaceIntegrator(face, origin).integrate();
  SurfaceIntegrals result;
  // Edges that run the wrong way round negate everything.
  result.add(raw, raw.area < 0 ? -1 : 1);
  if (face.Orientation() == TopAbs_REVERSED) result.turn_over();
  return result;
}

}  // namespace step::shape
