#include "formats/relay.hpp"

namespace step {

void Relay::section(const Section& section) {
  flush();
  sink_.section(section);
  in_section_ = true;
}

void Relay::pass_on(const Batch& other, Prepared& prepared) {
  flush();
  if (other.empty()) return;
  require_section();
  sink_.consume(other, prepared);
}

void Relay::flush() {
  if (batch().empty()) return;
  require_section();
  sink_.put(batch());
  batch().clear();
}

void Relay::finish(const Trailer& trailer) {
  flush();
  require_section();
  sink_.end(trailer);
}

void Relay::on_instance_end() {
  constexpr std::size_t batch_bytes = std::size_t{256} << 10;
  if (batch().text.size() + batch().tokens.size() * sizeof(Token) >= batch_bytes) flush();
}

void Relay::require_section() {
  if (!std::exchange(in_section_, true)) sink_.section({});
}

}  // namespace step
