#include "express/eval/call_cache.hpp"

#include <algorithm>

namespace step::express {
namespace {

bool is_same_argument(const Datum& a, const Datum& b) {
  if (a.sort() != b.sort()) return false;
  if (a.is(Datum::Sort::instance)) return a.index() == b.index();
  return !a.exists() || (a.type() == b.type() && instance_equal(a, b) == Logical::yes);
}

}  // namespace

// Calls on instances that are neighbours in the file are neighbours in the table.
std::uint32_t CallKey::hash() const {
  std::uint64_t hash = mix_hash(0, reinterpret_cast<std::uintptr_t>(routine));
  const bool starts_with_instance = arguments[0].is(Datum::Sort::instance);
  for (std::size_t i = starts_with_instance ? 1 : 0; i < routine->parameters.size(); ++i)
    if (arguments[i].exists()) hash = mix_hash(hash, arguments[i].hash());
  return hash + (starts_with_instance ? arguments[0].index() : 0);
}

CallCache::Remembered CallCache::find(const CallKey& key) const {
  const Call* found = calls_.find(key.hash(), [&](const Call& call) {
    return call.routine == key.routine &&
           std::equal(key.arguments, key.arguments + key.routine->parameters.size(),
                      arguments_.begin() + call.first_argument, is_same_argument);
  });
  if (!found) return {};
  return {&found->value, {indices_.data() + found->first_index, found->index_count}};
}

void CallCache::add(const CallKey& key, const Datum& value, std::span<const std::uint32_t> indices) {
  if (find(key).value) return;
  calls_.add(key.hash(), {key.routine, value, indices_.size(), static_cast<std::uint32_t>(indices.size()),
                          static_cast<std::uint32_t>(arguments_.size())});
  for (std::size_t i = 0; i < key.routine->parameters.size(); ++i) arguments_.push_back(key.arguments[i]);
  indices_.insert(indices_.end(), indices.begin(), indices.end());
}

void CallCache::clear() {
  calls_.clear();
  arguments_.clear();
  indices_.clear();
}

}  // namespace step::express
