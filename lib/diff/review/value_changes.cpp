#include "diff/review/value_changes.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "part21/writer.hpp"

namespace step::diff {
namespace {

constexpr std::size_t most_members_shown = 8;

class ChangeDescriber {
 public:
  explicit ChangeDescriber(const Difference& difference)
      : difference_(difference), comparer_(difference.comparer()) {}

  std::vector<std::string> describe(const AttributeChange& change) {
    const auto& [old_value, new_value] = change.values;
    if (old_value && new_value) {
      add(change.name, *old_value, *new_value, change.levels);
    } else {
      add_line(change.name, old_value ? show(0, *old_value) : "(none)",
               new_value ? show(1, *new_value) : "(none)");
    }
    if (hidden_ > 0)
      lines_.push_back(fmt::format("{}: and {}", change.name, counted(hidden_, "more difference")));
    return std::move(lines_);
  }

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

  // Text is shown as it reads, not as Part 21 escapes it, and a reference with the type of its target.
  [[nodiscard]] std::string show(std::size_t side, Value value) const {
    if (value.is(Kind::string)) return "'" + value.string() + "'";
    if (value.is(Kind::typed)) return fmt::format("{}({})", value.type().name(), show(side, value.inner()));
    if (value.is(Kind::list)) return "(" + show_members(side, {value.begin(), value.end()}) + ")";
    const Instance target = difference_.model(side).follow(value);
    return target ? fmt::format("#{} {}", target.id(), target.type_name()) : part21::spell(value);
  }

  [[nodiscard]] std::string show_members(std::size_t side, const std::vector<Value>& members) const {
    std::vector<std::string> shown;
    for (std::size_t i = 0; i < std::min(members.size(), most_members_shown); ++i) {
      const bool is_reference = members[i].is(Kind::reference) && members.size() > 1;
      shown.push_back(is_reference ? part21::spell(members[i]) : show(side, members[i]));
    }
    if (members.size() > shown.size())
      shown.push_back(fmt::format(" and {} more", members.size() - shown.size()));
    return join(shown, ",");
  }

  void add_line(const std::string& name, const std::string& before, const std::string& after) {
    lines_.push_back(fmt::format("{}: {} -> {}", name, before, after));
  }

  void add(const std::string& name, Value old_value, Value new_value, UnorderedLevels levels) {
    if (lines_.size() >= most_members_shown) {
      ++hidden_;
    } else if (old_value.type() && old_value.type() == new_value.type() && !is_short(old_value)) {
      add(name, old_value.inner(), new_value.inner(),
          difference_.comparison().order.inside(old_value.type()));
    } else if (!old_value.is(Kind::list) || !new_value.is(Kind::list) ||
               (is_short(old_value) && is_short(new_value))) {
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
    for (const std::size_t side : both_sides) {
      if (members[side].empty()) continue;
      lines_.push_back(fmt::format("{}: {} {}", name, side == old_side ? "loses" : "gains",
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
      lines_.push_back(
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
  std::vector<std::string> lines_;
  std::size_t hidden_ = 0;
};

}  // namespace

std::vector<std::string> describe_change(const Difference& difference, const AttributeChange& change) {
  return ChangeDescriber(difference).describe(change);
}

}  // namespace step::diff
