#pragma once

#include <set>
#include <unordered_map>

#include "product/identity.hpp"
#include "product/properties/property.hpp"

namespace step::shape {

// In kg/m^3, of "7850" or "7.85 g/cm^3". Throws for what is no density.
double parse_density(std::string_view text, Diagnostics& diagnostics);

// The items of a shape that a feature stands for.
std::vector<Id> items_of_feature(product::Population& data, Instance feature);
// The view or the usage that a property is about, by way of its shape or a feature; otherwise `subject`
// itself.
Instance described_by(product::Population& data, Instance subject);

// The densities that a file states, in kg/m^3.
class Densities {
 public:
  // `properties` are in SI units, and must outlive this.
  Densities(product::Population& data, const std::vector<product::PropertyRow>& properties);

  // That of the body, or else of its product, or else of the stock that this is made from. Warns of one that
  // cannot be used.
  std::optional<double> of(Instance view, Instance body);

 private:
  std::vector<const product::PropertyRow*> stated_for(Instance view);
  std::optional<double> first_usable(const std::vector<const product::PropertyRow*>& rows);

  product::Population& data_;
  std::unordered_map<Id, std::vector<const product::PropertyRow*>>
      by_subject_;  // body, view, version, product
  std::set<Id> reported_;
};

}  // namespace step::shape
