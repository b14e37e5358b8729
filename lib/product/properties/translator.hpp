#pragma once

#include <set>

#include "product/identity.hpp"

namespace step::product {

// Gives texts in one language, wherever the file has them in it.
class Translator {
 public:
  // "de" also takes the translations for "de-CH". An empty language translates nothing.
  Translator(Population& data, const std::string& language);

  // The translation of whichever of these attributes has one, or else the text of the first that has text.
  std::string text(Instance instance, AttributeNames attributes);
  // As name_of().
  std::string name(Instance instance);

 private:
  void add(Instance translation, Instance language, const std::string& wanted);
  [[nodiscard]] const std::string* find(Instance instance, AttributeName attribute) const;

  Population& data_;
  std::map<std::pair<Id, std::string>, std::string> texts_;
  std::set<std::string> languages_;
};

}  // namespace step::product
