#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "map/setup.hpp"

namespace step::map {

// What could not be carried, counted by name.
struct Losses {
  using Counts = std::map<std::string, std::size_t>;

  [[nodiscard]] bool empty() const {
    return instances.empty() && shapes.empty() && values.empty() && subtypes.empty();
  }

  Counts instances;    // by type
  Counts shapes;       // the other instances: geometry and its styles, which every CAD file loses
  Counts values;       // of instances that were carried, by TYPE.attribute
  Counts subtypes;     // entities of instances that were carried as a supertype
  Counts look_alikes;  // objects that share their MIM form with another entity, by "A as B"
  // Assembly links that were carried without their quantity. The counts above include these.
  std::size_t quantities = 0;
};

// An output instance and an input instance that it was made from.
struct Origin {
  Id output = 0;
  Id input = 0;

  auto operator<=>(const Origin&) const = default;
};

struct Result {
  Model model;
  const express::Schema* schema = nullptr;  // of the model
  Losses losses;
  std::vector<Origin> origins;      // sorted
  std::vector<std::string> doubts;  // rules that the result breaks, though no instance could be blamed
};

// MIM to ARM. An object that would be invalid becomes the next best match, or is counted as lost.
Result lift(const Model& mim, Mapping& mapping);
// ARM to MIM. Throws Error, at the ARM instance, if it has no valid MIM form.
Result lower(const Model& arm, Mapping& mapping);

// Maps to `target` and warns of the losses. Nothing if the model is at that level already.
std::optional<Result> translate(const Model& input, const Request& request, Level target,
                                SchemaFinder& schemas, Diagnostics& diagnostics);

// Warns of each kind of loss in one line, and of each doubt. `target` is "ARM" or "MIM".
void report_losses(const Result& result, const Header& input, std::string_view target,
                   Diagnostics& diagnostics);

}  // namespace step::map
