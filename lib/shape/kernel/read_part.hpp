#pragma once

#include <Standard_Failure.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shape.hxx>
#include <unordered_map>

#include "shape/part_text.hpp"

// Only files in this folder include Open CASCADE's headers, and their functions are called only in workers.

namespace step::shape {

struct KernelFace {
  Id id = 0;  // 0 where unknown. The kernel may split a face, and then several have one number.
  TopoDS_Face face;
};

struct KernelBody {
  Id id = 0;
  TopoDS_Shape shape;
  std::vector<KernelFace> faces;  // all of `shape`, each once
  bool is_meant_solid = false;
};

// In millimetres, in the frame of the part's representation.
struct KernelPart {
  std::vector<KernelBody> bodies;
  std::vector<Id> lost;  // the bodies and faces of which the kernel made nothing
  std::unordered_map<const TopoDS_TShape*, Id> curve_ids;  // by the edges that were made of them
};

KernelPart read_part(const PartText& text);

// Calls `work`, and turns what the kernel throws into an Error.
auto with_kernel(auto work) {
  try {
    return work();
  } catch (const Standard_Failure& failure) {
    const std::string reason = failure.GetMessageString();
    throw Error("the geometry kernel gave up: " +
                (reason.empty() ? failure.DynamicType()->Name() : reason.substr(0, 80)));
  }
}

}  // namespace step::shape
