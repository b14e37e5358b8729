#pragma once

#include <deque>
#include <functional>

#include "validate/findings.hpp"

namespace step::validate {

// Runs checks on several threads. Each starts with an evaluator that remembers nothing, and has findings of
// its own, so that neither the steps it takes nor its place in the report depend on the threads.
class Agenda {
 public:
  using Work = std::function<void(Context&)>;

  // `budget` is that of each evaluation.
  Agenda(const CheckedFile& file, std::uint64_t budget) : file_(file), budget_(budget) {}

  // The findings are there after run(), and live as long as the agenda.
  Findings& add(Work work);
  // Runs what has been added since the last call, starting each in its turn.
  void run(unsigned threads);

 private:
  struct Item {
    Work work;
    Findings findings;
  };

  const CheckedFile& file_;
  std::uint64_t budget_;
  std::deque<Item> items_;
  std::size_t done_ = 0;
};

}  // namespace step::validate
