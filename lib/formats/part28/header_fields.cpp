#include "formats/part28/header_fields.hpp"

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "base/xml_text.hpp"
#include "formats/part28/lexical.hpp"

namespace step::part28 {
namespace {

std::string as_xml_carries(std::string_view text) {
  std::string carried;
  while (!text.empty()) {
    const char32_t code = take_character(text);
    append_utf8(carried, is_xml_character(code) ? code : U'\uFFFD');
  }
  return carried;
}

// ifcXML takes the file's name for a URI. Validators put up with blanks and accents there, but not with
// what has a meaning in one.
std::string as_uri(std::string_view name) {
  std::string uri;
  for (const char c : name) {
    const std::size_t reserved = std::string_view("%#:[]").find(c);
    uri += reserved == std::string_view::npos ? std::string_view(&c, 1)
                                              : std::string_view("%25%23%3A%5B%5D").substr(3 * reserved, 3);
  }
  return uri;
}

}  // namespace

std::vector<std::string> shown_texts(const Header& header, const HeaderElement& element,
                                     Configuration configuration) {
  std::vector<std::string> texts = header.field(element.field);
  for (std::string& text : texts) text = as_xml_carries(text);
  const std::string joined = join(texts, element.has_address() ? ", " : "\n");
  const bool is_bad_time = element.name == "time_stamp" && !is_date_time(joined);
  if (configuration == Configuration::ifcxml2x3) {
    if (is_bad_time) return {"1970-01-01T00:00:00"};
    return {element.name == "name" ? as_uri(joined) : joined};
  }
  if (joined.empty() || is_bad_time) return {};
  return element.has_address() ? texts : std::vector{joined};
}

}  // namespace step::part28
