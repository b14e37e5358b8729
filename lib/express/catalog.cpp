#include "express/catalog.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdlib>
#include <set>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "express/code/program.hpp"
#include "express/loader.hpp"

namespace step::express {
namespace {

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

std::vector<std::string> default_folders() {
  const std::string path = environment("STEP_SCHEMA_PATH");
  std::vector<std::string> folders;
  for (const std::string_view folder : split(path, ':')) folders.emplace_back(folder);
  folders.push_back(user_schema_folder());
  std::erase(folders, "");
  return folders;
}

bool looks_like_file(std::string_view text) {
  return text.find('/') != std::string_view::npos || to_lower(text).ends_with(".exp");
}

bool exists_as_file(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && !S_ISDIR(status.st_mode);
}

void sort_by_place(std::vector<Diagnostic>& faults) {
  const auto key = [](const Diagnostic& d) { return std::tie(d.file, d.position.line, d.position.column); };
  std::stable_sort(faults.begin(), faults.end(),
                   [&](const Diagnostic& a, const Diagnostic& b) { return key(a) < key(b); });
  faults.erase(std::unique(faults.begin(), faults.end(),
                           [&](const Diagnostic& a, const Diagnostic& b) {
                             return key(a) == key(b) && a.message == b.message;
                           }),
               faults.end());
}

std::vector<Diagnostic> all_faults(const Dictionary& dictionary) {
  std::vector<Diagnostic> faults = dictionary.faults;
  for (Diagnostic& fault : Program(dictionary).check()) faults.push_back(std::move(fault));
  sort_by_place(faults);
  return faults;
}

}  // namespace

class Catalog::State {
 public:
  struct Location {
    std::string file;
    std::string name;  // in a file of several schemas, the one that is meant
    const EmbeddedFile* built_in = nullptr;
  };

  explicit State(std::vector<std::string> search_path) : folders(std::move(search_path)) {}

  std::optional<Location> locate_name(std::string_view spelled) {
    const std::string name = schema_name(spelled);
    const std::string other = name.ends_with("_lf") ? std::string(without_lf(name)) : name + "_lf";
    const std::string protocol(cad_protocol(spelled));
    for (const std::string& candidate : {name, other, protocol})
      for (const std::string& folder : folders)
        if (std::string file = index.find(folder, candidate); !file.empty())
          return Location{std::move(file), candidate};
    for (const std::string_view candidate :
         {without_lf(name), std::string_view(protocol.empty() ? "" : "cad_core")})
      if (const EmbeddedFile* file = find_built_in_schema(candidate))
        return Location{.name = std::string(candidate), .built_in = file};
    return std::nullopt;
  }

  Location locate(std::string_view name_or_file) {
    const std::string text(name_or_file);
    if (looks_like_file(text)) return {text};
    if (auto location = locate_name(text)) return *location;
    if (exists_as_file(text)) return {text};
    const std::vector<Entry> entries = list();
    std::vector<std::string_view> names;
    names.reserve(entries.size());
    for (const Entry& entry : entries) names.emplace_back(entry.name);
    const std::string module =
        equal_ignoring_case(text, "ap239") ? "ap239_product_life_cycle_support" : to_lower(text);
    std::string hint = find_built_in_schema(module + "_mim")
                           ? fmt::format("did you mean {0}_arm or {0}_mim?", module)
                           : did_you_mean(text, names);
    if (hint.empty()) throw missing_schema(std::span(&text, 1));
    throw Error(fmt::format("schema {} is not installed", printable(text)),
                hint + " Add others with 'step-schema add FILE.exp'");
  }

  std::unique_ptr<Dictionary> read(const Location& location) {
    return location.built_in ? loader().load_built_in(*location.built_in)
                             : loader().load_file(location.file, location.name);
  }

  Loader loader() { return {index, folders}; }

  const Schema& load(const Location& location) {
    const Schema*& schema = loaded_[{location.file, location.name}];
    if (!schema) schema = &keep(read(location));
    return *schema;
  }

  const Schema& keep(std::unique_ptr<Dictionary> dictionary) {
    std::vector<Diagnostic>& faults = dictionary->faults;
    std::erase_if(faults, [](const Diagnostic& fault) { return fault.severity != Severity::error; });
    if (faults.empty()) return schemas_.emplace_back(std::move(dictionary));
    if (faults.size() > 1 && faults.front().hint.empty())
      faults.front().hint = fmt::format("'step-schema check' lists all {} errors", faults.size());
    throw Error(faults.front());
  }

  std::vector<Entry> list() {
    std::vector<Entry> entries;
    std::set<std::string> seen;
    for (const std::string& folder : folders)
      for (const auto& [name, file] : index.contents(folder))
        if (seen.insert(name).second) entries.push_back({name, file});
    for (const EmbeddedFile& file : embedded_files())
      if (std::string name = built_in_schema_name(file); !name.empty())
        entries.push_back({std::move(name), std::string(file.path), true});
    return entries;
  }

  std::mutex mutex;
  std::vector<std::string> folders;
  SchemaFolders index;

 private:
  std::deque<Schema> schemas_;
  std::map<std::pair<std::string, std::string>, const Schema*> loaded_;
};

Catalog::Catalog() : Catalog(default_folders()) {}
Catalog::Catalog(std::vector<std::string> folders) : state_(std::make_unique<State>(std::move(folders))) {}
Catalog::~Catalog() = default;

const Schema& Catalog::load(std::string_view name_or_file) {
  const std::lock_guard lock(state_->mutex);
  return state_->load(state_->locate(name_or_file));
}

const Schema* Catalog::find(std::span<const std::string> file_schemas) {
  const std::lock_guard lock(state_->mutex);
  for (const std::string& spelled : file_schemas)
    if (const auto location = state_->locate_name(spelled)) return &state_->load(*location);
  return nullptr;
}

const Schema& Catalog::require(std::span<const std::string> file_schemas) {
  if (const Schema* schema = find(file_schemas)) return *schema;
  throw missing_schema(file_schemas);
}

const Schema& Catalog::load_text(std::string text, std::string file) {
  const std::lock_guard lock(state_->mutex);
  return state_->keep(state_->loader().load_text(std::move(text), std::move(file)));
}

std::vector<Diagnostic> Catalog::check(std::string_view name_or_file) {
  const std::lock_guard lock(state_->mutex);
  return all_faults(*state_->read(state_->locate(name_or_file)));
}

std::vector<Diagnostic> Catalog::check_text(std::string text, std::string file) {
  const std::lock_guard lock(state_->mutex);
  return all_faults(*state_->loader().load_text(std::move(text), std::move(file)));
}

std::vector<Catalog::Entry> Catalog::list() {
  const std::lock_guard lock(state_->mutex);
  return state_->list();
}

std::string user_schema_folder() {
  const std::string data = environment("XDG_DATA_HOME");
  // A relative one would make the result depend on the current folder; the XDG specification has it ignored.
  if (data.starts_with('/')) return data + "/stepkit/schemas";
  const std::string home = environment("HOME");
  return home.empty() ? "" : home + "/.local/share/stepkit/schemas";
}

}  // namespace step::express
