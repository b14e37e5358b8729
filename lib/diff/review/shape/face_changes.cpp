#include "diff/review/shape/face_changes.hpp"

#include <fmt/format.h>

#include <cmath>

#include "diff/review/shape/body_motion.hpp"
#include "diff/review/shape/patch_matching.hpp"

namespace step::diff {
namespace {

std::string_view surface_word(SurfaceKind kind) {
  constexpr std::string_view words[] = {"flat",      "cylindrical", "conical",
                                        "spherical", "toroidal",    "free-form"};
  return words[static_cast<int>(kind)];
}

bool has_diameter(const Patch& patch) { return patch.kind == SurfaceKind::cylinder && patch.goes_round; }

std::string patch_noun(const Patch& patch) {
  return patch.is_hole() ? "hole" : fmt::format("{} face", surface_word(patch.kind));
}

// " ⌀6", " R2", or nothing.
std::string size_mark(const Patch& patch) {
  if (patch.kind == SurfaceKind::plane || patch.kind == SurfaceKind::free_form) return {};
  if (patch.kind == SurfaceKind::cone) return fmt::format(" of {}°", rounded(patch.sizes[0]));
  return has_diameter(patch) ? " ⌀" + rounded(2 * patch.sizes[0]) : " R" + rounded(patch.sizes[0]);
}

std::string size_change(const Patch& before, const Patch& after, double slack) {
  std::vector<std::string> parts;
  const auto add = [&](std::string_view what, double from, double to, std::string_view unit) {
    parts.push_back(fmt::format("{} {} -> {}{}", what, rounded(from), rounded(to), unit));
  };
  const auto differs = [&](std::size_t i) { return std::abs(before.sizes[i] - after.sizes[i]) > slack; };
  if (before.kind == SurfaceKind::plane || before.kind == SurfaceKind::free_form) return {};
  if (differs(0) && before.kind == SurfaceKind::cone) {
    add("angle", before.sizes[0], after.sizes[0], "°");
  } else if (differs(0) && has_diameter(before)) {
    add("diameter", 2 * before.sizes[0], 2 * after.sizes[0], " mm");
  } else if (differs(0)) {
    add("radius", before.sizes[0], after.sizes[0], " mm");
  }
  if (before.kind == SurfaceKind::torus && differs(1))
    add("ring radius", before.sizes[1], after.sizes[1], " mm");
  // Where an edge is no circle, its poles say little of the depth.
  if (has_diameter(before) && has_diameter(after) && before.outline.size() == 2 &&
      after.outline.size() == 2 && std::abs(before.length() - after.length()) > slack)
    add(before.is_hole() ? "depth" : "length", before.length(), after.length(), " mm");
  return join(parts, ", ");
}

// Other knots or poles may well describe the same surface, which only a geometry kernel could tell.
std::string free_form_change(const Patch& before, const Patch& after, double slack) {
  if (on_one_surface(before, after, slack)) return {};
  return have_one_size(before, after, slack) && before.poles.size() == after.poles.size()
             ? " with moved control points"
             : " defined anew";
}

// Empty if only the outline differs.
std::string surface_change(const Patch& before, const Patch& after, double slack) {
  if (are_congruent(before, after, slack)) return ' ' + shift_text(minus(after.middle, before.middle));
  if (before.kind == SurfaceKind::free_form) return free_form_change(before, after, slack);
  const std::string size = size_change(before, after, slack);
  std::string motion;
  if (degrees_between(before, after) > 180 - least_degrees) {
    motion = " turned over";
  } else if (degrees_between(before, after) > least_degrees) {
    motion = fmt::format(" tilted {}°", rounded(degrees_between(before, after)));
  } else if (distance(offset_between(before, after), {}) > slack &&
             (before.kind != SurfaceKind::cone || size.empty())) {
    motion = ' ' + shift_text(offset_between(before, after));
  }
  return size.empty() ? motion : ": " + size + (motion.empty() ? "" : "," + motion);
}

// The patches to which the same thing happened.
struct FaceEvent {
  // "hole ⌀6 at (1, 2, 3)", "4 holes ⌀6", "7 faces"
  [[nodiscard]] std::string subject() const {
    const Patch& first = *patches[0];
    const auto all_share = [&](const auto& word_of) {
      return std::all_of(patches.begin(), patches.end(),
                         [&](const Patch* each) { return word_of(*each) == word_of(first); });
    };
    const std::string mark = !what.starts_with(':') && all_share(size_mark) ? size_mark(first) : "";
    if (patches.size() == 1)
      return fmt::format("{}{} at {}", patch_noun(first), mark, point_text(first.middle));
    return all_share(patch_noun) ? counted(patches.size(), patch_noun(first)) + mark
                                 : counted(patches.size(), "face");
  }

  char sign = '~';
  std::string what;
  std::vector<const Patch*> patches;
};

class FaceReport {
 public:
  void add(char sign, const Patch& patch, const std::string& what) {
    // Holes come first, then sizes, then motions.
    const int rank = patch.is_hole() ? 0 : what.starts_with(':') ? 1 : sign == '~' ? 2 : 3;
    const std::string kind = rank == 2 ? "" : patch_noun(patch) + size_mark(patch);
    FaceEvent& event = events_.try_emplace({rank, sign, kind, what}, FaceEvent{sign, what}).first->second;
    event.patches.push_back(&patch);
  }

  [[nodiscard]] std::vector<Remark> remarks() const {
    constexpr std::size_t most_lines_of_holes = 20;
    constexpr std::size_t most_lines_of_others = 6;
    std::map<std::pair<int, char>, std::vector<const FaceEvent*>> groups;
    for (const auto& [key, event] : events_) groups[{std::get<0>(key), event.sign}].push_back(&event);
    std::vector<Remark> remarks;
    std::map<char, std::map<std::string, std::size_t>> summed;
    for (auto& [group, events] : groups) {
      std::stable_sort(events.begin(), events.end(), [](const FaceEvent* a, const FaceEvent* b) {
        return a->patches.size() > b->patches.size();
      });
      const std::size_t most = group.first < 2 ? most_lines_of_holes : most_lines_of_others;
      const std::size_t shown = events.size() > most + 1 ? most : events.size();
      for (const FaceEvent* event : std::span(events).first(shown))
        remarks.push_back({event->sign, event->subject() + event->what});
      for (const FaceEvent* event : std::span(events).subspan(shown))
        for (const Patch* patch : event->patches) ++summed[event->sign][patch_noun(*patch)];
    }
    for (const auto& [sign, kinds] : summed) {
      std::vector<std::string> counts;
      for (const auto& [noun, count] : kinds) counts.push_back(counted(count, "more " + noun));
      remarks.push_back({sign, join(counts, ", ") + (sign == '~' ? " moved or changed in other ways" : "")});
    }
    return remarks;
  }

 private:
  std::map<std::tuple<int, char, std::string, std::string>, FaceEvent> events_;
};

// Leaves out the faces that both bodies have, with all below them unchanged.
Both<std::vector<Instance>> faces_in_question(Overviews& files, const Both<const product::Body*>& bodies,
                                              Both<std::size_t>& totals) {
  Both<std::vector<Instance>> faces;
  Both<std::vector<std::uint64_t>> untouched;
  for (const std::size_t side : both_sides) {
    for (const product::BodyFace& each : product::faces_of(files[side].data(), bodies[side]->item)) {
      faces[side].push_back(each.face);
      if (!files[side].topics().is_touched(each.face))
        untouched[side].push_back(files[side].key_of(each.face));
    }
    totals[side] = faces[side].size();
    std::sort(untouched[side].begin(), untouched[side].end());
  }
  if (bodies[old_side]->millimetres_per_unit != bodies[new_side]->millimetres_per_unit) return faces;
  for (const std::size_t side : both_sides) {
    std::erase_if(faces[side], [&](Instance face) {
      const std::vector<std::uint64_t>& others = untouched[1 - side];
      return !files[side].topics().is_touched(face) &&
             std::binary_search(others.begin(), others.end(), files[side].key_of(face));
    });
  }
  return faces;
}

}  // namespace

FaceChanges face_changes(Overviews& files, const Both<const product::Body*>& bodies) {
  Both<std::size_t> totals{};
  const Both<std::vector<Instance>> faces = faces_in_question(files, bodies, totals);
  Both<std::vector<Patch>> patches;
  for (const std::size_t side : both_sides)
    patches[side] = patches_of(files[side].shapes(), *bodies[side], faces[side]);
  const double slack = files.slack(bodies[new_side]->millimetres_per_unit);
  const bool is_whole = faces[old_side].size() == totals[old_side] &&
                        faces[new_side].size() == totals[new_side] && !patches[old_side].empty();
  if (is_whole) {
    if (const std::optional<product::Transform> motion = motion_of_body(files.difference(), patches, slack)) {
      const std::string text = motion_text({}, *motion, slack);
      if (text.empty()) return {.is_rewritten = true};
      return {.remarks = {{'~', "the whole body " + text}}};
    }
  }
  const Matching<Patch> matching = match_patches(files.difference(), patches, slack);

  FaceReport report;
  std::vector<const Patch*> outlined;

  for (const auto& [before, after] : matching.pairs) {
    const std::string what = surface_change(*before, *after, slack);
    if (what.empty())
      outlined.push_back(before);
    else
      report.add('~', *before, what);
  }
  for (const std::size_t side : both_sides)
    for (const Patch* patch : matching.rest[side]) report.add(side == old_side ? '-' : '+', *patch, "");
  std::vector<Remark> remarks = report.remarks();
  if (!outlined.empty())
    remarks.push_back({'~', FaceEvent{.patches = outlined}.subject() + " with a changed outline"});
  const bool is_rewritten = is_whole && remarks.empty();
  return {std::move(remarks), is_rewritten};
}

Both<std::unordered_map<Id, Fate>> face_fates(Overviews& files, const Both<const product::Body*>& bodies) {
  constexpr Both<Fate> alone{Fate::removed, Fate::added};
  Both<std::size_t> totals{};
  const Both<std::vector<Instance>> faces = faces_in_question(files, bodies, totals);
  Both<std::unordered_map<Id, Fate>> fates;
  Both<std::vector<Patch>> patches;
  for (const std::size_t side : both_sides) {
    // Of a face that gives no patch, only the pairing of instances can tell.
    for (const Instance face : faces[side])
      fates[side][face.id()] = files[side].is_in_both(face) ? Fate::changed : alone[side];
    patches[side] = patches_of(files[side].shapes(), *bodies[side], faces[side]);
    for (const Patch& patch : patches[side])
      for (const Instance face : patch.faces) fates[side].erase(face.id());
  }
  const double slack = files.slack(bodies[new_side]->millimetres_per_unit);
  const Matching<Patch> matching = match_patches(files.difference(), patches, slack);
  for (const Both<const Patch*>& pair : matching.pairs) {
    const Fate fate =
        surface_change(*pair[old_side], *pair[new_side], slack).empty() ? Fate::new_outline : Fate::changed;
    for (const std::size_t side : both_sides)
      for (const Instance face : pair[side]->faces) fates[side][face.id()] = fate;
  }
  for (const std::size_t side : both_sides)
    for (const Patch* patch : matching.rest[side])
      for (const Instance face : patch->faces) fates[side][face.id()] = alone[side];
  return fates;
}

}  // namespace step::diff
