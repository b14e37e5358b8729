#include "tree/body_list.hpp"

#include "product/colours.hpp"

namespace step::tree {

std::vector<BodyLine> list_bodies(Population& data, const Forest& forest) {
  Shapes shapes(data);
  Colours colours(shapes);
  std::vector<BodyLine> lines;
  std::vector<bool> is_listed(forest.nodes().size());
  forest.walk([&](const Forest::Visit& visit) {
    if (is_listed[visit.node]) return;
    is_listed[visit.node] = true;
    const TreeNode& node = forest.nodes()[visit.node];
    const ItemLabel owner = label_of(data, node);
    std::map<Id, std::size_t> places;
    for (const Body& body : bodies_of(shapes, node.instance)) {
      const auto [place, is_new] = places.try_emplace(body.item.id(), lines.size());
      if (is_new) {
        const std::optional<Colour> colour = colours.of_body(body);
        lines.push_back({body.item.id(), body.name, body.kind, owner, 0, faces_of(data, body.item).size(),
                         colour ? colour->text() : ""});
      }
      ++lines[place->second].quantity;
    }
  });
  if (lines.empty() && !forest.empty()) data.note("no bodies");
  return lines;
}

}  // namespace step::tree
