#pragma once

#include <functional>

#include "model/model.hpp"

namespace step {

// Sends the instances at the sorted `indices` as a whole file. From the list that `shared_list` gives for an
// instance, references to what is left out are dropped. So are anchors and external references that nothing
// written needs, and signatures, which no longer hold.
void write_subset(const Model& model, std::span<const Index> indices,
                  const std::function<Value(Instance)>& shared_list, Sink& sink);

}  // namespace step
