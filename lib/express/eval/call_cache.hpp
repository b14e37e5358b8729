#pragma once

#include "base/vectors.hpp"
#include "express/code/tree.hpp"
#include "express/eval/chained_table.hpp"

namespace step::express {

// A function with arguments, as the key to its result.
struct CallKey {
  static constexpr std::size_t most_arguments = 3;

  [[nodiscard]] std::uint32_t hash() const;

  const Routine* routine = nullptr;
  Datum arguments[most_arguments];
};

class CallCache {
 public:
  // Valid until the cache changes.
  struct Remembered {
    const Datum* value = nullptr;
    std::span<const std::uint32_t>
        indices;  // a probe's candidates, or what was sought in a visited set; sorted
  };

  [[nodiscard]] std::size_t size() const { return calls_.size(); }
  // Without a value if the call is not known.
  [[nodiscard]] Remembered find(const CallKey& key) const;
  // The first result for a key stays.
  void add(const CallKey& key, const Datum& value, std::span<const std::uint32_t> indices);
  void clear();

 private:
  struct Call {
    const Routine* routine;
    Datum value;
    std::size_t first_index;
    std::uint32_t index_count;
    std::uint32_t first_argument;
  };

  ChainedTable<Call> calls_;
  std::vector<Datum> arguments_;
  std::vector<std::uint32_t> indices_;
};

}  // namespace step::express
