#pragma once

#include "map/routes/path.hpp"
#include "map/routes/tokens.hpp"

namespace step::map {

// Each of the public functions takes all of the tokens, or throws Error without a place.
class RouteParser {
 public:
  // Constants go into `arena`.
  RouteParser(std::vector<RouteToken> tokens, ValuePool& pool) : tokens_(std::move(tokens)), pool_(pool) {}

  Route whole_route();
  Condition whole_condition();
  Fill whole_fill();
  Anchor whole_anchor();

 private:
  void add_ways(Route& route);
  std::vector<Translation> table();
  Code code();
  Condition condition();
  Test test();
  // One path, or several where it has alternatives in parentheses.
  std::vector<Path> paths();
  Path single_path();
  bool step(std::vector<Path>& paths);
  Guard guard();
  [[nodiscard]] bool at_constant() const;
  NodeValue constant();

  [[nodiscard]] const RouteToken& peek(std::size_t ahead = 0) const;
  bool accept(std::string_view spelling);
  void expect(std::string_view spelling);
  void expect_end() const;
  std::string name(std::string_view what);
  [[noreturn]] void fail(std::string_view expected) const;
  void check_nesting() const;

  std::vector<RouteToken> tokens_;
  std::size_t next_ = 0;
  ValuePool& pool_;
};

}  // namespace step::map
