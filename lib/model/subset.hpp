#pragma once

#include <functional>

#include "model/model.hpp"

namespace step {

using CopyInstance = std::function<void(Instance, Builder&)>;

// Sends the instances at the sorted `indices` as a whole file, each as it is or as `copy` builds it. Anchors
// and external references that nothing written needs are dropped, and so are signatures, which no longer
// hold.
void write_subset(const Model& model, std::span<const Index> indices, Sink& sink,
                  const CopyInstance& copy = {});

// Copies an instance, but for the attributes for which `write_instead` builds another value and returns true.
void copy_with_changes(Instance instance, Builder& out, const std::function<bool(Value)>& write_instead,
                       Position position = {});

}  // namespace step
