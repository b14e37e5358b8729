#include "classify/members.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "query/selector.hpp"

namespace step::classify {
namespace {

bool looks_like_selector(const express::Schema& schema, std::string_view word) {
  return word.starts_with('#') || word.ends_with(']') || word.find('*') != std::string_view::npos ||
         schema.find_entity(word) != nullptr;
}

// Marks those of the instances that one of the words stands for.
std::vector<bool> mark_named(ClassModel& classes, const std::vector<Instance>& instances,
                             std::span<const std::string> words, std::string_view noun,
                             Diagnostics& diagnostics) {
  // One more, so that a file without any does not give the empty list that stands for all.
  std::vector<bool> marks(instances.size() + 1);
  std::vector<std::string> names;
  std::vector<std::string> ids;
  for (const Instance instance : instances) {
    names.push_back(name_of(classes, instance));
    ids.push_back(id_of(classes, instance));
  }
  const auto mark_if = [&](auto is_meant) {
    bool found = false;
    for (std::size_t i = 0; i < instances.size(); ++i) {
      if (is_meant(i)) found = marks[i] = true;
    }
    return found;
  };
  for (const std::string& word : words) {
    if (mark_if([&](std::size_t i) { return names[i] == word || ids[i] == word; }) ||
        mark_if([&](std::size_t i) {
          return equal_ignoring_case(names[i], word) || equal_ignoring_case(ids[i], word);
        }))
      continue;
    if (looks_like_selector(classes.schema(), word)) {
      const std::vector<Index> chosen = select(Selector(word), classes.data);
      if (mark_if([&](std::size_t i) {
            return std::binary_search(chosen.begin(), chosen.end(), instances[i].index());
          }))
        continue;
    }
    std::vector<std::string_view> known(names.begin(), names.end());
    known.insert(known.end(), ids.begin(), ids.end());
    diagnostics.advise({.file = classes.model().header().file,
                        .message = fmt::format("'{}' is no {}", word, noun),
                        .hint = did_you_mean(word, known)});
  }
  return marks;
}

}  // namespace

Narrowing narrow(ClassModel& classes, std::span<const std::string> class_words,
                 std::span<const std::string> member_words, Diagnostics& diagnostics) {
  Narrowing narrowing;
  std::vector<Instance> instances;
  if (!class_words.empty()) {
    for (const Statements::Class& entry : classes.statements().classes)
      instances.push_back(classes.model()[entry.instance]);
    narrowing.classes = mark_named(classes, instances, class_words, "class", diagnostics);
  }
  if (!member_words.empty()) {
    instances.clear();
    for (const Statements::Thing& thing : classes.statements().things)
      instances.push_back(classes.model()[thing.instance]);
    narrowing.things = mark_named(classes, instances, member_words, "member of a class", diagnostics);
  }
  return narrowing;
}

Members::Members(const Statements& statements, Reasoner& reasoner, Narrowing narrowing)
    : statements_(statements), profiles_(reasoner.profiles()), narrowing_(std::move(narrowing)) {
  const auto is_wanted_class = [&](Number number) {
    return narrowing_.classes.empty() || narrowing_.classes[number];
  };
  const auto is_wanted_thing = [&](Number thing) {
    return narrowing_.things.empty() || narrowing_.things[thing];
  };
  for (Number number = 0; number < statements.classes.size(); ++number) {
    if (is_wanted_class(number)) classes_.push_back(number);
  }
  std::sort(classes_.begin(), classes_.end(), [&](Number a, Number b) {
    return statements.classes[a].instance < statements.classes[b].instance;
  });

  Lists::Pairs pairs;
  for (Number profile = 0; profile < profiles_.size() && !classes_.empty(); ++profile) {
    const std::span<const Number> things = profiles_.things(profile);
    if (std::none_of(things.begin(), things.end(), is_wanted_thing)) continue;
    for (const Number in_class : reasoner.classes_of(profile)) {
      if (is_wanted_class(in_class)) pairs.emplace_back(in_class, profile);
    }
  }
  profiles_of_class_ = Lists(statements.classes.size(), pairs);
}

std::vector<Members::Member> Members::of(Number in_class) const {
  std::vector<Member> members;
  for (const Number profile : profiles_of_class_[in_class]) {
    const bool inferred = profiles_.membership(profiles_.things(profile)[0], in_class) == none;
    for (const Number thing : profiles_.things(profile)) {
      if (narrowing_.things.empty() || narrowing_.things[thing])
        members.push_back({statements_.things[thing].instance, thing, inferred});
    }
  }
  std::sort(members.begin(), members.end(), [](const Member& a, const Member& b) {
    return std::pair(a.instance, a.thing) < std::pair(b.instance, b.thing);
  });
  return members;
}

}  // namespace step::classify
