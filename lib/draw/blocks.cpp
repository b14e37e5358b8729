#include "draw/blocks.hpp"

#include <algorithm>
#include <map>

#include "draw/curves.hpp"
#include "draw/schematic.hpp"

namespace step::draw {
namespace {

constexpr double block_gap = 6;
constexpr double block_padding = 3;
constexpr double title_depth = 10;
constexpr Rgb connection_colour = 0x1A59B3;

// Lifts the occurrences out of borrowed forms, which have nothing to show here.
void collect_occurrences(std::vector<Placed>&& nodes, std::vector<Placed>& occurrences) {
  for (Placed& node : nodes) {
    if (node.occurrence) {
      occurrences.push_back(std::move(node));
    } else {
      collect_occurrences(std::move(node.children), occurrences);
    }
  }
}

// Follows the connections, so that most lines are short.
std::vector<Placed> in_walking_order(std::vector<Placed> nodes) {
  std::multimap<const Element*, Placed*> waiting;
  std::vector<const Element*> next;
  for (Placed& node : nodes) {
    waiting.emplace(node.occurrence, &node);
    next.push_back(node.occurrence);
  }
  std::reverse(next.begin(), next.end());
  std::vector<Placed> ordered;
  while (!next.empty()) {
    const Element* occurrence = next.back();
    next.pop_back();
    const auto [first, last] = waiting.equal_range(occurrence);
    if (first == last) continue;
    for (auto each = first; each != last; ++each) ordered.push_back(std::move(*each->second));
    waiting.erase(first, last);
    next.insert(next.end(), occurrence->connected.rbegin(), occurrence->connected.rend());
  }
  return ordered;
}

class BlockLayout {
 public:
  void lay_out(Placed& sheet) {
    arrange(sheet);
    locate(sheet, {});
    std::vector<Figure> figures = *sheet.figures;
    for (const Spot& spot : spots_) {
      for (const Element* other : spot.node->occurrence->connected) add_connection(spot, *other, figures);
    }
    sheet.figures = std::make_shared<std::vector<Figure>>(std::move(figures));
  }

 private:
  struct Spot {
    const Placed* node;
    const Placed* parent;
    Point centre;
  };

  // Fills rows from the top left corner, which is the block's origin, and returns its size.
  Point arrange(Placed& node) {
    collect_occurrences(std::exchange(node.children, {}), node.children);
    node.children = in_walking_order(std::move(node.children));
    std::vector<Point> sizes;
    double area = 0;
    for (Placed& child : node.children) {
      sizes.push_back(arrange(child));
      area += (sizes.back().x + block_gap) * (sizes.back().y + block_gap);
    }
    const Label name{node.occurrence->name, PlaneTransform::at({block_padding, -4.5})};
    const Label kind{node.definition ? node.definition->name : "", PlaneTransform::at({block_padding, -8}),
                     1.8, 0x606060};
    Point size{std::max(name.estimated_width(), kind.estimated_width()) + 2 * block_padding, title_depth};
    Point next{block_padding, title_depth + 1};
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      if (i > 0 && next.x + sizes[i].x > 1.5 * std::sqrt(area))
        next = {block_padding, size.y - block_padding + block_gap};
      node.children[i].transform = PlaneTransform::at({next.x, -next.y});
      sizes_[&node.children[i]] = sizes[i];
      size = {std::max(size.x, next.x + sizes[i].x + block_padding),
              std::max(size.y, next.y + sizes[i].y + block_padding)};
      next.x += sizes[i].x + block_gap;
    }
    const Contour outline = Contour::rectangle({0, -size.y}, size);
    std::vector<Figure> figures;
    if (node.children.empty()) figures.push_back({Area{outline, 0xF4F6F8}});
    figures.insert(figures.end(), {{Stroke{outline, {}}}, {name}, {kind}});
    node.figures = std::make_shared<std::vector<Figure>>(std::move(figures));
    return size;
  }

  void locate(const Placed& node, Point origin) {
    for (const Placed& child : node.children) {
      const Point corner = origin + child.transform.origin;
      spots_.push_back({&child, &node, corner + Point{sizes_[&child].x / 2, -title_depth / 2}});
      among_siblings_[{&node, child.occurrence}] = spots_.back().centre;
      anywhere_[child.occurrence].push_back(spots_.back().centre);
      locate(child, corner);
    }
  }

  // An occurrence in a definition stands once in each use of that, and is connected within the same use.
  void add_connection(const Spot& spot, const Element& other, std::vector<Figure>& figures) {
    const auto sibling = among_siblings_.find({spot.parent, &other});
    const std::vector<Point>& places = anywhere_[&other];
    const bool is_single = anywhere_[spot.node->occurrence].size() == 1;
    if (sibling == among_siblings_.end() && places.size() != 1) return;
    const bool is_mutual = sibling != among_siblings_.end() || is_single;
    if (is_mutual && other.id() < spot.node->occurrence->id()) return;
    const Point end = sibling != among_siblings_.end() ? sibling->second : places.front();
    // A bow shows that the line passes the blocks between its ends.
    const Point bow = (spot.centre + end) * 0.5 + (end - spot.centre).normal() * 0.2;
    Stroke line{{}, {connection_colour, 0.35}};
    make_spline({2, {spot.centre, bow, end}, {1, 1, 1}, {0, 0, 0, 1, 1, 1}})->trace(0, 1, line.path);
    figures.push_back({std::move(line)});
  }

  std::map<const Placed*, Point> sizes_;
  std::vector<Spot> spots_;
  std::map<std::pair<const Placed*, const Element*>, Point> among_siblings_;
  std::map<const Element*, std::vector<Point>> anywhere_;
};

}  // namespace

void lay_out_as_blocks(Sheet& sheet) {
  sheet.paper = {};
  BlockLayout().lay_out(sheet.content);
}

}  // namespace step::draw
