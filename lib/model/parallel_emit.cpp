#include "model/parallel_emit.hpp"

#include "base/parallel.hpp"
#include "base/ticket_lock.hpp"

namespace step {

void emit_in_parallel(Sink& sink, std::size_t count,
                      const std::function<void(Builder&, std::size_t)>& build) {
  constexpr std::size_t block_size = 2048;
  constexpr std::size_t batch_bytes = std::size_t{1} << 20;
  const std::size_t blocks = (count + block_size - 1) / block_size;
  std::atomic<std::size_t> next_block = 0;
  TicketLock in_order;
  run_on_threads(std::min<std::size_t>(thread_count(), blocks), [&] {
    Builder out;
    Batch& batch = out.batch();
    Prepared prepared;
    for (std::size_t block = next_block++; block < blocks; block = next_block++) {
      const std::size_t end = std::min(count, (block + 1) * block_size);
      try {
        // A block of large instances makes several batches, and keeps its turn from the first to the last.
        for (std::size_t i = block * block_size; i < end;) {
          batch.clear();
          while (i < end && batch.text.size() + batch.tokens.size() * sizeof(Token) < batch_bytes)
            build(out, i++);
          if (!batch.empty()) sink.prepare_afresh(batch, prepared);
          if (!in_order.wait_for(block)) return;
          if (!batch.empty()) sink.consume(batch, prepared);
        }
      } catch (...) {
        // Only the failure that one thread would have met first is passed on.
        if (!in_order.wait_for(block)) return;
        in_order.call_off();
        throw;
      }
      in_order.pass_on();
    }
  });
}

}  // namespace step
