#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace step::map {

struct RouteToken {
  enum class Form { end, sign, word, string, number, enumeration };

  [[nodiscard]] bool is(std::string_view spelling) const {
    return (form == Form::sign || form == Form::word) && text == spelling;
  }

  Form form = Form::end;
  std::string text;  // of a string or an enumeration item, without its delimiters
};

struct Macro {
  std::string heading;  // CAT(x)
  std::string text;
  std::vector<std::string> parameters;
  std::vector<RouteToken> body;  // with earlier macros expanded
};

class Macros {
 public:
  // These two throw Error, without a place.
  void define(std::string_view heading, std::string_view text);
  // The tokens of `text`, with macros expanded; those that it names are added to `used`.
  std::vector<RouteToken> expand(std::string_view text, std::vector<std::string>* used = nullptr) const;

 private:
  std::map<std::string, Macro, std::less<>> macros_;
};

}  // namespace step::map
