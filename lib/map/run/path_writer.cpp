#include "map/run/path_writer.hpp"

namespace step::map {

bool PathWriter::put(const Path& path, Node anchor, NodeValue value, bool branch) {
  demand(path.guards, anchor);
  const std::span<const Hop> hops = without_written_end(path.hops, value);
  const Hop* fork = nullptr;
  for (const Hop& hop : hops)
    if (branch && hop.is_plural()) fork = &hop;
  Node at = anchor;
  for (const Hop& hop : hops.first(hops.size() - 1)) {
    at = descend(at, hop, &hop == fork);
    if (at == no_node) return false;
  }
  if (!link(at, hops.back(), value)) return false;
  if (value.is_node() && hops.back().has_guard(Guard::Form::condition))
    postponed_.push_back({at, &hops.back(), value.node()});
  return true;
}

// A path that ends backwards, at an instance whose attribute is set, must pass through that attribute's
// value, which so becomes the value to write.
std::span<const Hop> PathWriter::without_written_end(std::span<const Hop> hops, NodeValue& value) {
  for (; hops.size() > 1 && hops.back().backward; hops = hops.first(hops.size() - 1)) {
    const NodeValue held = graph_.get(value.node(), hops.back().attribute).untyped();
    if (!held.is_node() && held.members().empty()) break;
    value = held.is_node() ? held : held.members()[0];
  }
  return hops;
}

Node PathWriter::descend(Node from, const Hop& hop, bool must_be_new) {
  for (const Node known : must_be_new ? std::vector<Node>() : neighbours(from, hop)) {
    if (!hop.is_plural())
      return make_true(hop.guards, known, Mode::demand, Owner::another) == Outcome::done ? known : no_node;
    if (!is_anchor(known) && reader().passes(hop.guards, NodeValue::reference(known))) return known;
  }
  const Node made = create(from, hop);
  if (made != no_node) make_true(hop.guards, made, Mode::demand, Owner::this_path);
  return made;
}

void PathWriter::demand_postponed() {
  // Copying an anchor can postpone more.
  for (std::size_t i = 0; i < postponed_.size(); ++i) {
    const auto [owner, hop, value] = postponed_[i];
    if (make_true(hop->guards, value, Mode::demand, Owner::another) == Outcome::clash && !hop->backward)
      make_true(hop->guards, replace_by_copy(owner, *hop, value), Mode::demand, Owner::another);
  }
  postponed_.clear();
}

}  // namespace step::map
