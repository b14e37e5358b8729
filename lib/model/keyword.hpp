#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace step {

// The name of an entity or a defined type, in upper case. Names are interned for the life of the process, so
// comparing two is comparing integers. Safe to make on any thread.
class Keyword {
 public:
  constexpr Keyword() = default;  // the empty name
  explicit Keyword(std::string_view name);
  static constexpr Keyword from_index(std::uint32_t index) {
    Keyword keyword;
    keyword.index_ = index;
    return keyword;
  }

  // At least 64 bytes after the name may be read.
  [[nodiscard]] std::string_view name() const { return {entry().text, entry().size}; }
  // Whether Part 21 can carry the name.
  [[nodiscard]] bool is_legal() const { return entry().is_legal; }
  // Small and dense, but it depends on timing: never order output by it.
  [[nodiscard]] constexpr std::uint32_t index() const { return index_; }
  explicit constexpr operator bool() const { return index_ != 0; }
  bool operator==(const Keyword&) const = default;

 private:
  friend class KeywordTable;
  struct Entry {
    const char* text = nullptr;
    std::uint32_t size = 0;
    bool is_legal = false;
  };
  [[nodiscard]] const Entry& entry() const { return pages[index_ / page_size][index_ % page_size]; }

  // Pages never move, so `name` needs no lock.
  static constexpr std::uint32_t page_size = 1024;
  static constexpr std::uint32_t page_count = 4096;
  static Entry* pages[page_count];

  std::uint32_t index_ = 0;
};

// A table with a default-made T for every keyword. Growing moves the entries.
template <class T>
class KeywordMap {
 public:
  T& operator[](Keyword keyword) {
    if (keyword.index() >= entries_.size()) entries_.resize(keyword.index() + 1);
    return entries_[keyword.index()];
  }
  // Null when the table has not grown that far.
  [[nodiscard]] const T* find(Keyword keyword) const {
    return keyword.index() < entries_.size() ? &entries_[keyword.index()] : nullptr;
  }
  // Visits every entry, default ones too, in no fixed order.
  void for_each(auto visit) const {
    for (std::uint32_t i = 0; i < entries_.size(); ++i) visit(Keyword::from_index(i), entries_[i]);
  }

 private:
  std::vector<T> entries_;
};

}  // namespace step
