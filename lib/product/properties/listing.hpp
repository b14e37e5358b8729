#pragma once

#include <functional>
#include <unordered_map>

#include "product/identity.hpp"
#include "product/properties/property.hpp"

namespace step::product {

// Gives a row for each value of each property and material, in file order.
void list_properties(Population& data, const PropertyOptions& options,
                     const std::function<void(const PropertyRow&)>& take);

// What each part is made of.
class Materials {
 public:
  explicit Materials(Population& data);

  // The materials of a view or a version, or else its stock.
  [[nodiscard]] std::vector<std::string> of(Instance thing) const;

 private:
  struct Material {
    std::string name;
    Instance version;  // false for all versions
    bool is_stock = false;
  };

  Population& data_;
  std::unordered_map<Id, std::vector<Material>> by_owner_;
};

}  // namespace step::product
