#include <algorithm>

#include "express/eval/evaluator.hpp"

namespace step::express {
namespace {

using ProbeMatch = ProbePath::ProbeMatch;

// Whether comparing it with anything that has another hash gives FALSE rather than UNKNOWN.
bool is_plain(const Datum& value) { return value.exists() && !value.is_aggregate(); }

bool has_plain_elements(const Datum& value) {
  return value.is_aggregate() && std::all_of(value.elements().begin(), value.elements().end(), is_plain);
}

}  // namespace

std::optional<std::vector<std::uint32_t>> Evaluator::probe_candidates(const Expression& query,
                                                                      const Datum& source) {
  // Below these, building an index costs more than it saves.
  constexpr std::size_t smallest_source = 16;
  constexpr std::size_t plain_runs = 2;
  constexpr std::size_t free_failures = 4;
  if (probing_ || source.elements().size() < smallest_source) return std::nullopt;
  Probe& probe = probes_[&query];
  if (probe.failures > free_failures + probe.successes) return std::nullopt;
  if (!probe.source.exists() || &probe.source.aggregate() != &source.aggregate())
    probe = {source, probe.successes, probe.failures};
  if (++probe.runs <= plain_runs) return std::nullopt;

  probe.candidates.clear();
  (*frame_)[query.slot] = Datum::of_probe(&probe.root);
  probing_ = &probe;
  bool holds_for_others = true;
  try {
    holds_for_others = evaluate(query[1]).logical() == Logical::yes;
  } catch (const ProbeFailed&) {
    holds_for_others = true;
  } catch (const Undecided&) {
    holds_for_others = true;  // the plain run will tell whether it matters
  }
  probing_ = nullptr;
  ++(holds_for_others ? probe.failures : probe.successes);
  if (holds_for_others) return std::nullopt;
  std::vector<std::uint32_t> candidates = std::move(probe.candidates);
  candidates.insert(candidates.end(), probe.irregular.begin(), probe.irregular.end());
  sort_distinct(candidates);
  return candidates;
}

// One operand that settles AND or OR is enough, even if the probe cannot pass through the other.
Logical Evaluator::probe_connective(const Expression& expression) {
  const Logical settled = to_logical(expression.op == Op::logical_or);
  Logical result = !settled;
  bool failed = false;
  for (const Expression* operand : expression.operands) {
    try {
      const Logical value = evaluate(*operand).logical();
      if (value == settled) return settled;
      if (value == Logical::unknown) result = value;
    } catch (const ProbeFailed&) {
      failed = true;
    }
  }
  if (failed) throw ProbeFailed();
  return result;
}

Logical Evaluator::probe_comparison(Op op, const Datum& a, const Datum& b) {
  const bool is_left = a.is(Datum::Sort::probe);
  ProbePath& path = (is_left ? a : b).path();
  const Datum& other = is_left ? b : a;
  if (other.is(Datum::Sort::probe) || (op > Op::not_same && op != Op::in)) throw ProbeFailed();
  if (!other.exists()) return Logical::unknown;
  if (op == Op::in && is_left) {
    if (!has_plain_elements(other)) throw ProbeFailed();
    for (const Datum& element : other.elements()) add_candidates(path, ProbeMatch::identity, element);
  } else {
    add_candidates(path,
                   op == Op::in                             ? ProbeMatch::membership
                   : op == Op::equal || op == Op::not_equal ? ProbeMatch::value
                                                            : ProbeMatch::identity,
                   other);
  }
  return to_logical(op == Op::not_equal || op == Op::not_same);
}

Datum Evaluator::probe_intersection(const Datum& a, const Datum& b) {
  const bool is_left = a.is(Datum::Sort::probe);
  ProbePath& path = (is_left ? a : b).path();
  const Datum& other = is_left ? b : a;
  if (!has_plain_elements(other)) throw ProbeFailed();
  for (const Datum& element : other.elements()) add_candidates(path, ProbeMatch::membership, element);
  const bool is_set =
      other.kind() == TypeKind::set || lookup(path, ProbeMatch::membership).kind == TypeKind::set;
  return Datum::of_aggregate(is_set ? TypeKind::set : TypeKind::bag);
}

// A call with the probe is remembered together with the candidates that it found.
Datum Evaluator::run_probing(const Routine& routine, const CallKey& key) {
  std::vector<std::uint32_t>& candidates = probing_->candidates;
  if (const auto [value, found] = probing_->calls.find(key); value) {
    budget_.spend(found.size());
    candidates.insert(candidates.end(), found.begin(), found.end());
    return *value;
  }
  const auto before = std::ssize(candidates);
  Datum result = run_body(routine);
  sort_distinct(candidates, before);
  if (probing_->calls.size() == most_cached) probing_->calls.clear();
  probing_->calls.add(key, result, {candidates.begin() + before, candidates.end()});
  return result;
}

void Evaluator::add_candidates(ProbePath& path, ProbeMatch match, const Datum& other) {
  const auto hash = match == ProbeMatch::value ? value_hash(other)
                    : is_plain(other)          ? std::optional(other.hash())
                                               : std::nullopt;
  if (!hash) throw ProbeFailed();
  const auto& positions = lookup(path, match).positions;
  budget_.spend(1);
  for (auto entry = std::lower_bound(positions.begin(), positions.end(), std::pair(*hash, 0U));
       entry != positions.end() && entry->first == *hash; ++entry) {
    budget_.spend(1);
    probing_->candidates.push_back(entry->second);
  }
}

const ProbePath::Lookup& Evaluator::lookup(ProbePath& path, ProbeMatch match) {
  if (const auto known = path.lookups.find(match); known != path.lookups.end()) return known->second;
  ProbePath::Lookup result;
  const std::vector<Datum>& source = probing_->source.elements();
  budget_.spend(source.size());
  for (std::uint32_t position = 0; position < source.size(); ++position) {
    const Datum value = follow(path, source[position]);
    if (match == ProbeMatch::membership && has_plain_elements(value) &&
        (result.kind == TypeKind::aggregate || result.kind == value.kind())) {
      result.kind = value.kind();
      for (const Datum& element : value.elements()) result.positions.emplace_back(element.hash(), position);
    } else if (match == ProbeMatch::identity && is_plain(value)) {
      result.positions.emplace_back(value.hash(), position);
    } else if (const auto hash = match == ProbeMatch::value ? value_hash(value) : std::nullopt) {
      result.positions.emplace_back(*hash, position);
    } else {
      probing_->irregular.push_back(position);
    }
  }
  std::sort(result.positions.begin(), result.positions.end());
  sort_distinct(probing_->irregular);
  return path.lookups[match] = std::move(result);
}

Datum Evaluator::follow(const ProbePath& path, const Datum& element) {
  return path.parent ? qualify(follow(*path.parent, element), *path.qualifier) : element;
}

}  // namespace step::express
