#pragma once

#include <fmt/format.h>

#include <set>

#include "product/units.hpp"

namespace step::draw {

// The file that is being drawn.
class DrawingFile : public express::Population {
 public:
  using Population::Population;
  DrawingFile(const DrawingFile&) = delete;

  // Reports, once for each instance, that it is not drawn as the file says. `fault` follows its name.
  void warn_once(Instance instance, std::string_view fault) {
    if (warned_of_.insert(instance.id()).second)
      warn(instance, fmt::format("#{} ({}) {}", instance.id(), instance.type_name(), fault),
           "what cannot be drawn");
  }

  product::Units units{*this};

 private:
  std::set<Id> warned_of_;
};

}  // namespace step::draw
