#include "diff/review/shape/marks.hpp"

#include <fmt/format.h>

#include "diff/review/shape/body_changes.hpp"
#include "diff/review/wording.hpp"

namespace step::diff {

bool BodyMarks::has(Fate fate) const {
  return usual == fate || std::ranges::any_of(faces, [&](const auto& face) { return face.second == fate; });
}

void ShapeMarks::add(std::size_t side, const product::Occurrence& occurrence,
                     const std::vector<product::Body>& bodies) {
  Overview& file = files_[side];
  const auto key_of = [&](Instance view) { return file.key_of(product::principal_of(file.data(), view)); };
  Placed placed{.view = occurrence.view, .part = key_of(occurrence.view), .transform = occurrence.transform};
  for (const product::Component* component : occurrence.path) {
    placed.usages = mix(placed.usages, file.key_of(component->usage));
    placed.designators += product::designator_of(file.data(), component->usage);
  }
  if (!occurrence.path.empty()) placed.whole = key_of(occurrence.path.back()->whole);
  placed_[side].push_back(std::move(placed));
  bodies_[side].try_emplace(occurrence.view.id(), bodies);
}

void ShapeMarks::compare() {
  Matching<Placed> matching(placed_);
  matching.pair_by([](std::size_t, const Placed& each) {
    std::string key = fmt::format("{} {}", each.part, point_text(each.transform.position));
    for (const double entry : each.transform.rotation) key += ' ' + rounded(entry);
    return key;
  });
  matching.pair_by([](std::size_t, const Placed& each) {
    return each.designators.empty() ? "" : fmt::format("{} {}", each.part, each.designators);
  });
  matching.pair_by(
      [](std::size_t, const Placed& each) { return fmt::format("{} {}", each.part, each.usages); });
  matching.pair_by(
      [](std::size_t, const Placed& each) { return fmt::format("{} {}", each.part, each.whole); });
  // Two files of one part each are about the same part, whatever they call it.
  if (placed_[old_side].size() == 1 && placed_[new_side].size() == 1)
    matching.pair_by([](std::size_t, const Placed&) { return std::string("the part"); });

  const auto mark = [&](std::size_t side, const Placed* each, const PartMarks& marks) {
    placed_[side][each - placed_[side].data()].marks = &marks;
  };
  for (const Both<const Placed*>& pair : matching.pairs) {
    const auto [before, after] = pair;
    if (!motion_text(before->transform, after->transform, files_.slack()).empty()) {
      for (const std::size_t side : both_sides)
        mark(side, pair[side], wholly(Fate::changed, side, pair[side]->view));
      continue;
    }
    const auto [entry, is_new] = compared_.try_emplace({before->view.id(), after->view.id()});
    if (is_new) entry->second = compare_parts({before->view, after->view});
    for (const std::size_t side : both_sides) mark(side, pair[side], entry->second[side]);
  }
  for (const std::size_t side : both_sides)
    for (const Placed* each : matching.rest[side])
      mark(side, each, wholly(side == old_side ? Fate::removed : Fate::added, side, each->view));
}

const ShapeMarks::PartMarks& ShapeMarks::wholly(Fate fate, std::size_t side, Instance view) {
  const std::size_t count = bodies_[side].at(view.id()).size();
  return uniform_.try_emplace({fate, count}, count, BodyMarks{fate}).first->second;
}

Both<ShapeMarks::PartMarks> ShapeMarks::compare_parts(const Both<Instance>& views) {
  const Both<std::vector<product::Body>> bodies{bodies_[old_side].at(views[old_side].id()),
                                                bodies_[new_side].at(views[new_side].id())};
  Both<PartMarks> marks{PartMarks(bodies[old_side].size(), {Fate::removed}),
                        PartMarks(bodies[new_side].size(), {Fate::added})};
  const Matching<product::Body> matching = match_bodies(files_, bodies);
  for (const Both<const product::Body*>& pair : matching.pairs) {
    const auto [before, after] = pair;
    const bool is_touched = files_.difference().partner(old_side, before->item) != after->item ||
                            !differ_by_noise(before->millimetres_per_unit, after->millimetres_per_unit) ||
                            files_[old_side].topics().is_touched(before->item) ||
                            files_[new_side].topics().is_touched(after->item);
    const bool is_wholly_changed =
        !motion_text(before->transform, after->transform, files_.slack()).empty() ||
        (is_touched && after->kind == product::BodyKind::wire);
    Both<std::unordered_map<Id, Fate>> fates;
    if (is_touched && !is_wholly_changed) fates = face_fates(files_, pair);
    for (const std::size_t side : both_sides)
      marks[side][pair[side] - bodies[side].data()] = {is_wholly_changed ? Fate::changed : Fate::unchanged,
                                                       std::move(fates[side])};
  }
  return marks;
}

const BodyMarks& ShapeMarks::of(std::size_t side, std::size_t occurrence, std::size_t body) const {
  return placed_[side].at(occurrence).marks->at(body);
}

}  // namespace step::diff
