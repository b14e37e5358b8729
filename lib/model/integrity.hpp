#pragma once

#include <deque>

#include "model/id_set.hpp"
#include "model/sink.hpp"

namespace step {

// Stands before another sink and watches the instance numbers: it refuses one that is defined twice, and
// counts the references that lead nowhere.
class IntegrityCheck : public ForwardingSink {
 public:
  struct Options {
    bool salvage = false;  // keep the first of two definitions, with a warning
    bool warn_of_dangling = true;
  };

  IntegrityCheck(Sink& next, Diagnostics& diagnostics, Options options)
      : ForwardingSink(next), diagnostics_(diagnostics), options_(options) {}

  void begin(const Header& header) override;
  void consume(const Batch& batch, Prepared& prepared) override;
  void end(const Trailer& trailer) override;

  [[nodiscard]] std::uint64_t references() const { return references_; }
  // Known after `end`.
  [[nodiscard]] std::uint64_t dangling() const { return unresolved_.size(); }

 private:
  struct Unresolved {
    Id target;
    // Of the instance that refers. These are narrow because a shuffled file has millions of them.
    std::uint32_t line;
    std::uint32_t column;
  };

  void drop_duplicates(const Batch& batch, std::size_t first_duplicate);
  void follow_references(const Batch& batch);
  void forget_resolved();

  Diagnostics& diagnostics_;
  Options options_;
  std::string file_;
  IdSet defined_;
  Buffer<std::uint32_t> reference_tokens_;
  std::deque<Unresolved> unresolved_;
  std::size_t forget_at_ = 0;
  std::uint64_t references_ = 0;
};

}  // namespace step
