#include "part21/reader.hpp"

#include "base/parallel.hpp"
#include "base/scan.hpp"
#include "base/ticket_lock.hpp"
#include "model/integrity.hpp"
#include "part21/sequencer.hpp"

namespace step::part21 {
namespace {

void fetch(Chunker& chunker, Work& work) {
  work.ending = chunker.next(work.parser.batch.text);
  work.size = work.parser.batch.text.size();
  work.is_speculated = false;
}

// Each thread takes a chunk all the way, from reading to the sink, so that it stays in that core's cache.
void read_on_threads(Chunker& chunker, Sequencer& sequencer, const Sink& sink, const ParseOptions& options) {
  std::mutex reading;
  std::size_t next_ticket = 0;
  TicketLock file_order;
  run_on_threads(options.threads > 0 ? options.threads : thread_count(), [&] {
    try {
      Work work(options, sequencer.converted_from());
      for (;;) {
        std::unique_lock lock(reading);
        if (chunker.has_ended() || file_order.is_called_off()) return;
        const std::size_t ticket = next_ticket++;
        fetch(chunker, work);
        lock.unlock();
        try {
          work.speculate(sink);
        } catch (const Error&) {
          // If the chunk is what it seemed, the sequencer meets the same error in its turn.
          work.is_speculated = false;
        }
        if (!file_order.wait_for(ticket)) return;
        sequencer.take(work);
        file_order.pass_on();
      }
    } catch (...) {
      file_order.call_off();
      throw;
    }
  });
}

}  // namespace

void read(Input& input, Sink& sink, Diagnostics& diagnostics, const ParseOptions& given) {
  const auto repair = [&](std::string message) {
    diagnostics.warn({.file = input.name(), .position = {1, 1}, .message = std::move(message)});
  };
  if (input.converted_from().starts_with("UTF-16") || input.converted_from().starts_with("UTF-32")) {
    repair("the file is in " + input.converted_from() + ", which Part 21 does not allow; it is converted");
  } else if (input.had_byte_order_mark()) {
    repair("the file starts with a byte order mark, which Part 21 does not allow; it is skipped");
  }

  ParseOptions options = given;
  if (is_portable_forced()) options.fast_path = false;
  Chunker chunker(input, options.chunk_size);
  Sequencer sequencer(input, sink, diagnostics, options);
  // A sink can prepare nothing before it has seen the header, and a small file is done before a thread is
  // worth it.
  constexpr std::size_t chunks_alone = 6;
  Work work(options, sequencer.converted_from());
  for (std::size_t taken = 0; !sequencer.is_finished() && (taken < chunks_alone || !sequencer.in_data());
       ++taken) {
    fetch(chunker, work);
    sequencer.take(work);
  }
  if (!sequencer.is_finished()) read_on_threads(chunker, sequencer, sink, options);
}

Model parse(std::string_view text, Diagnostics& diagnostics, const std::string& name) {
  Input input = Input::from_memory(std::string(text), name);
  ModelLoader loader;
  IntegrityCheck check(loader, diagnostics, {});
  read(input, check, diagnostics);
  return loader.take();
}

}  // namespace step::part21
