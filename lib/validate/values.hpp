#pragma once

#include <unordered_set>

#include "validate/findings.hpp"

namespace step::validate {

// Such as "product", or "label = STRING".
std::string describe_type(const express::Type& declared);

// Whether an aggregate may have so many members. A bound that is not known allows any.
bool fits_bounds(std::size_t size, const express::Type& type, std::optional<std::int64_t> least,
                 std::optional<std::int64_t> most);

// Checks that values are of their declared types. The rules of those types are not its concern.
class ValueChecker {
 public:
  struct Fault {
    Check check = Check::type;
    std::string path;  // to the member at fault, such as [2][1]
    std::string message;
    bool is_undecided = false;
  };
  // Part 21 may spell a redeclared attribute as its first declaration has it, so the new type can ask only
  // for the right value, however it is spelled.
  enum class Spelling { exact, any };

  explicit ValueChecker(Context& context);

  // A quick test that most good values pass, and no bad one.
  [[nodiscard]] bool plainly_fits(Value value, const express::Type& declared) const;
  // The faults of the value of one attribute of `self`.
  std::vector<Fault> check(Index self, Value value, const express::Attribute& attribute, Spelling spelling);
  // For a value that no declaration describes.
  std::vector<Fault> check_references(Value value);

 private:
  void check(Value value, const express::Type& declared, const express::Declaration& owner);
  void check_reference(Id id, const express::Type& declared);
  void check_select(Value value, const express::Type& declared);
  void check_aggregate(Value value, const express::Type& declared, const express::Declaration& owner);
  void check_size(std::size_t size, const express::Type& type, const express::Declaration& owner);
  void check_repeats(Value value, const express::Type& type);
  void check_width(Value value, const express::Type& type, const express::Declaration& owner);
  [[nodiscard]] bool is_simple_value(Value value, const express::Type& type) const;
  std::optional<std::int64_t> bound(const express::Bound& bound, const express::Declaration& owner);
  void mismatch(Value value, const express::Type& declared, std::string_view remark = {});
  void add(Check check, std::string message, bool is_undecided = false);

  Context& context_;
  std::unordered_set<Id> external_ids_;
  std::map<std::pair<const express::Type*, const express::InstanceForm*>, bool> accepted_;
  Index self_ = 0;
  Spelling spelling_ = Spelling::exact;
  std::vector<std::size_t> path_;
  std::vector<Id> ids_;  // of the set in hand
  std::vector<Fault> faults_;
};

}  // namespace step::validate
