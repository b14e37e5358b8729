#pragma once

#include <TopoDS_Face.hxx>

#include "shape/measure/integrals.hpp"

namespace step::shape {

// To about seven digits. The kernel's integration of fixed order is up to a thousandth off, and its adaptive
// one takes minutes on some parts; both need a pass for the area and another for the volume.
SurfaceIntegrals integrate_face(const TopoDS_Face& face, const MeshPoint& origin);

}  // namespace step::shape
