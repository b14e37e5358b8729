#pragma once

#include "formats/part28/read/stretch_work.hpp"
#include "model/sink.hpp"

namespace step::part28 {

// One pass over the units of a document, stretch by stretch.
class UnitReader {
 public:
  // `links` is what an earlier pass found.
  UnitReader(const Preamble& preamble, const InverseLinks& links, Sink& sink, Diagnostics& diagnostics);

  // `highest_id` is that of the whole document, if that is known.
  void read(const Outline& outline, NumberedId highest_id, bool on_threads);
  // Passes on the batch of a work that is built, and otherwise reads its stretch again.
  void take(StretchWork& work);
  InverseLinks finish();

  [[nodiscard]] bool has_met_section_instruction() const { return has_met_section_instruction_; }

 private:
  std::size_t read_on_threads(std::span<const Stretch> stretches, NumberedId highest_id);
  void read_stretch(const Stretch& stretch);
  void begin_unit(XmlNode tag);
  void open_section();
  void read_nodes(const Fragment& fragment);
  void read_instruction(XmlNode instruction);

  const Preamble& preamble_;
  const InverseLinks& links_;
  const Sink& sink_;
  Diagnostics& diagnostics_;
  Emitter emitter_;
  InstanceFinder finder_;
  InstanceReader instances_;
  Trailer trailer_;
  std::optional<Section> unopened_;
  std::size_t units_ = 0;
  bool has_several_units_ = false;
  bool has_met_section_instruction_ = false;
  bool is_at_start_ = false;
};

// What inverse attributes say about other instances. One can add to an instance that came before it, so they
// are found in a pass of their own.
InverseLinks find_inverse_links(const Outline& outline, const Preamble& preamble, bool on_threads);

}  // namespace step::part28
