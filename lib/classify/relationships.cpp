#include "classify/relationships.hpp"

#include <fmt/format.h>

#include <array>

#include "base/text.hpp"
#include "classify/cardinality.hpp"
#include "classify/members.hpp"

namespace step::classify {
namespace {

struct RelationshipKind {
  EntityName of_classes;
  EntityName of_individuals;
  std::array<std::string_view, 2> ends;  // relating and related
};

constexpr RelationshipKind relationship_kinds[] = {
    {"class_of_composition_of_activity", "composition_of_individual_activity", {"whole", "part"}},
    {"class_of_composition_of_product", "composition_of_individual_product", {"whole", "part"}},
    {"class_of_connection_of_activity", "connection_of_individual_activity", {"relating end", "related end"}},
    {"class_of_connection_of_product", "connection_of_individual_product", {"relating end", "related end"}},
    {"class_of_containment_of_product", "containment_of_individual_product", {"container", "content"}},
    {"class_of_involvement_in_activity", "individual_involvement_in_activity", {"activity", "involved item"}},
    {"class_of_involvement_of_product_in_connection",
     "involvement_of_individual_product_in_connection",
     {"connection", "involved product"}},
};
constexpr EntityName cardinality_entities[] = {"cardinality_of_relating_class",
                                               "cardinality_of_related_class"};

class RelationshipCheck {
 public:
  RelationshipCheck(ClassModel& classes, Reasoner& reasoner, std::vector<Finding>& findings)
      : classes_(classes), statements_(classes.statements()), reasoner_(reasoner), findings_(findings) {}

  void run() {
    find_relationship_classes();
    if (kinds_.empty()) return;
    for (const auto& [of_class, kind] : kinds_) {
      for (const Number member : members_[of_class]) check_member(member, of_class, *kind);
    }
    for (const Instance instance : classes_.data.all({cardinality_entities[0], cardinality_entities[1]})) {
      for (const std::size_t side : {0, 1}) {
        if (classes_.data.is(instance, cardinality_entities[side])) check_cardinality(instance, side);
      }
    }
  }

 private:
  // That something is an end of a relationship, and so has to be in the class at that end of its class.
  struct Demand {
    Number relationship;
    Number of_class;
    std::size_t side;
  };
  // What the relationships so far ask of one end.
  struct Demands {
    std::vector<Number> classes;
    std::vector<Demand> causes;
    std::map<Number, std::optional<std::vector<Reason>>> objections;  // by class
  };

  Instance end_of(Instance relationship, std::size_t side) {
    return (side == 0 ? product::relating_end : product::related_end)(classes_.data, relationship);
  }
  Number class_at_end(Number of_class, std::size_t side) {
    return classes_.class_at(end_of(classes_.class_instance(of_class), side));
  }
  bool is_known(Number thing, Number in_class) {
    return std::binary_search(members_[in_class].begin(), members_[in_class].end(), thing);
  }
  // Such a thing is reported once, and not again for each of its relationships.
  bool is_contradictory(Number thing) { return thing != none && reasoner_.is_contradictory(thing); }
  void append(std::vector<Reason>& reasons, const Premises& premises) {
    for (Reason& reason : put_in_words(classes_, premises)) reasons.push_back(std::move(reason));
  }

  void find_relationship_classes() {
    Narrowing wanted{std::vector<bool>(statements_.classes.size())};
    for (Number number = 0; number < statements_.classes.size(); ++number) {
      for (const RelationshipKind& kind : relationship_kinds) {
        if (!classes_.data.is(classes_.class_instance(number), kind.of_classes)) continue;
        kinds_[number] = &kind;
        for (const Number each : {number, class_at_end(number, 0), class_at_end(number, 1)}) {
          if (each != none) wanted.classes[each] = true;
        }
      }
    }
    const Members members(statements_, reasoner_, wanted);
    for (const Number in_class : members.classes()) {
      for (const Members::Member& member : members.of(in_class)) members_[in_class].push_back(member.thing);
      sort_distinct(members_[in_class]);
    }
  }

  void check_member(Number member, Number of_class, const RelationshipKind& kind) {
    const Instance relationship = classes_.thing_instance(member);
    if (!classes_.data.is(relationship, kind.of_individuals)) {
      Finding& finding = findings_.emplace_back(
          Finding{Severity::warning, relationship.index(),
                  fmt::format("{} is in {}, but is no {}", mention_thing(classes_, member),
                              mention_class(classes_, of_class), to_upper(kind.of_individuals.text))});
      return append(finding.reasons, reasoner_.explain(member, of_class));
    }
    for (const std::size_t side : {0, 1}) {
      const Instance end = end_of(relationship, side);
      const Number wanted = class_at_end(of_class, side);
      const Number thing = classes_.thing_at(end);
      if (!end || wanted == none || is_known(thing, wanted) || is_contradictory(thing)) continue;
      const Demand demand{member, of_class, side};
      const std::optional<std::vector<Reason>>& objection = objection_to(end, wanted, demand);
      Finding& finding = findings_.emplace_back(
          Finding{objection ? Severity::error : Severity::warning, relationship.index(),
                  fmt::format("the {} of #{}, {}, {} be in {}", kind.ends[side], relationship.id(),
                              mention(classes_, end), objection ? "cannot" : "is not known to",
                              mention_class(classes_, wanted)),
                  reasons_for(demand)});
      if (objection) finding.reasons.insert(finding.reasons.end(), objection->begin(), objection->end());
    }
  }

  std::vector<Reason> reasons_for(Demand demand) {
    std::vector<Reason> reasons =
        put_in_words(classes_, reasoner_.explain(demand.relationship, demand.of_class));
    reasons.push_back(
        {statements_.classes[demand.of_class].instance,
         fmt::format("the {} of each member of {} is in {}", kinds_[demand.of_class]->ends[demand.side],
                     mention_class(classes_, demand.of_class),
                     mention_class(classes_, class_at_end(demand.of_class, demand.side)))});
    return reasons;
  }

  // Why the end cannot be in the class, by itself or as well as in those that other relationships ask for.
  const std::optional<std::vector<Reason>>& objection_to(Instance end, Number wanted, Demand demand) {
    Demands& demands = demands_[end.index()];
    const auto [entry, is_new] = demands.objections.try_emplace(wanted);
    std::optional<std::vector<Reason>>& objection = entry->second;
    if (!is_new) return objection;
    if (const auto premises = reasoner_.refute({classes_.thing_at(end), {wanted}}))
      return objection = put_in_words(classes_, *premises);

    demands.classes.push_back(wanted);
    const auto premises = reasoner_.refute({classes_.thing_at(end), demands.classes});
    if (!premises) {
      demands.causes.push_back(demand);
      return objection;
    }
    demands.classes.pop_back();
    objection.emplace();
    for (const Demand cause : demands.causes) {
      for (Reason& reason : reasons_for(cause)) objection->push_back(std::move(reason));
    }
    append(*objection, *premises);
    return objection;
  }

  // The relationships at each end, by its index.
  std::map<Index, std::vector<Number>> by_end(std::span<const Number> things, Number of_class,
                                              std::size_t side) {
    std::map<Index, std::vector<Number>> grouped;
    for (const Number thing : things) {
      const Instance relationship = classes_.thing_instance(thing);
      if (!classes_.data.is(relationship, kinds_[of_class]->of_individuals)) continue;
      if (const Instance end = end_of(relationship, side)) grouped[end.index()].push_back(thing);
    }
    return grouped;
  }

  // The things that the closures among the premises list, as far as they can be in the class.
  std::vector<Number> possible_members(Number of_class, const Premises& premises) {
    std::vector<Number> things;
    for (const Premise premise : premises) {
      if (premise.kind != Premise::Kind::closure) continue;
      const std::vector<Number>& listed = statements_.closures[premise.number].things;
      things.insert(things.end(), listed.begin(), listed.end());
    }
    sort_distinct(things);
    std::erase_if(things, [&](Number thing) {
      return !reasoner_.is_contradictory(thing) && reasoner_.refute({thing, {of_class}});
    });
    return things;
  }

  void check_cardinality(Instance statement, std::size_t side) {
    const Number of_class =
        classes_.class_at(classes_.data.follow(statement, {"relationship", "physical_space"}));
    const auto allowed =
        Cardinality::of_space(classes_, classes_.data.follow(statement, {"cardinality", "abstract_space"}));
    if (!allowed || !kinds_.contains(of_class)) {
      findings_.push_back({Severity::warning, statement.index(),
                           fmt::format("the cardinality #{} cannot be checked: {}", statement.id(),
                                       allowed ? "it is about no class of relationship"
                                               : "its space does not say which counts it allows")});
      return;
    }
    const std::string_view role = kinds_[of_class]->ends[side];
    const Reason rule{statement.index(),
                      fmt::format("each {} has {} of the relationships in {}", role, allowed->to_string(),
                                  mention_class(classes_, of_class))};
    std::map<Index, std::vector<Number>> known = by_end(members_[of_class], of_class, side);
    const Number end_class = class_at_end(of_class, side);
    for (const Number thing : members_[end_class]) known.try_emplace(statements_.things[thing].instance);
    // Not every relationship has to be recorded, so too few contradict nothing unless the class is closed.
    const std::optional<Premises> closed = reasoner_.refute({none, {of_class}});
    auto possible = by_end(possible_members(of_class, closed.value_or(Premises())), of_class, side);

    for (const auto& [end, relationships] : known) {
      const auto count = static_cast<std::int64_t>(relationships.size());
      const Number thing = classes_.thing_at(classes_.model()[end]);
      if (allowed->allows_any(count, count) || is_contradictory(thing)) continue;
      const std::int64_t most =
          closed ? std::max<std::int64_t>(count, possible[end].size()) : Cardinality::unbounded;
      const bool is_possible = allowed->allows_any(count, most);
      Finding& finding = findings_.emplace_back(Finding{
          is_possible ? Severity::warning : Severity::error,
          end,
          fmt::format("{} is {}the {} of {} of {}, where the cardinality is {}",
                      mention(classes_, classes_.model()[end]), is_possible ? "known as " : "", role,
                      counted(count, "member"), mention_class(classes_, of_class), allowed->to_string()),
          {rule}});
      for (const Number each : relationships) append(finding.reasons, reasoner_.explain(each, of_class));
      if (relationships.empty()) append(finding.reasons, reasoner_.explain(thing, end_class));
      if (!is_possible && allowed->allows_any(count, Cardinality::unbounded))
        append(finding.reasons, *closed);
    }
  }

  ClassModel& classes_;
  const Statements& statements_;
  Reasoner& reasoner_;
  std::vector<Finding>& findings_;
  std::map<Number, const RelationshipKind*> kinds_;  // by class
  std::map<Number, std::vector<Number>> members_;    // of those classes and of the ones at their ends, sorted
  std::map<Index, Demands> demands_;
};

}  // namespace

void check_relationships(ClassModel& classes, Reasoner& reasoner, std::vector<Finding>& findings) {
  RelationshipCheck(classes, reasoner, findings).run();
}

}  // namespace step::classify
