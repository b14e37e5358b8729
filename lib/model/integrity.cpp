#include "model/integrity.hpp"

#include <fmt/format.h>

namespace step {

void IntegrityCheck::begin(const Header& header) {
  file_ = header.file;
  for (const ExternalReference& reference : header.references) {
    if (!reference.is_value && !defined_.insert(reference.id)) {
      throw Error(
          {.file = file_,
           .message = fmt::format("#{} is defined twice among the external references", reference.id)});
    }
  }
  next_.begin(header);
}

void IntegrityCheck::consume(const Batch& batch, Prepared& prepared) {
  for (std::size_t i = 0; i < batch.size(); ++i) {
    if (!defined_.insert(batch.entries[i].id)) return drop_duplicates(batch, i);
  }
  follow_references(batch);
  next_.consume(batch, prepared);
}

void IntegrityCheck::drop_duplicates(const Batch& batch, std::size_t first_duplicate) {
  Builder kept;
  PositionCursor position_of;
  for (std::size_t i = 0; i < batch.size(); ++i) {
    const Instance instance = batch[i];
    if (i < first_duplicate || defined_.insert(instance.id())) {
      kept.copy(instance, {}, position_of(instance));
      continue;
    }
    Diagnostic duplicate{
        .file = file_,
        .position = position_of(instance),
        .message = fmt::format("#{} is defined a second time, as {}", instance.id(), instance.type_name()),
        .kind = "instances defined twice"};
    if (!options_.salvage) {
      duplicate.hint = "step-cat --salvage keeps the first definition";
      throw Error(std::move(duplicate));
    }
    duplicate.message += "; the first is kept";
    duplicate.always_shown = true;
    diagnostics_.warn(std::move(duplicate));
  }
  follow_references(kept.batch());
  next_.put(kept.batch());
}

void IntegrityCheck::follow_references(const Batch& batch) {
  // Gathered without a branch: whether a token is a reference cannot be predicted.
  std::uint32_t* const found = reference_tokens_.room(batch.tokens.size() + 1);
  std::size_t count = 0;
  for (std::uint32_t i = 0; i < batch.tokens.size(); ++i) {
    found[count] = i;
    count += batch.tokens[i].is_reference() ? 1 : 0;
  }
  references_ += count;

  PositionCursor position_of;
  std::size_t owner = 0;
  const auto narrow = [](std::uint64_t n) { return static_cast<std::uint32_t>(n > UINT32_MAX ? 0 : n); };
  for (const std::uint32_t token : std::span(found, count)) {
    const Id target = batch.tokens[token].id();
    if (defined_.contains(target)) continue;
    while (owner + 1 < batch.size() && batch.entries[owner + 1].first_token <= token) ++owner;
    const Position position = position_of(batch[owner]);
    unresolved_.push_back({target, narrow(position.line), narrow(position.column)});
  }
  if (unresolved_.size() >= forget_at_) forget_resolved();
}

void IntegrityCheck::forget_resolved() {
  std::erase_if(unresolved_,
                [&](const Unresolved& reference) { return defined_.contains(reference.target); });
  forget_at_ = unresolved_.size() + unresolved_.size() / 4 + 4096;
}

void IntegrityCheck::end(const Trailer& trailer) {
  forget_resolved();
  if (options_.warn_of_dangling) {
    for (const Unresolved& reference : unresolved_) {
      diagnostics_.warn({.file = file_,
                         .position = {reference.line, reference.column},
                         .message = fmt::format("reference to #{}, which is not defined", reference.target),
                         .kind = "dangling references"});
    }
  }
  next_.end(trailer);
}

}  // namespace step
