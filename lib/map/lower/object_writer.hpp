#pragma once

#include "map/lower/anchors.hpp"
#include "map/run/path_writer.hpp"
#include "map/run/units.hpp"

namespace step::map {

// Writes the attributes of ARM objects into a MIM graph. Throws Error if one has no MIM form.
class ObjectWriter {
 public:
  ObjectWriter(Graph& arm, Graph& mim, Mapping& mapping, Anchors& anchors, PathWriter& writer,
               LossCounter& counter);

  // Those whose bindings are `late`, or the others.
  void write(const Job& job, bool late);

 private:
  enum class Outcome { written, unfit, occupied };

  void write_attribute(const AttributePlan& binding);
  void write_members(const AttributePlan& binding, NodeValue aggregate);
  void write_value(const AttributePlan& binding, NodeValue value);
  Outcome write_way(const AttributePlan& binding, const Way& way, NodeValue value);
  bool widen(const AttributePlan& binding, Node object);
  NodeValue satellite_of(NodeValue anchor, const Path& via, const Type& wanted);
  bool admits(const Hop& hop, NodeValue value);
  NodeValue translate(const Way& way, NodeValue value);
  NodeValue instance_for(NodeValue list, const Entity& entity, const Type& type);
  void lose(const AttributePlan& binding);
  [[noreturn]] void refuse(const AttributePlan& binding, const std::string& reason);
  std::string describe(NodeValue value);

  Graph& arm_;
  Graph& mim_;
  Mapping& mapping_;
  Anchors& anchors_;
  PathWriter& writer_;
  LossCounter& counter_;
  UnitWriter units_;
  ValueConverter converter_;
  Job job_{};
  const Type* arm_type_ = nullptr;  // of the value that is being written
};

}  // namespace step::map
