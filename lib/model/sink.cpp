#include "model/sink.hpp"

namespace step {

void Prepared::report(const std::string& file, Diagnostics& diagnostics) {
  PositionCursor position_of;
  for (Warning& warning : warnings) {
    warning.diagnostic.file = file;
    warning.diagnostic.position = position_of(warning.instance);
    diagnostics.warn(std::move(warning.diagnostic));
  }
}

void Sink::prepare_afresh(const Batch& batch, Prepared& prepared) const {
  prepared.text.clear();
  prepared.warnings.clear();
  prepare(batch, prepared);
}

void Sink::put(const Batch& batch) {
  if (batch.empty()) return;
  prepare_afresh(batch, prepared_);
  consume(batch, prepared_);
}

Emitter::Emitter(Sink& sink, const Header& header) : sink_(sink) { sink_.begin(header); }

void Emitter::section(const Section& section) {
  flush();
  sink_.section(section);
  in_section_ = true;
}

void Emitter::pass_on(const Batch& other, Prepared& prepared) {
  flush();
  if (other.empty()) return;
  require_section();
  sink_.consume(other, prepared);
}

void Emitter::finish(const Trailer& trailer) {
  flush();
  require_section();
  sink_.end(trailer);
}

void Emitter::on_instance_end() {
  constexpr std::size_t batch_bytes = std::size_t{256} << 10;
  if (batch().text.size() + batch().tokens.size() * sizeof(Token) >= batch_bytes) flush();
}

void Emitter::flush() {
  if (batch().empty()) return;
  require_section();
  sink_.put(batch());
  batch().clear();
}

void Emitter::require_section() {
  if (!std::exchange(in_section_, true)) sink_.section({});
}

}  // namespace step
