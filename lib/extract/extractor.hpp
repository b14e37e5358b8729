#pragma once

#include <functional>

#include "extract/shared_lists.hpp"
#include "product/attachments.hpp"
#include "product/structure.hpp"

namespace step::extract {

using namespace product;

// Cuts products, activities or schematic elements out of a model, with what they are made of and what
// describes them. After one pass over the model, each extract costs time in proportion to its own size.
class Extractor {
 public:
  explicit Extractor(Population& data);

  // Those of the matches that can be extracted. Warns of the others, or throws if there are only others.
  std::vector<Instance> accepted(std::span<const Index> matches);
  // Names the parts of the extract of `wanted` that are in other files.
  void warn_of_external_parts(std::span<const Instance> wanted);
  // Sends a whole file, from `begin` to `end`. Instances keep their numbers and their order.
  void extract(std::span<const Instance> wanted, Sink& sink);
  // The instances that `extract` would send, until the next call.
  const std::vector<Index>& contents(std::span<const Instance> wanted);

  [[nodiscard]] const Structure& structure() const { return structure_; }

 private:
  // The first three belong to the model, and the others to one extract.
  enum Mark : std::uint8_t {
    identity = 1,  // a product, activity or symbol: kept only when chosen or needed
    shape = 2,     // in the shape or the annotation of some product
    held = 4,      // a representation that a property has, or a relationship that places a component
    kept = 16,
    chosen = 32,
    seen = 64,
  };

  void choose_all(std::span<const Instance> wanted);
  void mark_identities();
  void mark_shapes();

  void choose(Instance instance, std::vector<NodeIndex>& nodes);
  void choose_all_below(std::vector<NodeIndex> nodes);
  void keep(Instance instance, std::uint8_t marks = kept);
  std::span<const Attachment> candidates_of(Instance target);
  void keep_references();
  void grow();
  bool holds(const Attachment& attachment);
  bool leads_outside(Instance start, std::uint8_t outside, bool through_lists = false);
  void for_each_fixed_reference(Instance instance, const std::function<void(Instance)>& visit);
  [[nodiscard]] bool has(Instance instance, std::uint8_t marks) const {
    return instance && (marks_[instance.index()] & marks) != 0;
  }

  Population& data_;
  const Model& model_;
  Structure structure_;
  Attachments attachments_;
  SharedLists lists_;
  std::vector<std::uint8_t> marks_;
  std::unordered_map<Index, std::vector<Attachment>> candidates_;  // of the targets that have many

  std::vector<Index> kept_;
  std::size_t followed_ = 0;               // how many of `kept_` have had their references kept
  std::vector<const Attachment*> offers_;  // not yet decided, or refused so far
  std::vector<Index> presentations_;       // kept, but as yet without the members that nothing else needs
};

}  // namespace step::extract
