#include "grep/grep.hpp"

#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/population.hpp"
#include "part21/writer.hpp"
#include "query/matcher.hpp"
#include "query/name_check.hpp"
#include "query/search.hpp"

namespace step::grep {

using namespace query;

namespace {

Suggest scope_of_suggestions(const GrepOptions& options) {
  return options.suggests && !options.invert ? Suggest::any_text : Suggest::nothing;
}

void append_named_record(Bytes& out, Record record, std::span<const express::Slot> slots) {
  out += record.type.name();
  out += '(';
  // Where the count disagrees, no name is sure to be the right one.
  const bool named = slots.size() == record.arguments.size();
  std::size_t position = 0;
  for (const Value value : record.arguments) {
    if (position > 0) out += ',';
    if (named) (out += express::attribute_label(slots, position)) += '=';
    part21::append_value(out, value);
    ++position;
  }
  out += ')';
}

void append_named_instance(Bytes& out, Instance instance, const InstanceType& type) {
  append_decimal(out += '#', instance.id());
  out += instance.is_complex() ? "=(" : "=";
  auto part = type.parts.begin();
  for (const Record record : instance.records()) append_named_record(out, record, (part++)->slots);
  out += instance.is_complex() ? ");\n" : ";\n";
}

}  // namespace

std::vector<Index> marked_indices(const std::vector<bool>& marks) {
  std::vector<Index> indices;
  for (Index index = 0; index < marks.size(); ++index) {
    if (marks[index]) indices.push_back(index);
  }
  return indices;
}

std::vector<Index> grep_model(const Selector& selector, const GrepOptions& options, const Model& model,
                              SchemaFinder& schemas, Diagnostics& diagnostics) {
  express::Population data(model, selector.uses_schema() ? schemas.find(model.header()) : nullptr, schemas,
                           diagnostics);
  std::vector<bool> marks(model.size(), options.invert);
  for (const Index index : Search(data).select(selector, diagnostics, scope_of_suggestions(options)))
    marks[index] = !options.invert;

  const std::vector<Index> roots = marked_indices(marks);
  if (options.uses) marks = reachable(model, roots, options.depth);
  if (options.used_by) {
    const std::vector<bool> users = reaching(model, ReverseIndex(model), roots, options.depth);
    for (Index index = 0; index < model.size(); ++index) marks[index] = marks[index] || users[index];
  }
  return marked_indices(marks);
}

struct Grep::Worker : Prepared::State {
  std::optional<TypeTable> types;
  std::optional<Matcher> matcher;
  std::vector<Matcher> near_matchers;
  std::size_t near_miss = 0;  // the first of those with a match in this batch, or their number
  std::vector<Instance> matches;
  std::vector<Instance> samples;  // by type: an instance of it in this batch, or none
};

Grep::Grep(Selector selector, GrepOptions options, Output* output, SchemaFinder& schemas,
           Diagnostics& diagnostics)
    : selector_(std::move(selector)),
      options_(std::move(options)),
      output_(output),
      schemas_(schemas),
      diagnostics_(diagnostics) {
  if (selector_.follows_references() || options_.uses || options_.used_by) loader_.emplace();
}

void Grep::begin(const Header& header) {
  header_ = header;
  if (options_.names)
    schema_ = &schemas_.require(header);
  else if (selector_.uses_schema())
    schema_ = schemas_.find(header);
  check_names_early(selector_, header, schema_);
  file_types_.emplace(schema_);
  if (!loader_) near_misses_ = near_misses(selector_, schema_, scope_of_suggestions(options_));
  best_near_miss_ = near_misses_.size();
  if (loader_) loader_->begin(header);
}

void Grep::section(const Section& section) {
  if (loader_) loader_->section(section);
}

void Grep::prepare(const Batch& batch, Prepared& prepared) const {
  if (loader_) return loader_->prepare(batch, prepared);
  auto& worker = prepared.state<Worker>();
  if (!worker.matcher) worker.matcher.emplace(selector_, worker.types.emplace(schema_));
  worker.matches.clear();
  worker.samples.assign(worker.types->types().size(), Instance());
  for (const Instance instance : batch) {
    const std::size_t type = worker.types->number_of(instance);
    if (type >= worker.samples.size()) worker.samples.resize(type + 1);
    worker.samples[type] = instance;
    if (worker.matcher->matches(instance, type) != options_.invert) worker.matches.push_back(instance);
  }
  try_near_misses(batch, worker);
  if (!output_ || options_.line_numbers) return;
  PositionCursor unused;
  for (const Instance match : worker.matches) append_line(prepared.text, match, unused, *worker.types);
}

// The input cannot be read again, so the selectors to suggest are tried in passing, until something matches.
void Grep::try_near_misses(const Batch& batch, Worker& worker) const {
  worker.near_miss = worker.matches.empty() ? best_near_miss_.load(std::memory_order_relaxed) : 0;
  std::vector<Matcher>& matchers = worker.near_matchers;
  while (matchers.size() < worker.near_miss)
    matchers.emplace_back(*near_misses_[matchers.size()].selector, *worker.types);
  std::vector<char> fits(worker.samples.size());
  for (std::size_t type = 0; type < fits.size(); ++type) {
    for (std::size_t i = 0; i < worker.near_miss; ++i)
      if (worker.samples[type] && matchers[i].can_match(type)) fits[type] = 1;
  }
  if (std::ranges::count(fits, 1) == 0) return;
  for (const Instance instance : batch) {
    const std::size_t type = worker.types->number_of(instance);
    for (std::size_t i = 0; fits[type] != 0 && i < worker.near_miss; ++i)
      if (matchers[i].matches(instance, type)) worker.near_miss = i;
  }
}

void Grep::consume(const Batch& batch, Prepared& prepared) {
  if (loader_) return loader_->consume(batch, prepared);
  auto& worker = prepared.state<Worker>();
  for (const Instance sample : worker.samples) {
    if (sample) file_types_->number_of(sample);
  }
  best_near_miss_ = std::min(best_near_miss_.load(), worker.near_miss);
  count_ += worker.matches.size();
  if (!output_) return;
  // Line numbers are known only now, once all earlier batches are counted.
  if (options_.line_numbers) {
    PositionCursor cursor;
    for (const Instance match : worker.matches) append_line(prepared.text, match, cursor, *worker.types);
  }
  output_->write(prepared.text.view());
}

void Grep::end(const Trailer& trailer) {
  if (!loader_) {
    return check_after_search(selector_, has_suggested() ? near_misses_[best_near_miss_] : NearMiss(),
                              header_, *file_types_, diagnostics_);
  }
  loader_->end(trailer);
  print_model(loader_->take());
}

void Grep::print_model(const Model& model) {
  const std::vector<Index> found = grep_model(selector_, options_, model, schemas_, diagnostics_);
  count_ = found.size();
  if (!output_) return;
  PositionCursor cursor;
  Bytes line;
  for (const Index index : found) {
    line.clear();
    append_line(line, model[index], cursor, *file_types_);
    output_->write(line.view());
  }
}

void Grep::append_line(Bytes& out, Instance instance, PositionCursor& cursor, TypeTable& types) const {
  const std::size_t start = out.size();
  out += options_.prefix;
  if (options_.line_numbers) {
    append_decimal(out, cursor(instance).line);
    out += ':';
  }
  if (options_.names) {
    const std::size_t type = types.number_of(instance);
    append_named_instance(out, instance, types.types()[type]);
  } else {
    part21::append_instance(out, instance);
  }
  if (!options_.for_terminal) return;
  const std::string safe = printable(out.view().substr(start, out.size() - start - 1));
  out.truncate(start);
  (out += safe) += '\n';
}

}  // namespace step::grep
