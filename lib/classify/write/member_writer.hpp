#pragma once

#include <map>

#include "classify/write/form.hpp"

namespace step::classify {

// Gathers memberships, and writes those that the file does not state yet.
class MemberWriter {
 public:
  MemberWriter(ClassModel& classes, ClassForm& form) : classes_(classes), form_(form) {}

  void add(Number in_class, Instance member, const std::string& attribute);
  // Remembers an instance that the form cannot classify.
  void refuse(Instance instance, const std::string& attribute) {
    ++refused_[{instance.type_name(), attribute}];
  }
  // Warns of those refused since the last call.
  void report_refused(const Diagnostic& place, Diagnostics& diagnostics);
  // `named` has an entry for each class.
  void write(std::span<const ClassForm::Named> named);

 private:
  using Key = std::pair<Number, std::string>;  // class and attribute

  ClassModel& classes_;
  ClassForm& form_;
  std::map<Key, std::vector<Index>> members_;
  std::map<std::pair<std::string, std::string>, std::size_t> refused_;  // by type and attribute
};

}  // namespace step::classify
