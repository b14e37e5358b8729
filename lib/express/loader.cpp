#include "express/loader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "express/resolve/resolve.hpp"
#include "express/syntax/declarations.hpp"

namespace step::express {

std::unique_ptr<Dictionary> Loader::load_file(const std::string& path, std::string_view name) {
  on_disk_ = true;
  read_files_.push_back(path);
  return finish(add_text(read_schema_file(path), path), name);
}

std::unique_ptr<Dictionary> Loader::load_text(std::string text, std::string file) {
  on_disk_ = !file.starts_with('<');
  return finish(add_text(std::move(text), std::move(file)), {});
}
std::unique_ptr<Dictionary> Loader::load_built_in(const EmbeddedFile& file) {
  return finish(add_built_in(file), {});
}

std::vector<UnitNode*> Loader::add_text(std::string text, std::string file) {
  const std::string& kept_file = dictionary_->texts.emplace_back(std::move(file));
  const std::string& kept_text = dictionary_->texts.emplace_back(std::move(text));
  if (kept_text.starts_with("ISO-10303-21"))
    throw Error({.file = kept_file, .message = "this is a STEP data file, not an EXPRESS schema"});
  std::vector<UnitNode*> units = parse_units(*dictionary_, kept_file, kept_text);
  register_units(units);
  return units;
}

std::vector<UnitNode*> Loader::add_built_in(const EmbeddedFile& file) {
  std::vector<UnitNode*> units = parse_units(*dictionary_, file.path, file.text);
  for (UnitNode* unit : units) unit->built_in = true;
  register_units(units);
  return units;
}

void Loader::register_units(const std::vector<UnitNode*>& units) {
  if (dictionary_->parsed_units.size() > Dictionary::most_units)
    throw Error({.file = std::string(units.front()->file),
                 .message = fmt::format("more than {} schemas", Dictionary::most_units)});
  for (UnitNode* unit : units) {
    UnitNode*& known = dictionary_->units_by_name[unit->name];
    if (known && known->file == unit->file)
      dictionary_->add_error(*unit, unit->name, fmt::format("schema '{}' is declared twice", unit->name));
    if (!known) known = unit;
  }
}

UnitNode* Loader::choose_root(const std::vector<UnitNode*>& units, std::string_view name) {
  NameMap<bool> imported;
  for (UnitNode* unit : units) {
    if (same_name(unit->name, name)) return unit;
    for (const Import& import : unit->imports) imported[import.schema] = true;
  }
  std::vector<UnitNode*> tops;
  std::copy_if(units.begin(), units.end(), std::back_inserter(tops),
               [&](const UnitNode* unit) { return !imported.get(unit->name); });
  if (tops.size() <= 1) return tops.empty() ? units.front() : tops.front();
  UnitNode* root = tops.back();
  tops.pop_back();
  std::vector<Import> imports(root->imports.begin(), root->imports.end());
  for (const UnitNode* top : tops) imports.push_back({.schema = top->name});
  root->imports = dictionary_->arena.copy(imports);
  return root;
}

const UnitNode* Loader::find_import(const UnitNode& importer, std::string_view name) {
  if (const UnitNode* known = dictionary_->units_by_name.get(name)) return known;
  const std::string wanted = to_lower(name);
  std::string path;
  if (!importer.built_in) {
    if (on_disk_) path = index_.find_beside(std::string(importer.file), wanted);
    for (const std::string& folder : folders_)
      if (path.empty()) path = index_.find(folder, wanted);
  }
  if (path.empty()) {
    if (const EmbeddedFile* file = find_built_in_schema(wanted)) add_built_in(*file);
  } else if (std::find(read_files_.begin(), read_files_.end(), path) == read_files_.end()) {
    read_files_.push_back(path);
    add_text(read_schema_file(path), path);
  }
  const UnitNode* found = dictionary_->units_by_name.get(name);
  if (!found)
    dictionary_->add_error(importer, name, fmt::format("cannot find schema '{}'", name),
                           "put its file beside this one, or add it with 'step-schema add'");
  return found;
}

std::unique_ptr<Dictionary> Loader::finish(const std::vector<UnitNode*>& units, std::string_view name) {
  Dictionary& dictionary = *dictionary_;
  if (units.empty()) return std::move(dictionary_);
  dictionary.units.push_back(choose_root(units, name));
  for (std::size_t i = 0; i < dictionary.units.size(); ++i) {
    UnitNode& unit = node_of(*dictionary.units[i]);
    for (const Import& import : unit.imports) {
      const UnitNode* source = unit.sources.emplace_back(find_import(unit, import.schema));
      if (!source || dictionary.has_unit(*source)) continue;
      node_of(*source).index = static_cast<std::uint32_t>(dictionary.units.size());
      dictionary.units.push_back(source);
    }
  }
  // A file may hold more schemas than the root reaches.
  std::erase_if(dictionary.type_links,
                [&](const TypeLink& link) { return !dictionary.has_unit(*link.unit); });
  std::erase_if(dictionary.locals, [&](const LocalDeclaration& local) {
    return !dictionary.has_unit(*local.declaration->unit);
  });
  resolve_imports(dictionary);
  resolve_types(dictionary);
  resolve_entities(dictionary);
  resolve_membership(dictionary);
  resolve_choices(dictionary);
  return std::move(dictionary_);
}

}  // namespace step::express
