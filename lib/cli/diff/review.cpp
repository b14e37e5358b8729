#include "cli/diff/review.hpp"

#include <fmt/format.h>

#include <map>

#include "base/parallel.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "cli/diff/overview.hpp"
#include "cli/diff/value_changes.hpp"
#include "part21/writer.hpp"

namespace step {
namespace {

// The differences that belong to one part.
struct PartChanges {
  std::string title;  // empty for those that belong to none
  Id id = 0;
  bool is_in_both = false;
  std::vector<const diff::Change*> changed;
  std::vector<Instance> removed;
  std::vector<Instance> added;
};

std::string tally(std::size_t changed, std::size_t removed, std::size_t added) {
  std::vector<std::string> parts;
  for (const auto& [count, verb] : {std::pair(changed, "changed"), {removed, "removed"}, {added, "added"}}) {
    if (count > 0)
      parts.push_back(
          fmt::format("{} {}", parts.empty() ? counted(count, "instance") : std::to_string(count), verb));
  }
  return join(parts, ", ");
}

class Review {
 public:
  Review(Tool& tool, const diff::Difference& difference)
      : output_(tool.output()), colour_(tool.colour()), difference_(difference) {
    // The finder is not for two threads until it has made its catalog.
    tool.schemas().catalog();
    parallel_for(2, [&](std::size_t side) {
      Overview& overview = overviews_[side].emplace(difference, side, tool.schemas());
      products_[side] = overview.products();
      quantities_[side] = overview.quantities();
      properties_[side] = overview.properties();
    });
  }

  void write(const diff::Both<std::string>& labels) {
    line('=', "--- " + labels[diff::old_side]);
    line('=', "+++ " + labels[diff::new_side]);
    if (!difference_.header.empty()) heading("Header");
    for (const diff::AttributeChange& field : difference_.header) {
      for (const std::string& text : describe_change(difference_, field)) line('~', "  ~ " + text);
    }

    const std::vector<PartChanges> parts = sort_by_part();
    const double tolerance = difference_.comparison().tolerance;
    std::vector<Remark> products = compare_facts(std::move(products_), tolerance);
    for (const PartChanges& part : parts) {
      if (part.is_in_both)
        products.push_back(
            {'~', part.title + ": " + tally(part.changed.size(), part.removed.size(), part.added.size())});
    }
    sort_remarks(products);
    write_remarks("Products", products);
    write_remarks("Quantities", compare_facts(std::move(quantities_), tolerance));
    write_remarks("Properties", compare_facts(std::move(properties_), tolerance));

    for (const PartChanges& part : parts) write_instances(part, parts.size() > 1 || !products.empty());
    if (!parts.empty())
      heading(tally(difference_.changed.size(), difference_.removed.size(), difference_.added.size()));
  }

 private:
  std::vector<PartChanges> sort_by_part() {
    std::map<std::uint64_t, PartChanges> by_key;
    const auto part_of = [&](std::size_t side, Instance instance) -> PartChanges& {
      Overview& overview = *overviews_[side];
      Instance owner = overview.owner_of(instance);
      const auto [entry, is_new] = by_key.try_emplace(overview.key_of(owner));
      if (!is_new || !owner) return entry->second;
      const Instance partner = difference_.partner(side, owner);
      if (partner && side == diff::old_side) owner = partner;
      return entry->second = {overviews_[partner ? diff::new_side : side]->title_of(owner), owner.id(),
                              static_cast<bool>(partner)};
    };
    for (const diff::Change& change : difference_.changed)
      part_of(diff::new_side, change.instances[diff::new_side]).changed.push_back(&change);
    for (const Instance instance : difference_.removed)
      part_of(diff::old_side, instance).removed.push_back(instance);
    for (const Instance instance : difference_.added)
      part_of(diff::new_side, instance).added.push_back(instance);

    std::vector<PartChanges> parts;
    parts.reserve(by_key.size());
    for (auto& entry : by_key) parts.push_back(std::move(entry.second));
    std::stable_sort(parts.begin(), parts.end(), [](const PartChanges& a, const PartChanges& b) {
      return !a.title.empty() && (b.title.empty() || a.title < b.title);
    });
    return parts;
  }

  void write_remarks(const std::string& title, const std::vector<Remark>& remarks) {
    if (!remarks.empty()) heading(title);
    for (const Remark& remark : remarks) line(remark.sign, fmt::format("  {} {}", remark.sign, remark.text));
  }

  void write_instances(const PartChanges& part, bool has_parts) {
    heading(!part.title.empty() ? fmt::format("Instances of {}, #{}", part.title, part.id)
            : has_parts         ? "Other instances"
                                : "Instances");
    for (const diff::Change* change : part.changed) {
      const Instance before = change->instances[diff::old_side];
      const Instance after = change->instances[diff::new_side];
      line('~', fmt::format("  ~ #{} {}{}{}", after.id(), after.type_name(), short_name(after),
                            before.id() == after.id() ? "" : fmt::format(", was #{}", before.id())));
      for (const diff::AttributeChange& attribute : change->attributes) {
        for (const std::string& text : describe_change(difference_, attribute)) line(' ', "      " + text);
      }
    }
    for (const Instance instance : part.removed) line('-', "  - " + abridged(instance));
    for (const Instance instance : part.added) line('+', "  + " + abridged(instance));
  }

  // Most entities start with a name or an identifier.
  static std::string short_name(Instance instance) {
    constexpr std::size_t longest = 60;
    const std::string name = instance[0].string();
    return trim(name).empty() || name.size() > longest || name == "NONE" ? "" : " '" + name + "'";
  }

  static std::string abridged(Instance instance) {
    constexpr std::size_t longest = 300;
    std::string text = part21::spell(instance);
    if (text.size() > longest) text.replace(longest, std::string::npos, "...");
    return text;
  }

  void heading(const std::string& title) {
    output_.write("\n");
    line('=', title);
  }

  void line(char sign, const std::string& text) {
    const std::string_view style = sign == '='   ? "1"
                                   : sign == '-' ? "31"
                                   : sign == '+' ? "32"
                                   : sign == '~' ? "33"
                                                 : "";
    output_.write(colour_ && !style.empty() ? fmt::format("\x1b[{}m{}\x1b[0m\n", style, printable(text))
                                            : printable(text) + '\n');
  }

  Output& output_;
  bool colour_;
  const diff::Difference& difference_;
  diff::Both<std::optional<Overview>> overviews_;
  diff::Both<std::vector<Fact>> products_;
  diff::Both<std::vector<Fact>> quantities_;
  diff::Both<std::vector<Fact>> properties_;
};

}  // namespace

void write_review(Tool& tool, const diff::Difference& difference, const diff::Both<std::string>& labels) {
  Review(tool, difference).write(labels);
}

}  // namespace step
