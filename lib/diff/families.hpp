#pragma once

#include "diff/pairing.hpp"
#include "model/hashing/content_graph.hpp"

namespace step::diff {

using Graphs = Both<const ContentGraph*>;

// Sorts the nodes of both files into families of the same content.
class Families {
 public:
  struct Family {
    Both<Index> size{};
    Both<Index> first{nobody, nobody};
    std::uint32_t height = 0;

    [[nodiscard]] bool is_unique() const { return size[old_side] == 1 && size[new_side] == 1; }
    // Lower for a family that says more about where its members belong: rare ones, and then deep ones.
    [[nodiscard]] std::uint64_t rank() const {
      return std::uint64_t{std::max(size[old_side], size[new_side])} << 8 | (255 - height);
    }
  };

  explicit Families(const Graphs& graphs);

  [[nodiscard]] Index number(std::size_t side, Index node) const { return numbers_[side][node]; }
  [[nodiscard]] const Family& of(std::size_t side, Index node) const { return families_[number(side, node)]; }
  // Those with members in both files, by rank.
  [[nodiscard]] std::vector<const Family*> shared() const;
  // Whether each has as many members in one file as in the other, as it has when the files are equal.
  [[nodiscard]] bool are_balanced() const;
  // The member after this one in file order, or nobody.
  [[nodiscard]] Index next(std::size_t side, Index node) const { return next_[side][node]; }

 private:
  std::vector<Family> families_;
  Both<std::vector<Index>> numbers_;
  Both<std::vector<Index>> next_;
};

}  // namespace step::diff
