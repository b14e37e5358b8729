#pragma once

#include <unordered_map>

#include "product/identity.hpp"

namespace step::product {

// Which way things flow between the individual products of AP221: from the relating end of a connection to
// the related one, and through equipment from each nozzle that something enters to each that something
// leaves.
class Flow {
 public:
  enum Direction : std::uint8_t { downstream, upstream };
  struct Edge {
    std::size_t target = 0;
    bool is_signal = false;
  };
  // A thing, or one chamber of it.
  struct Vertex {
    Instance thing;
    Instance chamber;
    std::array<std::vector<Edge>, 2> edges{};  // by direction
  };
  struct Step {
    std::size_t vertex = 0;
    std::size_t from = 0;  // the vertex before it
    std::size_t distance = 0;
  };

  explicit Flow(Population& data);

  [[nodiscard]] const std::vector<Vertex>& vertices() const { return vertices_; }
  // Those of a product or a version; for one that is not connected itself, such as a line, those of its
  // parts.
  std::vector<std::size_t> vertices_for(Instance instance);
  // Each vertex once, nearest first, without the starts. Signals are followed only from a start that has no
  // other connection, or a control loop would put a pump downstream of the tank that it fills.
  [[nodiscard]] std::vector<Step> follow(std::span<const std::size_t> starts, Direction direction) const;

 private:
  bool is_called(Instance thing, std::string_view word);
  Instance equipment_of(Instance part);
  void attach_nozzles(const std::vector<Instance>& connections);
  const std::vector<std::size_t>& vertices_of(Instance thing);
  void add_edges(const std::vector<std::size_t>& sources, const std::vector<std::size_t>& targets,
                 bool is_signal);

  Population& data_;
  std::vector<Vertex> vertices_;
  std::unordered_map<Index, std::vector<std::size_t>> by_thing_;  // and by chamber
};

// The first whole that an individual is a part of.
Instance whole_of(Population& data, Instance individual);
// With the wholes that tell it from others of its name, such as H1007/N1.
std::string full_name_of(Population& data, Instance individual);
// Those that the file states, with commas between them.
std::string class_names_of(Population& data, Instance individual);

}  // namespace step::product
