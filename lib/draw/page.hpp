#pragma once

#include <map>

#include "draw/drawing.hpp"
#include "product/flow.hpp"

namespace step::draw {

// What the page tells of a thing that symbols stand for.
struct Object {
  struct Membership {
    std::string name;
    bool is_inferred = false;
  };
  struct Property {
    std::string name;
    std::string value;
  };
  struct Relation {
    std::string role;  // "Connected to"
    Id other = 0;
  };

  std::string tag;
  std::string name;
  std::string type;
  std::vector<Membership> classes;
  std::vector<Property> properties;
  std::vector<Relation> relations;
  Id whole = 0;                       // which is lit with it, as a pipe is with its valves
  std::vector<std::size_t> vertices;  // where a flow from it starts
};

struct Objects {
  std::map<Id, Object> by_id;
  std::vector<product::Flow::Vertex> flow;
};

// The objects and classes that the drawing's elements stand for.
std::set<Id> symbolized_in(const Drawing& drawing);

// One HTML page that needs nothing else. The files in page/ are its source.
std::string make_page(const Drawing& drawing, const Objects& objects);

}  // namespace step::draw
