#include "formats/part28/read/value_reader.hpp"

#include <fmt/format.h>

#include "base/number.hpp"
#include "base/real_spelling.hpp"
#include "base/text.hpp"
#include "formats/part28/lexical.hpp"
#include "formats/part28/names.hpp"

namespace step::part28 {
namespace {

using express::TypeKind;

bool is_integer_text(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

// 1,234 can be either.
bool may_group_thousands(std::string_view text) {
  const std::size_t start = text.find_first_not_of("+-");
  const std::size_t comma = text.find(',');
  return text[start] != '0' && comma > start && comma - start <= 3 && text.size() - comma == 4;
}

std::string_view logical_item(std::string_view word) {
  if (equal_ignoring_case(word, "true") || word == "1") return "T";
  if (equal_ignoring_case(word, "false") || word == "0") return "F";
  return equal_ignoring_case(word, "unknown") ? "U" : "";
}

// Spares measuring the text.
bool is_spelled(const char* text, std::string_view word) {
  for (const char c : word) {
    if (*text++ != c) return false;
  }
  return *text == '\0';
}

std::string_view excerpt_of(std::string_view text) { return text.substr(0, 80); }

}  // namespace

void ValueReader::content(XmlNode element, const express::Type& type) {
  if (!element.first_attribute().empty() || !usual_content(element, type.defined ? type.base() : type))
    content(element, Marks(element), type);
}

// Each look at a node is a call into pugixml, so the forms that make up most of a file are tried first, with
// few looks. These functions return false, having done nothing, for any other form.
bool ValueReader::usual_content(XmlNode element, const express::Type& type) {
  if (type.is_aggregate()) return unplaced_members(element, type);
  const XmlNode child = element.first_child();
  if (!child.next_sibling().empty()) return false;
  if (type.kind == TypeKind::entity || type.kind == TypeKind::select)
    return finder_.vocabulary().meaning(local_name(child)).shape && usual_reference(child);
  const pugi::xml_node_type kind = child.type();
  if (kind != pugi::node_pcdata && kind != pugi::node_null) return false;
  simple(element, child.value(), type);
  return true;
}

bool ValueReader::usual_reference(XmlNode element) {
  const pugi::xml_attribute ref = element.first_attribute();
  if (!is_spelled(ref.name(), "ref") || *ref.value() == '\0') return false;
  const pugi::xml_attribute nil = ref.next_attribute();
  if (!is_spelled(nil.name(), "xsi:nil") || !is_spelled(nil.value(), "true") ||
      !nil.next_attribute().empty() || !element.first_child().empty())
    return false;
  builder_.reference(finder_.numbering().refer(fragment(), element, ref.value()));
  return true;
}

void ValueReader::content(XmlNode element, const Marks& marks, const express::Type& type) {
  const express::Type& base = type.base();
  if (marks.is_nil && marks.ref.empty()) {
    builder_.unset();
  } else if (base.is_aggregate()) {
    aggregate(element, marks, base);
  } else if (base.kind == TypeKind::entity || base.kind == TypeKind::select) {
    choice(element, marks, base);
  } else if (!marks.ref.empty()) {
    fragment().fail(element,
                    fmt::format("expected {} in <{}>, not a reference", type.to_string(), element.name()));
  } else {
    // Some writers wrap a value even where the type leaves no choice.
    XmlNode holder = element;
    if (const XmlNode child = first_element(element)) {
      const std::string_view name = local_name(child);
      const bool is_wrapper = name.ends_with("-wrapper") || finder_.vocabulary().meaning(name).type;
      if (is_wrapper &&
          !fragment().next_element(fragment().next_element(element.first_child()).next_sibling())) {
        holder = child;
      }
    }
    simple(holder, fragment().text_of(holder, scratch_), base);
  }
}

void ValueReader::choice(XmlNode accessor, const Marks& marks, const express::Type& type) {
  if (finder_.is_instance(accessor, marks, type)) {
    builder_.reference(finder_.accessor_instance(accessor, marks, type));
    return;
  }
  if (type.kind == TypeKind::select && !marks.type.empty() && !first_element(accessor)) {
    fragment().warn(accessor, "the accessor of a select has xsi:type in place of a child element",
                    "xsi:type on selects");
    Marks rest = marks;
    typed(accessor, rest, std::exchange(rest.type, {}));
    return;
  }
  const XmlNode child = fragment().next_element(accessor.first_child());
  if (!child) {
    fragment().warn(accessor, fmt::format("<{}> is empty, and is read as unset", accessor.name()),
                    "empty values");
    builder_.unset();
    return;
  }
  if (const XmlNode second = fragment().next_element(child.next_sibling())) {
    fragment().fail(second, fmt::format("<{}> holds more than one value", accessor.name()));
  }
  member(child, Marks(child), type);
}

// An element that is one value: an instance, a reference or a wrapper.
void ValueReader::member(XmlNode element, const Marks& marks, const express::Type& type) {
  const TypeKind kind = type.base().kind;
  if ((kind != TypeKind::entity && kind != TypeKind::select) || (marks.is_nil && marks.ref.empty())) {
    content(element, marks, type);
    return;
  }
  if (kind == TypeKind::select && marks.ref.empty()) {
    const std::string_view name = local_name(element);
    if (!finder_.vocabulary().meaning(name).shape && !is_complex_element(name) && name != raw_instance) {
      typed(element, marks, name);
      return;
    }
  }
  builder_.reference(finder_.instance(element, marks));
}

void ValueReader::typed(XmlNode element, const Marks& marks, std::string_view name) {
  const Vocabulary::Meaning& meaning = finder_.vocabulary().meaning(name);
  if (!meaning.type) finder_.fail_unknown(element, name, "entity or type");
  builder_.begin_typed(meaning.type_keyword);
  content(element, marks, *meaning.type->underlying);
  builder_.end_typed();
}

void ValueReader::simple(XmlNode element, std::string_view text, const express::Type& type) {
  if (type.kind == TypeKind::string) {
    builder_.string(text);
    return;
  }
  if (type.kind == TypeKind::real && is_spelled_as_real(text)) {
    builder_.real_text(text);
    return;
  }
  text = trim(text);
  const auto require = [&](bool fits, std::string_view wanted) {
    if (!fits) fragment().fail(element, fmt::format("expected {}, not '{}'", wanted, excerpt_of(text)));
  };
  if (type.kind == TypeKind::binary) {
    binary(element, text);
  } else if (text.empty()) {
    fragment().warn(element, fmt::format("a value in <{}> is empty, and is read as unset", element.name()),
                    "empty values");
    builder_.unset();
  } else if (type.kind == TypeKind::entity || type.kind == TypeKind::select) {
    builder_.reference(finder_.numbering().refer(fragment(), element, text));
  } else if (type.kind == TypeKind::enumeration) {
    require(std::all_of(text.begin(), text.end(), is_name_character) && !is_digit(text[0]),
            "an enumeration item");
    builder_.enumeration(text);
  } else if (type.kind == TypeKind::boolean || type.kind == TypeKind::logical) {
    const std::string_view item = logical_item(text);
    require(!item.empty(), "true or false");
    builder_.enumeration(item);
  } else if (type.kind != TypeKind::real && is_integer_text(text)) {
    builder_.integer_text(text);
  } else {
    if (type.kind == TypeKind::integer) {
      require(parse_real(text).has_value(), "an integer");
      fragment().warn(element,
                      fmt::format("{} stands for an integer, and is kept as a real", excerpt_of(text)),
                      "reals that stand for integers");
    }
    real(element, text);
  }
}

void ValueReader::real(XmlNode element, std::string_view text) {
  std::string pointed;
  if (const std::size_t comma = text.find(','); comma != std::string_view::npos) {
    pointed = text;
    pointed[comma] = '.';
  }
  if (!parse_real(pointed.empty() ? text : pointed)) {
    fragment().fail(element, fmt::format("expected a finite number, not '{}'", excerpt_of(text)));
  }
  if (!pointed.empty()) {
    if (!has_decimal_commas_ && may_group_thousands(text)) {
      fragment().fail(element, fmt::format("the comma in '{}' may mark decimals or thousands", text),
                      "XML writes numbers with a point and no grouping");
    }
    has_decimal_commas_ = true;
    fragment().warn(element, fmt::format("'{}' is read as {}", excerpt_of(text), excerpt_of(pointed)),
                    "decimal commas");
  }
  builder_.real_text(pointed.empty() ? text : pointed);
}

void ValueReader::binary(XmlNode element, std::string_view text) {
  const std::optional<std::string> digits =
      from_hex_binary({std::string(text), element.attribute("extraBits").as_uint()});
  if (!digits || local_name(element).starts_with("base64")) {
    fragment().fail(element, fmt::format("expected bytes in hexadecimal, not '{}'", excerpt_of(text)));
  }
  builder_.binary(*digits);
}

void ValueReader::raw(XmlNode element) {
  const std::string_view name = local_name(element);
  const auto members = [&] { fragment().for_each_element(element, [&](XmlNode child) { raw(child); }); };
  const auto word = [&] { return trim(fragment().text_of(element, scratch_)); };
  if (name == "reference") {
    builder_.reference(finder_.numbering().refer(fragment(), element, element.attribute("ref").value()));
  } else if (name == "string") {
    builder_.string(fragment().text_of(element, scratch_));
  } else if (name == "real") {
    builder_.real_text(word());
  } else if (name == "integer") {
    builder_.integer_text(word());
  } else if (name == "enum") {
    builder_.enumeration(word());
  } else if (name == "binary") {
    builder_.binary(word());
  } else if (name == "external") {
    builder_.external(word());
  } else if (name == "unset") {
    builder_.unset();
  } else if (name == "derived") {
    builder_.derived();
  } else if (name == "list") {
    builder_.begin_list();
    members();
    builder_.end_list();
  } else if (name == "typed") {
    builder_.begin_typed(Keyword(to_upper(element.attribute("type").value())));
    members();
    builder_.end_typed();
  } else {
    fragment().fail(element, fmt::format("<{}> is no value of stepkit's extension", element.name()));
  }
}

}  // namespace step::part28
