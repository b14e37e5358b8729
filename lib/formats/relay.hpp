#pragma once

#include "model/sink.hpp"

namespace step {

// An Emitter for readers that work on threads: between the instances that it builds itself, it passes on
// batches that were built and prepared elsewhere.
class Relay : public Builder {
 public:
  Relay(Sink& sink, const Header& header) : sink_(sink) { sink_.begin(header); }

  void section(const Section& section);
  // `prepared` is what the sink made of the batch.
  void pass_on(const Batch& other, Prepared& prepared);
  void flush();
  void finish(const Trailer& trailer);

 private:
  void on_instance_end() override;
  void require_section();

  Sink& sink_;
  bool in_section_ = false;
};

}  // namespace step
