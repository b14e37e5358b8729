#include "model/hashing/links.hpp"

namespace step {

void Links::reserve(std::size_t nodes, std::size_t links) {
  starts_.reserve(nodes + 1);
  uses_.reserve(links);
}

void Links::append(const Links& more) {
  const auto earlier = static_cast<std::uint32_t>(uses_.size());
  for (const Starts starts : std::span(more.starts_).subspan(1))
    starts_.push_back({earlier + starts.uses, 0});
  uses_.insert(uses_.end(), more.uses_.begin(), more.uses_.end());
}

void Links::finish() {
  if (uses_.size() > UINT32_MAX) throw Error("the file has more than 4 billion references");
  // Each start first marks the end of its run, and filling from the back moves it to where it belongs.
  for (const Link link : uses_) ++starts_[link.node].users;
  for (std::size_t node = 1; node < starts_.size(); ++node) starts_[node].users += starts_[node - 1].users;
  users_.resize(uses_.size());
  for (Index node = size(); node-- > 0;) {
    for (const Link link : uses(node)) users_[--starts_[link.node].users] = {node, link.port};
  }
}

}  // namespace step
