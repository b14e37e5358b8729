#include "classes/class_model.hpp"
#include "base/plcs_text.hpp"

#include <fmt/format.h>

namespace step::classes {

using RelationKind = Statements::Relation::Kind;

// Fills a ClassModel from the instances that speak of classes.
class StatementReader {
 public:
  explicit StatementReader(ClassModel& target)
      : classes_(target), data_(target.data), statements_(target.statements_) {}

  // Classes first, then what is said of them.
  void read() {
    for (const Instance each : data_.all({"class"})) class_for(each);
    read_all("document_relationship", &StatementReader::read_library_mark);
    read_all("product_category_relationship", &StatementReader::read_library_mark);
    read_all("external_item_identification", &StatementReader::read_external_identification);
    read_all("applied_external_identification_assignment", &StatementReader::read_external_identification);
    for (const Instance each : data_.all({"classification"}))
      add_memberships(each, {"classifier", "assigned_class"}, {"classified"});
    read_all("classification_assignment", &StatementReader::read_assignment);
    read_all("applied_identification_assignment", &StatementReader::read_class_by_identification);
    read_all("attribute_classification", &StatementReader::read_attribute_classification);
    read_all("applied_attribute_classification_assignment", &StatementReader::read_attribute_classification);
    read_all("complete_membership", &StatementReader::read_complete_membership);
    read_all("cc_design_specification_reference", &StatementReader::read_specification_reference);
    read_all("group_relationship", &StatementReader::read_link);
    read_all("document_relationship", &StatementReader::read_link);
    read_all("product_category_relationship", &StatementReader::read_link);
    read_set_theory();
    read_all("schematic_element_occurrence", &StatementReader::read_occurrence);
    make_classes_things();
  }

 private:
  void read_all(EntityName entity, void (StatementReader::*read_one)(Instance)) {
    for (const Instance instance : data_.all({entity})) (this->*read_one)(instance);
  }

  void read_set_theory() {
    for (const Instance each : data_.all({"subset"}))
      if (!data_.is(each, "proper_subset"))
        add_relation(each, RelationKind::subset, {"superset"}, {{"subset"}});
    for (const Instance each : data_.all({"proper_subset"}))
      add_relation(each, RelationKind::proper_subset, {"superset"}, {{"subset"}});
    for (const Instance each : data_.all({"same_membership"}))
      add_relation(each, RelationKind::same_membership, {"set_1"}, {{"set_2"}});
    for (const Instance each : data_.all({"union"}))
      add_relation(each, RelationKind::union_of, {"resultant"}, {{"operand"}});
    for (const Instance each : data_.all({"intersection"}))
      add_relation(each, RelationKind::intersection, {"resultant"}, {{"operand"}});
    for (const Instance each : data_.all({"complement"}))
      add_relation(each, RelationKind::complement, {"universe"}, {{"set_1"}, {"set_2"}});
    for (const Instance each : data_.all({"power_set"}))
      add_relation(each, RelationKind::power_set, {"derived"}, {{"base"}});
  }

  // Only a power set has classes as its members.
  void make_classes_things() {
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

  Number class_for(Instance instance) {
    if (const Number known = classes_.class_at(instance); known != none) return known;
    Statements::Class entry{.instance = instance.index(), .id = data_.text(instance, {"class.id", "class"})};
    if (entry.id.empty())
      entry.id = data_.text(data_.first_user(instance, "id_attribute", "identified_item"), "attribute_value");
    if (const Instance library = data_.follow(instance, {"external_source", "source"})) {
      entry.library = data_.text(library, {"source_id", "id"});
      entry.id_in_library = data_.text(instance, {"item_id", "class.id"});
    }
    if (entry.id.empty()) entry.id = entry.id_in_library;
    entry.name = data_.text(instance, {"class.name", "group.name", "name"});
    if (entry.name.empty()) entry.name = entry.id;
    statements_.classes.push_back(std::move(entry));
    return classes_.class_at_[instance.index()] = statements_.classes.size() - 1;
  }

  Number thing_for(Instance instance, Number attribute = none) {
    Number& thing = attribute == none
                        ? classes_.thing_at_[instance.index()]
                        : attribute_things_.try_emplace({instance.index(), attribute}, none).first->second;
    if (thing == none) {
      thing = statements_.things.size();
      statements_.things.push_back({instance.index(), attribute});
    }
    return thing;
  }

  void leave_out(Instance statement, std::string_view reason) {
    data_.warn(statement,
               fmt::format("#{} ({}) is left out: {}", statement.id(), statement.type_name(), reason),
               "statements about classes that are left out");
  }

  // The instances that an attribute refers to. Nothing, and a warning, unless they are all there.
  std::optional<std::vector<Instance>> targets(Instance statement, AttributeNames attribute) {
    const Value value = data_.get(statement, attribute).untyped();
    std::vector<Instance> found;
    if (!value.is(Kind::list)) found.push_back(classes_.model().follow(value));
    for (const Value member : value) found.push_back(classes_.model().follow(member));
    if (std::find(found.begin(), found.end(), Instance()) == found.end()) return found;
    leave_out(statement, "a class or a member is missing");
    return std::nullopt;
  }

  void add_memberships(Instance statement, AttributeNames of_class, AttributeNames members,
                       Number attribute = none) {
    const Instance owner = data_.follow(statement, of_class);
    if (!owner) return leave_out(statement, "its class is missing");
    const Value items = data_.get(statement, members).untyped();
    const auto add = [&](Value item) {
      if (const Instance member = classes_.model().follow(item))
        statements_.memberships.push_back(
            {thing_for(member, attribute), class_for(owner), statement.index()});
      else
        data_.warn(statement, fmt::format("a member that #{} names is missing", statement.id()),
                   "missing members");
    };
    if (!items.is(Kind::list)) add(items);
    for (const Value item : items) add(item);
  }

  void add_relation(Instance statement, RelationKind kind, AttributeNames result,
                    std::initializer_list<AttributeNames> operands) {
    const Instance whole = data_.follow(statement, result);
    if (!whole) return leave_out(statement, "a class is missing");
    Statements::Relation relation{kind, class_for(whole), {}, statement.index()};
    for (const AttributeNames attribute : operands) {
      const std::optional<std::vector<Instance>> found = targets(statement, attribute);
      if (!found) return;
      for (const Instance operand : *found) relation.operands.push_back(class_for(operand));
    }
    const bool takes_many = kind == RelationKind::union_of || kind == RelationKind::intersection;
    if (takes_many ? relation.operands.empty() : relation.operands.size() != operands.size())
      return leave_out(statement, "it has the wrong number of classes");
    statements_.relations.push_back(std::move(relation));
  }

  void set_library(Instance of_class, std::string library, std::string id) {
    const Number number = classes_.class_at(of_class);
    if (number == none || !statements_.classes[number].library.empty()) return;
    Statements::Class& entry = statements_.classes[number];
    entry.library = std::move(library);
    entry.id_in_library = id.empty() ? entry.id : std::move(id);
    if (entry.id.empty()) entry.id = entry.id_in_library;
  }

  void read_library_mark(Instance instance) {
    const Instance marked = data_.follow(instance, {"related_document", "sub_category"});
    if (!marked || data_.text(instance, {"name"}) != marks::library) return;
    class_for(marked);
    const Instance document = data_.follow(instance, {"relating_document"});
    set_library(
        marked,
        document ? data_.text(document, {"id"}) : data_.text(data_.follow(instance, {"category"}), {"name"}),
        {});
  }

  void read_external_identification(Instance instance) {
    const Instance source = data_.follow(instance, {"source"});
    data_.get(instance, {"item", "items"}).for_each_reference([&](Id id) {
      set_library(classes_.model().find(id), data_.text(source ? source : instance, {"source_id"}),
                  data_.text(instance, {"external_id", "assigned_id"}));
    });
  }

  // In a MIM this entity is also the supertype of statements that are read otherwise, or are about languages.
  void read_assignment(Instance instance) {
    if (data_.get(instance, {"items"}).is(Kind::list) && !data_.is(instance, "language_assignment"))
      add_memberships(instance, {"assigned_class"}, {"items"});
  }

  // The PDM schema has no classes, so PLCS data under it assigns the id of one. The first such assignment
  // stands for the class.
  void read_class_by_identification(Instance instance) {
    if (data_.text(data_.follow(instance, "role"), "name") != "Classification_assignment") return;
    const std::string id = data_.text(instance, "assigned_id");
    const Number number = class_for(identified_classes_.try_emplace(id, instance).first->second);
    statements_.classes[number].id = id;
    statements_.classes[number].name = without_library(id);
    for (const Instance member : data_.members(instance, "items"))
      statements_.memberships.push_back({thing_for(member), number, instance.index()});
  }

  void read_attribute_classification(Instance instance) {
    const auto [entry, is_new] =
        attributes_.try_emplace(data_.text(instance, {"attribute_name"}), attributes_.size());
    if (is_new) statements_.attributes.push_back(entry->first);
    add_memberships(instance, {"allowed_value", "assigned_class"}, {"classified_entity", "items"},
                    entry->second);
  }

  void read_complete_membership(Instance instance) {
    const Instance owner = data_.follow(instance, {"containing_set", "assigned_class"});
    if (!owner) return leave_out(instance, "its class is missing");
    Statements::Closure closure{class_for(owner), {}, instance.index()};
    if (!data_.is(instance, "complete_membership_of_empty_set")) {
      const std::optional<std::vector<Instance>> members = targets(instance, {"members"});
      if (!members) return;
      for (const Instance member : *members) closure.things.push_back(thing_for(member));
    }
    for (const Number thing : closure.things)
      statements_.memberships.push_back({thing, closure.of_class, closure.source});
    statements_.closures.push_back(std::move(closure));
  }

  void read_specification_reference(Instance instance) {
    const Number of_class = classes_.class_at(data_.follow(instance, {"assigned_document"}));
    if (of_class == none) return;
    const std::string level = data_.text(instance, {"source"});
    for (Instance member : targets(instance, {"items"}).value_or(std::vector<Instance>())) {
      if (level == marks::of_product || level == marks::of_version)
        member = data_.follow(member, "formation");
      if (level == marks::of_product) member = data_.follow(member, "of_product");
      if (member) statements_.memberships.push_back({thing_for(member), of_class, instance.index()});
    }
  }

  void read_link(Instance instance) {
    const std::string name = data_.text(instance, {"name"});
    if (name == marks::hierarchy) {
      add_relation(instance, RelationKind::subset, {"relating_group", "relating_document", "category"},
                   {{"related_group", "related_document", "sub_category"}});
    }
    const Number of_class = classes_.class_at(data_.follow(instance, {"category"}));
    if (name != marks::members || of_class == none) return;
    data_.get(data_.follow(instance, {"sub_category"}), {"products"}).for_each_reference([&](Id id) {
      if (const Instance member = classes_.model().find(id))
        statements_.memberships.push_back({thing_for(member), of_class, instance.index()});
    });
  }

  // The definition of an occurrence is a Subset in the ARM, and one of the occurrence's items in the MIM.
  void read_occurrence(Instance instance) {
    for (const Value reference : data_.get(instance, {"items"})) {
      const Instance item = classes_.model().follow(reference);
      if (!data_.is(item, "definition_of_schematic_element_occurrence")) continue;
      if (const Instance definition =
              data_.follow(data_.follow(item, {"mapping_source"}), {"mapped_representation"}))
        statements_.relations.push_back(
            {RelationKind::subset, class_for(definition), {class_for(instance)}, item.index()});
    }
  }

  ClassModel& classes_;
  express::Population& data_;
  Statements& statements_;
  std::map<std::string, Instance> identified_classes_;
  std::map<std::string, Number> attributes_;
  std::map<std::pair<Index, Number>, Number> attribute_things_;
};

ClassModel::ClassModel(express::Population& population)
    : data(population), class_at_(model().size(), none), thing_at_(model().size(), none) {
  StatementReader(*this).read();
}

ClassModel::Subject ClassModel::subject_of(const Contradiction& contradiction) const {
  if (contradiction.thing != none)
    return {thing_instance(contradiction.thing), "", thing_instance(contradiction.thing)};
  const Statements::Relation& relation = statements_.relations[contradiction.relation];
  if (relation.kind == RelationKind::power_set)
    return {model()[relation.source], "the power set ", class_instance(relation.result)};
  return {model()[relation.source], "the proper subset ", class_instance(relation.operands[0])};
}

}  // namespace step::classes
