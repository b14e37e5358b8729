#pragma once

#include "base/output.hpp"
#include "model/sink.hpp"

namespace step::part21 {

// Appends `#7=TYPE(...);` and a line break.
void append_instance(Bytes& out, Instance instance);
void append_value(Bytes& out, Value value);
// The same as strings, without the line break. Pass them through `printable` on their way to a terminal.
std::string spell(Instance instance);
std::string spell(Value value);

// Writes one instance a line.
class Writer : public Sink {
 public:
  explicit Writer(Output& output) : output_(output) {}

  void begin(const Header& header) override;
  void section(const Section& section) override;
  void prepare(const Batch& batch, Prepared& prepared) const override;
  void consume(const Batch& batch, Prepared& prepared) override;
  void end(const Trailer& trailer) override;

 private:
  Output& output_;
  bool in_section_ = false;
};

}  // namespace step::part21
