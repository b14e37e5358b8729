#pragma once

#include <list>
#include <map>

#include "express/eval/call_cache.hpp"

// Rules join populations with nested queries: QUERY(x <* points | SIZEOF(QUERY(y <* contexts | f(x, y))) >
// 0). Run as written, that is quadratic. So a query that runs again and again over the same large source
// first evaluates its condition once with a probe for y: a value that stands for every element which differs
// from whatever it is compared with. Each such comparison is false, and looks up in an index the few elements
// for which it might not be. If the whole condition is then not true, only those candidates need evaluating.
//
// The probe may be passed to functions, qualified by attributes, compared, and used with IN and *. Anything
// else throws ProbeFailed, and the query runs as written.

namespace step::express {

struct ProbeFailed {};

// The probe, or what a chain of qualifiers makes of it.
struct ProbePath {
  static constexpr std::size_t longest = 8;
  enum class ProbeMatch : std::uint8_t { identity, value, membership };
  struct Lookup {
    std::vector<std::pair<std::uint64_t, std::uint32_t>> positions;  // in the source, sorted by hash
    TypeKind kind = TypeKind::aggregate;                             // for membership
  };

  const ProbePath* parent = nullptr;
  const Expression* qualifier = nullptr;
  std::list<ProbePath> children;
  std::map<ProbeMatch, Lookup> lookups;
};

// What is kept for one query between its runs.
struct Probe {
  Datum source;
  std::size_t successes = 0;
  std::size_t failures = 0;
  std::size_t runs = 0;  // over this source
  ProbePath root;
  std::vector<std::uint32_t> candidates;
  std::vector<std::uint32_t> irregular;  // always candidates, since some lookup cannot place them
  CallCache calls;
};

}  // namespace step::express
