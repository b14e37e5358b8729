// The part of ValueReader that reads aggregates, which writers spell in more ways than anything else.

#include <fmt/format.h>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "formats/part28/names.hpp"
#include "formats/part28/read/value_reader.hpp"

namespace step::part28 {
namespace {

// How many members every value of the aggregate type has, if the schema fixes that; otherwise 0.
std::int64_t fixed_size(const express::Type& type) {
  constexpr std::int64_t reach = std::int64_t{1} << 30;
  const std::int64_t lower = type.lower.value.value_or(reach);
  const std::int64_t upper = type.upper.value.value_or(reach);
  if (lower <= -reach || lower >= reach || upper >= reach || upper < lower) return 0;
  if (type.kind == express::TypeKind::array) return upper - lower + 1;
  return lower == upper ? lower : 0;
}

}  // namespace

void ValueReader::text(XmlNode element, std::string_view text, const express::Type& type) {
  const express::Type& base = type.base();
  if (!base.is_aggregate()) {
    simple(element, text, base);
    return;
  }
  const std::span extra = std::exchange(extra_, {});
  const std::size_t first_token = builder_.batch().tokens.size();
  builder_.begin_list();
  list_of_values(element, words_of(text), base, {});
  end_aggregate(first_token, extra);
}

void ValueReader::aggregate(XmlNode element, const Marks& marks, const express::Type& type) {
  const std::span extra = std::exchange(extra_, {});
  const std::size_t first_token = builder_.batch().tokens.size();
  const express::Type& member_type = type.element->base();
  const bool has_instance_marks = !marks.ref.empty() || !marks.type.empty() || marks.has_values;
  const bool holds_instances = member_type.entity || member_type.kind == express::TypeKind::select;
  builder_.begin_list();
  if (has_instance_marks && holds_instances && finder_.is_instance(element, marks, member_type)) {
    builder_.reference(finder_.accessor_instance(element, marks, member_type));
  } else if (!marks.ref.empty() || marks.has_values) {
    fragment().fail(element,
                    fmt::format("expected the members of {} in <{}>", type.to_string(), element.name()));
  } else if (std::string scratch;
             !first_element(element) && !words_of(fragment().text_of(element, scratch)).empty()) {
    list_of_values(element, words_of(fragment().text_of(element, scratch)), type,
                   integers(element, marks.array_size));
  } else if (type.optional_elements && !member_type.is_aggregate()) {
    sparse_array(element, marks, placed_members(element), type);
  } else {
    rows(placed_members(element), type, 0);
  }
  end_aggregate(first_token, extra);
}

// Unless all members have places, they stay in the order of the document.
bool ValueReader::unplaced_members(XmlNode element, const express::Type& type) {
  const express::Type& member_type = type.element->base();
  const XmlNode first = element.first_child();
  if (member_type.is_aggregate() || type.optional_elements || !extra_.empty() ||
      first.type() != pugi::node_element || !Marks(first).pos.empty())
    return false;
  const bool holds_instances =
      member_type.kind == express::TypeKind::entity || member_type.kind == express::TypeKind::select;
  builder_.begin_list();
  fragment().for_each_element(element, [&](XmlNode child) {
    if (holds_instances ? usual_reference(child)
                        : child.first_attribute().empty() && usual_content(child, member_type))
      return;
    const Marks marks(child);
    integers(child, marks.pos);
    member(child, marks, *type.element);
  });
  builder_.end_list();
  return true;
}

void ValueReader::end_aggregate(std::size_t first_token, std::span<const Id> extra) {
  if (!extra.empty()) {
    std::unordered_set<Id> present;
    const Buffer<Token>& tokens = builder_.batch().tokens;
    for (const Token token : std::span(tokens.begin() + first_token, tokens.end())) {
      if (token.is_reference()) present.insert(token.id());
    }
    for (const Id id : extra) {
      if (present.insert(id).second) builder_.reference(id);
    }
  }
  builder_.end_list();
}

std::vector<std::int64_t> ValueReader::integers(XmlNode element, std::string_view text) const {
  std::vector<std::int64_t> numbers;
  if (text.empty()) return numbers;
  for (const std::string_view word : words_of(text)) {
    const std::optional<std::int64_t> number = parse_integer(word);
    if (!number) fragment().fail(element, fmt::format("expected integers, not '{}'", text.substr(0, 80)));
    numbers.push_back(*number);
  }
  return numbers;
}

// In the order of their places. That of the document decides between equal ones: xBIM gives all the members
// of some lists the place 0.
std::vector<ValueReader::Member> ValueReader::placed_members(XmlNode element) {
  std::vector<Member> members;
  bool all_placed = true;
  fragment().for_each_element(element, [&](XmlNode child) {
    const Marks marks(child);
    members.push_back({child, marks, integers(child, marks.pos)});
    all_placed = all_placed && !members.back().place.empty();
  });
  const auto precedes = [](const Member& a, const Member& b) { return a.place < b.place; };
  if (all_placed && !std::is_sorted(members.begin(), members.end(), precedes)) {
    std::stable_sort(members.begin(), members.end(), precedes);
  }
  return members;
}

// A row is an element of its own, or the members that agree in one more number of their places.
void ValueReader::rows(std::span<const Member> members, const express::Type& type, std::size_t level) {
  const express::Type& row_type = type.element->base();
  while (!members.empty()) {
    const Member& first = members.front();
    std::size_t count = 1;
    if (row_type.is_aggregate() && first.place.size() > level + 1) {
      const auto is_in_row = [&](const Member& other) {
        return other.place.size() > level + 1 && other.place[level] == first.place[level];
      };
      count = std::find_if_not(members.begin(), members.end(), is_in_row) - members.begin();
    } else {
      const std::string_view name = row_type.is_aggregate() ? local_name(first.element) : "";
      const express::DefinedType* named = name.empty() ? nullptr : finder_.vocabulary().meaning(name).type;
      if (name.empty() || name.starts_with("Seq-") || (named && named->base().is_aggregate())) {
        member(first.element, first.marks, *type.element);
        members = members.subspan(1);
        continue;
      }
      count = fixed_size(row_type);
      if (count == 0 || members.size() % count != 0) {
        fragment().fail(first.element, "nothing says where the rows of this nested aggregate end",
                        R"(give each member its place, as in pos="0 1")");
      }
    }
    builder_.begin_list();
    rows(members.first(count), row_type, level + 1);
    builder_.end_list();
    members = members.subspan(count);
  }
}

void ValueReader::sparse_array(XmlNode element, const Marks& marks, std::span<const Member> members,
                               const express::Type& type) {
  const std::vector<std::int64_t> sizes = integers(element, marks.array_size);
  const std::int64_t size = sizes.empty() ? fixed_size(type) : sizes.front();
  const bool is_placed = !members.empty() && !members.front().place.empty() && !members.back().place.empty();
  // Places count from 0, unless they fit only when counted from the lower bound.
  const bool is_outside =
      is_placed && (members.front().place[0] < 0 || (size > 0 && members.back().place[0] >= size));
  std::int64_t next = is_outside ? type.lower.value.value_or(0) : 0;
  std::int64_t count = 0;
  const auto fill = [&](std::uint64_t gap) {
    if (gap > 0 && (gap > longest_sparse_array || count + gap > longest_sparse_array)) {
      fragment().fail(element,
                      fmt::format("an array with gaps has more than {} members", longest_sparse_array));
    }
    for (; gap > 0; --gap, ++count, ++next) builder_.unset();
  };
  for (const Member& item : members) {
    if (!item.place.empty() && item.place[0] > next) fill(static_cast<std::uint64_t>(item.place[0]) - next);
    member(item.element, item.marks, *type.element);
    ++count;
    ++next;
  }
  if (size > count) fill(size - count);
}

// `sizes` is the arraySize from this level down, if there is one.
void ValueReader::list_of_values(XmlNode element, std::span<const std::string_view> words,
                                 const express::Type& type, std::span<const std::int64_t> sizes) {
  const express::Type& row_type = type.element->base();
  if (!row_type.is_aggregate()) {
    for (const std::string_view word : words) simple(element, word, row_type);
    return;
  }
  if (words.empty()) return;
  std::size_t row_words = 1;
  std::size_t level = 1;
  for (const express::Type* inner = &row_type; inner->is_aggregate();
       inner = &inner->element->base(), ++level) {
    const std::int64_t size = level < sizes.size() ? sizes[level] : fixed_size(*inner);
    const bool fits = size > 0 && level < limits::nesting && words.size() / row_words % size == 0;
    if (!fits) {
      fragment().fail(element,
                      fmt::format("{} values make no whole rows of {}", words.size(), row_type.to_string()));
    }
    row_words *= size;
  }
  for (; !words.empty(); words = words.subspan(row_words)) {
    builder_.begin_list();
    list_of_values(element, words.first(row_words), row_type, sizes.subspan(sizes.empty() ? 0 : 1));
    builder_.end_list();
  }
}

}  // namespace step::part28
