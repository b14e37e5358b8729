#include "model/model.hpp"

#include <bit>

#include "model/id_set.hpp"

namespace step {
namespace {

struct CopiedBatch : Prepared::State {
  std::unique_ptr<Batch> batch;
};

}  // namespace

Diagnostic Model::diagnose(Instance instance, std::string message, std::string hint) const {
  return {.file = header_->file,
          .position = instance.position(),
          .message = std::move(message),
          .hint = std::move(hint)};
}

void Model::send_to(Sink& sink) const {
  sink.begin(*header_);
  auto section = sections_.begin();
  for (const auto& batch : batches_) {
    for (; section != sections_.end() && section->first <= batch->first_index; ++section) {
      sink.section(section->section);
    }
    sink.put(*batch);
  }
  for (; section != sections_.end(); ++section) sink.section(section->section);
  sink.end(trailer_);
}

void Model::build_index() {
  hashed_ = highest_id_ > std::uint64_t{size_} * 8 + 4096;
  slots_.assign(hashed_ ? std::bit_ceil(std::size_t{size_} * 2 + 1) : highest_id_ + 1, npos);
  for (const Instance instance : *this)
    slots_[hashed_ ? slot_of(instance.id()) : instance.id()] = instance.index();
}

std::size_t Model::slot_of(Id id) const {
  std::size_t slot = scatter(id) & (slots_.size() - 1);
  while (slots_[slot] != npos && (*this)[slots_[slot]].id() != id) slot = (slot + 1) & (slots_.size() - 1);
  return slot;
}

Index Model::index_of_hashed(Id id) const { return slots_[slot_of(id)]; }

void ModelLoader::begin(const Header& header) {
  *model_.header_ = header;
  for (const ExternalReference& reference : header.references) {
    model_.highest_id_ = std::max(model_.highest_id_, reference.id);
  }
}

void ModelLoader::section(const Section& section) { model_.sections_.push_back({section, model_.size_}); }

// A copy takes no more memory than it needs, and leaves the reader its warm buffers.
void ModelLoader::prepare(const Batch& batch, Prepared& prepared) const {
  prepared.state<CopiedBatch>().batch = std::make_unique<Batch>(batch);
}

void ModelLoader::consume(const Batch& batch, Prepared& prepared) {
  if (batch.empty()) return;
  if (batch.size() >= Model::npos - model_.size_) throw Error("the file has more than 4 billion instances");
  Batch& copy = *model_.batches_.emplace_back(std::move(prepared.state<CopiedBatch>().batch));
  copy.start = batch.start;
  copy.first_index = model_.size_;
  model_.size_ += batch.size();
  model_.batch_of_block_.resize((model_.size_ - 1) / Model::block_size + 1, model_.batches_.size() - 1);
  for (const Batch::Entry& entry : batch.entries) model_.highest_id_ = std::max(model_.highest_id_, entry.id);
}

void ModelLoader::end(const Trailer& trailer) {
  model_.trailer_ = trailer;
  model_.build_index();
}

}  // namespace step
