#pragma once

#include <memory>

#include "model/builder.hpp"
#include "model/header.hpp"

namespace step {

// What Sink::prepare leaves for Sink::consume. One is reused for batch after batch.
struct Prepared {
  // A sink that needs more than text derives from this.
  struct State {
    virtual ~State() = default;
  };
  struct Warning {
    Instance instance;
    Diagnostic diagnostic;  // without file and position
  };

  // This sink's own state, made on first use and then kept from batch to batch.
  template <class T>
  T& state() {
    if (!own_state) own_state = std::make_unique<T>();
    return static_cast<T&>(*own_state);
  }
  // Passes `warnings` on, each with its place.
  void report(const std::string& file, Diagnostics& diagnostics);

  Bytes text;                     // empty at the start of `prepare`
  std::vector<Warning> warnings;  // likewise
  std::unique_ptr<State> own_state;
};

// Takes a stream of instances. Readers drive one, and every writer is one. The calls come in this order:
// `begin`; for each DATA section, `section` and then its batches; `end`, or `abort` after a failure.
class Sink {
 public:
  virtual ~Sink() = default;

  virtual void begin(const Header& /*header*/) {}
  virtual void section(const Section& /*section*/) {}
  // The heavy work on a batch. It runs on several threads at once, ahead of `consume` and of `section`, and
  // its result may be thrown away, so it changes nothing but `prepared`. Positions are not known yet.
  virtual void prepare(const Batch& /*batch*/, Prepared& /*prepared*/) const {}
  // Called in file order, one call at a time. The batch is gone afterwards.
  virtual void consume(const Batch& batch, Prepared& prepared) = 0;
  virtual void end(const Trailer& /*trailer*/) {}
  virtual void abort() {}

  // `prepare` with a cleared `prepared`.
  void prepare_afresh(const Batch& batch, Prepared& prepared) const;
  // `prepare` and `consume` in one.
  void put(const Batch& batch);

 private:
  Prepared prepared_;
};

// Stands before another sink, and passes on every call that a subclass does not take.
class ForwardingSink : public Sink {
 public:
  explicit ForwardingSink(Sink& next) : next_(next) {}
  void begin(const Header& header) override { next_.begin(header); }
  void section(const Section& section) override { next_.section(section); }
  void prepare(const Batch& batch, Prepared& prepared) const override { next_.prepare(batch, prepared); }
  void consume(const Batch& batch, Prepared& prepared) override { next_.consume(batch, prepared); }
  void end(const Trailer& trailer) override { next_.end(trailer); }
  void abort() override { next_.abort(); }

 protected:
  Sink& next_;
};

// A Builder that hands what it builds to a sink, batch by batch:
//
//   Emitter out(sink, header);
//   for (const Instance instance : model) out.copy(instance);
//   out.finish();
class Emitter : public Builder {
 public:
  Emitter(Sink& sink, const Header& header);

  // Instances that come before any call go into a bare DATA section.
  void section(const Section& section);
  // Passes on a batch that another thread has built, and what the sink has made of it there.
  void pass_on(const Batch& other, Prepared& prepared);
  void finish(const Trailer& trailer = {});

 private:
  void on_instance_end() override;
  void flush();
  void require_section();

  Sink& sink_;
  bool in_section_ = false;
};

}  // namespace step
