#include "formats/part28/write/pending_text.hpp"

#include <unistd.h>

#include <cstdio>

#include "base/number.hpp"

namespace step::part28 {

// Pending texts in a file that has no name, so that nothing is left behind however the process ends.
class PendingQueue::Spool {
 public:
  Spool() {
    const char* chosen = std::getenv("TMPDIR");
    folder_ = chosen && *chosen ? chosen : "/tmp";
    std::string path = folder_ + "/stepkit-XXXXXX";
    const int descriptor = mkstemp(path.data());
    require(descriptor >= 0);
    unlink(path.c_str());
    file_.reset(fdopen(descriptor, "w+"));
    require(file_ != nullptr);
  }

  void put(const PendingText& pending) {
    put(pending.text);
    put(pending.holes);
    ++count_;
  }

  void replay(auto visit) {
    require(std::fseek(file_.get(), 0, SEEK_SET) == 0);
    PendingText pending;
    for (std::size_t i = 0; i < count_; ++i) {
      get(pending.text);
      get(pending.holes);
      visit(pending);
    }
  }

 private:
  struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  template <class T>
  void put(const Buffer<T>& items) {
    const std::size_t size = items.size();
    require(std::fwrite(&size, sizeof size, 1, file_.get()) == 1);
    require(size == 0 || std::fwrite(items.data(), sizeof(T), size, file_.get()) == size);
  }

  template <class T>
  void get(Buffer<T>& items) {
    std::size_t size = 0;
    require(std::fread(&size, sizeof size, 1, file_.get()) == 1);
    items.clear();
    require(std::fread(items.room(size), sizeof(T), size, file_.get()) == size);
    items.extend_to(items.data() + size);
  }

  void require(bool done) const {
    if (done) return;
    Diagnostic failure = system_failure(folder_, "cannot keep the XML in a temporary file").diagnostic();
    failure.hint = "set TMPDIR to a folder with room for it";
    throw Error(std::move(failure));
  }

  std::string folder_;
  std::unique_ptr<std::FILE, Closer> file_;
  std::size_t count_ = 0;
};

PendingQueue::PendingQueue(Output& output, const express::Schema* schema, const ElementNames& names,
                           std::size_t memory_limit)
    : output_(output),
      memory_limit_(memory_limit),
      reference_starts_(first_entity_element + (schema ? schema->entity_count() : 0)) {
  const auto name = [&](ElementCode code, const std::string& element) {
    reference_starts_[code] = '<' + element + " ref=\"i";
    longest_start_ = std::max(longest_start_, reference_starts_[code].size());
  };
  name(unseen_element, "x:" + std::string(raw_instance));
  name(raw_element, "x:" + std::string(raw_instance));
  name(complex_element, names.common("complexEntity"));
  if (!schema) return;
  for (const express::Entity* entity : schema->entities()) {
    name(first_entity_element + entity->index, names.entity(*entity));
  }
}

PendingQueue::~PendingQueue() = default;

void PendingQueue::define(Id id, ElementCode element) {
  constexpr std::size_t always_dense = std::size_t{1} << 20;
  constexpr std::size_t widest_spacing = 8;
  ++defined_;
  if (id >= dense_elements_.size() && id < always_dense + widest_spacing * defined_) {
    dense_elements_.resize(id + id / 8 + 1);
  }
  (id < dense_elements_.size() ? dense_elements_[id] : sparse_elements_[id]) = element;
}

ElementCode PendingQueue::element_of(Id id) const {
  if (id < dense_elements_.size() && dense_elements_[id] != unseen_element) return dense_elements_[id];
  const auto found = sparse_elements_.find(id);
  return found == sparse_elements_.end() ? unseen_element : found->second;
}

std::size_t PendingQueue::first_open_hole(const PendingText& pending, std::size_t from) const {
  while (from < pending.holes.size() && element_of(pending.holes[from].target) != unseen_element) ++from;
  return from;
}

void PendingQueue::add(const PendingText& pending) {
  write_ready();
  if (!spool_ && waiting_.empty() && first_open_hole(pending, 0) == pending.holes.size()) {
    write(pending);
  } else if (!spool_ && waiting_bytes_ + pending.bytes() <= memory_limit_) {
    waiting_.push_back(pending);
    waiting_bytes_ += pending.bytes();
  } else {
    if (!spool_) spool_ = std::make_unique<Spool>();
    spool_->put(pending);
  }
}

void PendingQueue::add(std::string_view text) {
  PendingText pending;
  pending.text += text;
  add(pending);
}

void PendingQueue::write_ready() {
  for (; !waiting_.empty(); waiting_.pop_front()) {
    const PendingText& first = waiting_.front();
    known_holes_ = first_open_hole(first, known_holes_);
    if (known_holes_ < first.holes.size()) return;
    write(first);
    waiting_bytes_ -= first.bytes();
    known_holes_ = 0;
  }
}

void PendingQueue::finish() {
  for (; !waiting_.empty(); waiting_.pop_front()) write(waiting_.front());
  if (spool_) spool_->replay([&](const PendingText& pending) { write(pending); });
  spool_.reset();
}

void PendingQueue::write(const PendingText& pending) {
  constexpr std::string_view reference_end = R"(" xsi:nil="true")";
  constexpr std::size_t longest_number = 20;
  const std::string_view text = pending.text.view();
  filled_.clear();
  char* out = filled_.room(text.size() +
                           pending.holes.size() * (longest_start_ + longest_number + reference_end.size()));
  const auto put = [&](std::string_view piece) { out = std::copy(piece.begin(), piece.end(), out); };
  std::size_t done = 0;
  for (const PendingText::Hole& hole : pending.holes) {
    put(text.substr(done, hole.offset - done));
    put(reference_starts_[element_of(hole.target)]);
    out = write_decimal(out, hole.target);
    put(reference_end);
    done = hole.offset;
  }
  put(text.substr(done));
  filled_.extend_to(out);
  output_.write(filled_.view());
}

}  // namespace step::part28
