#pragma once

#include <vector>

#include "base/buffer.hpp"
#include "base/diagnostic.hpp"
#include "base/prefetch.hpp"
#include "model/value.hpp"

namespace step {

// An instance's place in the order of its Model, from 0.
using Index = std::uint32_t;

// NAME(arguments): the whole of a simple instance, or one part of a complex one.
struct Record {
  Keyword type;
  Value arguments;  // a list
};

class Instance;

// A run of instances with the text that their tokens point into: the unit of parsing, of work on a thread and
// of storage. Read it by iterating; make one with Builder.
struct Batch {
  struct Entry {
    Id id;
    std::uint32_t first_token;
    std::uint32_t offset;  // of the instance's '#' in `text`
  };
  class Iterator;

  [[nodiscard]] std::size_t size() const { return entries.size(); }
  [[nodiscard]] bool empty() const { return entries.empty(); }
  Instance operator[](std::size_t index) const;
  [[nodiscard]] Iterator begin() const;
  [[nodiscard]] Iterator end() const;
  void clear();

  Bytes text;
  Buffer<Token> tokens;
  Buffer<Entry> entries;
  Position start;                   // where `text` begins in its file, when it is the file's own text
  std::vector<Position> positions;  // otherwise one for each instance
  Index first_index = 0;            // set by Model
};

// A view of one instance in a Batch; pass it by value. A default-made one is false, has no records, and gives
// unset arguments.
class Instance {
 public:
  class Records;

  Instance() = default;
  Instance(const Batch* batch, const Batch::Entry* entry) : batch_(batch), entry_(entry) {}

  explicit operator bool() const { return entry_ != nullptr; }
  bool operator==(const Instance& other) const { return entry_ == other.entry_; }

  [[nodiscard]] Id id() const { return entry_ ? entry_->id : 0; }
  // Meaningful in a Model only.
  [[nodiscard]] Index index() const { return batch_->first_index + (entry_ - batch_->entries.data()); }
  [[nodiscard]] bool is_complex() const { return entry_ && first()->is_part(); }
  // The type and the arguments of a simple instance, or of the first part of a complex one.
  [[nodiscard]] Keyword type() const { return entry_ ? first()->keyword() : Keyword(); }
  [[nodiscard]] Value arguments() const { return entry_ ? value_at(first() + 1) : Value(); }
  Value operator[](std::size_t position) const { return arguments()[position]; }

  // The one record of a simple instance, or the parts of a complex one in order of name.
  [[nodiscard]] Records records() const;
  // The arguments of the record of exactly that type, or unset.
  [[nodiscard]] Value arguments_of(Keyword type) const;
  // PRODUCT, or LENGTH_UNIT+NAMED_UNIT+SI_UNIT.
  [[nodiscard]] std::string type_name() const;

  // Counts the lines before it in its batch; use PositionCursor for many instances in a row.
  [[nodiscard]] Position position() const;

  [[nodiscard]] std::span<const Token> tokens() const {
    if (!entry_) return {};
    const bool last = entry_ + 1 == batch_->entries.end();
    return {first(), last ? batch_->tokens.end() : batch_->tokens.data() + entry_[1].first_token};
  }
  // Asks the processor for what `id` and `tokens` read.
  void prefetch() const { prefetch_memory(entry_); }
  [[nodiscard]] Value value_at(const Token* token) const { return {token, batch_->text.data()}; }
  // Calls `visit(Id)` for each reference at any depth, in order.
  void for_each_reference(auto visit) const {
    for (const Token token : tokens()) {
      if (token.is_reference()) visit(token.id());
    }
  }

 private:
  friend class PositionCursor;
  friend Batch::Iterator;
  [[nodiscard]] const Token* first() const { return batch_->tokens.data() + entry_->first_token; }

  const Batch* batch_ = nullptr;
  const Batch::Entry* entry_ = nullptr;
};

class Instance::Records {
 public:
  struct Iterator {
    Record operator*() const { return {token->keyword(), owner.value_at(token + 1)}; }
    Iterator& operator++() {
      token += token[1].span() + 2;
      return *this;
    }
    bool operator==(const Iterator& other) const { return token == other.token; }

    Instance owner;
    const Token* token;
  };

  explicit Records(Instance owner) : owner_(owner), tokens_(owner.tokens()) {}
  [[nodiscard]] Iterator begin() const { return {owner_, tokens_.data()}; }
  [[nodiscard]] Iterator end() const { return {owner_, tokens_.data() + tokens_.size()}; }

 private:
  Instance owner_;
  std::span<const Token> tokens_;
};

class Batch::Iterator {
 public:
  explicit Iterator(Instance instance) : instance_(instance) {}
  Instance operator*() const { return instance_; }
  Iterator& operator++() {
    ++instance_.entry_;
    return *this;
  }
  bool operator==(const Iterator&) const = default;

 private:
  Instance instance_;
};

// Gives the positions of instances taken in file order, counting each line once. Make a new one for each
// batch of a stream.
class PositionCursor {
 public:
  Position operator()(Instance instance);

 private:
  const Batch* batch_ = nullptr;
  std::size_t offset_ = 0;
  Position position_;
};

inline Instance::Records Instance::records() const { return Records(*this); }
inline Instance Batch::operator[](std::size_t index) const { return {this, entries.data() + index}; }
inline Batch::Iterator Batch::begin() const { return Iterator((*this)[0]); }
inline Batch::Iterator Batch::end() const { return Iterator((*this)[size()]); }

}  // namespace step
