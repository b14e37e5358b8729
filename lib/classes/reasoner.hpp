#pragma once

#include <memory>

#include "classes/consistent_subset.hpp"

namespace step::classes {

// Finds the memberships that hold in every case that the facts allow. Two instances are two things, and a
// class may have members that the file does not mention unless it is closed. Of a thing whose statements
// contradict one another, only those statements are known. No membership is inferred from a statement that
// `ConsistentSubset` leaves out. `statements` must outlive it.
class Reasoner {
 public:
  explicit Reasoner(const Statements& statements);
  Reasoner(const Reasoner&) = delete;
  Reasoner& operator=(const Reasoner&) = delete;

  [[nodiscard]] const Profiles& profiles() const { return profiles_; }
  [[nodiscard]] const std::vector<Contradiction>& contradictions() const { return contradictions_; }
  [[nodiscard]] bool is_contradictory(Number thing) const {
    return search_.is_set_aside(profiles_.of(thing));
  }

  // The classes of each thing of the profile, sorted.
  std::vector<Number> classes_of(Number profile);
  // The statements from which one of those memberships follows.
  Premises explain(Number thing, Number in_class);
  // Statements that answer the question with no, if that needs no witnesses.
  std::optional<Premises> refute(const Question& question);

 private:
  const Statements& statements_;
  Profiles profiles_;
  Theory theory_;
  WitnessSearch search_;
  std::vector<Contradiction> contradictions_;
  std::map<Number, std::vector<Number>> classes_through_search_;  // by profile
  // Where contradictions put statements in doubt, memberships come from reasoning about the rest.
  std::optional<ConsistentSubset> consistent_;
  std::unique_ptr<Reasoner> of_consistent_;
};

}  // namespace step::classes
