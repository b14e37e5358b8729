#pragma once

#include "product/identity.hpp"

// How the schematic elements of ISO/TS 10303-1205 are linked to one another and to what they stand for.
namespace step::product {

struct SchematicLink {
  enum class Role { usage, composition, definition, derivation, connection };
  Role role;
  Instance instance;
  Instance holder;  // the whole, the occurrence, or the derived definition
  Instance source;  // the part, the definition, or the base
};

// In the MIM in the order in which each element holds them, which is that of painting. An end that the file
// lacks is false.
std::vector<SchematicLink> schematic_links(Population& data);

struct Symbolization {
  Instance instance;
  Instance symbol;
  Instance meant;
  bool is_of_class;  // the symbol stands for any member of `meant`
};

std::vector<Symbolization> symbolizations(Population& data);

}  // namespace step::product
