#include "map/routes/parsed_mappings.hpp"

#include <algorithm>
#include <set>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "base/yaml/yaml.hpp"
#include "map/routes/parser.hpp"

namespace step::map {
namespace {

Yaml parse_mapping_file(std::string_view text, const std::string& file) {
  Yaml root = Yaml::parse(text, file);
  root.allow_keys({"version", "source", "arm", "mim", "macros", "types", "private", "required", "entities"});
  const Yaml version = root["version"];
  if (!version) root.fail("this mapping file has no version", "start it with the line 'version: 1'");
  if (version.text() != "1")
    version.fail("this program reads mapping files of version 1, not " + version.text());
  return root;
}

bool truth_of(const Yaml& value) {
  if (value.text() != "true" && value.text() != "false") value.fail("expected true or false");
  return value.text() == "true";
}

void add_imports_first(const Schema& arm, const express::SchemaUnit& unit,
                       std::set<const express::SchemaUnit*>& seen, std::vector<std::string>& modules) {
  if (!seen.insert(&unit).second) return;
  for (const express::Import& import : unit.imports)
    for (const express::SchemaUnit* other : arm.units())
      if (equal_ignoring_case(other->name, import.schema)) add_imports_first(arm, *other, seen, modules);
  modules.push_back(module_name(unit.name));
}

}  // namespace

class MappingFileReader {
 public:
  MappingFileReader(ParsedMappings& parsed, std::string_view file, bool built_in)
      : parsed_(parsed), file_(file), built_in_(built_in) {}

  void read(const Yaml& root) {
    if (root["source"]) source_ = root["source"].text();
    for (const Yaml::Entry& macro : root["macros"].entries())
      at(macro.key, [&] { parsed_.macros_.define(macro.key.text(), route_text(macro.value)); });
    for (const Yaml::Entry& type : root["types"].entries())
      parsed_.types.emplace_back(place(type.key), place(type.value));
    for (const Yaml& name : root["private"].items()) parsed_.private_entities.push_back(place(name));
    for (const Yaml& instance : root["required"].items())
      parsed_.required.emplace_back().anchor = parse(instance, &RouteParser::whole_anchor);
    for (const Yaml::Entry& entity : root["entities"].entries()) read_entry(entity.key, entity.value);
  }

 private:
  void read_entry(const Yaml& name, const Yaml& keys) {
    keys.allow_keys({"mim", "attributes", "same", "lost", "unmapped", "fill", "arm_fill", "forms", "widen",
                     "distinct", "separate", "shared", "inferred", "note"});
    Entry& entry = parsed_.entries[to_lower(name.text())];
    if (entry.name.text.empty() || !built_in_) entry.name = place(name);
    if (entry.source.empty()) entry.source = source_;
    std::vector<Form> forms;
    for (const Yaml& form : keys["forms"].items()) forms.push_back(read_form(form));
    entry.forms.insert(entry.forms.begin(), forms.begin(), forms.end());
    if (keys["mim"]) entry.plain.emplace().anchor = parse(keys["mim"], &RouteParser::whole_anchor);
    if (keys["mim"] || !forms.empty()) entry.unmapped.reset();
    read_routes(keys, entry);
    for (const Yaml& wider : keys["widen"].items()) entry.widen.push_back(place(wider));
    if (keys["distinct"]) entry.distinct.clear();
    for (const Yaml& attribute : keys["distinct"].items()) entry.distinct.push_back(place(attribute));
    if (keys["separate"]) entry.separate = place(keys["separate"]);
    if (keys["unmapped"]) entry.unmapped = keys["unmapped"].text();
    if (keys["shared"]) entry.shared = truth_of(keys["shared"]);
    if (keys["note"]) entry.note = keys["note"].text();
    if (keys["inferred"]) entry.inferred = read_inferred(keys["inferred"]);
  }

  static std::optional<std::string> read_inferred(const Yaml& value) {
    if (!value.is(Yaml::Type::list)) return truth_of(value) ? std::optional<std::string>("") : std::nullopt;
    std::vector<std::string> names;
    for (const Yaml& name : value.items()) names.push_back(name.text());
    return join(names, ", ");
  }

  Form read_form(const Yaml& keys) {
    keys.allow_keys({"mim", "when", "split", "attributes", "same", "lost", "fill", "arm_fill"});
    Form form;
    form.anchor = parse(keys.required("mim"), &RouteParser::whole_anchor);
    if (keys["when"]) form.when = parse(keys["when"], &RouteParser::whole_condition);
    if (keys["split"]) form.split = place(keys["split"]);
    read_routes(keys, form);
    return form;
  }

  void read_routes(const Yaml& keys, Routes& routes) {
    for (const Yaml& name : keys["same"].items()) {
      Written<Route> route = parse(name, "." + name.text(), &RouteParser::whole_route);
      routes.attributes.push_back({name.text(), std::move(route.place), std::move(route.value)});
    }
    for (const Yaml::Entry& attribute : keys["attributes"].entries()) {
      if (!attribute.value) attribute.key.fail("this attribute has no route");
      Written<Route> route = parse(attribute.value, &RouteParser::whole_route);
      routes.attributes.push_back({attribute.key.text(), std::move(route.place), std::move(route.value)});
    }
    for (const Yaml::Entry& lost : keys["lost"].entries()) {
      Place reason = place(lost.key);
      reason.text = lost.value ? lost.value.text() : "";
      routes.attributes.push_back({lost.key.text(), std::move(reason), std::nullopt});
    }
    for (const Yaml& fill : keys["fill"].items())
      routes.fills.push_back(parse(fill, &RouteParser::whole_fill));
    for (const Yaml& fill : keys["arm_fill"].items())
      routes.arm_fills.push_back(parse(fill, &RouteParser::whole_fill));
  }

  static const std::string& route_text(const Yaml& value) {
    if (value.is(Yaml::Type::mapping) || value.is(Yaml::Type::list))
      value.fail("expected a route, which is one line of text",
                 "put SELF before a leading brace, or quote the route");
    return value.text();
  }

  template <class T>
  Written<T> parse(const Yaml& value, T (RouteParser::*whole)()) {
    return parse(value, route_text(value), whole);
  }

  template <class T>
  Written<T> parse(const Yaml& where, const std::string& text, T (RouteParser::*whole)()) {
    Written<T> written{place(where), {}};
    written.place.text = text;
    at(where, [&] {
      RouteParser parser(parsed_.macros_.expand(text, &written.place.macros), parsed_.constants_);
      written.value = (parser.*whole)();
    });
    return written;
  }

  static void at(const Yaml& where, const auto& work) {
    try {
      work();
    } catch (const Error& error) {
      if (!error.diagnostic().file.empty()) throw;
      where.fail(error.diagnostic().message, error.diagnostic().hint);
    }
  }

  [[nodiscard]] Place place(const Yaml& value) const {
    return {file_, value.position(), value.text(), {}, built_in_};
  }

  ParsedMappings& parsed_;
  std::string_view file_;
  bool built_in_;
  std::string source_;
};

Error Place::error(std::string message, std::string hint) const {
  Diagnostic diagnostic;
  diagnostic.file = file;
  diagnostic.position = position;
  diagnostic.message = std::move(message);
  diagnostic.hint = std::move(hint);
  return Error(std::move(diagnostic));
}

std::vector<const Form*> Entry::all_forms() const {
  std::vector<const Form*> all;
  all.reserve(forms.size() + 1);
  for (const Form& form : forms) all.push_back(&form);
  if (plain) all.push_back(&*plain);
  return all;
}

void ParsedMappings::read(std::string file, std::string_view text, bool built_in) {
  const std::string& name = files_.emplace_back(std::move(file));
  MappingFileReader(*this, name, built_in).read(parse_mapping_file(text, name));
}

void ParsedMappings::read_built_in(const Schema& arm) {
  std::set<const express::SchemaUnit*> seen;
  std::vector<std::string> modules = {"common"};
  add_imports_first(arm, arm.root(), seen, modules);
  for (const std::string& module : modules) read_built_in(module);
}

void ParsedMappings::read_built_in(std::string_view name) {
  const std::string path = "mappings/" + std::string(name) + ".yaml";
  if (std::find(files_.begin(), files_.end(), path) != files_.end()) return;
  for (const EmbeddedFile& file : embedded_files())
    if (file.path == path) read(path, file.text, true);
}

SchemaChoice read_schema_choice(const std::string& file, std::string_view text) {
  const Yaml root = parse_mapping_file(text, file);
  const auto choice = [&](std::string_view key) -> std::optional<std::string> {
    if (!root[key]) return std::nullopt;
    const std::string& name = root[key].text();
    const bool is_relative_file = !name.starts_with('/') && name.find_first_of("./") != std::string::npos;
    return is_relative_file ? file.substr(0, file.rfind('/') + 1) + name : name;
  };
  return {choice("arm"), choice("mim")};
}

std::string module_name(std::string_view schema_name) {
  std::string name = to_lower(schema_name);
  if (name.ends_with("_lf")) name.resize(name.size() - 3);
  return name.ends_with("_arm") || name.ends_with("_mim") ? name.substr(0, name.size() - 4) : "";
}

}  // namespace step::map
