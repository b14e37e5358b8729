#include "diff/review/other_changes.hpp"

#include <fmt/format.h>

#include <set>

#include "diff/review/value_changes.hpp"
#include "diff/review/wording.hpp"

namespace step::diff {
namespace {

// The differences of one part on one topic.
struct Leftovers {
  std::vector<const Change*> changed;
  Both<std::vector<Instance>> unpaired;
};

std::string_view topic_words(Topic topic) {
  constexpr std::string_view words[] = {"",
                                        "",
                                        "units and accuracy: ",
                                        "assembly data: ",
                                        "shape data: ",
                                        "mesh: ",
                                        "curves and construction geometry: ",
                                        "styles: ",
                                        "features and tolerance data: ",
                                        "drawn annotation: ",
                                        "saved views: ",
                                        "property data: "};
  static_assert(std::size(words) == topic_count);
  return words[static_cast<int>(topic)];
}

// "12 × cartesian point and 1 × direction", commonest first.
std::string counted_by_type(const std::vector<Instance>& instances) {
  std::map<std::string, std::ptrdiff_t> counts;
  for (const Instance instance : instances) ++counts[type_in_words(instance)];
  std::vector<std::pair<std::ptrdiff_t, std::string>> ranked;
  ranked.reserve(counts.size());
  for (const auto& [type, count] : counts) ranked.emplace_back(-count, type);
  std::sort(ranked.begin(), ranked.end());
  constexpr std::size_t most_types = 3;
  std::vector<std::string> parts;
  std::size_t others = 0;
  for (const auto& [count, type] : ranked) {
    if (parts.size() < most_types)
      parts.push_back(fmt::format("{} × {}", -count, type));
    else
      others -= count;
  }
  if (others > 0) parts.push_back(counted(others, "other"));
  return listed(std::move(parts));
}

class LeftoverTeller {
 public:
  LeftoverTeller(Overviews& files, const Review& review) : files_(files), describer_(files.difference()) {
    for (const ReviewSection& section : review.sections) {
      for (const Remark& remark : section.remarks) {
        Overview& file = files[remark.side];
        const std::uint64_t part = remark.about ? file.key_of(file.owner_of(remark.about)) : 0;
        for (const Topic topic : section.topics) told_.insert({{part, topic}, {0, topic}});
        texts_[part] += remark.text + '\n';
      }
    }
    parts_came_or_went_ = std::any_of(review.parts.begin(), review.parts.end(), [](const PartChanges& part) {
      return !part.title.empty() && !part.is_in_both;
    });
  }

  void tell(const PartChanges& part) {
    if (!part.title.empty() && !part.is_in_both) return;
    std::map<Topic, Leftovers> by_topic;
    for (const Change* change : part.changed) {
      if (is_noise(files_.difference(), *change)) {
        ++noise_;
      } else if (const Topic topic = files_[new_side].topics().of(change->instances[new_side]).topic;
                 (!told_.contains({part.key, topic}) || has_untold_word(part, topic, *change)) &&
                 !only_follows(*change)) {
        by_topic[topic].changed.push_back(change);
      }
    }
    for (const std::size_t side : both_sides) {
      if (part.title.empty() && parts_came_or_went_) break;
      for (const Instance instance : side == old_side ? part.removed : part.added) {
        const Topic topic = files_[side].topics().of(instance).topic;
        const Instance styled =
            topic == Topic::colours ? files_[side].data().follow(instance, "styled_item.item") : Instance();
        if (styled && !files_[side].is_in_both(styled)) continue;
        if (!told_.contains({part.key, topic})) by_topic[topic].unpaired[side].push_back(instance);
      }
    }
    for (const auto& [topic, leftovers] : by_topic) {
      prefix_ =
          (part.title.empty()
               ? ""
               : files_[new_side].short_title_of(files_.difference().model(new_side).find(part.id)) + ": ") +
          std::string(topic_words(topic));
      const bool goes_by_name = topic == Topic::annotations || topic == Topic::views;
      if (goes_by_name && tell_by_name(leftovers)) {
        told_.insert({0, topic});
        continue;
      }
      // A mesh and its axes go along with the faces, so their single points are of no interest.
      const bool follows_shape =
          (topic == Topic::mesh || topic == Topic::curves) && told_.contains({part.key, Topic::shape});
      tell_changed(leftovers.changed, follows_shape ? 0 : most_told_singly);
      for (const std::size_t side : both_sides) tell_unpaired(side, leftovers.unpaired[side]);
    }
  }

  std::vector<Remark> finish() && {
    if (noise_ > 0)
      remarks_.push_back({'~', fmt::format("rounding noise in {}, which --tolerance would hide",
                                           counted(noise_, "instance"))});
    return std::move(remarks_);
  }

 private:
  static constexpr std::size_t most_told_singly = 4;

  // A remark on a face or a position says nothing of an edited name beside it. In a new export, such names
  // are only the exporter's serial numbers.
  bool has_untold_word(const PartChanges& part, Topic topic, const Change& change) {
    constexpr std::size_t most_edits = 10;
    constexpr std::size_t longest_quoted = 60;
    if (part.title.empty() || topic == Topic::pmi ||
        (topic != Topic::identity && part.changed.size() > most_edits))
      return false;
    return std::any_of(
        change.attributes.begin(), change.attributes.end(), [&](const AttributeChange& attribute) {
          const std::string text = attribute.values[new_side].value_or(Value()).untyped().string();
          return text.size() <= longest_quoted && texts_[part.key].find(trim(text)) == std::string::npos;
        });
  }

  // A list that merely takes in what was added, or lets go of what was removed.
  bool only_follows(const Change& change) {
    const Difference& difference = files_.difference();
    Comparer comparer = difference.comparer();
    for (const AttributeChange& attribute : change.attributes) {
      const auto& [before, after] = attribute.values;
      if (!before || !after || !before->is(Kind::list) || !after->is(Kind::list)) return false;
      const Both<std::vector<Value>> members = comparer.unmatched_members(*before, *after, attribute.levels);
      if (members[old_side].empty() && members[new_side].empty()) return false;
      for (const std::size_t side : both_sides) {
        for (const Value member : members[side]) {
          const Instance target = difference.model(side).follow(member);
          if (!target || difference.partner(side, target)) return false;
        }
      }
    }
    return true;
  }

  // False if none of them has a name.
  bool tell_by_name(const Leftovers& leftovers) {
    std::map<std::string, char> signs;
    const auto add = [&](std::size_t side, Instance instance) {
      const Instance whole = files_[side].topics().of(instance).whole;
      if (!files_[side].data().is(whole, {"DRAUGHTING_CALLOUT", "ANNOTATION_OCCURRENCE", "CAMERA_MODEL"}))
        return;
      const std::string name = files_[side].data().text(whole, "name");
      if (trim(name).empty()) return;
      const char sign = files_[side].is_in_both(whole) ? '~' : side == old_side ? '-' : '+';
      if (char& known = signs.try_emplace(name, sign).first->second; known != sign) known = '~';
    };
    for (const Change* change : leftovers.changed)
      for (const std::size_t side : both_sides) add(side, change->instances[side]);
    for (const std::size_t side : both_sides)
      for (const Instance instance : leftovers.unpaired[side]) add(side, instance);
    std::map<char, std::vector<std::string>> names;
    for (const auto& [name, sign] : signs) names[sign].push_back("'" + name + "'");
    for (const auto& [sign, each] : names) say(sign, listed(each) + (sign == '~' ? " changed" : ""));
    return !names.empty();
  }

  void tell_changed(const std::vector<const Change*>& changes, std::size_t most) {
    if (changes.size() > most) {
      say('~', counted_by_type(
                   transformed(changes, [](const Change* change) { return change->instances[new_side]; })) +
                   " changed");
      return;
    }
    for (const Change* change : changes) {
      std::vector<std::string> lines;
      for (const AttributeChange& attribute : change->attributes)
        for (const std::string& line : describer_.describe(attribute)) lines.emplace_back(trim(line));
      // The rest stands under the instance.
      constexpr std::size_t longest = 120;
      const Instance instance = change->instances[new_side];
      say('~', fmt::format("{} #{}: {}", type_in_words(instance), instance.id(),
                           shortened(join(lines, "; "), longest)));
    }
  }

  void tell_unpaired(std::size_t side, const std::vector<Instance>& instances) {
    const char sign = side == old_side ? '-' : '+';
    if (instances.size() > most_told_singly) return say(sign, counted_by_type(instances));
    std::vector<std::string> names = transformed(instances, [](Instance instance) {
      const std::string label = label_of(instance);
      return type_in_words(instance) + (label.empty() ? "" : " '" + label + "'");
    });
    std::sort(names.begin(), names.end());
    if (!names.empty()) say(sign, listed(std::move(names)));
  }

  void say(char sign, const std::string& text) { remarks_.push_back({sign, prefix_ + text}); }

  Overviews& files_;
  ChangeDescriber describer_;
  std::set<std::pair<std::uint64_t, Topic>> told_;  // by the key of the part; 0 for what parts share
  std::map<std::uint64_t, std::string> texts_;      // of the remarks on each part
  bool parts_came_or_went_ = false;
  std::string prefix_;
  std::size_t noise_ = 0;
  std::vector<Remark> remarks_;
};

}  // namespace

std::vector<Remark> other_changes(Overviews& files, const Review& review) {
  LeftoverTeller teller(files, review);
  for (const PartChanges& part : review.parts) teller.tell(part);
  return std::move(teller).finish();
}

}  // namespace step::diff
