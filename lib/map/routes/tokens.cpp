#include "map/routes/tokens.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/diagnostic.hpp"
#include "base/text.hpp"

namespace step::map {
namespace {

using TokenForm = RouteToken::Form;
using Tokens = std::vector<RouteToken>;

// Macros that use each other can double a route at every level.
constexpr std::size_t most_route_tokens = 20000;

class RouteLexer {
 public:
  explicit RouteLexer(std::string_view text) : rest_(trim(text)) {}

  Tokens run() {
    Tokens tokens;
    for (; !rest_.empty(); rest_ = trim(rest_)) tokens.push_back(next());
    return tokens;
  }

 private:
  [[nodiscard]] char at(std::size_t i) const { return i < rest_.size() ? rest_[i] : '\0'; }
  std::size_t skip(std::size_t i, auto wanted) const {
    while (wanted(at(i))) ++i;
    return i;
  }
  RouteToken take(TokenForm form, std::size_t length, std::size_t delimiters = 0) {
    RouteToken token{form, std::string(rest_.substr(delimiters, length - 2 * delimiters))};
    rest_.remove_prefix(length);
    return token;
  }

  RouteToken next() {
    if (at(0) == '\'') return string();
    if (is_letter(at(0))) return take(TokenForm::word, skip(0, is_name_character));
    if (is_digit(at(at(0) == '-' ? 1 : 0))) return number();
    if (rest_.starts_with("<-")) return take(TokenForm::sign, 2);
    if (at(0) == '.' && is_upper(at(1))) {
      const std::size_t end = skip(1, is_name_character);
      if (at(end) == '.' && !is_letter(at(end + 1))) return take(TokenForm::enumeration, end + 1, 1);
    }
    if (std::string_view(".\\*:!{}()[]|&=~,+").find(at(0)) != std::string_view::npos)
      return take(TokenForm::sign, 1);
    const std::size_t end = skip(1, [](char c) { return c != '\0' && !is_space(c); });
    throw Error(fmt::format("unexpected '{}' in a route", rest_.substr(0, end)),
                at(0) == '"' ? "text in a route stands between apostrophes" : "");
  }

  RouteToken number() {
    std::size_t end = skip(1, is_digit);
    if (at(end) == '.') end = skip(end + 1, is_digit);
    if (to_upper(at(end)) == 'E')
      end = skip(end + (at(end + 1) == '-' || at(end + 1) == '+' ? 2 : 1), is_digit);
    return take(TokenForm::number, end);
  }

  RouteToken string() {
    RouteToken token{TokenForm::string, {}};
    std::size_t i = 1;
    for (; at(i) != '\'' || at(i + 1) == '\''; i += at(i) == '\'' ? 2 : 1) {
      if (i >= rest_.size()) throw Error("a text in this route has no closing apostrophe");
      token.text += at(i);
    }
    rest_.remove_prefix(i + 1);
    return token;
  }

  std::string_view rest_;
};

int nesting_change(const RouteToken& token) {
  if (token.is("(") || token.is("{") || token.is("[")) return 1;
  return token.is(")") || token.is("}") || token.is("]") ? -1 : 0;
}

bool is_macro_name(const RouteToken& token) {
  return token.form == TokenForm::word && !token.is("SELF") &&
         std::none_of(token.text.begin(), token.text.end(), is_lower);
}

// The arguments in the parentheses that start at `next`, which moves past them.
std::vector<Tokens> read_arguments(const Tokens& tokens, std::size_t& next) {
  if (next == tokens.size() || !tokens[next].is("(")) return {};
  std::vector<Tokens> arguments(1);
  int depth = 1;
  for (++next; next < tokens.size(); ++next) {
    depth += nesting_change(tokens[next]);
    if (depth == 0) {
      ++next;
      return arguments;
    }
    if (depth == 1 && tokens[next].is(",")) {
      arguments.emplace_back();
    } else {
      arguments.back().push_back(tokens[next]);
    }
  }
  throw Error("a macro's arguments have no closing ')'");
}

// Alternative paths need parentheses to stay one step; whole conditions cannot have them.
bool needs_parentheses(const Tokens& body) {
  bool alternatives = false;
  int depth = 0;
  for (const RouteToken& token : body) {
    if (depth == 0 && token.is("|")) alternatives = true;
    for (const char* sign : {"=", "~", "in", "not", "[", "&", "code", "via"})
      if (depth == 0 && token.is(sign)) return false;
    depth += nesting_change(token);
  }
  return alternatives;
}

void substitute(const Macro& macro, const std::vector<Tokens>& arguments, Tokens& out) {
  const bool wrap = needs_parentheses(macro.body);
  if (wrap) out.push_back({TokenForm::sign, "("});
  for (const RouteToken& token : macro.body) {
    const auto parameter = std::find(macro.parameters.begin(), macro.parameters.end(), token.text);
    if (token.form == TokenForm::word && parameter != macro.parameters.end()) {
      const Tokens& argument = arguments[parameter - macro.parameters.begin()];
      out.insert(out.end(), argument.begin(), argument.end());
    } else {
      out.push_back(token);
    }
    if (out.size() > most_route_tokens) throw Error("this route is too long once its macros are expanded");
  }
  if (wrap) out.push_back({TokenForm::sign, ")"});
}

Tokens expand_tokens(const Tokens& tokens, const std::map<std::string, Macro, std::less<>>& macros,
                     std::vector<std::string>* used, int depth) {
  if (depth > 32) throw Error("the macros in this route are nested too deeply");
  Tokens out;
  for (std::size_t next = 0; next < tokens.size();) {
    const RouteToken& token = tokens[next++];
    const bool names_schema_item =
        !out.empty() && (out.back().is(".") || out.back().is(":") || out.back().is("<-"));
    if (!is_macro_name(token) || names_schema_item) {
      out.push_back(token);
      continue;
    }
    const auto found = macros.find(token.text);
    if (found == macros.end()) {
      std::vector<std::string_view> names;
      names.reserve(macros.size());
      for (const auto& entry : macros) names.push_back(entry.first);
      throw Error(fmt::format("there is no macro {}", token.text), did_you_mean(token.text, names));
    }
    const Macro& macro = found->second;
    std::vector<Tokens> arguments =
        macro.parameters.empty() ? std::vector<Tokens>() : read_arguments(tokens, next);
    if (arguments.size() != macro.parameters.size())
      throw Error(fmt::format("{} takes {}", macro.heading, counted(macro.parameters.size(), "argument")));
    for (Tokens& argument : arguments) argument = expand_tokens(argument, macros, used, depth + 1);
    if (used) used->push_back(macro.heading + ": " + macro.text);
    substitute(macro, arguments, out);
  }
  return out;
}

}  // namespace

void Macros::define(std::string_view heading, std::string_view text) {
  const Tokens tokens = RouteLexer(heading).run();
  std::size_t next = 1;
  bool well_formed = !tokens.empty() && is_macro_name(tokens[0]);
  Macro macro{std::string(heading), std::string(text), {}, expand(text)};
  for (const Tokens& parameter : well_formed ? read_arguments(tokens, next) : std::vector<Tokens>()) {
    well_formed = well_formed && parameter.size() == 1 && parameter[0].form == TokenForm::word;
    if (well_formed) macro.parameters.push_back(parameter[0].text);
  }
  if (!well_formed || next != tokens.size())
    throw Error(fmt::format("'{}' cannot name a macro", heading),
                "write capitals, and any parameters in lower case: CAT(x)");
  macros_.insert_or_assign(tokens[0].text, std::move(macro));
}

std::vector<RouteToken> Macros::expand(std::string_view text, std::vector<std::string>* used) const {
  return expand_tokens(RouteLexer(text).run(), macros_, used, 0);
}

}  // namespace step::map
