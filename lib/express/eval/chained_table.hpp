#pragma once

#include <cstdint>
#include <vector>

namespace step::express {

// A hash table that only grows, with its entries in the order of their arrival. Given hashes that follow the
// order of the file, a pass over the file reads it in order too, where std::unordered_map missed the cache at
// each step.
template <class Entry>
class ChainedTable {
 public:
  [[nodiscard]] std::size_t size() const { return links_.size(); }

  // Null if there is none; valid until the table changes.
  const Entry* find(std::uint32_t hash, auto matches) const {
    if (heads_.empty()) return nullptr;
    for (std::uint32_t at = heads_[hash & (heads_.size() - 1)]; at != 0; at = links_[at - 1].next)
      if (links_[at - 1].hash == hash && matches(entries_[at - 1])) return &entries_[at - 1];
    return nullptr;
  }

  void add(std::uint32_t hash, Entry entry) {
    constexpr std::size_t fewest_heads = 64;
    if (size() * 2 >= heads_.size()) {
      heads_.assign(heads_.empty() ? fewest_heads : heads_.size() * 4, 0);
      for (std::uint32_t i = 0; i < size(); ++i) link(i);
    }
    entries_.push_back(std::move(entry));
    links_.push_back({hash, 0});
    link(size() - 1);
  }

  void clear() {
    heads_.clear();
    links_.clear();
    entries_.clear();
  }

 private:
  struct Link {
    std::uint32_t hash;
    std::uint32_t next;  // like the heads, a position from 1
  };

  void link(std::uint32_t position) {
    std::uint32_t& head = heads_[links_[position].hash & (heads_.size() - 1)];
    links_[position].next = head;
    head = position + 1;
  }

  std::vector<std::uint32_t> heads_;
  std::vector<Link> links_;
  std::vector<Entry> entries_;
};

}  // namespace step::express
