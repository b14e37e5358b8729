#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

// EXPRESS names ignore case. These helpers fold it eight bytes at a time, because looking names up is most of
// the work of loading a schema, and every tool does that as it starts.

namespace step::express {

// Up to eight bytes of a name from `offset` on, with the case bit set in each.
inline std::uint64_t folded_word(std::string_view name, std::size_t offset) {
  std::uint64_t word = 0;
  if (name.size() >= 8) {
    std::memcpy(&word, name.data() + (offset + 8 <= name.size() ? offset : name.size() - 8), 8);
  } else {
    for (const char c : name) word = word << 8 | static_cast<unsigned char>(c);
  }
  return word | 0x2020202020202020;
}

inline bool same_name(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  for (std::size_t offset = 0; offset < a.size(); offset += 8)
    if (folded_word(a, offset) != folded_word(b, offset)) return false;
  return true;
}

inline std::uint32_t hash_name(std::string_view name) {
  std::uint64_t hash = name.size();
  for (std::size_t offset = 0; offset < name.size(); offset += 8)
    hash = (hash ^ hash >> 32 ^ folded_word(name, offset)) * 0x9E3779B97F4A7C15;
  return static_cast<std::uint32_t>(hash >> 32);
}

// A map from names, which must outlive it, to small values.
template <class Value>
class NameMap {
 public:
  // Adds the name, with a zero value, if it is new.
  Value& operator[](std::string_view name) {
    if (entries_.size() * 2 >= buckets_.size()) grow();
    const std::uint32_t hash = hash_name(name);
    std::uint32_t& bucket = buckets_[locate(name, hash)];
    if (bucket == 0) {
      entries_.push_back({name, hash, Value{}});
      bucket = static_cast<std::uint32_t>(entries_.size());
    }
    return entries_[bucket - 1].value;
  }

  // A zero value if the name is absent.
  [[nodiscard]] Value get(std::string_view name) const {
    const std::uint32_t bucket = buckets_.empty() ? 0 : buckets_[locate(name, hash_name(name))];
    return bucket == 0 ? Value{} : entries_[bucket - 1].value;
  }

  void reserve(std::size_t count) {
    entries_.reserve(count);
    while (buckets_.size() <= count * 2) grow();
  }

 private:
  struct Entry {
    std::string_view name;
    std::uint32_t hash;
    Value value;
  };

  [[nodiscard]] std::size_t locate(std::string_view name, std::uint32_t hash) const {
    for (std::size_t at = hash;; ++at) {
      at &= buckets_.size() - 1;
      if (buckets_[at] == 0) return at;
      const Entry& entry = entries_[buckets_[at] - 1];
      if (entry.hash == hash && same_name(entry.name, name)) return at;
    }
  }

  void grow() {
    buckets_.assign(buckets_.empty() ? 64 : buckets_.size() * 2, 0);
    for (std::uint32_t i = 0; i < entries_.size(); ++i)
      buckets_[locate(entries_[i].name, entries_[i].hash)] = i + 1;
  }

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> buckets_;  // positions in entries_, from 1
};

}  // namespace step::express
