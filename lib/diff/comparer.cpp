#include "diff/comparer.hpp"

#include <cmath>

#include "diff/number_clusters.hpp"
#include "model/hashing/content_graph.hpp"

namespace step::diff {
namespace {

bool same_records(Instance a, Instance b) {
  auto other = b.records().begin();
  for (const Record record : a.records()) {
    if (other == b.records().end() || (*other).type != record.type) return false;
    ++other;
  }
  return other == b.records().end();
}

}  // namespace

// Sorts the members of a set so that those that may be equal meet.
struct Comparer::SetMember {
  Hash outline = 0;  // of all but the numbers
  double sum = 0;
  double size = 0;  // the sum without signs
  Value value;

  bool operator<(const SetMember& other) const {
    return std::tie(outline, sum) < std::tie(other.outline, other.sum);
  }
};

bool Comparer::is_ignored(std::size_t side, Index node) const {
  return comparison_.is_ignored(side, node) || comparison_.is_ignored(1 - side, pairing_.partner(side, node));
}

bool Comparer::same_type(Index old_node, Index new_node) const {
  const Nodes& olds = *comparison_.nodes[old_side];
  const Nodes& news = *comparison_.nodes[new_side];
  if (olds.is_instance(old_node) != news.is_instance(new_node)) return false;
  if (olds.is_instance(old_node)) return same_records(olds[old_node], news[new_node]);
  if (olds.is_outsider(old_node) != news.is_outsider(new_node)) return false;
  if (!olds.is_outsider(old_node)) return olds[old_node][0].string() == news[new_node][0].string();
  const ExternalReference& a = olds.outsider(old_node);
  const ExternalReference& b = news.outsider(new_node);
  return a.is_value == b.is_value && a.uri == b.uri;
}

bool Comparer::same_section(Index old_node, Index new_node) const {
  if (!comparison_.sections || !comparison_.nodes[old_side]->is_instance(old_node)) return true;
  const auto name = [&](std::size_t side, Index node) -> const auto& {
    const Nodes& nodes = *comparison_.nodes[side];
    return nodes.model().sections()[nodes.section_of(node)].section.name;
  };
  return name(old_side, old_node) == name(new_side, new_node);
}

bool Comparer::same(Index old_node, Index new_node) {
  const Instance a = (*comparison_.nodes[old_side])[old_node];
  const Instance b = (*comparison_.nodes[new_side])[new_node];
  const bool same_values =
      (a && same_tokens(a, b)) || (same_type(old_node, new_node) && differences(a, b).empty());
  return same_values && same_section(old_node, new_node);
}

// The usual case, in which nothing has to be decoded or sorted.
bool Comparer::same_tokens(Instance old_instance, Instance new_instance) const {
  const std::span<const Token> a = old_instance.tokens();
  const std::span<const Token> b = new_instance.tokens();
  if (a.size() != b.size()) return false;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Kind kind = a[i].kind();
    if (kind != b[i].kind() || kind == Kind::external) return false;
    if (kind == Kind::reference) {
      const Index target = comparison_.nodes[old_side]->find(a[i].id());
      if (pairing_.partner(old_side, target) != comparison_.nodes[new_side]->find(b[i].id())) return false;
    } else if (kind >= Kind::integer && kind <= Kind::binary) {
      if (a[i].spelling() != b[i].spelling()) return false;
      if (a[i].length() == 0 && b[i].length() == 0) continue;
      if (old_instance.value_at(&a[i]).text() != new_instance.value_at(&b[i]).text()) return false;
    } else if (a[i] != b[i]) {
      return false;
    }
  }
  return true;
}

std::vector<Comparer::Place> Comparer::differences(Instance old_instance, Instance new_instance) {
  std::vector<Place> places;
  auto new_record = new_instance.records().begin();
  for (const Record record : old_instance.records()) {
    const Value old_values = record.arguments;
    const Value new_values = (*new_record).arguments;
    ++new_record;
    const ListOrder::Attributes levels = comparison_.order.of(old_instance, record);
    auto a = old_values.begin();
    auto b = new_values.begin();
    for (std::size_t i = 0; i < std::max(old_values.size(), new_values.size()); ++i) {
      Both<std::optional<Value>> values;
      if (i < old_values.size()) values[old_side] = *a++;
      if (i < new_values.size()) values[new_side] = *b++;
      if (values[old_side] && values[new_side] && same_value(*values[old_side], *values[new_side], levels[i]))
        continue;
      places.push_back({record.type, i, values});
    }
  }
  return places;
}

bool Comparer::resemble(Index old_node, Index new_node) {
  if (!same_type(old_node, new_node)) return false;
  const Instance a = (*comparison_.nodes[old_side])[old_node];
  std::size_t attributes = 0;
  for (const Record record : a.records()) attributes += record.arguments.size();
  return differences(a, (*comparison_.nodes[new_side])[new_node]).size() <=
         std::max<std::size_t>(1, attributes / 2);
}

bool Comparer::same_value(Value old_value, Value new_value, UnorderedLevels levels) {
  if (old_value.is_number() && new_value.is_number()) return same_number(old_value, new_value);
  if (old_value.kind() != new_value.kind()) return false;
  switch (old_value.kind()) {
    case Kind::string: return old_value.string(scratch_[old_side]) == new_value.string(scratch_[new_side]);
    case Kind::list: return same_list(old_value, new_value, levels);
    case Kind::typed:
      return old_value.type() == new_value.type() &&
             same_value(old_value.inner(), new_value.inner(), comparison_.order.inside(old_value.type()));
    default:
      const Index a = comparison_.nodes[old_side]->target(old_value);
      const Index b = comparison_.nodes[new_side]->target(new_value);
      if (a != nobody && b != nobody) return same_target(a, b);
      if (old_value.is(Kind::reference)) return old_value.reference() == new_value.reference();
      return old_value.text() == new_value.text();
  }
}

bool Comparer::same_target(Index old_node, Index new_node) const {
  if (pairing_.partner(old_side, old_node) == new_node) return true;
  if (is_ignored(old_side, old_node) && is_ignored(new_side, new_node)) return true;
  return free_nodes_ == FreeNodes::agree && pairing_.is_free(old_side, old_node) &&
         pairing_.is_free(new_side, new_node);
}

bool Comparer::same_number(Value old_value, Value new_value) const {
  if (old_value.text() == new_value.text()) return true;
  if (old_value.is(Kind::integer) && new_value.is(Kind::integer)) {
    return plain_integer(old_value.text()) == plain_integer(new_value.text());
  }
  const double a = old_value.number().value_or(NAN);
  const double b = new_value.number().value_or(NAN);
  return std::isfinite(a) && std::isfinite(b) && are_close(a, b, comparison_.tolerance);
}

bool Comparer::same_list(Value old_list, Value new_list, UnorderedLevels levels) {
  const UnorderedLevels inner = levels >> 1;
  const auto same_member = [&](Value a, Value b) { return same_value(a, b, inner); };
  const auto same_in_order = [&](const auto& a, const auto& b) {
    return a.size() == b.size() && std::equal(a.begin(), a.end(), b.begin(), same_member);
  };
  const bool is_set = (levels & 1) != 0;
  if (!is_set && comparison_.ignored[old_side].empty() && comparison_.ignored[new_side].empty()) {
    return same_in_order(old_list, new_list);
  }
  const Both<std::vector<Value>> members = {members_that_count(old_side, old_list),
                                            members_that_count(new_side, new_list)};
  if (!is_set) return same_in_order(members[old_side], members[new_side]);
  return members[old_side].size() == members[new_side].size() &&
         match_members(members, inner)[old_side].empty();
}

// An ignored instance may come and go without changing the lists that hold it.
std::vector<Value> Comparer::members_that_count(std::size_t side, Value list) const {
  std::vector<Value> members;
  members.reserve(list.size());
  for (const Value member : list) {
    const Index node = comparison_.nodes[side]->target(member);
    if (node == nobody || !is_ignored(side, node)) members.push_back(member);
  }
  return members;
}

Both<std::vector<Value>> Comparer::unmatched_members(Value old_set, Value new_set, UnorderedLevels levels) {
  return match_members({members_that_count(old_side, old_set), members_that_count(new_side, new_set)},
                       levels >> 1);
}

Both<std::vector<Value>> Comparer::match_members(const Both<std::vector<Value>>& members,
                                                 UnorderedLevels inner) {
  Both<std::vector<SetMember>> sorted;
  for (const std::size_t side : both_sides) {
    sorted[side].reserve(members[side].size());
    for (const Value member : members[side]) sorted[side].push_back(key_of(side, member));
    std::sort(sorted[side].begin(), sorted[side].end());
  }
  Both<std::vector<Value>> unmatched;
  auto rest = sorted[new_side].begin();
  const auto end = sorted[new_side].end();
  for (const SetMember& member : sorted[old_side]) {
    // Sums of equal members differ by the tolerance of each number, and by the order of adding.
    const double slack = comparison_.tolerance * 1.01 * static_cast<double>(member.value.tokens().size()) +
                         member.size * 1e-12;
    while (rest != end && *rest < SetMember{member.outline, member.sum - slack})
      unmatched[new_side].push_back((rest++)->value);
    const auto last = std::upper_bound(rest, end, SetMember{member.outline, member.sum + slack});
    const auto found = std::find_if(
        rest, last, [&](const SetMember& other) { return same_value(member.value, other.value, inner); });
    if (found == last) {
      unmatched[old_side].push_back(member.value);
    } else {
      std::rotate(rest++, found, found + 1);
    }
  }
  for (; rest != end; ++rest) unmatched[new_side].push_back(rest->value);
  for (std::vector<Value>& values : unmatched) {
    std::sort(values.begin(), values.end(),
              [](Value a, Value b) { return a.tokens().data() < b.tokens().data(); });
  }
  return unmatched;
}

Comparer::SetMember Comparer::key_of(std::size_t side, Value member) {
  SetMember key{.value = member};
  for (const Token& token : member.tokens()) {
    const Value part = member.at(&token);
    if (const Index node = comparison_.nodes[side]->target(part); node != nobody) {
      if (!is_ignored(side, node)) key.outline += mix(1, pairing_.pair_of(side, node));
    } else if (const std::optional<double> number = part.number()) {
      key.sum += std::clamp(*number, -1e290, 1e290);
      key.size += std::min(std::abs(*number), 1e290);
    } else {
      key.outline += hash_text(part.is(Kind::string) ? part.string(scratch_[side]) : part.text());
    }
  }
  return key;
}

}  // namespace step::diff
