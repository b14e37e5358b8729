#pragma once

#include "map/lift/object_finder.hpp"
#include "map/run/loss_counter.hpp"

namespace step::map {

// Tells the objects that stand on their own from the satellites that merely look like objects.
class KeptObjects {
 public:
  KeptObjects(Graph& mim, const Mapping& mapping, ObjectFinder& finder);

  [[nodiscard]] bool is_kept(Node anchor) { return kept_[anchor] != 0; }
  // Whether a satellite that is kept for its other members has this one on behalf of a route.
  [[nodiscard]] bool is_claimed(Node anchor, Node member);
  void lose(Node anchor, std::string_view attribute) { counter_.lose(anchor, attribute); }
  Losses losses() { return counter_.losses(); }

 private:
  void for_each_object(Node anchor, const auto& visit);
  void absorb(const RequiredInstance& required);
  void find_satellites();
  bool is_wholly_claimed(Node node, std::size_t position);
  void choose();
  void keep(Node anchor, std::vector<Node>& fresh);

  Graph& mim_;
  ObjectFinder& finder_;
  LossCounter counter_;
  NodeMap<char> satellite_;
  NodeMap<char> referred_to_;
  NodeMap<char> kept_;
  std::unordered_set<std::uint64_t> claims_;
};

}  // namespace step::map
