#pragma once

#include <string>
#include <vector>

#include "classes/lists.hpp"
#include "model/batch.hpp"

namespace step::classes {

// What a file states about classes, whichever entities its schema says it with. Each `source` is the instance
// that makes the statement.
struct Statements {
  struct Class {
    Index instance = 0;
    std::string id;
    std::string name;
    std::string library;
    std::string id_in_library;
    Number as_thing = none;  // every class is a thing too, once there is a power set
  };
  // What can be a member: an instance, or the value of one of its attributes.
  struct Thing {
    Index instance = 0;
    Number attribute = none;  // in `attributes`
    Number as_class = none;
  };
  struct Membership {
    Number thing;
    Number in_class;
    Index source = 0;
  };
  // The class has no members but these. Each of them has a Membership too.
  struct Closure {
    Number of_class;
    std::vector<Number> things;
    Index source = 0;
  };
  struct Relation {
    enum class Kind {
      subset,           // the operand is within the result
      proper_subset,    // and is not all of it
      same_membership,  // the operand has the members of the result
      union_of,
      intersection,
      complement,  // the two operands divide the result between them
      power_set,   // the members of the result are the subsets of the operand
    };
    Kind kind;
    Number result;
    std::vector<Number> operands;
    Index source = 0;
  };

  std::vector<Class> classes;
  std::vector<Thing> things;
  std::vector<std::string> attributes;
  std::vector<Membership> memberships;
  std::vector<Closure> closures;
  std::vector<Relation> relations;
};

// One of the Statements, as a step of an argument.
struct Premise {
  enum class Kind { membership, closure, relation };

  Kind kind;
  Number number;

  auto operator<=>(const Premise&) const = default;
};

using Premises = std::vector<Premise>;

// Statements that cannot all hold.
struct Contradiction {
  Number thing = none;     // what it is about: a thing,
  Number relation = none;  // or else a proper subset or a power set
  Premises premises;
};

}  // namespace step::classes
