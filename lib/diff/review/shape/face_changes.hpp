#pragma once

#include "diff/review/overview.hpp"

namespace step::diff {

struct FaceChanges {
  std::vector<Remark> remarks;  // they do not name the body
  bool is_rewritten = false;    // the data of every face differs, and the geometry of none
};

// What happened to the faces of a body, holes first, and in a few lines however much it is.
FaceChanges face_changes(Overviews& files, const Both<const product::Body*>& bodies);

enum class Fate : std::uint8_t { unchanged, new_outline, changed, added, removed };

// The same, face by face. Those that are unchanged are not listed.
Both<std::unordered_map<Id, Fate>> face_fates(Overviews& files, const Both<const product::Body*>& bodies);

}  // namespace step::diff
