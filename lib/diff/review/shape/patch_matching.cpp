#include "diff/review/shape/patch_matching.hpp"

#include <cmath>

namespace step::diff {
namespace {

using PatchTest = std::function<bool(const Patch&, const Patch&)>;

class PatchMatcher {
 public:
  PatchMatcher(const Difference& difference, const Both<std::vector<Patch>>& patches, double slack)
      : difference_(difference), matching_(patches), slack_(slack) {}

  Matching<Patch> match() && {
    const auto overlap = [](const Patch& a, const Patch& b) {
      return distance(a.middle, b.middle) < std::max(a.reach, b.reach);
    };
    const auto parallel = [](const Patch& a, const Patch& b) {
      return a.kind == b.kind && a.is_hollow == b.is_hollow && degrees_between(a, b) <= least_degrees;
    };
    const PatchTest congruent = [&](const Patch& a, const Patch& b) { return are_congruent(a, b, slack_); };

    pair_shifted({});
    matching_.pairs.clear();
    if (pair_if_all_moved_alike()) return std::move(matching_);
    pair_partners(congruent);
    pair_nearest(
        [&](const Patch& a, const Patch& b) { return overlap(a, b) && on_one_surface(a, b, slack_); });
    pair_nearest([&](const Patch& a, const Patch& b) {
      return overlap(a, b) && parallel(a, b) && a.goes_round == b.goes_round &&
             distance(offset_between(a, b), {}) <= slack_;
    });
    pair_nearest(congruent);
    pair_partners([&](const Patch& a, const Patch& b) {
      return parallel(a, b) ? overlap(a, b) || have_one_size(a, b, slack_) || a.is_hole()
                            : overlap(a, b) && have_one_size(a, b, slack_) &&
                                  have_one_outline(a, b, std::min(a.reach, b.reach) / 2);
    });
    pair_nearest([&](const Patch& a, const Patch& b) {
      return parallel(a, b) && distance(a.middle, b.middle) < std::min(a.reach, b.reach) / 2 &&
             std::abs(a.reach - b.reach) < std::max(a.reach, b.reach) / 2;
    });
    return std::move(matching_);
  }

  bool are_all_equal() && {
    pair_shifted({});
    return matching_.rest[old_side].empty() && matching_.rest[new_side].empty();
  }

 private:
  void pair_shifted(const Vector& shift) {
    pair_nearest(
        [&](const Patch& a, const Patch& b) {
          return on_one_surface(a, b, slack_, shift) && have_one_outline(a, b, slack_, shift);
        },
        shift, 2 * slack_);
  }

  // In a pattern that moves as a whole, the nearest hole is seldom the right one.
  bool pair_if_all_moved_alike() {
    const auto& [olds, news] = matching_.rest;
    if (olds.size() != news.size()) return false;
    Vector shift{};
    for (std::size_t i = 0; i < olds.size(); ++i)
      shift =
          plus(shift, times(minus(news[i]->middle, olds[i]->middle), 1 / static_cast<double>(olds.size())));
    const Matching<Patch> before = matching_;
    pair_shifted(shift);
    if (olds.empty()) return true;
    matching_ = before;
    return false;
  }

  void pair_partners(const PatchTest& fits) {
    std::unordered_map<Index, const Patch**> by_face;
    for (const Patch*& patch : matching_.rest[new_side])
      for (const Instance face : patch->faces) by_face[face.index()] = &patch;
    for (const Patch*& patch : matching_.rest[old_side]) {
      const Instance partner = difference_.partner(old_side, patch->faces[0]);
      const auto found = partner ? by_face.find(partner.index()) : by_face.end();
      if (found != by_face.end() && *found->second && fits(*patch, **found->second))
        matching_.pairs.push_back({std::exchange(patch, nullptr), std::exchange(*found->second, nullptr)});
    }
    for (std::vector<const Patch*>& patches : matching_.rest) std::erase(patches, nullptr);
  }

  // The nearest pairs that fit are taken first. A patch is tried with a bounded number of its neighbours
  // along a line, so that a body of many thousand changed faces takes no longer than reading it.
  void pair_nearest(const PatchTest& fits, const Vector& shift = {}, double farthest = INFINITY) {
    constexpr std::ptrdiff_t most_trials = 2'000'000;
    constexpr std::ptrdiff_t fewest_neighbours = 16;
    std::vector<const Patch*>& olds = matching_.rest[old_side];
    std::vector<const Patch*>& news = matching_.rest[new_side];
    if (olds.empty() || news.empty()) return;
    const auto place_of = [](const Patch* patch) { return along_skew_line(patch->middle); };
    for (std::vector<const Patch*>& patches : matching_.rest)
      std::stable_sort(patches.begin(), patches.end(),
                       [&](const Patch* a, const Patch* b) { return place_of(a) < place_of(b); });
    const std::vector<double> places = transformed(news, place_of);
    const auto first_from = [&](double place) {
      return std::lower_bound(places.begin(), places.end(), place) - places.begin();
    };
    const std::ptrdiff_t neighbours = std::max(fewest_neighbours, most_trials / std::ssize(olds) / 2);

    std::vector<std::tuple<double, std::size_t, std::ptrdiff_t>> candidates;
    for (std::size_t i = 0; i < olds.size(); ++i) {
      const Vector middle = plus(olds[i]->middle, shift);
      const double place = along_skew_line(middle);
      const std::ptrdiff_t end = std::min(first_from(place + farthest), first_from(place) + neighbours);
      for (std::ptrdiff_t k = std::max(first_from(place - farthest), first_from(place) - neighbours); k < end;
           ++k) {
        if (olds[i]->kind == news[k]->kind && fits(*olds[i], *news[k]))
          candidates.emplace_back(
              distance(middle, news[k]->middle) + std::abs(olds[i]->reach - news[k]->reach), i, k);
      }
    }
    std::sort(candidates.begin(), candidates.end());
    for (const auto& [gap, i, k] : candidates)
      if (olds[i] && news[k])
        matching_.pairs.push_back({std::exchange(olds[i], nullptr), std::exchange(news[k], nullptr)});
    for (std::vector<const Patch*>& patches : matching_.rest) std::erase(patches, nullptr);
  }

  const Difference& difference_;
  Matching<Patch> matching_;
  double slack_;
};

}  // namespace

bool are_equal_patches(const Difference& difference, const Both<std::vector<Patch>>& patches, double slack) {
  return PatchMatcher(difference, patches, slack).are_all_equal();
}

bool are_congruent(const Patch& a, const Patch& b, double slack) {
  const Vector shift = minus(b.middle, a.middle);
  return have_one_outline(a, b, slack, shift) && on_one_surface(a, b, slack, shift);
}

Matching<Patch> match_patches(const Difference& difference, const Both<std::vector<Patch>>& patches,
                              double slack) {
  return PatchMatcher(difference, patches, slack).match();
}

}  // namespace step::diff
