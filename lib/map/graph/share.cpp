#include "map/graph/share.hpp"

#include <bit>
#include <numeric>

#include "base/plcs_text.hpp"
#include "model/hashing/mix.hpp"

namespace step::map {
namespace {

class Sharing {
 public:
  Sharing(Graph& graph, const std::function<bool(Node)>& shareable)
      : graph_(graph), waiting_(graph.size()), standing_for_(graph.size()), seen_in_(graph.size()) {
    std::iota(standing_for_.begin(), standing_for_.end(), 0);
    for (Node node = 1; node < graph.size(); ++node) waiting_[node] = shareable(node);
    table_.resize(std::bit_ceil<std::size_t>(2 * std::count(waiting_.begin(), waiting_.end(), true) + 1));
  }

  std::vector<Node> run() {
    for (Node node = 1; node < standing_for_.size(); ++node)
      if (waiting_[node]) settle(node);
    for (Node node = 1; node < standing_for_.size(); ++node) keep_members_apart(node);
    return std::move(standing_for_);
  }

 private:
  // Depth first, so that what a node refers to is settled before it. In a cycle, a node stands for itself.
  void settle(Node root) {
    stack_.emplace_back(root, false);
    while (!stack_.empty()) {
      const auto [node, expanded] = stack_.back();
      stack_.pop_back();
      if (expanded) {
        merge(node);
      } else if (waiting_[node]) {
        waiting_[node] = false;
        stack_.emplace_back(node, true);
        for (const NodeValue value : graph_.values(node))
          value.for_each_node([&](Node used) { stack_.emplace_back(used, false); });
      }
    }
  }

  void merge(Node node) {
    const std::size_t start = keys_.size();
    add_to_key(graph_.shape(node).index);
    for (const NodeValue value : graph_.values(node)) add_to_key(value);
    const std::string_view key = keys_.view().substr(start);
    const Hash hash = hash_text(key);
    std::size_t place = hash & (table_.size() - 1);
    for (; table_[place].content != 0; place = (place + 1) & (table_.size() - 1)) {
      if (table_[place].check != hash >> 32) continue;
      // No key is the beginning of another, so the known one need not be measured.
      const Content& known = contents_[table_[place].content - 1];
      if (keys_.view().substr(known.key_start, key.size()) != key) continue;
      standing_for_[node] = known.node;
      return keys_.truncate(start);
    }
    contents_.push_back({start, node});
    table_[place] = {static_cast<std::uint32_t>(hash >> 32), static_cast<std::uint32_t>(contents_.size())};
  }

  void add_to_key(std::uint32_t number) {
    keys_.append(reinterpret_cast<const char*>(&number), sizeof number);
  }

  void add_to_key(NodeValue value) {
    keys_ += static_cast<char>(value.kind());
    if (value.is_node()) return add_to_key(standing_for_[value.node()]);
    add_to_key(value.type().index() + value.text().size() + value.members().size());
    keys_ += value.text();
    if (value.is(Kind::typed)) add_to_key(value.inner());
    for (const NodeValue member : value.members()) add_to_key(member);
  }

  void keep_members_apart(Node owner) {
    for (const NodeValue value : graph_.values(owner)) {
      if (value.untyped().members().size() < 2) continue;
      ++aggregate_;
      value.for_each_node([&](Node member) {
        Seen& seen = seen_in_[standing_for_[member]];
        if (seen.aggregate != aggregate_ || seen.member == member) {
          seen = {aggregate_, member};
          return;
        }
        const Node merged = standing_for_[member] == member ? seen.member : member;
        if (merged != member) seen.member = member;
        standing_for_[merged] = merged;
      });
    }
  }

  struct Seen {
    std::size_t aggregate = 0;
    Node member = no_node;
  };

  struct Content {
    std::size_t key_start;
    Node node;
  };
  struct Place {
    std::uint32_t check = 0;    // a part of the key's hash
    std::uint32_t content = 0;  // counted from 1
  };

  Graph& graph_;
  std::vector<bool> waiting_;
  std::vector<Node> standing_for_;
  std::vector<Seen> seen_in_;
  std::size_t aggregate_ = 0;
  std::vector<std::pair<Node, bool>> stack_;
  Bytes keys_;  // of all contents, one after the other
  std::vector<Content> contents_;
  std::vector<Place> table_;  // at most half full
};

}  // namespace

std::vector<Node> share_equal_nodes(Graph& graph, const std::function<bool(Node)>& shareable) {
  return Sharing(graph, shareable).run();
}

bool has_placeholder(Graph& graph, Node node) {
  return std::ranges::any_of(graph.values(node), [](NodeValue value) {
    return value.is(Kind::string) && is_placeholder(value.text());
  });
}

}  // namespace step::map
