#include "classify/hierarchy.hpp"

#include "formats/dexpi/dexpi.hpp"

namespace step::classify {
namespace {

std::vector<std::size_t> count_members(const Statements& statements, Reasoner& reasoner) {
  std::vector<std::size_t> counts(statements.classes.size());
  for (Number profile = 0; profile < reasoner.profiles().size(); ++profile) {
    for (const Number in_class : reasoner.classes_of(profile))
      counts[in_class] += reasoner.profiles().things(profile).size();
  }
  return counts;
}

// Sorted by the place of the subclass in the file.
std::vector<Branch> stated_branches(const Statements& statements) {
  std::vector<Branch> branches;
  for (Number i = 0; i < statements.relations.size(); ++i) {
    const Statements::Relation& relation = statements.relations[i];
    if (relation.kind == Statements::Relation::Kind::power_set) continue;
    for (const Number operand : relation.operands) {
      const bool operand_is_above = relation.kind == Statements::Relation::Kind::intersection;
      branches.push_back(operand_is_above ? Branch{relation.result, i, operand}
                                          : Branch{operand, i, relation.result});
    }
  }
  const auto key = [&](const Branch& branch) {
    return std::pair(statements.classes[branch.of_class].instance, branch.superclass);
  };
  std::stable_sort(branches.begin(), branches.end(),
                   [&](const Branch& a, const Branch& b) { return key(a) < key(b); });
  branches.erase(std::unique(branches.begin(), branches.end(),
                             [&](const Branch& a, const Branch& b) { return key(a) == key(b); }),
                 branches.end());
  return branches;
}

// These would bury the library, as would the many numbers of a DEXPI file.
bool is_clutter(ClassModel& classes, Number number) {
  return is_part_of_a_diagram(classes, number) ||
         (is_physical_quantity(classes, number) && dexpi::is_from_dexpi(classes.model().header()));
}

}  // namespace

std::vector<Branch> class_tree(ClassModel& classes, Reasoner& reasoner, const Narrowing& narrowing) {
  const Statements& statements = classes.statements();
  const std::vector<std::size_t> counts = count_members(statements, reasoner);
  const std::vector<Branch> branches = stated_branches(statements);
  Lists::Pairs pairs;
  std::vector<bool> has_superclass(statements.classes.size());
  for (Number i = 0; i < branches.size(); ++i) {
    pairs.emplace_back(branches[i].superclass, i);
    has_superclass[branches[i].of_class] = true;
  }
  const Lists below(statements.classes.size(), pairs);

  std::vector<Number> roots;
  for (Number number = 0; number < statements.classes.size(); ++number) {
    if (narrowing.classes.empty() ? counts[number] > 0 || !is_clutter(classes, number)
                                  : narrowing.classes[number])
      roots.push_back(number);
  }
  // A class with a superclass becomes a root only if nothing before has led to it, as in a cycle.
  const auto key = [&](Number number) {
    return std::pair(bool(has_superclass[number]), statements.classes[number].instance);
  };
  std::sort(roots.begin(), roots.end(), [&](Number a, Number b) { return key(a) < key(b); });

  std::vector<Branch> tree;
  std::vector<bool> opened(statements.classes.size());
  for (const Number root : roots) {
    if (opened[root]) continue;
    for (std::vector<Branch> stack{{root}}; !stack.empty();) {
      Branch& branch = tree.emplace_back(stack.back());
      stack.pop_back();
      branch.members = counts[branch.of_class];
      branch.repeated = opened[branch.of_class];
      if (branch.repeated) continue;
      opened[branch.of_class] = true;
      const std::span<const Number> subclasses = below[branch.of_class];
      for (auto it = subclasses.rbegin(); it != subclasses.rend(); ++it)
        stack.emplace_back(branches[*it]).depth = branch.depth + 1;
    }
  }
  return tree;
}

std::string_view name_of(Statements::Relation::Kind kind) {
  using Kind = Statements::Relation::Kind;
  switch (kind) {
    case Kind::subset: return "subset";
    case Kind::proper_subset: return "proper_subset";
    case Kind::same_membership: return "same_membership";
    case Kind::union_of: return "union";
    case Kind::intersection: return "intersection";
    case Kind::complement: return "complement";
    case Kind::power_set: return "power_set";
  }
  return {};
}

}  // namespace step::classify
