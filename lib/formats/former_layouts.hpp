#pragma once

#include "express/schema.hpp"
#include "express/schema_finder.hpp"
#include "model/sink.hpp"

// Version 0.1 gave sixteen ARM entities the layouts of other editions than those that the modules cite. Its
// files name the same schemas, so only their values tell them from today's.
namespace step {

// Stands before another sink and gives it such instances in today's layouts. From the first instance that
// bears on the question, it holds back the rest of the file.
class LayoutUpgrader : public ForwardingSink {
 public:
  LayoutUpgrader(Sink& next, SchemaFinder& schemas, Diagnostics& diagnostics)
      : ForwardingSink(next), schemas_(schemas), diagnostics_(diagnostics) {}

  void begin(const Header& header) override;
  void section(const Section& section) override;
  void consume(const Batch& batch, Prepared& prepared) override;
  void end(const Trailer& trailer) override;

 private:
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  std::optional<Header> header_;  // if the file may have former layouts
  std::optional<ModelLoader> held_;
  Id highest_id_ = 0;
};

// For the formats that name attributes. A former Value_limit has those of this entity, which LayoutUpgrader
// then sees by their number. Null for any other entity.
const express::Entity* former_layout_of(const express::Entity& entity, const express::Schema& schema);

}  // namespace step
