#include "cli/reports/tree.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/json_writer.hpp"
#include "base/utf8.hpp"
#include "tree/instances.hpp"

namespace step {
namespace {

using product::Relation;
using tree::Forest;
using tree::ItemLabel;

// Deeper levels get their number instead, or a long chain would print quadratically much.
constexpr std::size_t deepest_indentation = 40;

Cell quantity_cell(product::Quantity quantity) {
  Cell cell(product::format_quantity(quantity));
  cell.type = Cell::Type::number;
  return cell;
}

// Unlike Cell(double), this writes 100000 in full.
Cell length_cell(double millimetres) {
  Cell cell(fmt::format("{}", millimetres));
  cell.type = Cell::Type::number;
  return cell;
}

std::string caption_of(const ItemLabel& label) {
  std::string text = label.name.empty() ? fmt::format("#{}", label.id) : label.name;
  if (!label.identifier.empty() && label.identifier != label.name) text += " [" + label.identifier + "]";
  return printable(text);
}

// "3 x", "2.5 m", "connected to"; empty for a single part.
std::string caption_of(const product::Edge& edge) {
  constexpr std::string_view phrases[] = {"",         "defined by",  "derived from", "connected to",
                                          "contains", "substitute:", "realized by"};
  if (edge.relation != Relation::part) return std::string(phrases[static_cast<int>(edge.relation)]);
  if (edge.quantity == 1 && edge.unit.empty()) return {};
  return product::format_quantity(edge.quantity) + " " + (edge.unit.empty() ? "x" : printable(edge.unit));
}

void draw_tree(Output& output, product::Population& data, const Forest& forest) {
  std::vector<bool> continues;  // whether each level has more to come
  forest.walk([&](const Forest::Visit& visit) {
    continues.resize(visit.depth);
    std::string line;
    if (visit.edge) {
      continues.back() = !visit.is_last;
      for (std::size_t i = 0; i + 1 < std::min(visit.depth, deepest_indentation); ++i)
        line += continues[i] ? "│  " : "   ";
      line += visit.is_last ? "└─ " : "├─ ";
      if (visit.depth > deepest_indentation) line += fmt::format("(level {}) ", visit.depth);
      if (const std::string caption = caption_of(*visit.edge); !caption.empty()) line += caption + " ";
    }
    line += caption_of(tree::label_of(data, forest.nodes()[visit.node]));
    if (visit.closes_cycle) line += " (cycle)";
    if (visit.is_repeated) line += " (as above)";
    output.write(line + "\n");
  });
}

void write_tree_node(JsonWriter& json, const product::TreeNode& node, const ItemLabel& label,
                     const Forest::Visit& visit) {
  const auto optional_member = [&](std::string_view key, std::string_view text) {
    text.empty() ? json.member(key, nullptr) : json.member(key, text);
  };
  json.member("id", label.id).member("name", label.name);
  json.key("quantity").raw(product::format_quantity(visit.edge ? visit.edge->quantity : 1));
  optional_member("unit", visit.edge ? visit.edge->unit : "");
  optional_member("identifier", label.identifier);
  optional_member("version", label.version);
  json.member("kind", name_of(node.breakdown));
  optional_member("relation", visit.edge ? name_of(visit.edge->relation) : "");
  json.key("links").begin_array();
  for (const Instance link : visit.edge ? visit.edge->links : std::vector<Instance>()) json.value(link.id());
  json.end_array().member("cycle", visit.closes_cycle).member("repeated", visit.is_repeated);
}

void write_tree_json(Output& output, product::Population& data, const Forest& forest) {
  JsonWriter json;
  std::size_t open = 0;
  const auto close_to = [&](std::size_t depth) {
    for (; open > depth; --open) json.end_array().end_object();
  };
  json.begin_array();
  forest.walk([&](const Forest::Visit& visit) {
    close_to(visit.depth);
    const product::TreeNode& node = forest.nodes()[visit.node];
    write_tree_node(json.begin_object(), node, tree::label_of(data, node), visit);
    json.key("children").begin_array();
    ++open;
    output.write(json.text());
    json.drain();
  });
  close_to(0);
  output.write(json.end_array().text());
  output.write("\n");
}

void write_tree_rows(Tool& tool, product::Population& data, const Forest& forest) {
  Table table = tool.table({"level", "id", "name", "quantity", "unit", "identifier", "version", "kind",
                            "relation", "cycle", "repeated"});
  forest.walk([&](const Forest::Visit& visit) {
    const product::TreeNode& node = forest.nodes()[visit.node];
    const ItemLabel label = tree::label_of(data, node);
    const product::Edge* edge = visit.edge;
    table.add({visit.depth, Cell::instance(label.id), label.name, quantity_cell(edge ? edge->quantity : 1),
               edge ? edge->unit : "", label.identifier, label.version, name_of(node.breakdown),
               edge ? name_of(edge->relation) : "", visit.closes_cycle, visit.is_repeated});
  });
  table.finish();
}

std::string dot_label(std::string_view text) {
  std::string quoted = "label=\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
    if (c == '&') quoted += "amp;";
  }
  return quoted + '"';
}

}  // namespace

void print_tree(Tool& tool, product::Population& data, const Forest& forest) {
  if (tool.report_style() == ReportStyle::json) {
    write_tree_json(tool.output(), data, forest);
  } else if (tool.report_style() == ReportStyle::csv) {
    write_tree_rows(tool, data, forest);
  } else {
    draw_tree(tool.output(), data, forest);
  }
}

void print_tree_as_dot(Tool& tool, product::Population& data, const Forest& forest) {
  Output& output = tool.output();
  output.write("digraph breakdown {\n  rankdir=LR;\n  node [shape=box];\n");
  std::vector<bool> declared(forest.nodes().size());
  std::set<Id> drawn;  // by its first link, which the two directions of a connection share
  std::vector<Id> path;
  forest.walk([&](const Forest::Visit& visit) {
    const product::TreeNode& node = forest.nodes()[visit.node];
    if (!declared[visit.node])
      output.write(fmt::format("  n{} [{}];\n", node.instance.id(),
                               dot_label(caption_of(tree::label_of(data, node)))));
    declared[visit.node] = true;
    path.resize(visit.depth);
    path.push_back(node.instance.id());
    if (!visit.edge || !drawn.insert(visit.edge->links.front().id()).second) return;
    const bool is_connection = visit.edge->relation == Relation::connection;
    output.write(fmt::format(
        "  n{} -> n{} [{}{}];\n", path[visit.depth - 1], path.back(),
        is_connection ? "dir=none, style=dashed, constraint=false" : dot_label(caption_of(*visit.edge)),
        visit.closes_cycle ? ", color=red" : ""));
  });
  output.write("}\n");
}

void print_stream(Tool& tool, const std::vector<tree::StreamLine>& lines) {
  Table table = tool.table({"id", "name", "distance", "class", "part_of", "chamber", "from", "identifier"});
  for (const tree::StreamLine& line : lines) {
    table.add({Cell::instance(line.id), line.name, line.distance, text_or_null(line.classes),
               text_or_null(line.part_of), text_or_null(line.chamber), Cell::instance(line.from),
               text_or_null(line.identifier)});
  }
  table.finish();
}

void print_bill(Tool& tool, product::Population& data, const Forest& forest,
                const std::vector<tree::BillLine>& lines) {
  const std::vector<tree::BillDetails> details = tree::details_of(data, forest, lines);
  Table table = tool.table({"id", "name", "quantity", "unit", "identifier", "version", "kind", "type",
                            "description", "material", "colour"});
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const tree::BillLine& line = lines[i];
    table.add({Cell::instance(line.label.id), line.label.name, quantity_cell(line.quantity),
               text_or_null(line.unit), text_or_null(line.label.identifier), text_or_null(line.label.version),
               name_of(line.breakdown), text_or_null(std::string(details[i].type)),
               text_or_null(details[i].description), text_or_null(details[i].material),
               text_or_null(details[i].colour)});
  }
  table.finish();
}

void print_bodies(Tool& tool, const std::vector<tree::BodyLine>& lines) {
  Table table = tool.table({"id", "name", "kind", "owner", "owner_name", "quantity", "faces", "colour"});
  for (const tree::BodyLine& line : lines) {
    table.add({Cell::instance(line.id), line.name, name_of(line.kind), Cell::instance(line.owner.id),
               line.owner.name, line.quantity, line.faces, text_or_null(line.colour)});
  }
  table.finish();
}

void print_instances(Tool& tool, const product::Structure& structure, const Forest& forest,
                     std::size_t depth) {
  // A spreadsheet wants a column for each coordinate.
  const bool is_json = tool.report_style() == ReportStyle::json;
  std::vector<std::string> columns = {"id", "name", "designator", "path"};
  append(columns, is_json ? std::vector<std::string>{"position"} : std::vector<std::string>{"x", "y", "z"});
  append(columns, std::vector<std::string>{"rotation", "type", "identifier", "quantity", "unit", "colour",
                                           "designators", "usages"});
  Table table = tool.table(columns);
  const auto list_cell = [&](const auto& items, std::string_view separator, std::string_view prefix = "") {
    Cell cell;
    if (is_json) {
      cell.json = JsonWriter().array(items).text();
    } else {
      cell = fmt::format("{}{}", prefix, fmt::join(items, separator));
    }
    return cell;
  };
  std::vector<Cell> cells;
  tree::list_instances(structure, forest, depth, [&](const tree::InstanceLine& line) {
    cells = {Cell::instance(line.label.id), line.label.name, text_or_null(line.designators.back()),
             list_cell(line.names, "/")};
    if (line.transform) {
      if (is_json) cells.push_back(list_cell(line.transform->position, ""));
      for (std::size_t axis = 0; axis < 3 && !is_json; ++axis)
        cells.push_back(length_cell(line.transform->position[axis]));
      cells.push_back(is_json ? list_cell(line.transform->rotation, "")
                              : Cell(fmt::format("({:.6g})", fmt::join(line.transform->rotation, ", "))));
    } else {
      cells.resize(cells.size() + (is_json ? 2 : 4));
    }
    const bool has_designators = is_json || !std::ranges::all_of(line.designators, &std::string::empty);
    cells.insert(cells.end(), {line.type, text_or_null(line.label.identifier), quantity_cell(line.quantity),
                               text_or_null(line.unit), text_or_null(line.colour),
                               has_designators ? list_cell(line.designators, "/") : Cell(),
                               list_cell(line.usages, "/#", "#")});
    table.add(cells);
  });
  table.finish();
}

}  // namespace step
