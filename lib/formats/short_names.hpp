#pragma once

#include "express/schema_finder.hpp"
#include "model/sink.hpp"

namespace step {

// Stands before another sink and gives it the long names of the entities that a MIM file calls by their short
// ones, so that no tool and no output has to know both.
class ShortNameExpander : public Sink {
 public:
  ShortNameExpander(Sink& next, SchemaFinder& schemas) : next_(next), schemas_(schemas) {}

  void begin(const Header& header) override;
  void section(const Section& section) override { next_.section(section); }
  void prepare(const Batch& batch, Prepared& prepared) const override { next_.prepare(batch, prepared); }
  void consume(const Batch& batch, Prepared& prepared) override;
  void end(const Trailer& trailer) override { next_.end(trailer); }
  void abort() override { next_.abort(); }

 private:
  Keyword long_name(Keyword name);

  Sink& next_;
  SchemaFinder& schemas_;
  std::optional<Header> mim_header_;
  KeywordMap<Keyword> long_names_;
};

}  // namespace step
