#pragma once

#include "map/setup.hpp"
#include "unit/map/sampler.hpp"

namespace step::map {

// Valid samples of a module's ARM: for every concrete entity, and every entity and type that a SELECT admits.
// ONLY_ENTITY=Name in the environment keeps to those about that entity.
class Cases {
 public:
  // The title is "Entity", or "Entity.attribute = Member".
  using Visitor = std::function<void(const std::string& title, const Model& sample)>;

  explicit Cases(const std::string& module);

  using OnFailure = std::function<void(const std::string& title, const std::string& trouble)>;
  // `on_failure` gets the cases for which no valid sample is found.
  void for_each(const Visitor& visit, OnFailure on_failure);
  // Nothing if no valid sample was found; `trouble` then says why.
  std::optional<Model> make(const Subject& subject, Sampler::Optionals optionals, std::string& trouble);

  Mapping& mapping() { return *mapping_; }
  [[nodiscard]] const Schema& arm() const { return arm_; }
  SchemaFinder& schemas() { return schemas_; }

 private:
  Sampler::Refused find_refused();
  void visit_members(const Entity& entity, const Slot& slot, const Visitor& visit);
  void visit_one(const Subject& subject, Sampler::Optionals optionals, const Visitor& visit);

  SchemaFinder schemas_;
  std::shared_ptr<Mapping> mapping_;
  const Schema& arm_;
  Sampler sampler_;
  std::set<std::pair<const AttributeEntry*, const Type*>> routes_done_;
  OnFailure on_failure_;
  int samples_ = 0;
};

// A build with sanitizers takes every fifth sample.
bool takes_some_samples_only();
std::string data_of(const Model& model);
// A file of the source tree.
std::string source_file(const std::string& path);
// The path of a reference file; empty if it is not there.
std::string shared_file(const std::string& path);

}  // namespace step::map
