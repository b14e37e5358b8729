#include "diff/review/shape/body_motion.hpp"

#include <cmath>

#include "diff/review/shape/patch_matching.hpp"

namespace step::diff {
namespace {

using product::Transform;

// Unlike the middle of a box, it turns with the patch.
Vector mean_of_outline(const Patch& patch) {
  Vector sum{};
  for (const Vector& point : patch.outline) sum = plus(sum, point);
  return patch.outline.empty() ? patch.origin : times(sum, 1 / static_cast<double>(patch.outline.size()));
}

// The 48 ways to lay the axes on each other, least turn first and mirror images last.
std::vector<Transform> quarter_turns() {
  std::vector<Transform> turns;
  std::array<std::size_t, 3> columns = {0, 1, 2};
  do {
    for (unsigned signs = 0; signs < 8; ++signs) {
      Transform turn{.rotation = {}};
      for (std::size_t row = 0; row < 3; ++row)
        turn.rotation[3 * row + columns[row]] = (signs >> row & 1) != 0 ? -1 : 1;
      turns.push_back(turn);
    }
  } while (std::next_permutation(columns.begin(), columns.end()));
  const auto rank = [](const Transform& turn) {
    return std::pair(-turn.determinant(), -turn.rotation[0] - turn.rotation[4] - turn.rotation[8]);
  };
  std::stable_sort(turns.begin(), turns.end(),
                   [&](const Transform& a, const Transform& b) { return rank(a) < rank(b); });
  return turns;
}

// Any other turn is read off two faces that the pairing of instances has followed.
std::optional<Transform> turn_of_partners(const Difference& difference,
                                          const Both<std::vector<Patch>>& patches,
                                          const Both<Vector>& centres) {
  std::unordered_map<Index, const Patch*> by_face;
  for (const Patch& patch : patches[new_side])
    for (const Instance face : patch.faces) by_face[face.index()] = &patch;
  std::vector<Both<Vector>> arms;
  for (const Patch& patch : patches[old_side]) {
    const Instance partner = difference.partner(old_side, patch.faces[0]);
    if (const auto found = partner ? by_face.find(partner.index()) : by_face.end(); found != by_face.end())
      arms.push_back({minus(mean_of_outline(patch), centres[old_side]),
                      minus(mean_of_outline(*found->second), centres[new_side])});
  }
  if (arms.empty()) return std::nullopt;
  const auto longest = [&](const auto& arm_of) {
    return *std::max_element(arms.begin(), arms.end(), [&](const Both<Vector>& a, const Both<Vector>& b) {
      return distance(arm_of(a[old_side]), {}) < distance(arm_of(b[old_side]), {});
    });
  };
  const Both<Vector> first = longest([](const Vector& arm) { return arm; });
  const Both<Vector> second =
      longest([&](const Vector& arm) { return product::cross(first[old_side], arm); });
  Both<Transform> frames;
  for (const std::size_t side : both_sides) {
    const Vector normal = product::cross(first[side], second[side]);
    if (distance(normal, {}) <= least_length) return std::nullopt;
    const Vector x = times(first[side], 1 / distance(first[side], {}));
    const Vector z = times(normal, 1 / distance(normal, {}));
    frames[side] = Transform::from_axes(x, product::cross(z, x), z, {});
  }
  return frames[new_side] * frames[old_side].inverse();
}

}  // namespace

std::optional<Transform> motion_of_body(const Difference& difference, const Both<std::vector<Patch>>& patches,
                                        double slack) {
  if (patches[old_side].size() != patches[new_side].size() || patches[old_side].size() < 2)
    return std::nullopt;
  Both<std::vector<Vector>> points;
  Both<Vector> centres{};
  for (const std::size_t side : both_sides) {
    points[side] = transformed(patches[side], mean_of_outline);
    for (const Vector& point : points[side])
      centres[side] = plus(centres[side], times(point, 1 / static_cast<double>(points[side].size())));
  }
  const auto sorted_places = [&](std::size_t side, const Transform& motion) {
    std::vector<double> places =
        transformed(points[side], [&](const Vector& point) { return along_skew_line(motion.apply(point)); });
    std::sort(places.begin(), places.end());
    return places;
  };
  const std::vector<double> wanted = sorted_places(new_side, {});
  std::vector<Transform> turns = quarter_turns();
  if (const std::optional<Transform> turn = turn_of_partners(difference, patches, centres))
    turns.insert(turns.begin() + 24, *turn);
  for (Transform& motion : turns) {
    motion.position = minus(centres[new_side], motion.turn(centres[old_side]));
    const std::vector<double> places = sorted_places(old_side, motion);
    if (!std::equal(places.begin(), places.end(), wanted.begin(),
                    [&](double a, double b) { return std::abs(a - b) <= slack; }))
      continue;
    if (are_equal_patches(
            difference,
            {transformed(patches[old_side], [&](const Patch& patch) { return moved(patch, motion); }),
             patches[new_side]},
            slack))
      return motion;
  }
  return std::nullopt;
}

}  // namespace step::diff
