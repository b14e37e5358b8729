#pragma once

#include "editing/removal.hpp"
#include "product/identity.hpp"

namespace step::extract {

// What a file states about the whole of an assembly, which no longer holds once it has lost a component.
class StaleTotals {
 public:
  StaleTotals(product::Population& data, Removal& removal) : data_(data), removal_(removal) {}

  // For a view of the assembly, or a usage of one. The exporter's check values are removed, since an importer
  // would report them as failed; those that only count components go where `lost_own_component` is set.
  void revise(Instance subject, bool lost_own_component);
  // Says what was removed, and warns of the user's own totals, such as a mass, which stay.
  void report();

 private:
  void revise_property(Instance property, Instance owner, bool lost_own_component);
  bool is_total(Instance property);

  product::Population& data_;
  Removal& removal_;
  std::size_t removed_ = 0;
  std::vector<std::string> assemblies_;              // whose check values those were
  std::vector<std::pair<Instance, Instance>> kept_;  // each property with its assembly
};

}  // namespace step::extract
