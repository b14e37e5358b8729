#pragma once

#include <atomic>
#include <optional>

#include "base/output.hpp"
#include "express/schema_finder.hpp"
#include "express/type_table.hpp"
#include "model/graph.hpp"
#include "query/near_miss.hpp"

namespace step::grep {

using express::TypeTable;

struct GrepOptions {
  bool invert = false;
  bool uses = false;     // add what the matches refer to
  bool used_by = false;  // add what refers to them
  std::size_t depth = any_depth;
  bool suggests = true;  // a similar selector, where nothing matches

  std::string prefix;  // of each line
  bool line_numbers = false;
  bool names = false;
  bool for_terminal = false;
};

std::vector<Index> marked_indices(const std::vector<bool>& marks);

// The matches and the neighbours that the options ask for, in file order.
std::vector<Index> grep_model(const Selector& selector, const GrepOptions& options, const Model& model,
                              SchemaFinder& schemas, Diagnostics& diagnostics);

// Counts the instances that a selector matches and prints them, one a line. It streams, unless the selector
// or the options have to follow references.
class Grep : public Sink {
 public:
  // With a null `output` it only counts.
  Grep(Selector selector, GrepOptions options, Output* output, SchemaFinder& schemas,
       Diagnostics& diagnostics);

  void begin(const Header& header) override;
  void section(const Section& section) override;
  void prepare(const Batch& batch, Prepared& prepared) const override;
  void consume(const Batch& batch, Prepared& prepared) override;
  void end(const Trailer& trailer) override;

  [[nodiscard]] std::uint64_t count() const { return count_; }
  [[nodiscard]] bool has_suggested() const { return count_ == 0 && best_near_miss_ < near_misses_.size(); }

 private:
  struct Worker;

  void append_line(Bytes& out, Instance instance, PositionCursor& cursor, TypeTable& types) const;
  void try_near_misses(const Batch& batch, Worker& worker) const;
  void print_model(const Model& model);

  Selector selector_;
  GrepOptions options_;
  Output* output_;
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  std::optional<ModelLoader> loader_;
  Header header_;
  const express::Schema* schema_ = nullptr;
  std::optional<TypeTable> file_types_;
  std::uint64_t count_ = 0;
  std::vector<query::NearMiss> near_misses_;
  std::atomic<std::size_t> best_near_miss_ = 0;  // only earlier ones are still worth trying
};

}  // namespace step::grep
