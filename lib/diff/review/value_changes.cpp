#include "diff/review/value_changes.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "part21/writer.hpp"

namespace step::diff {
namespace {

constexpr std::size_t most_members_shown = 8;

constexpr std::size_t most_lines_of_an_end = 4;
// Bounds the search for a difference, which could otherwise cover a whole shape for each reference.
constexpr std::size_t most_forks_followed = 64;

// Of a long way only the start and the end are of interest: "styles...fill_colour.red".
std::string path_to(const std::string& path, const std::string& attribute) {
  if (path.empty()) return attribute;
  if (std::count(path.begin(), path.end(), '.') < 3) return path + '.' + attribute;
  return fmt::format("{}..{}.{}", path.substr(0, path.find('.')), path.substr(path.rfind('.')), attribute);
}

}  // namespace

// The differences within the values of one attribute, without following references.
class ChangeDescriber::ValueLines {
 public:
  ValueLines(const Difference& difference, const std::string& name, const AttributeChange& change)
      : difference_(difference), comparer_(difference.comparer()) {
    const auto& [old_value, new_value] = change.values;
    if (old_value && new_value) {
      add(name, *old_value, *new_value, change.levels);
    } else {
      add_line(name, old_value ? show(old_side, *old_value) : "(none)",
               new_value ? show(new_side, *new_value) : "(none)");
    }
    if (hidden_ > 0) lines.push_back(fmt::format("{}: and {}", name, counted(hidden_, "more difference")));
  }

  std::vector<std::string> lines;
  std::vector<Fork> forks;

 private:
  static bool has_references(Value value) {
    const std::span<const Token> tokens = value.tokens();
    return std::any_of(tokens.begin(), tokens.end(), [](Token token) { return token.is_reference(); });
  }

  static bool is_short(Value value) {
    constexpr std::size_t longest = 80;
    return value.tokens().size() <= most_members_shown + 1 && !has_references(value) &&
           part21::spell(value).size() <= longest;
  }

  // One changed number is lost among others of many digits.
  bool reads_whole(Value old_list, Value new_list) {
    constexpr std::size_t glance = 40;
    if (!is_short(old_list) || !is_short(new_list)) return false;
    if (old_list.size() != new_list.size() || part21::spell(old_list).size() <= glance) return true;
    std::size_t differing = 0;
    for (std::size_t i = 0; i < old_list.size(); ++i)
      differing += comparer_.same_value(old_list[i], new_list[i]) ? 0 : 1;
    return differing != 1;
  }

  // Text is shown as it reads, not as Part 21 escapes it, and a reference with its target.
  [[nodiscard]] std::string show(std::size_t side, Value value) const {
    if (value.is(Kind::string)) return "'" + value.string() + "'";
    if (value.is(Kind::typed)) return fmt::format("{}({})", value.type().name(), show(side, value.inner()));
    if (value.is(Kind::list)) return "(" + show_members(side, {value.begin(), value.end()}) + ")";
    const Instance target = difference_.model(side).follow(value);
    return target ? show_target(target) : part21::spell(value);
  }

  static std::string show_target(Instance target) {
    constexpr std::size_t most_tokens = 12;
    constexpr std::size_t longest = 80;
    if (target.tokens().size() <= most_tokens) {
      std::string text = part21::spell(target);
      if (text.ends_with(';')) text.pop_back();
      if (text.size() <= longest && text.find('\\') == std::string::npos) return text;
    }
    const std::string label = label_of(target);
    return fmt::format("#{} {}{}", target.id(), target.type_name(), label.empty() ? "" : " '" + label + "'");
  }

  // Both are false unless the values refer to instances of one type.
  [[nodiscard]] Both<Instance> like_targets(Value old_value, Value new_value) const {
    const Both<Instance> ends = {difference_.model(old_side).follow(old_value),
                                 difference_.model(new_side).follow(new_value)};
    return ends[old_side] && ends[new_side] &&
                   comparer_.same_type(ends[old_side].index(), ends[new_side].index())
               ? ends
               : Both<Instance>();
  }

  [[nodiscard]] std::string show_members(std::size_t side, const std::vector<Value>& members) const {
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < std::min(members.size(), most_members_shown); ++i) {
      // A run of references to one type names it once.
      const Instance target = members.size() > 1 ? difference_.model(side).follow(members[i]) : Instance();
      const bool ends_run = i + 1 == std::min(members.size(), most_members_shown) ||
                            difference_.model(side).follow(members[i + 1]).type() != target.type();
      shown.push_back(!target ? show(side, members[i])
                              : part21::spell(members[i]) + (ends_run ? " " + target.type_name() : ""));
    }
    if (members.size() > shown.size())
      shown.push_back(fmt::format(" and {} more", members.size() - shown.size()));
    return join(shown, ",");
  }

  void add_line(const std::string& name, const std::string& before, const std::string& after) {
    lines.push_back(fmt::format("{}: {} -> {}", name, before, after));
  }

  void add(const std::string& name, Value old_value, Value new_value, UnorderedLevels levels) {
    if (lines.size() + forks.size() >= most_members_shown) {
      ++hidden_;
    } else if (const Both<Instance> ends = like_targets(old_value, new_value); ends[old_side]) {
      forks.push_back({name, ends});
    } else if (old_value.type() && old_value.type() == new_value.type() &&
               (!is_short(old_value) || old_value.inner().is(Kind::list))) {
      add(name, old_value.inner(), new_value.inner(),
          difference_.comparison().order.inside(old_value.type()));
    } else if (!old_value.is(Kind::list) || !new_value.is(Kind::list) || reads_whole(old_value, new_value)) {
      add_line(name, show(old_side, old_value), show(new_side, new_value));
    } else if ((levels & 1) != 0) {
      add_members(name, comparer_.unmatched_members(old_value, new_value, levels));
    } else if (old_value[0].is(Kind::reference) && new_value[0].is(Kind::reference)) {
      add_references(name, old_value, new_value);
    } else {
      add_list(
          name,
          {std::vector(old_value.begin(), old_value.end()), std::vector(new_value.begin(), new_value.end())},
          levels >> 1);
    }
  }

  void add_members(const std::string& name, const Both<std::vector<Value>>& members) {
    const auto& [olds, news] = members;
    const auto are_alike = [&](Value a, Value b) { return static_cast<bool>(like_targets(a, b)[old_side]); };
    if (std::equal(olds.begin(), olds.end(), news.begin(), news.end(), are_alike)) {
      for (std::size_t i = 0; i < olds.size(); ++i) add(name, olds[i], news[i], 0);
      return;
    }
    for (const std::size_t side : both_sides) {
      if (members[side].empty()) continue;
      lines.push_back(fmt::format("{}: {} {}", name, side == old_side ? "loses" : "gains",
                                  show_members(side, members[side])));
    }
  }

  // Loops are often rotated as a whole, which would make every member a difference.
  void add_references(const std::string& name, Value old_list, Value new_list) {
    const Both<std::vector<Value>> unmatched = comparer_.unmatched_members(old_list, new_list, 0);
    add_members(name, unmatched);
    Both<std::vector<Value>> kept;
    for (const std::size_t side : both_sides) {
      std::span<const Value> gone = unmatched[side];
      for (const Value member : side == old_side ? old_list : new_list) {
        if (!gone.empty() && gone[0].tokens().data() == member.tokens().data()) {
          gone = gone.subspan(1);
        } else if (!difference_.is_ignored(side, difference_.model(side).follow(member))) {
          kept[side].push_back(member);
        }
      }
    }
    const auto same = [&](Value a, Value b) { return comparer_.same_value(a, b); };
    if (!std::equal(kept[0].begin(), kept[0].end(), kept[1].begin(), kept[1].end(), same)) {
      lines.push_back(
          fmt::format("{}: in another order: ({})", name, show_members(new_side, kept[new_side])));
    }
  }

  void add_list(const std::string& name, Both<std::vector<Value>> members, UnorderedLevels inner) {
    std::vector<Value>& olds = members[old_side];
    std::vector<Value>& news = members[new_side];
    const auto same = [&](Value a, Value b) { return comparer_.same_value(a, b, inner); };
    if (olds.size() == news.size()) {
      for (std::size_t i = 0; i < olds.size(); ++i) {
        if (!same(olds[i], news[i])) add(fmt::format("{}[{}]", name, i + 1), olds[i], news[i], inner);
      }
      return;
    }
    const auto start =
        std::mismatch(olds.begin(), olds.end(), news.begin(), news.end(), same).first - olds.begin();
    for (std::vector<Value>& values : members) values.erase(values.begin(), values.begin() + start);
    while (!olds.empty() && !news.empty() && same(olds.back(), news.back())) {
      olds.pop_back();
      news.pop_back();
    }
    add_members(fmt::format("{}[{}]", name, start + 1), members);
  }

  const Difference& difference_;
  Comparer comparer_;
  std::size_t hidden_ = 0;
};

std::vector<std::string> ChangeDescriber::describe(const AttributeChange& change) {
  ValueLines found(difference_, change.name, change);
  std::vector<std::string> lines;
  for (const Fork& fork : found.forks) append(lines, describe_ends(fork));
  append(lines, found.lines);
  return lines;
}

// Breadth first, so that the nearest differences are the ones shown.
std::vector<std::string> ChangeDescriber::describe_ends(const Fork& fork) {
  std::vector<Fork> queue = {{"", fork.ends}};
  std::vector<std::string> found;
  std::size_t next = 0;
  for (; next < std::min(queue.size(), most_forks_followed) && found.size() <= most_lines_of_an_end; ++next) {
    const Fork here = queue[next];
    for (const AttributeChange& change : difference_.compare(here.ends, binding_)) {
      ValueLines values(difference_, path_to(here.path, change.name), change);
      append(found, values.lines);
      for (Fork& further : values.forks) {
        const auto is_same = [&](const Fork& known) { return known.ends == further.ends; };
        if (std::none_of(queue.begin(), queue.end(), is_same)) queue.push_back(std::move(further));
      }
    }
  }
  const auto& [before, after] = fork.ends;
  const bool is_copy = found.empty() && next == queue.size();
  std::vector<std::string> lines = {fmt::format("{}: another {}{}, old #{} -> new #{}", fork.path,
                                                after.type_name(), is_copy ? " of equal content" : "",
                                                before.id(), after.id())};
  for (std::size_t i = 0; i < std::min(found.size(), most_lines_of_an_end); ++i)
    lines.push_back("  " + found[i]);
  if (found.size() > most_lines_of_an_end) lines.emplace_back("  and more");
  if (found.empty() && !is_copy) lines.push_back(fmt::format("  the nearest {} instances are equal", next));
  return lines;
}

std::string label_of(Instance instance) {
  constexpr std::size_t longest = 60;
  const std::string name = instance[0].string();
  return trim(name).empty() || name.size() > longest || name == "NONE" ? "" : name;
}

}  // namespace step::diff
