#include "validate/agenda.hpp"

#include <algorithm>

namespace step::validate {

Findings& Agenda::add(Work work) {
  return items_.emplace_back(Item{std::move(work), {file_.model, file_.schema, file_.filter}}).findings;
}

void Agenda::run(unsigned threads) {
  std::atomic<std::size_t> next = done_;
  const auto take_turns = [&] {
    express::Evaluator evaluator(file_.extents, budget_, file_.is_partial);
    for (std::size_t i = next++; i < items_.size(); i = next++) {
      evaluator.forget();
      Context context{file_, evaluator, items_[i].findings};
      items_[i].work(context);
    }
  };
  express::run_with_deep_stack(take_turns, std::clamp<std::size_t>(items_.size() - done_, 1, threads));
  done_ = items_.size();
}

}  // namespace step::validate
