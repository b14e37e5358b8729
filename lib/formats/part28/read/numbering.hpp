#pragma once

#include <unordered_map>

#include "formats/part28/read/fragment.hpp"

namespace step::part28 {

// Gives instance numbers to XML ids. An id such as i12 keeps its number; other ids, and instances that have
// none, get the numbers above the highest of those, in the order in which they are met.
class Numbering {
 public:
  explicit Numbering(NumberedId highest) : highest_(highest), last_(highest.number) {}

  Id define(const Fragment& fragment, XmlNode element, std::string_view id);
  Id refer(const Fragment& fragment, XmlNode element, std::string_view id);

  [[nodiscard]] bool has_given_numbers() const { return last_ != highest_.number; }
  // Of the ids that kept their numbers.
  [[nodiscard]] Id highest_met() const { return highest_met_; }

  // Tells the new numbers of ids that were referred to and never defined.
  void report_undefined(const std::string& file, Diagnostics& diagnostics) const;

 private:
  struct Named {
    Id number;
    Position position;  // of its definition, or else of its first use
    bool is_defined = false;
  };

  std::optional<Id> own_number(std::string_view id);
  Named& named(std::string_view id, Position position);

  NumberedId highest_;
  Id last_;
  Id highest_met_ = 0;
  std::unordered_map<std::string, Named> named_;
};

}  // namespace step::part28
