#pragma once

#include <unordered_set>

#include "map/result.hpp"
#include "map/run/path_reader.hpp"

namespace step::map {

// Keeps account of what has been carried out of the input, so that the rest can be counted.
class LossCounter {
 public:
  explicit LossCounter(Graph& input) : graph_(input) {}

  void carry(Node node) { accounts_[node].carried = true; }
  void apply(const Touch& touch);
  void use_entities(Node node, const Shape& known);
  void use_all_but(Node node, std::span<const std::size_t> positions);
  // Counts one value of the node as lost.
  void lose(Node node, std::string_view attribute);

  // Takes unused values that equal their defaults as carried, and returns the instances in them.
  std::vector<Node> absorb_defaults();
  Losses losses();

 private:
  // A bit for each slot or leaf; those beyond the last bit share it.
  struct Account {
    std::uint64_t values = 0;
    std::uint32_t entities = 0;
    bool carried = false;
    bool is_anchor = false;
  };

  [[nodiscard]] bool is_used(Node node, std::size_t position);
  [[nodiscard]] bool is_lost(Node node, NodeValue value);
  void count_parts(Node node, Instance instance);

  Graph& graph_;
  NodeMap<Account> accounts_;
  std::unordered_set<std::uint64_t> members_;
  Losses losses_;
};

}  // namespace step::map
