#pragma once

#include "map/routes/mapping.hpp"
#include "map/run/path_reader.hpp"

namespace step::map {

// The ARM objects that one MIM instance is the anchor of.
struct Match {
  const Plan* plan = nullptr;   // null for none
  const Plan* inner = nullptr;  // of the value of a SELF route
};

// Decides, when first asked, what each MIM instance becomes.
class Classifier {
 public:
  Classifier(Graph& mim, Mapping& mapping);

  Match match(Node node);
  bool is(Node node, const Entity& entity);
  // The node is not to become this entity: it takes the next best match.
  void rule_out(Node node, const Entity& entity);

 private:
  enum class State : std::uint8_t { unknown, deciding, decided };
  struct Exclusion {
    const Entity* entity;
    std::uint32_t earlier;
  };

  bool matches(Node node, const Variant& variant);
  const Plan* choose(Node node);
  const Plan* choose_inner(Node node, const Plan& outer);

  Graph& mim_;
  Mapping& mapping_;
  PathReader reader_;
  NodeMap<Match> matches_;
  NodeMap<State> states_;
  NodeMap<std::uint32_t> last_exclusion_;  // each starts a list in `exclusions_`; 0 ends one
  std::vector<Exclusion> exclusions_{Exclusion()};
  int depth_ = 0;
};

}  // namespace step::map
