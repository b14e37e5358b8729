#pragma once

#include "stepkit.hpp"

// What step-tree and step-props tell of a file; see stepkit(3). Each throws Error for a file that holds no
// STEP product data, such as IFC, and adds its warnings to the file's.
namespace stepkit {

// A product, an activity or a schematic element.
struct Item {
  std::uint64_t id = 0;
  std::string name;
  std::string identifier;  // the part number or tag
  std::string version;
  std::string kind;  // "assembly", "product", "activity" or "schematic"
  double quantity = 1;
  std::string unit;  // of the quantity; empty for a count
};

// A line of step-tree. Its parent is the last line before it of a lesser depth, and the quantity is that in
// one parent.
struct TreeLine : Item {
  std::size_t depth = 0;
  std::string
      relation;  // "part", "definition", "base", "connection", "content" or "substitute"; empty for a root
  bool closes_cycle = false;
  bool is_repeated = false;  // what lies below it came earlier
};

struct TreeOptions {
  std::string root;     // a selector; by default all that is part of nothing else
  bool expand = false;  // repeat a shared sub-assembly in full wherever it is used
};

std::vector<TreeLine> tree(const File& file, const TreeOptions& options = {});
// Each product once, with its total quantity.
std::vector<Item> bill_of_materials(const File& file, const TreeOptions& options = {});

// One value of a property.
struct Property {
  std::uint64_t id = 0;
  std::optional<std::uint64_t> owner;
  std::string owner_name;
  std::string feature;  // the part of the owner that has the property, if not the whole
  std::string name;
  std::string item;
  std::string text;             // the value, as step-props shows it
  std::vector<double> numbers;  // those in the value: one, the ends of a range, or the members of a list
  std::string unit;
  std::optional<std::pair<double, double>> tolerance;  // the lower and the upper deviation
  std::vector<std::string> qualifiers;
};

struct PropertyOptions {
  bool si = false;       // convert to SI units without prefixes
  std::string language;  // use the file's translations into it, such as "de"
};

std::vector<Property> properties(const File& file, const PropertyOptions& options = {});

}  // namespace stepkit
