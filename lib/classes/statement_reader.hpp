#pragma once

#include <map>

#include "classes/class_model.hpp"

namespace step::classify {

// Fills a ClassModel from the instances that speak of classes.
class StatementReader {
 public:
  StatementReader(ClassModel& target, Diagnostics& diagnostics);

  void read();

 private:
  struct Reading {
    std::string_view entity;
    void (StatementReader::*read)(Instance);
  };
  using Names = std::initializer_list<std::string_view>;

  static std::span<const Reading> readings();
  Number class_for(Instance instance);
  Number thing_for(Instance instance, Number attribute = none);
  // The instances that an attribute refers to. Nothing, and a warning, unless they are all there.
  std::optional<std::vector<Instance>> targets(Instance statement, Names attribute);
  void leave_out(Instance statement, std::string_view reason);
  void add_memberships(Instance statement, Names of_class, Names members, Number attribute = none);
  void add_relation(Instance statement, Statements::Relation::Kind kind, Names result,
                    std::initializer_list<Names> operands);
  void set_library(Instance of_class, std::string library, std::string id);

  void read_id(Instance instance);
  void read_class(Instance instance);
  void read_library_mark(Instance instance);
  void read_external_identification(Instance instance);
  void read_classification(Instance instance);
  void read_assignment(Instance instance);
  void read_attribute_classification(Instance instance);
  void read_complete_membership(Instance instance);
  void read_specification_reference(Instance instance);
  void read_link(Instance instance);
  void read_subset(Instance instance);
  void read_proper_subset(Instance instance);
  void read_same_membership(Instance instance);
  void read_union(Instance instance);
  void read_intersection(Instance instance);
  void read_complement(Instance instance);
  void read_power_set(Instance instance);
  void read_occurrence(Instance instance);

  ClassModel& classes_;
  Statements& statements_;
  Diagnostics& diagnostics_;
  PositionCursor position_of_;
  std::map<std::string, Number> attributes_;
  std::map<std::pair<Index, Number>, Number> attribute_things_;
};

}  // namespace step::classify
