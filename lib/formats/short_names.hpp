#pragma once

#include "express/schema_finder.hpp"
#include "model/sink.hpp"

namespace step {

// Stands before another sink and gives it the long names of the entities that a MIM file calls by their short
// ones, so that no tool and no output has to know both.
class ShortNameExpander : public ForwardingSink {
 public:
  ShortNameExpander(Sink& next, SchemaFinder& schemas) : ForwardingSink(next), schemas_(schemas) {}

  void begin(const Header& header) override;
  void consume(const Batch& batch, Prepared& prepared) override;

 private:
  Keyword long_name(Keyword name);

  SchemaFinder& schemas_;
  std::optional<Header> mim_header_;
  KeywordMap<Keyword> long_names_;
};

}  // namespace step
