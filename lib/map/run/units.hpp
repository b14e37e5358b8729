#pragma once

#include <array>

#include "express/known_name.hpp"
#include "map/run/path_reader.hpp"
#include "product/si_units.hpp"

// The routes that are code: units have names in the ARM, and enumerations and exponents in the MIM.

namespace step::map {

// The ARM value for code(unit_name) or code(si_unit) at a MIM unit; unset if it has none.
NodeValue read_unit(Code code, Graph& mim, PathReader& reader, Node unit);

// Takes the subtypes of measure_with_unit that only repeat the kind of the unit as carried.
void absorb_measure_subtypes(Graph& mim, PathReader& reader, Node measure);

class UnitWriter {
 public:
  enum class Outcome { written, lost, refused };

  UnitWriter(Graph& arm, Graph& mim) : arm_(arm), mim_(mim) {}

  // Writes code(unit_name) or code(si_unit) of an ARM unit to its anchor.
  Outcome write(Code code, Node unit, Node anchor);
  // The MIM type for the value of an ARM Value_with_unit, where its unit implies one.
  Keyword measure_type(Node value_with_unit);

 private:
  using Dimensions = product::Dimensions;

  std::optional<product::SiUnit> si_unit_of(Node unit, bool or_symbol);
  Outcome write_si_unit(Node unit, Node anchor);
  void write_dimensions(Node unit, Node anchor);
  Dimensions dimensions(Node unit, int depth);
  bool add_entity(Node anchor, EntityName name);
  void set(Node node, AttributeName attribute, NodeValue value);

  Graph& arm_;
  Graph& mim_;
  std::unordered_map<Node, Dimensions> dimensions_;
  std::optional<std::unordered_multimap<Node, Node>> classes_;  // of each classified object
};

}  // namespace step::map
