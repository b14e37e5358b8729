#pragma once

#include "formats/part28/read/instance_reader.hpp"
#include "formats/part28/read/preamble.hpp"

namespace step::part28 {

// Reads stretches of instances on a thread, apart from the rest of the document and without a word.
class StretchWork : private Diagnostics {
 public:
  enum class Outcome {
    built,           // the batch is what UnitReader would make, and the sink has prepared it
    needs_order,     // it has warnings or instructions, which UnitReader must take in their turn
    needs_document,  // it has an error, an inverse attribute, or an instance without a number of its own
  };

  StretchWork(const Preamble& preamble, NumberedId highest_id, const InverseLinks& links);

  void build(const Sink& sink);
  [[nodiscard]] Id highest_number_met() { return finder_.numbering().highest_met(); }

  Stretch stretch{};
  Outcome outcome = Outcome::built;
  bool has_nested_instances = false;
  Builder builder;
  Prepared prepared;

 private:
  void report(const Diagnostic& /*diagnostic*/) override { outcome = Outcome::needs_order; }
  bool read_alone();

  const std::string& file_;
  NumberedId highest_id_;
  const InverseLinks& links_;
  InstanceFinder finder_;
};

}  // namespace step::part28
