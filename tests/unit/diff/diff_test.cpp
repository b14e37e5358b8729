#include "diff/diff.hpp"

#include <doctest/doctest.h>

#include <numeric>
#include <random>

#include "edit/canonical.hpp"
#include "express/catalog.hpp"
#include "part21/reader.hpp"
#include "part21/writer.hpp"
#include "support/reading.hpp"

namespace step {
namespace {

// NODE(value, (ordered links), (a bag of links))
struct GraphNode {
  int value = 0;
  std::vector<std::size_t> list;
  std::vector<std::size_t> bag;

  bool operator==(const GraphNode&) const = default;
};
using Graph = std::vector<GraphNode>;

const express::Schema& graph_schema() {
  static express::Catalog catalog(std::vector<std::string>{});
  static const express::Schema& schema = catalog.load_text(
      "SCHEMA graph; ENTITY node; v : REAL; l : LIST OF node; b : BAG OF node; END_ENTITY; END_SCHEMA;");
  return schema;
}

Model model_of(const Graph& graph) {
  ModelLoader loader;
  Emitter out(loader, Header::for_schema("GRAPH"));
  for (std::size_t i = 0; i < graph.size(); ++i) {
    out.begin_instance(i + 1).begin_record(Keyword("NODE")).integer(graph[i].value);
    for (const auto* links : {&graph[i].list, &graph[i].bag}) {
      out.begin_list();
      for (const std::size_t link : *links) out.reference(link + 1);
      out.end_list();
    }
    out.end_record().end_instance();
  }
  out.finish();
  return loader.take();
}

Graph permuted(const Graph& graph, const std::vector<std::size_t>& places) {
  Graph result(graph.size());
  for (std::size_t i = 0; i < graph.size(); ++i) {
    GraphNode& node = result[places[i]] = graph[i];
    for (std::size_t& link : node.list) link = places[link];
    for (std::size_t& link : node.bag) link = places[link];
    std::sort(node.bag.begin(), node.bag.end());
  }
  return result;
}

std::vector<std::size_t> identity_of(const Graph& graph) {
  std::vector<std::size_t> places(graph.size());
  std::iota(places.begin(), places.end(), 0);
  return places;
}

Graph shuffled(const Graph& graph, std::mt19937& chance) {
  std::vector<std::size_t> places = identity_of(graph);
  std::shuffle(places.begin(), places.end(), chance);
  return permuted(graph, places);
}

bool are_isomorphic(const Graph& a, const Graph& b) {
  std::vector<std::size_t> places = identity_of(a);
  const Graph wanted = permuted(b, places);
  do {
    if (permuted(a, places) == wanted) return true;
  } while (std::next_permutation(places.begin(), places.end()));
  return false;
}

// Changed, and added or removed.
std::pair<std::size_t, std::size_t> count_differences(const Graph& a, const Graph& b) {
  const Model old_model = model_of(a);
  const Model new_model = model_of(b);
  const diff::Difference difference(old_model, new_model, {.schema = &graph_schema()});
  return {difference.changed.size(), difference.added.size() + difference.removed.size()};
}

bool are_equal(const Graph& a, const Graph& b) {
  return count_differences(a, b) == std::pair<std::size_t, std::size_t>(0, 0);
}

std::string canonical_text(const Graph& graph) {
  StringOutput output;
  part21::Writer writer(output);
  DiagnosticList diagnostics;
  edit::make_canonical(model_of(graph), &graph_schema(), writer, diagnostics);
  return output.text;
}

Graph rings(std::initializer_list<std::size_t> lengths) {
  Graph graph;
  for (const std::size_t length : lengths) {
    const std::size_t first = graph.size();
    for (std::size_t i = 0; i < length; ++i) graph.push_back({.list = {first + (i + 1) % length}});
  }
  return graph;
}

// Every node has the same number of links in and out, so refinement alone tells none from another.
Graph regular_graph(std::size_t size, int degree, std::mt19937& chance) {
  Graph graph(size);
  for (std::vector<std::size_t> targets = identity_of(graph); degree > 0; --degree) {
    std::shuffle(targets.begin(), targets.end(), chance);
    for (std::size_t i = 0; i < size; ++i) graph[i].bag.push_back(targets[i]);
  }
  return graph;
}

Graph random_graph(std::size_t size, bool has_cycles, std::mt19937& chance) {
  Graph graph(size);
  for (std::size_t i = 1; i < size; ++i) {
    graph[i].value = chance() % 4 == 0;
    for (std::size_t links = chance() % 3; links > 0; --links) {
      (chance() % 2 ? graph[i].list : graph[i].bag).push_back(chance() % (has_cycles ? size : i));
    }
  }
  return graph;
}

TEST_CASE("small graphs are equal exactly when some renumbering makes them the same") {
  std::mt19937 chance(1);
  int equal = 0;
  for (int round = 0; round < 300; ++round) {
    const auto make = [&] {
      return round % 2 ? regular_graph(4, 1 + round % 3, chance) : random_graph(3, true, chance);
    };
    const Graph a = make();
    const Graph b = make();
    const bool expected = are_isomorphic(a, b);
    equal += expected;
    CHECK(are_equal(a, b) == expected);
    CHECK((canonical_text(a) == canonical_text(b)) == expected);
  }
  CHECK(equal > 10);
}

TEST_CASE("a shuffled graph is equal and has the same canonical form, however symmetric") {
  std::mt19937 chance(2);
  std::vector<Graph> graphs = {rings({3, 3, 6, 2, 4, 1, 12}), rings({2000}), Graph(3000)};
  Graph& held = graphs.emplace_back(rings({3, 3, 6, 6}));
  held.push_back({.bag = identity_of(held)});
  Graph& complete = graphs.emplace_back(40);
  complete.resize(80, {.bag = identity_of(complete)});
  for (int round = 0; round < 40; ++round) {
    graphs.push_back(regular_graph(5 + round, 1 + round % 3, chance));
    graphs.push_back(random_graph(10 + 5 * round, round % 2, chance));
  }
  for (const Graph& graph : graphs) {
    const Graph other = shuffled(graph, chance);
    CHECK(are_equal(graph, other));
    CHECK(canonical_text(graph) == canonical_text(other));
  }
}

TEST_CASE("graphs that no hash of a neighbourhood tells apart still differ") {
  CHECK_FALSE(are_equal(rings({6}), rings({3, 3})));
  CHECK_FALSE(are_equal(rings({500, 500}), rings({499, 501})));
  const Graph shared = {{}, {}, {.list = {0}}, {.list = {0}}};
  const Graph apart = {{}, {}, {.list = {0}}, {.list = {1}}};
  CHECK(count_differences(shared, apart).first == 1);
}

TEST_CASE("one edited value is one change") {
  std::mt19937 chance(3);
  std::vector<Graph> graphs = {rings({500}), rings({4, 4, 4, 7}), Graph(3000)};
  for (int round = 0; round < 60; ++round) {
    const Graph part = random_graph(10 + round, round % 2, chance);
    Graph& copies = graphs.emplace_back();
    for (int copy = 0; copy <= round % 4; ++copy) {
      const std::size_t first = copies.size();
      for (GraphNode node : part) {
        for (std::size_t& link : node.list) link += first;
        for (std::size_t& link : node.bag) link += first;
        copies.push_back(node);
      }
    }
  }
  for (const Graph& graph : graphs) {
    Graph edited = graph;
    edited[chance() % edited.size()].value = 7;
    const auto [changed, others] = count_differences(graph, shuffled(edited, chance));
    CHECK(changed == 1);
    CHECK(others == 0);
  }
}

TEST_CASE("a long chain needs neither a deep stack nor quadratic time") {
  std::mt19937 chance(4);
  Graph chain(40'000);
  for (std::size_t i = 1; i < chain.size(); ++i) chain[i].list = {i - 1};
  Graph edited = chain;
  edited[0].value = 1;
  CHECK(count_differences(chain, shuffled(edited, chance)).first == 1);
  CHECK(canonical_text(chain) == canonical_text(shuffled(chain, chance)));
}

TEST_CASE("an edit that changes the content of very many users is still one change") {
  std::mt19937 chance(6);
  Graph graph(40'000);
  for (std::size_t i = 1; i < graph.size(); ++i) graph[i].bag = {0, i - 1};
  Graph edited = graph;
  edited[0].value = 1;
  CHECK(count_differences(graph, shuffled(edited, chance)).first == 1);
}

TEST_CASE("a tolerance pairs shuffled numbers that lie closer to each other than it") {
  std::mt19937 chance(5);
  const auto points = [&](double shift) {
    std::vector<int> order(300);
    std::iota(order.begin(), order.end(), 0);
    std::shuffle(order.begin(), order.end(), chance);
    std::string data;
    for (int i = 0; i < 300; ++i)
      data += "#" + std::to_string(i + 1) + "=P(" + std::to_string(order[i] * 0.008 + shift) + ");\n";
    DiagnosticList diagnostics;
    return part21::parse(testing::file_with(data), diagnostics);
  };
  const Model model = points(0);
  CHECK(diff::Difference(model, points(0.009), {.tolerance = 0.01}).empty());
  CHECK_FALSE(diff::Difference(model, points(0.011), {.tolerance = 0.01}).empty());
}

}  // namespace
}  // namespace step
