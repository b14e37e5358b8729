#include "classes/statement_reader.hpp"

#include <fmt/format.h>

#include "query/type_table.hpp"

namespace step::classify {

using RelationKind = Statements::Relation::Kind;

StatementReader::StatementReader(ClassModel& target, Diagnostics& diagnostics)
    : classes_(target), statements_(target.statements_), diagnostics_(diagnostics) {}

// In the order in which they are done: identifiers, then classes, then what is said of them.
std::span<const StatementReader::Reading> StatementReader::readings() {
  static constexpr Reading all[] = {
      {"id_attribute", &StatementReader::read_id},
      {"class", &StatementReader::read_class},
      {"document_relationship", &StatementReader::read_library_mark},
      {"product_category_relationship", &StatementReader::read_library_mark},
      {"external_item_identification", &StatementReader::read_external_identification},
      {"applied_external_identification_assignment", &StatementReader::read_external_identification},
      {"classification", &StatementReader::read_classification},
      {"classification_assignment", &StatementReader::read_assignment},
      {"attribute_classification", &StatementReader::read_attribute_classification},
      {"applied_attribute_classification_assignment", &StatementReader::read_attribute_classification},
      {"complete_membership", &StatementReader::read_complete_membership},
      {"cc_design_specification_reference", &StatementReader::read_specification_reference},
      {"group_relationship", &StatementReader::read_link},
      {"document_relationship", &StatementReader::read_link},
      {"product_category_relationship", &StatementReader::read_link},
      {"subset", &StatementReader::read_subset},
      {"proper_subset", &StatementReader::read_proper_subset},
      {"same_membership", &StatementReader::read_same_membership},
      {"union", &StatementReader::read_union},
      {"intersection", &StatementReader::read_intersection},
      {"complement", &StatementReader::read_complement},
      {"power_set", &StatementReader::read_power_set},
      {"schematic_element_occurrence", &StatementReader::read_occurrence},
  };
  return all;
}

void StatementReader::read() {
  query::TypeTable types(&classes_.schema());
  std::vector<std::vector<std::size_t>> readings_of_type;
  std::vector<std::vector<Index>> instances(readings().size());
  for (const Instance instance : classes_.model()) {
    const std::size_t type = types.number_of(instance);
    if (type == readings_of_type.size()) {
      readings_of_type.emplace_back();
      for (std::size_t i = 0; i < readings().size(); ++i) {
        if (classes_.is_a(instance, readings()[i].entity)) readings_of_type.back().push_back(i);
      }
    }
    for (const std::size_t i : readings_of_type[type]) instances[i].push_back(instance.index());
  }
  for (std::size_t i = 0; i < readings().size(); ++i) {
    position_of_ = {};
    for (const Index index : instances[i]) (this->*readings()[i].read)(classes_.model()[index]);
  }

  const auto is_power_set = [](const Statements::Relation& relation) {
    return relation.kind == RelationKind::power_set;
  };
  if (std::none_of(statements_.relations.begin(), statements_.relations.end(), is_power_set)) return;
  for (Number number = 0; number < statements_.classes.size(); ++number) {
    const Number thing = thing_for(classes_.class_instance(number));
    statements_.classes[number].as_thing = thing;
    statements_.things[thing].as_class = number;
  }
}

Number StatementReader::class_for(Instance instance) {
  if (const Number known = classes_.class_at(instance); known != none) return known;
  Statements::Class entry{.instance = instance.index(), .id = classes_.text(instance, {"class.id", "class"})};
  if (const Index id = classes_.id_attribute_at_[instance.index()]; entry.id.empty() && id != Model::npos)
    entry.id = classes_.text(classes_.model()[id], {"attribute_value"});
  if (const Instance library = classes_.follow(instance, {"external_source", "source"})) {
    entry.library = classes_.text(library, {"source_id", "id"});
    entry.id_in_library = classes_.text(instance, {"item_id", "class.id"});
  }
  if (entry.id.empty()) entry.id = entry.id_in_library;
  entry.name = classes_.text(instance, {"class.name", "group.name", "name"});
  if (entry.name.empty()) entry.name = entry.id;
  statements_.classes.push_back(std::move(entry));
  return classes_.class_at_[instance.index()] = statements_.classes.size() - 1;
}

Number StatementReader::thing_for(Instance instance, Number attribute) {
  Number& thing = attribute == none
                      ? classes_.thing_at_[instance.index()]
                      : attribute_things_.try_emplace({instance.index(), attribute}, none).first->second;
  if (thing == none) {
    thing = statements_.things.size();
    statements_.things.push_back({instance.index(), attribute});
  }
  return thing;
}

void StatementReader::leave_out(Instance statement, std::string_view reason) {
  diagnostics_.warn(
      {.file = classes_.model().header().file,
       .position = position_of_(statement),
       .message = fmt::format("#{} ({}) is left out: {}", statement.id(), statement.type_name(), reason),
       .kind = "statements about classes that are left out"});
}

std::optional<std::vector<Instance>> StatementReader::targets(Instance statement, Names attribute) {
  const Value value = classes_.get(statement, attribute);
  std::vector<Instance> found;
  if (!value.is(Kind::list)) found.push_back(classes_.model().follow(value));
  for (const Value member : value) found.push_back(classes_.model().follow(member));
  if (std::find(found.begin(), found.end(), Instance()) == found.end()) return found;
  leave_out(statement, "a class or a member is missing");
  return std::nullopt;
}

void StatementReader::add_memberships(Instance statement, Names of_class, Names members, Number attribute) {
  const Instance owner = classes_.follow(statement, of_class);
  if (!owner) return leave_out(statement, "its class is missing");
  const Value items = classes_.get(statement, members);
  const auto add = [&](Value item) {
    if (const Instance member = classes_.model().follow(item))
      statements_.memberships.push_back({thing_for(member, attribute), class_for(owner), statement.index()});
    else
      diagnostics_.warn({.file = classes_.model().header().file,
                         .position = position_of_(statement),
                         .message = fmt::format("a member that #{} names is missing", statement.id()),
                         .kind = "missing members"});
  };
  if (!items.is(Kind::list)) add(items);
  for (const Value item : items) add(item);
}

void StatementReader::add_relation(Instance statement, RelationKind kind, Names result,
                                   std::initializer_list<Names> operands) {
  const Instance whole = classes_.follow(statement, result);
  if (!whole) return leave_out(statement, "a class is missing");
  Statements::Relation relation{kind, class_for(whole), {}, statement.index()};
  for (const Names attribute : operands) {
    const std::optional<std::vector<Instance>> found = targets(statement, attribute);
    if (!found) return;
    for (const Instance operand : *found) relation.operands.push_back(class_for(operand));
  }
  const bool takes_many = kind == RelationKind::union_of || kind == RelationKind::intersection;
  if (takes_many ? relation.operands.empty() : relation.operands.size() != operands.size())
    return leave_out(statement, "it has the wrong number of classes");
  statements_.relations.push_back(std::move(relation));
}

void StatementReader::set_library(Instance of_class, std::string library, std::string id) {
  const Number number = classes_.class_at(of_class);
  if (number == none || !statements_.classes[number].library.empty()) return;
  Statements::Class& entry = statements_.classes[number];
  entry.library = std::move(library);
  entry.id_in_library = id.empty() ? entry.id : std::move(id);
  if (entry.id.empty()) entry.id = entry.id_in_library;
}

void StatementReader::read_id(Instance instance) {
  if (const Instance item = classes_.follow(instance, {"identified_item"}))
    classes_.id_attribute_at_[item.index()] = instance.index();
}

void StatementReader::read_class(Instance instance) { class_for(instance); }

void StatementReader::read_library_mark(Instance instance) {
  const Instance marked = classes_.follow(instance, {"related_document", "sub_category"});
  if (!marked || classes_.text(instance, {"name"}) != marks::library) return;
  class_for(marked);
  const Instance document = classes_.follow(instance, {"relating_document"});
  set_library(marked,
              document ? classes_.text(document, {"id"})
                       : classes_.text(classes_.follow(instance, {"category"}), {"name"}),
              {});
}

void StatementReader::read_external_identification(Instance instance) {
  const Instance source = classes_.follow(instance, {"source"});
  classes_.get(instance, {"item", "items"}).for_each_reference([&](Id id) {
    set_library(classes_.model().find(id), classes_.text(source ? source : instance, {"source_id"}),
                classes_.text(instance, {"external_id", "assigned_id"}));
  });
}

void StatementReader::read_classification(Instance instance) {
  add_memberships(instance, {"classifier", "assigned_class"}, {"classified"});
}

// In a MIM this entity is also the supertype of statements that are read otherwise, or are about languages.
void StatementReader::read_assignment(Instance instance) {
  if (classes_.get(instance, {"items"}).is(Kind::list) && !classes_.is_a(instance, "language_assignment"))
    add_memberships(instance, {"assigned_class"}, {"items"});
}

void StatementReader::read_attribute_classification(Instance instance) {
  const auto [entry, is_new] =
      attributes_.try_emplace(classes_.text(instance, {"attribute_name"}), attributes_.size());
  if (is_new) statements_.attributes.push_back(entry->first);
  add_memberships(instance, {"allowed_value", "assigned_class"}, {"classified_entity", "items"},
                  entry->second);
}

void StatementReader::read_complete_membership(Instance instance) {
  const Instance owner = classes_.follow(instance, {"containing_set", "assigned_class"});
  if (!owner) return leave_out(instance, "its class is missing");
  Statements::Closure closure{class_for(owner), {}, instance.index()};
  if (!classes_.is_a(instance, "complete_membership_of_empty_set")) {
    const std::optional<std::vector<Instance>> members = targets(instance, {"members"});
    if (!members) return;
    for (const Instance member : *members) closure.things.push_back(thing_for(member));
  }
  for (const Number thing : closure.things)
    statements_.memberships.push_back({thing, closure.of_class, closure.source});
  statements_.closures.push_back(std::move(closure));
}

void StatementReader::read_specification_reference(Instance instance) {
  const Number of_class = classes_.class_at(classes_.follow(instance, {"assigned_document"}));
  if (of_class == none) return;
  const std::string level = classes_.text(instance, {"source"});
  for (Instance member : targets(instance, {"items"}).value_or(std::vector<Instance>())) {
    if (level == marks::of_product) member = classes_.product_of(member);
    if (level == marks::of_version) member = classes_.follow(member, {"formation"});
    if (member) statements_.memberships.push_back({thing_for(member), of_class, instance.index()});
  }
}

void StatementReader::read_link(Instance instance) {
  const std::string name = classes_.text(instance, {"name"});
  if (name == marks::hierarchy) {
    add_relation(instance, RelationKind::subset, {"relating_group", "relating_document", "category"},
                 {{"related_group", "related_document", "sub_category"}});
  }
  const Number of_class = classes_.class_at(classes_.follow(instance, {"category"}));
  if (name != marks::members || of_class == none) return;
  classes_.get(classes_.follow(instance, {"sub_category"}), {"products"}).for_each_reference([&](Id id) {
    if (const Instance member = classes_.model().find(id))
      statements_.memberships.push_back({thing_for(member), of_class, instance.index()});
  });
}

void StatementReader::read_subset(Instance instance) {
  if (!classes_.is_a(instance, "proper_subset"))
    add_relation(instance, RelationKind::subset, {"superset"}, {{"subset"}});
}

void StatementReader::read_proper_subset(Instance instance) {
  add_relation(instance, RelationKind::proper_subset, {"superset"}, {{"subset"}});
}

void StatementReader::read_same_membership(Instance instance) {
  add_relation(instance, RelationKind::same_membership, {"set_1"}, {{"set_2"}});
}

void StatementReader::read_union(Instance instance) {
  add_relation(instance, RelationKind::union_of, {"resultant"}, {{"operand"}});
}

void StatementReader::read_intersection(Instance instance) {
  add_relation(instance, RelationKind::intersection, {"resultant"}, {{"operand"}});
}

void StatementReader::read_complement(Instance instance) {
  add_relation(instance, RelationKind::complement, {"universe"}, {{"set_1"}, {"set_2"}});
}

void StatementReader::read_power_set(Instance instance) {
  add_relation(instance, RelationKind::power_set, {"derived"}, {{"base"}});
}

// The definition of an occurrence is a Subset in the ARM, and one of the occurrence's items in the MIM.
void StatementReader::read_occurrence(Instance instance) {
  for (const Value reference : classes_.get(instance, {"items"})) {
    const Instance item = classes_.model().follow(reference);
    if (!classes_.is_a(item, "definition_of_schematic_element_occurrence")) continue;
    if (const Instance definition =
            classes_.follow(classes_.follow(item, {"mapping_source"}), {"mapped_representation"}))
      statements_.relations.push_back(
          {RelationKind::subset, class_for(definition), {class_for(instance)}, item.index()});
  }
}

}  // namespace step::classify
