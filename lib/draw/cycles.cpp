#include "draw/cycles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

namespace step::draw {
namespace {

// Goes depth first through what elements are made of, and to each element once.
class ElementWalk {
 public:
  // Returns the links that close a cycle.
  std::vector<const Element::Link*> visit(const Element& start) {
    std::vector<const Element::Link*> closing;
    enter(start);
    while (!path_.empty()) {
      Step& step = path_.back();
      if (step.next == step.links.size()) {
        open_.erase(step.element);
        path_.pop_back();
        continue;
      }
      const Element::Link* link = step.links[step.next++];
      if (open_.contains(link->target)) closing.push_back(link);
      enter(*link->target);
    }
    return closing;
  }

  [[nodiscard]] bool has_seen(const Element& element) const { return seen_.contains(&element); }

 private:
  struct Step {
    const Element* element;
    std::vector<const Element::Link*> links;
    std::size_t next = 0;
  };

  void enter(const Element& element) {
    if (!seen_.insert(&element).second) return;
    open_.insert(&element);
    Step& step = path_.emplace_back(Step{&element, {}});
    for (const auto* links : {&element.supersets, &element.derivations, &element.usages, &element.parts}) {
      for (const Element::Link& link : *links) step.links.push_back(&link);
    }
  }

  std::unordered_set<const Element*> seen_;
  std::unordered_set<const Element*> open_;
  std::vector<Step> path_;
};

}  // namespace

void warn_of_undrawn_cycles(DrawingFile& file, const Elements& elements,
                            std::span<const Element* const> sheets) {
  ElementWalk from_sheets;
  for (const Element* sheet : sheets) from_sheets.visit(*sheet);
  ElementWalk search = from_sheets;
  ElementWalk from_cycles;
  // Assemblies come first, as they are what a reader misses.
  std::vector<const Element*> ordered;
  for (const Element& element : elements) ordered.push_back(&element);
  std::stable_partition(ordered.begin(), ordered.end(),
                        [](const Element* each) { return !each->usages.empty(); });
  for (const Element* element : ordered) {
    for (const Element::Link* link : search.visit(*element)) {
      file.warn_once(link->instance, fmt::format("puts '{}' inside itself", link->target->name));
      from_cycles.visit(*link->target);
    }
  }
  for (const Element* element : ordered) {
    if (from_cycles.has_seen(*element) && !from_sheets.has_seen(*element))
      file.warn_once(element->instance,
                     fmt::format("'{}' is not drawn: it is in or below a cycle", element->name));
  }
}

}  // namespace step::draw
