#pragma once

#include <bitset>
#include <unordered_map>

#include "diff/diff.hpp"
#include "product/owners.hpp"

namespace step::diff {

enum class Topic : std::uint8_t {
  other,
  identity,
  units,
  components,
  shape,
  mesh,
  curves,
  colours,
  pmi,
  annotations,
  views,
  properties
};
constexpr std::size_t topic_count = static_cast<std::size_t>(Topic::properties) + 1;

// Whether only reals differ, and those only in their last digits.
bool is_noise(const Difference& difference, const Change& change);

// What the differences of one file are about: a point may be part of a face, of a placement or of a note. It
// looks only at the instances that lead to a difference, so that a few edits of a large file cost little.
class Topics {
 public:
  struct Subject {
    Topic topic = Topic::other;
    Instance whole;  // the face, the note or the saved view; may be false
  };

  Topics(product::Population& data, const ReverseIndex& index, std::span<const Index> differing);

  // Whether it differs, or refers to something that does, however indirectly.
  [[nodiscard]] bool is_touched(Instance instance) const { return instance && is_touched_[instance.index()]; }
  [[nodiscard]] bool differs(Instance instance) const { return instance && differs_[instance.index()]; }
  [[nodiscard]] bool touches(EntityNames entities) const;
  [[nodiscard]] Subject of(Instance instance) const;
  [[nodiscard]] bool has(Topic topic) const { return present_[static_cast<std::size_t>(topic)]; }

  // Also where it only shares the difference, as a centroid may share a point with a face.
  [[nodiscard]] bool touches(Topic topic) const { return claimed_[static_cast<std::size_t>(topic)]; }

 private:
  enum class Extent : std::uint8_t { itself, with_parts };

  void claim(Topic topic, Extent extent, const std::function<bool(Instance)>& accepts);
  void claim(Topic topic, Extent extent, EntityNames entities);
  void claim_product_data();
  void claim_building_data();

  product::Population& data_;
  std::vector<bool> differs_;
  std::vector<bool> is_touched_;
  std::vector<std::vector<Index>> touched_by_type_;
  std::unordered_map<Index, Subject> subjects_;
  std::bitset<topic_count> present_;
  std::bitset<topic_count> claimed_;
};

}  // namespace step::diff
