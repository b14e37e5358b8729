#pragma once

#include "map/lower/anchors.hpp"
#include "map/run/path_writer.hpp"
#include "map/run/units.hpp"

namespace step::map {

// Writes the attributes of ARM objects into a MIM graph. Throws Error if one has no MIM form.
class ObjectWriter {
 public:
  ObjectWriter(Graph& arm, Graph& mim, Mapping& mapping, Anchors& anchors, PathWriter& writer,
               Ledger& ledger);

  // Those whose bindings are `late`, or the others.
  void write(const Job& job, bool late);

 private:
  enum class Outcome { written, unfit, occupied };

  void write_attribute(const Binding& binding);
  void write_members(const Binding& binding, Datum aggregate);
  void write_value(const Binding& binding, Datum value);
  Outcome write_way(const Binding& binding, const Way& way, Datum value);
  bool widen(const Binding& binding, Node object);
  bool admits(const Hop& hop, Datum value);
  Datum translate(const Way& way, Datum value);
  Datum instance_for(Datum list, const Entity& entity, const Type& type);
  void lose(const Binding& binding);
  [[noreturn]] void refuse(const Binding& binding, const std::string& reason);
  std::string describe(Datum value);

  Graph& arm_;
  Graph& mim_;
  Mapping& mapping_;
  Anchors& anchors_;
  PathWriter& writer_;
  Ledger& ledger_;
  UnitWriter units_;
  Converter converter_;
  Job job_{};
  const Type* arm_type_ = nullptr;  // of the value that is being written
};

}  // namespace step::map
