#pragma once

#include <vector>

#include "model/batch.hpp"

namespace step {

// Which lists of a value are a SET or a BAG: bit 0 is the outermost list, bit 1 the lists inside it, and so
// on.
using UnorderedLevels = std::uint8_t;

// What a schema says about where order matters. An empty one takes it to matter everywhere.
class ListOrder {
 public:
  struct Entry {
    std::vector<UnorderedLevels> simple;  // for each attribute; empty if order matters in all
    std::vector<UnorderedLevels> part;    // the same for a part of a complex instance
    UnorderedLevels typed = 0;
  };

  // The levels of one record's attributes.
  class Attributes {
   public:
    explicit Attributes(std::span<const UnorderedLevels> levels = {}) : levels_(levels) {}
    UnorderedLevels operator[](std::size_t position) const { return levels_.empty() ? 0 : levels_[position]; }

   private:
    std::span<const UnorderedLevels> levels_;
  };

  Entry& operator[](Keyword name) { return entries_[name]; }

  // A record with too many or too few values is not what the schema describes, so its order is kept.
  [[nodiscard]] Attributes of(Instance instance, Record record) const {
    const Entry* entry = entries_.find(record.type);
    if (!entry) return Attributes();
    const std::vector<UnorderedLevels>& levels = instance.is_complex() ? entry->part : entry->simple;
    return levels.size() == record.arguments.size() ? Attributes(levels) : Attributes();
  }
  [[nodiscard]] UnorderedLevels inside(Keyword type) const {
    const Entry* entry = entries_.find(type);
    return entry ? entry->typed : 0;
  }

 private:
  KeywordMap<Entry> entries_;
};

}  // namespace step
