#include "map/routes/parser.hpp"

#include <fmt/format.h>

#include "base/diagnostic.hpp"
#include "base/number.hpp"
#include "base/text.hpp"

namespace step::map {
namespace {

// Parsing, binding, reading and writing all recurse on a route.
constexpr int deepest_route = 32;
constexpr std::size_t most_hops = 64;
constexpr std::size_t most_alternatives = 256;

void extend(Path& path, const Path& rest) {
  std::vector<Guard>& guards = path.hops.empty() ? path.guards : path.hops.back().guards;
  guards.insert(guards.end(), rest.guards.begin(), rest.guards.end());
  path.hops.insert(path.hops.end(), rest.hops.begin(), rest.hops.end());
  if (path.hops.size() > most_hops) throw Error(fmt::format("this path has more than {} steps", most_hops));
}

void extend(std::vector<Path>& paths, const std::vector<Path>& alternatives) {
  if (paths.size() * alternatives.size() > most_alternatives)
    throw Error(fmt::format("this path has more than {} alternatives", most_alternatives));
  std::vector<Path> longer;
  for (const Path& path : paths)
    for (const Path& rest : alternatives) extend(longer.emplace_back(path), rest);
  paths = std::move(longer);
}

void take_members(Path& path) {
  if (path.hops.empty() || path.hops.back().is_plural()) throw Error("'*' must follow an attribute");
  Hop& hop = path.hops.back();
  if (hop.guards.size() == 1 && hop.guards[0].form == Guard::Form::entity) {
    hop.container_name = hop.guards[0].name;
    hop.guards.clear();
  }
  if (!hop.guards.empty()) throw Error("'*' must follow an attribute, or the type of its value");
  hop.members = true;
}

}  // namespace

Route RouteParser::whole_route() {
  check_nesting();
  Route route;
  do add_ways(route);
  while (accept("|"));
  expect_end();
  return route;
}

Condition RouteParser::whole_condition() {
  check_nesting();
  Condition whole = condition();
  expect_end();
  return whole;
}

Fill RouteParser::whole_fill() {
  check_nesting();
  Fill fill{condition(), {}};
  if (accept("if")) fill.only_if = condition();
  expect_end();
  return fill;
}

Anchor RouteParser::whole_anchor() {
  check_nesting();
  Anchor anchor;
  do anchor.entities.push_back(name("a MIM entity"));
  while (accept("+"));
  while (peek().is("{")) anchor.guards.push_back(guard());
  if (peek().is("|")) throw Error("mim names one form only", "list alternatives under forms:");
  expect_end();
  return anchor;
}

void RouteParser::add_ways(Route& route) {
  if (at_constant()) {
    route.emplace_back().constant = constant();
    return;
  }
  const std::vector<Path> alternatives = peek().is("code") ? std::vector<Path>(1) : paths();
  Way way;
  way.paths.emplace_back();
  while (accept("&")) {
    way.paths.push_back(single_path());
  }
  if (accept("via")) {
    expect("(");
    way.via = single_path();
    expect(")");
  }
  if (accept("code")) way.code = code();
  if (accept("[")) way.table = table();
  for (const Path& path : alternatives) route.emplace_back(way).paths[0] = path;
}

std::vector<Translation> RouteParser::table() {
  std::vector<Translation> pairs;
  do {
    Translation pair{constant(), {}, {}};
    expect("=");
    pair.mim = constant();
    if (accept("if")) pair.only_if = condition();
    pairs.push_back(std::move(pair));
  } while (accept(","));
  expect("]");
  return pairs;
}

Code RouteParser::code() {
  expect("(");
  const Code found = accept("unit_name") ? Code::unit_name
                     : accept("si_unit") ? Code::si_unit
                     : accept("measure") ? Code::measure
                                         : Code::none;
  if (found == Code::none) fail("unit_name, si_unit or measure");
  expect(")");
  return found;
}

Condition RouteParser::condition() {
  Condition tests;
  do tests.push_back(test());
  while (accept("|"));
  return tests;
}

Test RouteParser::test() {
  Test result;
  result.negated = accept("not");
  result.paths = paths();
  if (accept("in")) {
    if (!peek().is("(")) fail("'('");
    const std::span<const NodeValue> members = constant().members();
    result.check = Test::Check::constant;
    result.constants.assign(members.begin(), members.end());
  } else if (accept("~")) {
    if (peek().form != RouteToken::Form::string) fail("a text");
    result.check = Test::Check::loose_text;
    result.constants = {constant()};
  } else if (accept("=")) {
    result.check = accept("serial") ? Test::Check::serial
                   : at_constant()  ? Test::Check::constant
                                    : Test::Check::path;
    if (result.check == Test::Check::constant) result.constants = {constant()};
    if (result.check == Test::Check::path) result.operands = paths();
  }
  return result;
}

std::vector<Path> RouteParser::paths() {
  std::vector<Path> result(1);
  if (!step(result)) fail("a path");
  while (step(result)) {
  }
  return result;
}

Path RouteParser::single_path() {
  std::vector<Path> all = paths();
  if (all.size() > 1) throw Error("a path after '&' or in via( ) cannot have alternatives");
  return std::move(all[0]);
}

bool RouteParser::step(std::vector<Path>& result) {
  if (accept("SELF")) return true;
  if (accept("*")) {
    for (Path& path : result) take_members(path);
    return true;
  }
  std::vector<Path> alternatives;
  if (peek().is(":") || peek().is("{")) {
    alternatives.emplace_back().guards.push_back(guard());
  } else if (accept("(")) {
    do {
      for (Path& path : paths()) alternatives.push_back(std::move(path));
    } while (accept("|"));
    expect(")");
  } else if (peek().is(".") || peek().is("<-")) {
    Hop& hop = alternatives.emplace_back().hops.emplace_back();
    hop.backward = accept("<-");
    if (hop.backward) hop.entity_name = name("an entity");
    expect(".");
    hop.name = name("an attribute");
    if (accept("\\")) hop.name += "." + name("an attribute");
  } else {
    return false;
  }
  extend(result, alternatives);
  return true;
}

Guard RouteParser::guard() {
  Guard result;
  if (accept(":")) {
    result.name = name("a type");
    if (accept("!")) result.form = Guard::Form::exact_entity;
    return result;
  }
  expect("{");
  result.form = Guard::Form::condition;
  result.condition = condition();
  expect("}");
  return result;
}

bool RouteParser::at_constant() const {
  std::size_t ahead = 0;
  while (peek(ahead).is("(")) ++ahead;
  return peek(ahead).form >= RouteToken::Form::string;
}

NodeValue RouteParser::constant() {
  if (accept("(")) {
    std::vector<NodeValue> members;
    do members.push_back(constant());
    while (accept(","));
    expect(")");
    return pool_.list(members);
  }
  if (!at_constant()) fail("a constant");
  const RouteToken& token = tokens_[next_++];
  if (token.form == RouteToken::Form::string) return pool_.copy(Kind::string, token.text);
  if (token.form == RouteToken::Form::enumeration) return pool_.copy(Kind::enumeration, to_upper(token.text));
  if (parse_integer(token.text)) return pool_.copy(Kind::integer, token.text);
  if (!parse_real(token.text)) throw Error(fmt::format("{} is not a number", token.text));
  return pool_.copy(Kind::real, spell_as_real(token.text));
}

const RouteToken& RouteParser::peek(std::size_t ahead) const {
  static const RouteToken end;
  return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : end;
}

bool RouteParser::accept(std::string_view spelling) {
  const bool found = peek().is(spelling);
  if (found) ++next_;
  return found;
}

void RouteParser::expect(std::string_view spelling) {
  if (!accept(spelling)) fail(fmt::format("'{}'", spelling));
}

void RouteParser::expect_end() const {
  if (next_ < tokens_.size()) fail("the end of the route");
}

std::string RouteParser::name(std::string_view what) {
  if (peek().form != RouteToken::Form::word) fail(what);
  return tokens_[next_++].text;
}

void RouteParser::fail(std::string_view expected) const {
  const RouteToken& found = peek();
  if (found.form == RouteToken::Form::end)
    throw Error(fmt::format("expected {} at the end of the route", expected));
  const bool bare_name = expected == "a path" && found.form == RouteToken::Form::word;
  throw Error(fmt::format("expected {}, but found '{}'", expected, found.text),
              bare_name ? fmt::format("an attribute is written .{0}, and a text '{0}'", found.text) : "");
}

void RouteParser::check_nesting() const {
  int depth = 0;
  for (const RouteToken& token : tokens_) {
    depth += token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
    if (depth > deepest_route) throw Error("this route is nested too deeply");
  }
}

}  // namespace step::map
