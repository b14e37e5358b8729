#pragma once

#include <map>

#include "model/hashing/list_order.hpp"
#include "model/hashing/nodes.hpp"

namespace step::edit {

// A model on its way to a sink, with the changes to be made in passing. It starts as a plain copy.
class Draft {
 public:
  // As the number of a dropped instance: it is also taken out of the lists that hold it.
  static constexpr Id no_number = UINT64_MAX;

  explicit Draft(const Model& model);

  // The node is not written, and references to it become references to `number`.
  void drop(Index instance, Id number = no_number) {
    dropped[instance] = true;
    numbers[instance] = number;
  }
  // Adds `shift` to every number, and returns the highest.
  Id shift_numbers(Id shift);

  // Builds an instance or an anchor.
  void copy(Builder& out, Index node) const;
  void copy_records(Builder& out, Instance instance) const;

  Nodes nodes;
  std::vector<Id> numbers;    // by node
  std::vector<bool> dropped;  // by node too
  // The order of writing; empty for that of the file.
  std::vector<Index> sequence;
  // References to append to lists, by the list's first token.
  std::map<const Token*, std::vector<Id>> additions;
  // New texts for strings, by their token.
  std::map<const Token*, std::string> texts;
  // Values to write in place of others, by the first token of those; each with the draft that it comes from.
  std::map<const Token*, std::pair<const Draft*, Value>> replacements;
  // If set, numbers and strings get their one spelling, and sets, anchors and external references are sorted.
  const ListOrder* canonical = nullptr;

 private:
  void copy_value(Builder& out, Instance owner, Value value, UnorderedLevels levels) const;
  void copy_list(Builder& out, Instance owner, Value list, UnorderedLevels levels) const;
  void copy_literal(Builder& out, Value value) const;
};

// Writes the drafts as one file, under the entities and comments of `header`. DATA sections of one name
// become one. Signatures would no longer hold, and are dropped with a warning.
void send(std::span<const Draft> drafts, Header header, Sink& sink, Diagnostics& diagnostics);
void send(const Draft& draft, Sink& sink, Diagnostics& diagnostics);

void warn_of_signatures(const std::string& file, const Trailer& trailer, Diagnostics& diagnostics);

}  // namespace step::edit
