#include "classify/write/classify.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "classify/write/class_index.hpp"
#include "classify/write/member_writer.hpp"
#include "formats/dexpi/dexpi.hpp"
#include "query/search.hpp"

namespace step::classify {
namespace {

std::vector<ClassForm::Named> classes_of_file(ClassModel& classes) {
  std::vector<ClassForm::Named> named;
  for (const Statements::Class& entry : classes.statements().classes)
    named.push_back(
        {classes.model()[entry.instance].id(), entry.id.empty() ? entry.name : entry.id, entry.name});
  return named;
}

class RuleApplication {
 public:
  RuleApplication(const RuleSet& rules, ClassModel& classes, Editor& editor, Diagnostics& diagnostics)
      : rules_(rules),
        classes_(classes),
        diagnostics_(diagnostics),
        form_(make_form(classes, editor, diagnostics)),
        index_(classes, rules),
        search_(classes.data),
        members_(classes, *form_),
        families_(index_.size(), Family::unknown) {}

  void run() {
    warn_of_other_names();
    index_.place_own_classes(diagnostics_);
    Lists::Pairs upwards;
    for (const auto& [superclass, subclass] : index_.hierarchy()) upwards.emplace_back(subclass, superclass);
    superclasses_ = Lists(index_.size(), upwards);
    for (const ClassRule& rule : rules_.rules)
      for (const Selector& selector : rule.selectors) search_.announce(selector);
    for (const ClassRule& rule : rules_.rules) apply(rule);
    count_further_unmatched();
    spread_families();

    std::vector<ClassForm::Named> named = classes_of_file(classes_);
    const std::vector<bool> is_written = classes_to_write();
    for (Number number = named.size(); number < index_.size(); ++number) {
      const ClassDefinition& definition = *index_.definition(number);
      named.push_back(
          {is_written[number] ? form_->add_class(definition, rules_.library, families_[number]) : 0,
           definition.id, definition.label()});
    }
    add_hierarchy(named);
    members_.write(named);
  }

 private:
  static constexpr std::size_t unmatched_shown = 3;

  void apply(const ClassRule& rule) {
    std::vector<Number> targets;
    for (const Yaml& word : rule.classes.items())
      targets.push_back(index_.find(word.text(), word.diagnose("")));
    if (!form_->has_hierarchy()) add_superclasses(targets);
    for (std::size_t i = 0; i < rule.selectors.size(); ++i) {
      const std::vector<Index> selected = search_.select(rule.selectors[i], diagnostics_);
      if (selected.empty()) note_no_match(rule.selector_places[i]);
      for (const Index index : selected) {
        for (const Instance member : members_for(classes_.model()[index], rule)) {
          for (const Number target : targets) {
            members_.add(target, member, rule.attribute);
            with_members_.insert(target);
            if (families_[target] == Family::unknown) families_[target] = family_of(member);
          }
        }
      }
    }
    members_.report_refused(rule.classes.diagnose(""), diagnostics_);
  }

  std::vector<bool> classes_to_write() {
    std::vector<bool> is_written(index_.size(), !rules_.writes_only_used);
    std::vector<Number> used(with_members_.begin(), with_members_.end());
    for (Number number = 0; number < classes_.statements().classes.size(); ++number) used.push_back(number);
    add_superclasses(used);
    for (const Number number : used) is_written[number] = true;
    return is_written;
  }

  // Only a note, since one set of rules serves many files.
  void note_no_match(const Yaml& selector) {
    if (++unmatched_ > unmatched_shown) return;
    diagnostics_.note({.file = selector.file(),
                       .position = selector.position(),
                       .message = fmt::format("'{}' matches nothing", selector.text())});
  }

  void count_further_unmatched() {
    if (unmatched_ <= unmatched_shown) return;
    diagnostics_.note({.file = rules_.rules.front().classes.file(),
                       .message = fmt::format("nothing matches {}",
                                              counted(unmatched_ - unmatched_shown, "more selector"))});
  }

  void warn_of_other_names() {
    // A diagram spells the names of a library in its own way.
    if (dexpi::is_from_dexpi(classes_.model().header())) return;
    for (Number number = 0; number < classes_.statements().classes.size(); ++number) {
      const ClassDefinition* definition = index_.definition(number);
      const std::string& kept = classes_.statements().classes[number].name;
      if (!definition || definition->name.empty() || definition->name == kept) continue;
      diagnostics_.warn({.file = rules_.classes_file,
                         .position = definition->position,
                         .message = fmt::format(
                             "the class '{}' is called '{}' here, but #{} keeps the name '{}'",
                             definition->id, definition->name, classes_.class_instance(number).id(), kept),
                         .hint = "rules only add to a file; apply them to the unclassified one",
                         .kind = "names of classes"});
    }
  }

  void add_superclasses(std::vector<Number>& targets) const {
    std::set<Number> seen(targets.begin(), targets.end());
    for (std::size_t i = 0; i < targets.size(); ++i) {
      for (const Number superclass : superclasses_[targets[i]]) {
        if (seen.insert(superclass).second) targets.push_back(superclass);
      }
    }
  }

  std::vector<Instance> members_for(Instance selected, const ClassRule& rule) {
    // Otherwise a second run would classify what the first one added.
    const Number as_class = classes_.class_at(selected);
    if ((as_class != none && index_.definition(as_class)) || form_->is_scaffolding(selected)) return {};
    if (form_->can_classify(selected, rule.attribute)) {
      if (!rule.attribute.empty()) require_attribute(selected, rule);
      return {selected};
    }
    // AP221 classifies the versions of a product, which is the one with the name.
    std::vector<Instance> versions = product::versions_of(classes_.data, selected);
    const std::size_t own_classes = std::erase_if(versions, [&](Instance version) {
      return classes_.class_at(version) != none && index_.definition(classes_.class_at(version));
    });
    std::erase_if(versions, [&](Instance version) { return !form_->can_classify(version, rule.attribute); });
    if (versions.empty() && own_classes == 0) members_.refuse(selected, rule.attribute);
    return versions;
  }

  void require_attribute(Instance instance, const ClassRule& rule) {
    std::vector<std::string_view> names;
    for (const Record record : instance.records()) {
      const express::Entity* entity = classes_.schema().find_entity(record.type.name());
      if (!entity) continue;
      if (entity->find_attribute(rule.attribute)) return;
      for (const express::Slot& slot : entity->slots) names.push_back(slot.name);
    }
    rule.attribute_place.fail(
        fmt::format("#{} ({}) has no attribute '{}'", instance.id(), instance.type_name(), rule.attribute),
        did_you_mean(rule.attribute, names));
  }

  Family family_of(Instance instance) {
    if (classes_.data.is(instance, {"individual_activity", "class_of_activity"})) return Family::activity;
    return classes_.data.is(instance, {"product_as_individual_version", "class_of_product"}) ? Family::product
                                                                                             : Family::other;
  }

  // A class without members is of the family of its nearest relatives.
  void spread_families() {
    Lists::Pairs links = index_.hierarchy();
    for (const auto& [superclass, subclass] : index_.hierarchy()) links.emplace_back(subclass, superclass);
    const Lists relatives(index_.size(), links);
    std::vector<Number> queue;
    for (Number number = 0; number < index_.size(); ++number) {
      if (number < classes_.statements().classes.size())
        families_[number] = family_of(classes_.class_instance(number));
      if (families_[number] != Family::unknown) queue.push_back(number);
    }
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const Number relative : relatives[queue[i]]) {
        if (families_[relative] != Family::unknown || families_[queue[i]] == Family::other) continue;
        families_[relative] = families_[queue[i]];
        queue.push_back(relative);
      }
    }
  }

  void add_hierarchy(std::span<const ClassForm::Named> named) {
    if (!form_->has_hierarchy() && !index_.hierarchy().empty()) {
      return diagnostics_.warn(
          {.file = classes_.model().header().file,
           .message = "the schema has no subclasses, so members are put into the superclasses too"});
    }
    using Kind = Statements::Relation::Kind;
    std::set<std::pair<Number, Number>> stated;
    for (const Statements::Relation& relation : classes_.statements().relations) {
      if (relation.kind == Kind::subset || relation.kind == Kind::proper_subset)
        stated.emplace(relation.result, relation.operands[0]);
    }
    for (const auto& [superclass, subclass] : index_.hierarchy()) {
      if (named[subclass].instance != 0 && stated.emplace(superclass, subclass).second)
        form_->add_subclass(named[subclass], named[superclass]);
    }
  }

  const RuleSet& rules_;
  ClassModel& classes_;
  Diagnostics& diagnostics_;
  std::unique_ptr<ClassForm> form_;
  ClassIndex index_;
  query::Search search_;
  MemberWriter members_;
  std::vector<Family> families_;  // by class
  Lists superclasses_;
  std::set<Number> with_members_;
  std::size_t unmatched_ = 0;
};

}  // namespace

void apply_rules(const RuleSet& rules, ClassModel& classes, Sink& sink, Diagnostics& diagnostics) {
  Editor editor(classes.model(), classes.schema(), "classes");
  RuleApplication(rules, classes, editor, diagnostics).run();
  editor.send_to(sink, diagnostics);
}

void state_inferred(ClassModel& classes, Reasoner& reasoner, const Narrowing& narrowing, Sink& sink,
                    Diagnostics& diagnostics) {
  const Statements& statements = classes.statements();
  Editor editor(classes.model(), classes.schema(), "classes");
  const std::unique_ptr<ClassForm> form = make_form(classes, editor, diagnostics);
  MemberWriter writer(classes, *form);
  const Members members(statements, reasoner, narrowing);
  for (const Number in_class : members.classes()) {
    for (const auto [index, thing, inferred] : members.of(in_class)) {
      if (!inferred) continue;
      const Instance member = classes.model()[index];
      const std::string attribute = statements.things[thing].attribute == none
                                        ? ""
                                        : statements.attributes[statements.things[thing].attribute];
      if (form->can_classify(member, attribute))
        writer.add(in_class, member, attribute);
      else
        writer.refuse(member, attribute);
    }
  }
  writer.report_refused({.file = classes.model().header().file}, diagnostics);
  writer.write(classes_of_file(classes));
  editor.send_to(sink, diagnostics);
}

}  // namespace step::classify
