#pragma once

#include <random>
#include <set>

#include "map/routes/mapping.hpp"
#include "map/run/path_writer.hpp"

namespace step::map {

// What a sample is built around: an object of an entity, perhaps with a given kind of value in one attribute.
struct Subject {
  const Entity* entity = nullptr;
  const Slot* slot = nullptr;
  const Entity* member = nullptr;
  const DefinedType* member_type = nullptr;
  std::string attribute_name{};  // of an Attribute_classification; by default a random text
};

// Makes small random ARM models from the schema alone. What the ARM's rules demand comes from the arm_fill
// lists of tests/data/map/samples.yaml; a sample can still be invalid, and the caller then asks for another.
class Sampler {
 public:
  enum class Optionals { all, none, some };

  // An entity, one of its attributes, and an entity that the MIM does not admit there.
  using Refused = std::set<std::tuple<const Entity*, const Attribute*, const Entity*>>;

  Sampler(const Schema& arm, const Schema& mim, Refused refused);

  // Not if a mandatory attribute is of a SELECT that only other modules give members.
  bool can_make(const Entity& entity);
  [[nodiscard]] bool is_refused(const Entity& owner, const Attribute* attribute, const Entity& member) const;
  Model make(const Subject& subject, Optionals optionals, std::uint32_t seed);

 private:
  const Plan& plan_of(Node node);
  void apply_fills(Node node, bool built_in);
  void fill(Node node);
  NodeValue value_of(const Type& type, const Attribute* attribute, int depth);
  NodeValue typed_value(const DefinedType& type, const Attribute* attribute, int depth);
  NodeValue object(const Entity& entity, int depth);
  const Entity* choose_entity(const Type& type, const Attribute* attribute, int depth);
  std::size_t below(std::size_t count) { return random_() % count; }

  Mapping mapping_;
  Refused refused_;
  std::map<const Type*, std::vector<const Entity*>> choices_;
  Model origin_;
  // Of the sample that is being made.
  std::mt19937 random_;
  Optionals optionals_ = Optionals::all;
  std::optional<Graph> graph_;
  std::optional<PathWriter> writer_;
  NodeMap<int> depths_;
  const Entity* owner_ = nullptr;  // of the attribute that is being given a value
  int texts_ = 0;
};

}  // namespace step::map
