#pragma once

#include "map/run/condition_writer.hpp"

namespace step::map {

// Writes a value at the end of a path. The path starts at an anchor, the MIM instance that stands for an ARM
// object. The instances that have to be made on the way are satellites.
//
// Take the anchor #1=PRODUCT, the value 'P-7' and the path
//
//   <-applied_identification_assignment.items {.role .name = 'alias'} .assigned_id
//
// 1. `descend` looks for an assignment that has #1 among its items and passes the guard. There is none, so
//    HopWriter::create makes #2=APPLIED_IDENTIFICATION_ASSIGNMENT($,$,(#1)).
// 2. ConditionWriter makes the guard true for #2. Its `.role` leads nowhere, so #3=IDENTIFICATION_ROLE is
//    created in turn, and gets 'alias' as its name.
// 3. HopWriter::link takes the last hop: #2 is now ('P-7',#3,(#1)).
//
// Another route through the same first hop finds #2 in step 1. Each object gets its own #3, and `finish`
// merges the equal ones. Where a guard reaches another object's anchor, which a second guard needs with
// another constant, that anchor is copied.
class PathWriter : public ConditionWriter {
 public:
  using ConditionWriter::ConditionWriter;

  // `value` has the right type already. With `branch`, the last plural hop leads somewhere new, as each
  // member of an aggregate needs. Returns false if another value is in the way.
  bool put(const Path& path, Node anchor, NodeValue value, bool branch);
  // Makes the conditions on the values that `put` stored true. Call it once all attributes are written.
  void demand_postponed();

 private:
  struct Postponed {
    Node owner;
    const Hop* hop;
    Node value;
  };

  std::span<const Hop> without_written_end(std::span<const Hop> hops, NodeValue& value);
  Node descend(Node from, const Hop& hop, bool must_be_new);

  std::vector<Postponed> postponed_;
};

}  // namespace step::map
