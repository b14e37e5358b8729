#pragma once

#include "model/sink.hpp"
#include "product/identity.hpp"
#include "set/part_table.hpp"

namespace step::set {

// The options of step-set, each as typed.
struct Settings {
  [[nodiscard]] bool empty() const {
    return attributes.empty() && properties.empty() && translations.empty() && removed_attributes.empty() &&
           removed_properties.empty();
  }

  std::vector<std::string> attributes;    // NAME=VALUE
  std::vector<std::string> properties;    // NAME=VALUE
  std::vector<std::string> translations;  // NAME@LANGUAGE=NAME
  std::vector<std::string> removed_attributes;
  std::vector<std::string> removed_properties;
};

// Each sends the changed model to the sink. A value that does not fit throws an Error before anything is
// sent.
void apply_edits(product::Population& data, const std::vector<Instance>& chosen, const Settings& edits,
                 Sink& sink);
// Returns how many rows matched a product.
std::size_t apply_table(product::Population& data, const PartTable& table, bool removes_empty, Sink& sink);

// A file in the ARM of AP239 with a part for each identifier, and a version and a view for each row.
Model parts_for(const PartTable& table, SchemaFinder& schemas, Diagnostics& diagnostics);

}  // namespace step::set
