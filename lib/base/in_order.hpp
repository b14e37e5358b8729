#pragma once

#include "base/parallel.hpp"
#include "base/ticket_lock.hpp"

namespace step {

// Takes the pieces of a stream through three steps, each piece on one thread with what `make_work` gave it:
//
//   bool fetch(work)     one at a time; false if there is no piece
//   void process(work)   side by side
//   bool deliver(work)   one at a time and in the order of fetching; false drops the later pieces
void process_in_order(auto make_work, auto fetch, auto process, auto deliver) {
  std::mutex fetching;
  std::size_t next_ticket = 0;
  bool has_ended = false;
  TicketLock order;
  run_on_threads(thread_count(), [&] {
    try {
      auto work = make_work();
      for (;;) {
        std::unique_lock lock(fetching);
        has_ended = has_ended || order.is_called_off() || !fetch(work);
        if (has_ended) return;
        const std::size_t ticket = next_ticket++;
        lock.unlock();
        process(work);
        if (!order.wait_for(ticket)) return;
        deliver(work) ? order.pass_on() : order.call_off();
      }
    } catch (...) {
      order.call_off();
      throw;
    }
  });
}

}  // namespace step
