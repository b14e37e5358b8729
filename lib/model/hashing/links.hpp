#pragma once

#include <span>
#include <vector>

#include "base/prefetch.hpp"
#include "model/batch.hpp"

namespace step {

// Where in an instance a reference stands. The members of a SET or BAG share one port.
class Port {
 public:
  Port() = default;
  Port(std::size_t attribute, bool in_list, std::uint32_t position)
      : bits_(attribute << 24 | static_cast<std::uint32_t>(in_list) << 23 | (position & ((1U << 23) - 1))) {}

  [[nodiscard]] std::uint32_t bits() const { return bits_; }
  // The same for all references in one attribute.
  [[nodiscard]] std::uint32_t attribute() const { return bits_ >> 24; }
  [[nodiscard]] bool in_list() const { return (bits_ >> 23 & 1) != 0; }
  [[nodiscard]] std::uint32_t position() const { return bits_ & ((1U << 23) - 1); }

 private:
  std::uint32_t bits_;
};

// One end of a reference, as seen from the other.
struct Link {
  Index node;
  Port port;
};

enum class Direction : std::uint8_t { uses, users };
constexpr std::initializer_list<Direction> both_directions = {Direction::uses, Direction::users};
constexpr Direction opposite(Direction direction) {
  return direction == Direction::uses ? Direction::users : Direction::uses;
}

// A directed graph that can be walked both ways. Add the nodes in order, each after its links, then `finish`.
class Links {
 public:
  void reserve(std::size_t nodes, std::size_t links);
  void add_link(Link link) { uses_.push_back(link); }
  // Those added since the last node.
  std::span<Link> pending_links() { return std::span(uses_).subspan(starts_.back().uses); }
  void add_node() { starts_.push_back({static_cast<std::uint32_t>(uses_.size()), 0}); }
  // Adds the nodes of an unfinished graph, whose links already have the numbers of this one.
  void append(const Links& more);
  void finish();

  [[nodiscard]] Index size() const { return starts_.size() - 1; }
  [[nodiscard]] std::size_t link_count() const { return uses_.size(); }
  [[nodiscard]] std::span<const Link> uses(Index node) const {
    return {uses_.data() + starts_[node].uses, uses_.data() + starts_[node + 1].uses};
  }
  [[nodiscard]] std::span<const Link> users(Index node) const {
    return {users_.data() + starts_[node].users, users_.data() + starts_[node + 1].users};
  }
  [[nodiscard]] std::span<const Link> from(Index node, Direction direction) const {
    return direction == Direction::uses ? uses(node) : users(node);
  }
  // Asks the processor for what `uses` and `users` read first.
  void prefetch(Index node) const { prefetch_memory(&starts_[node]); }

 private:
  struct Starts {
    std::uint32_t uses;
    std::uint32_t users;
  };

  std::vector<Starts> starts_{{0, 0}};
  std::vector<Link> uses_;
  std::vector<Link> users_;
};

}  // namespace step
