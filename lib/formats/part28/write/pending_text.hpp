#pragma once

#include <deque>
#include <unordered_map>

#include "base/output.hpp"
#include "formats/part28/names.hpp"

// A reference is an element named for the type of its target, which may come much later in the stream. So
// batches are first written as pending text, with holes for those names.

namespace step::part28 {

// Stands for the element of an instance.
using ElementCode = std::uint32_t;
constexpr ElementCode unseen_element = 0;
constexpr ElementCode raw_element = 1;
constexpr ElementCode complex_element = 2;
constexpr ElementCode first_entity_element = 3;  // plus Entity::index

struct PendingText {
  // Where `<NAME ref="iID" xsi:nil="true"` goes.
  struct Hole {
    std::uint64_t offset;
    Id target;
  };

  [[nodiscard]] std::size_t bytes() const { return text.size() + holes.size() * sizeof(Hole); }

  Bytes text;
  Buffer<Hole> holes;
};

// Fills the holes of pending texts and writes them in order, each as soon as all its targets have been seen.
// Those that wait are kept in memory up to a limit, and beyond it in a temporary file.
class PendingQueue {
 public:
  static constexpr std::size_t default_memory_limit = std::size_t{24} << 20;

  PendingQueue(Output& output, const express::Schema* schema, const ElementNames& names,
               std::size_t memory_limit = default_memory_limit);
  ~PendingQueue();

  void define(Id id, ElementCode element);
  void add(const PendingText& pending);
  void add(std::string_view text);
  // Writes all that is left; targets that never came get the element of the extension.
  void finish();

 private:
  class Spool;

  [[nodiscard]] ElementCode element_of(Id id) const;
  [[nodiscard]] std::size_t first_open_hole(const PendingText& pending, std::size_t from) const;
  void write_ready();
  void write(const PendingText& pending);

  Output& output_;
  std::size_t memory_limit_;
  std::vector<std::string> reference_starts_;  // by element code
  std::size_t longest_start_ = 0;

  std::vector<ElementCode> dense_elements_;
  std::unordered_map<Id, ElementCode> sparse_elements_;
  std::size_t defined_ = 0;

  std::deque<PendingText> waiting_;
  std::size_t waiting_bytes_ = 0;
  std::size_t known_holes_ = 0;  // of the first that waits
  std::unique_ptr<Spool> spool_;
  Bytes filled_;
};

}  // namespace step::part28
