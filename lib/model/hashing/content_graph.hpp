#pragma once

#include <functional>

#include "model/hashing/links.hpp"
#include "model/hashing/list_order.hpp"
#include "model/hashing/mix.hpp"
#include "model/hashing/nodes.hpp"

namespace step {

struct HashOptions {
  // Tell apart what is equal in value and still written differently in canonical form: 2 and 2., A(1) and
  // (A(1)).
  bool literal = false;
  // An instance's DATA section is part of its label.
  bool sections = false;
  // If set, a number is hashed as the one that this returns.
  std::function<double(double)> representative;
  // By index. Of these instances only the type counts.
  const std::vector<bool>* blank = nullptr;
};

// A file as a graph that holds nothing of its numbering, order or spelling. Equal things have equal hashes;
// the converse is only likely.
class ContentGraph : public Links {
 public:
  ContentGraph(const Nodes& nodes, const ListOrder& order, const HashOptions& options = {});

  // The entity names; for an anchor its name, and for an outsider its address.
  [[nodiscard]] std::uint32_t type(Index node) const { return types_[node]; }
  // The type and all values but the targets of references.
  [[nodiscard]] Hash label(Index node) const { return labels_[node]; }
  [[nodiscard]] std::span<const Hash> labels() const { return labels_; }
  // The label, and the content of all that the node refers to.
  [[nodiscard]] Hash content(Index node) const { return contents_[node]; }
  // The longest chain of references that starts here, up to 255. A cycle counts as 255.
  [[nodiscard]] unsigned height(Index node) const { return heights_[node]; }

  // Gives the node a narrower type, which its label and content then reflect.
  void set_type(Index node, std::uint32_t type) {
    types_[node] = type;
    labels_[node] = mix(labels_[node], type);
    contents_[node] = mix(contents_[node], type);
  }

 private:
  void add_instances(const Nodes& nodes, const ListOrder& order, const HashOptions& options);
  void hash_contents();
  void hash_cycles(std::vector<std::uint32_t>& waiting_for);
  [[nodiscard]] Hash content_from_uses(Index node) const;

  std::vector<std::uint32_t> types_;
  std::vector<Hash> labels_;
  std::vector<Hash> contents_;
  std::vector<std::uint8_t> heights_;
};

// Whether a string has raw bytes that are not UTF-8. Their meaning is only a guess, so they are never
// respelled.
bool has_legacy_bytes(Value string);
// The digits of an integer without a plus sign or leading zeros, and 0 for -0.
std::string plain_integer(std::string_view text);

}  // namespace step
