#pragma once

#include <memory>
#include <vector>

#include "base/prefetch.hpp"
#include "base/vectors.hpp"
#include "model/sink.hpp"

namespace step {

// A whole file in memory, unchanging and safe to read from several threads. Instances and values stay valid
// when the model is moved. To make one, read or emit into a ModelLoader.
class Model {
 public:
  class Iterator;
  struct SectionStart {
    Section section;
    Index first;
  };
  static constexpr Index npos = UINT32_MAX;

  [[nodiscard]] const Header& header() const { return *header_; }
  [[nodiscard]] const std::vector<SectionStart>& sections() const { return sections_; }
  [[nodiscard]] const Trailer& trailer() const { return trailer_; }

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] Iterator begin() const;
  [[nodiscard]] Iterator end() const;
  Instance operator[](Index index) const {
    const auto* batch = &batches_[batch_of_block_[index / block_size]];
    while (index - (*batch)->first_index >= (*batch)->size()) ++batch;
    return (**batch)[index - (*batch)->first_index];
  }
  [[nodiscard]] std::vector<Instance> at(std::span<const Index> indices) const {
    return transformed(indices, [&](Index index) { return (*this)[index]; });
  }
  // The storage, for work on several threads.
  [[nodiscard]] const std::vector<std::unique_ptr<Batch>>& batches() const { return batches_; }

  // npos when no instance has that number.
  [[nodiscard]] Index index_of(Id id) const {
    if (!hashed_) return id < slots_.size() ? slots_[id] : npos;
    return index_of_hashed(id);
  }
  // Asks the processor for what `index_of` reads.
  void prefetch_index_of(Id id) const {
    if (!hashed_ && id < slots_.size()) prefetch_memory(&slots_[id]);
  }
  // A false Instance when there is none, or the value is no reference.
  [[nodiscard]] Instance find(Id id) const {
    const Index index = index_of(id);
    return index == npos ? Instance() : (*this)[index];
  }
  [[nodiscard]] Instance follow(Value value) const {
    const std::optional<Id> id = value.reference();
    return id ? find(*id) : Instance();
  }
  // The highest number that an instance or an external reference has.
  [[nodiscard]] Id highest_id() const { return highest_id_; }

  // A diagnostic at the instance's place in the file.
  [[nodiscard]] Diagnostic diagnose(Instance instance, std::string message, std::string hint = {}) const;

  // Sends the whole model, from `begin` to `end`.
  void send_to(Sink& sink) const;

 private:
  friend class ModelLoader;
  static constexpr Index block_size = 256;

  void build_index();
  [[nodiscard]] std::size_t slot_of(Id id) const;
  [[nodiscard]] Index index_of_hashed(Id id) const;

  std::unique_ptr<Header> header_ = std::make_unique<Header>();
  std::vector<SectionStart> sections_;
  Trailer trailer_;
  std::vector<std::unique_ptr<Batch>> batches_;
  std::vector<std::uint32_t> batch_of_block_;
  std::vector<Index> slots_;  // by number, or a hash table where the numbers are sparse
  bool hashed_ = false;
  Index size_ = 0;
  Id highest_id_ = 0;
};

class Model::Iterator {
 public:
  explicit Iterator(const std::unique_ptr<Batch>* batch) : batch_(batch) {}
  Instance operator*() const { return (**batch_)[offset_]; }
  Iterator& operator++() {
    if (++offset_ == (*batch_)->size()) *this = Iterator(batch_ + 1);
    return *this;
  }
  bool operator==(const Iterator&) const = default;

 private:
  const std::unique_ptr<Batch>* batch_;
  std::size_t offset_ = 0;
};

inline Model::Iterator Model::begin() const { return Iterator(batches_.data()); }
inline Model::Iterator Model::end() const { return Iterator(batches_.data() + batches_.size()); }

class ModelLoader : public Sink {
 public:
  void begin(const Header& header) override;
  void section(const Section& section) override;
  void prepare(const Batch& batch, Prepared& prepared) const override;
  void consume(const Batch& batch, Prepared& prepared) override;
  void end(const Trailer& trailer) override;

  // Call after `end`.
  Model take() { return std::move(model_); }

 private:
  Model model_;
};

}  // namespace step
