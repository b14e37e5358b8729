#include "part21/sequencer.hpp"

#include <fmt/format.h>

#include "base/huge_pages.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace step::part21 {
namespace {

constexpr std::size_t long_statement = std::size_t{2} << 20;

std::string legacy_encoding(const Input& input) {
  return to_upper(input.converted_from()).starts_with("UTF") ? std::string() : input.converted_from();
}

}  // namespace

void Work::speculate(const Sink& sink) {
  parser.parse(pad_with_zeros(parser.batch.text), ending.is_last);
  extent = Position().after(parser.batch.text.view().substr(0, parser.end));
  if (!parser.batch.empty()) sink.prepare_afresh(parser.batch, prepared);
  is_speculated = true;
}

Sequencer::Sequencer(const Input& input, Sink& sink, Diagnostics& diagnostics, const ParseOptions& options)
    : file_(input.name()),
      converted_from_(legacy_encoding(input)),
      sink_(sink),
      diagnostics_(diagnostics),
      options_(options),
      structure_(sink, diagnostics, file_, converted_from_, options.salvage),
      parser_(options, converted_from_) {}

void Sequencer::take(Work& work) {
  const bool is_last = work.ending.is_last;
  if (const std::optional<Diagnostic>& failure = work.ending.failure) {
    if (!options_.salvage) throw Error(*failure);
    diagnostics_.warn(*failure);
  }
  std::string_view text = work.parser.batch.text.view().substr(0, work.size);
  if (work.is_speculated && in_data() && !expects_statement_ && pending_.empty()) {
    deliver(work.parser, work.prepared, text);
    position_ = {position_.line + work.extent.line,
                 work.extent.column + (work.extent.line == 0 ? position_.column : 0)};
    text.remove_prefix(work.parser.end);
  }
  // What follows the end is still read, because a checksum comes last.
  if (!structure_.is_done()) add_to_pending(text);
  if (is_last || (may_be_complete_ && pending_.size() >= retry_size_)) parse_pending(is_last);
  check_pending_size();
  if (is_last) {
    structure_.finish(position_);
    is_finished_ = true;
  }
}

void Sequencer::add_to_pending(std::string_view text) {
  // Otherwise a third of the time for a scanned mesh goes into page faults.
  if (pending_.size() < long_statement && pending_.size() + text.size() >= long_statement) {
    const std::size_t most = limits::instance_bytes + text.size();
    prefer_huge_pages(pending_.room(most), most);
  }
  const std::size_t earlier = pending_.size();
  pending_ += text;
  may_be_complete_ = may_be_complete_ || earlier == 0 || could_complete_pending(earlier);
}

bool Sequencer::could_complete_pending(std::size_t from) const {
  if (pending_[0] == '/') return true;
  if (in_data() && pending_[0] == '#') return could_end_instance(pending_.view(), from);
  return pending_.size() < long_statement || pending_.view().find(';', from) != std::string_view::npos;
}

void Sequencer::check_pending_size() const {
  if (pending_.size() <= limits::instance_bytes) return;
  throw Error(diagnose(file_, pending_.view(), 0,
                       fmt::format("the statement that starts here is longer than the limit of {} MiB",
                                   limits::instance_bytes >> 20),
                       {}, position_));
}

void Sequencer::parse_pending(bool is_last) {
  std::size_t done = 0;
  while (done < pending_.size() && !structure_.is_done()) {
    const bool in_instances = in_data() && !expects_statement_;
    const std::size_t used = in_instances ? parse_instances(done, is_last)
                                          : parse_statement(pending_.view().substr(done), is_last);
    position_ = position_.after(pending_.view().substr(done, used));
    done += used;
    if (in_instances ? !expects_statement_ : used == 0) break;
  }
  const std::size_t left = structure_.is_done() ? 0 : pending_.size() - done;
  if (left > 0) std::memmove(pending_.data(), pending_.data() + done, left);
  pending_.truncate(left);
  may_be_complete_ = false;
  // Waiting for twice the text keeps a huge statement from being parsed again for every chunk.
  retry_size_ = std::min(left * 2, limits::instance_bytes + 1);
}

std::size_t Sequencer::parse_instances(std::size_t from, bool is_last) {
  // A long instance is at the front. The batch borrows its text, which it would otherwise copy.
  const bool lends = from == 0;
  const std::size_t size = pending_.size();
  if (lends) std::swap(pending_, parser_.batch.text);
  Bytes& text = lends ? parser_.batch.text : pending_;
  parser_.parse(pad_with_zeros(text).substr(from), is_last);
  if (!parser_.batch.empty()) sink_.prepare_afresh(parser_.batch, prepared_);
  deliver(parser_, prepared_, text.view().substr(from, size - from));
  if (lends) std::swap(pending_, parser_.batch.text);
  pending_.truncate(size);
  return parser_.end;
}

std::size_t Sequencer::parse_statement(std::string_view text, bool is_last) {
  std::vector<Fault> faults;
  Lexer lexer(text, is_last, faults);
  try {
    structure_.statement(lexer, position_);
  } catch (const Incomplete&) {
    return 0;
  } catch (const SyntaxError& error) {
    faults.assign(1, error.fault);
  }
  report(faults, text);
  structure_.announce();
  expects_statement_ = false;
  return lexer.offset();
}

void Sequencer::deliver(DataParser& parser, Prepared& prepared, std::string_view text) {
  report(parser.faults, text);
  parser.batch.start = position_;
  if (!parser.batch.empty()) sink_.consume(parser.batch, prepared);
  expects_statement_ = parser.met_statement;
}

void Sequencer::report(const std::vector<Fault>& faults, std::string_view text) {
  // Lines are counted from one fault to the next, from far enough back to show the line.
  constexpr std::size_t context = 100;
  std::size_t counted = 0;
  Position position = position_;
  for (const Fault& fault : faults) {
    const std::size_t from = fault.offset - std::min(fault.offset, context);
    position = from < counted ? position_.after(text.substr(0, from))
                              : position.after(text.substr(counted, from - counted));
    counted = from;
    Diagnostic diagnostic =
        diagnose(file_, text.substr(from), fault.offset - from, fault.message, fault.hint, position);
    diagnostic.kind = fault.kind;
    diagnostic.always_shown = fault.effect == Fault::Effect::skipped;
    if (fault.effect == Fault::Effect::fatal) throw Error(std::move(diagnostic));
    fault.effect == Fault::Effect::advice ? diagnostics_.advise(std::move(diagnostic))
                                          : diagnostics_.warn(std::move(diagnostic));
  }
}

}  // namespace step::part21
