#include "classify/write/member_writer.hpp"

#include <fmt/format.h>

#include "base/text.hpp"

namespace step::classify {

void MemberWriter::add(Number in_class, Instance member, const std::string& attribute) {
  members_[{in_class, attribute}].push_back(member.index());
}

void MemberWriter::report_refused(const Diagnostic& place, Diagnostics& diagnostics) {
  for (const auto& [key, count] : std::exchange(refused_, {})) {
    const auto& [type, attribute] = key;
    Diagnostic diagnostic = place;
    diagnostic.message = fmt::format("the file's schema cannot classify {}{}; {} left out",
                                     attribute.empty() ? "" : fmt::format("the {} of ", attribute), type,
                                     counted(count, "instance"));
    diagnostic.kind = "instances that cannot be classified";
    diagnostics.warn(std::move(diagnostic));
  }
}

void MemberWriter::write(std::span<const ClassForm::Named> named) {
  const Statements& statements = classes_.statements();
  std::map<Key, std::vector<Index>> stated;
  for (const Statements::Membership& membership : statements.memberships) {
    const Statements::Thing& thing = statements.things[membership.thing];
    stated[{membership.in_class, thing.attribute == none ? "" : statements.attributes[thing.attribute]}]
        .push_back(thing.instance);
  }
  for (auto& [key, members] : members_) {
    std::vector<Index>& known = stated[key];
    sort_distinct(known);
    sort_distinct(members);
    std::vector<Instance> fresh;
    for (const Index member : members) {
      if (!std::binary_search(known.begin(), known.end(), member)) fresh.push_back(classes_.model()[member]);
    }
    if (!fresh.empty()) form_.add_members(named[key.first], fresh, key.second);
  }
}

}  // namespace step::classify
