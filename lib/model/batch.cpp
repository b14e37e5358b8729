#include "model/batch.hpp"

namespace step {

void Batch::clear() {
  text.clear();
  tokens.clear();
  entries.clear();
  positions.clear();
  start = {};
}

Value Instance::arguments_of(Keyword type) const {
  for (const Record record : records()) {
    if (record.type == type) return record.arguments;
  }
  return {};
}

std::string Instance::type_name() const {
  std::string name;
  for (const Record record : records()) {
    if (!name.empty()) name += '+';
    name += record.type.name();
  }
  return name;
}

Position Instance::position() const { return PositionCursor()(*this); }

Position PositionCursor::operator()(Instance instance) {
  if (!instance) return {};
  const Batch& batch = *instance.batch_;
  if (!batch.positions.empty()) return batch.positions[instance.entry_ - batch.entries.data()];
  if (batch.start.line == 0) return {};
  const std::size_t offset = instance.entry_->offset;
  if (&batch != batch_ || offset < offset_) {
    batch_ = &batch;
    offset_ = 0;
    position_ = batch.start;
  }
  position_ = position_.after(batch.text.view().substr(offset_, offset - offset_));
  offset_ = offset;
  return position_;
}

}  // namespace step
