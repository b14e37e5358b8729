#pragma once

#include <optional>
#include <set>
#include <unordered_map>

#include "product/identity.hpp"
#include "product/units.hpp"

namespace step::product {

// Whole numbers stay exact up to 2^64 where the platform has the bits.
using Quantity = long double;
// "8", "2.5", "1.5e+30".
std::string format_quantity(Quantity quantity);

enum class Breakdown : std::uint8_t { assembly, product, activity, schematic, elements };
std::string_view name_of(Breakdown breakdown);
std::optional<Breakdown> breakdown_named(std::string_view name);

enum class Relation : std::uint8_t { part, definition, base, connection, content, substitute, realization };
std::string_view name_of(Relation relation);

using NodeIndex = std::uint32_t;

// Every link of one relation, and in one unit, from one node to another.
struct Edge {
  NodeIndex target = 0;
  Relation relation = Relation::part;
  Quantity quantity = 0;
  std::string unit;
  std::vector<Instance> links;
};

struct TreeNode {
  Instance instance;  // a view, a version, an activity or a schematic element
  Breakdown breakdown = Breakdown::assembly;
  std::vector<Edge> children;    // a substitute is among them, though it does not count
  std::vector<Edge> neighbours;  // connections, from both ends, contents and realizations: none is a part
};

// How much of its part one usage takes, with an empty unit for pieces. Nothing where that is no number.
std::optional<std::pair<Quantity, std::string>> quantity_of(Population& data, Units& units, Instance usage);

// What the things in a file are made of and connected to. It may have cycles.
class Structure {
 public:
  explicit Structure(Population& data);

  [[nodiscard]] const std::vector<TreeNode>& nodes() const { return nodes_; }
  [[nodiscard]] Population& data() const { return data_; }
  // The nodes that an instance stands for: itself, those of a product or a version, or the part that a usage
  // places.
  std::vector<NodeIndex> nodes_for(Instance instance) const;
  std::vector<NodeIndex> nodes_for(const std::vector<Instance>& instances) const;

  // Makes each edge lead to `stand_ins[target]` instead.
  void redirect(const std::vector<NodeIndex>& stand_ins);

 private:
  struct Link;

  void add_assemblies();
  void add_mapped_components();
  void add_alternatives();
  void add_compositions();
  void add_breakdowns();
  void add_related_activities();
  void add_schematics();
  void add_single_parts();
  void add(Breakdown breakdown, const Link& link);
  bool refers_to_other_file(Instance link);
  NodeIndex node_for(Instance instance, Breakdown breakdown);

  Population& data_;
  std::set<Id> external_ids_;
  std::vector<TreeNode> nodes_;
  std::unordered_map<Index, NodeIndex> by_instance_;
};

}  // namespace step::product
