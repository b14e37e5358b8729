#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "base/input.hpp"
#include "base/output.hpp"
#include "base/vectors.hpp"
#include "schema/install.hpp"

namespace step::schema {

using namespace express;
namespace fs = std::filesystem;

namespace {

fs::path user_folder() {
  const std::string folder = user_schema_folder();
  if (folder.empty()) throw Error("there is no folder to keep schemas in", "set XDG_DATA_HOME or HOME");
  return folder;
}

Error trouble_with(const std::string& file, std::string message, std::string hint = {}) {
  return Error({file, {}, std::move(message), std::move(hint)});
}

// Makes two runs that change the folder take turns, so that each sees what the other did.
class FolderLock {
 public:
  explicit FolderLock(const fs::path& folder) : descriptor_(open(folder.c_str(), O_RDONLY | O_CLOEXEC)) {
    while (descriptor_ >= 0 && flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) continue;
  }
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock() {
    if (descriptor_ >= 0) close(descriptor_);
  }

 private:
  int descriptor_;
};

std::vector<Catalog::Entry> installed(const fs::path& folder) {
  std::vector<Catalog::Entry> entries = Catalog({folder.string()}).list();
  std::erase_if(entries, [](const Catalog::Entry& entry) { return entry.built_in; });
  return entries;
}

const Catalog::Entry* entry_named(const std::vector<Catalog::Entry>& entries, std::string_view name) {
  const auto found = std::find_if(entries.begin(), entries.end(),
                                  [&](const Catalog::Entry& entry) { return entry.name == name; });
  return found == entries.end() ? nullptr : &*found;
}

// The first schema of each file that has to be copied: the one given, and those that it found beside it.
std::vector<const SchemaUnit*> files_to_copy(const Schema& schema,
                                             const std::vector<Catalog::Entry>& at_hand) {
  std::vector<const SchemaUnit*> units;
  for (const SchemaUnit* unit : schema.units()) {
    const auto same_file = [&](const auto& other) { return other.file == unit->file; };
    if (unit != &schema.root() && std::any_of(at_hand.begin(), at_hand.end(), same_file)) continue;
    if (std::none_of(units.begin(), units.end(), [&](const SchemaUnit* other) { return same_file(*other); }))
      units.push_back(unit);
  }
  return units;
}

Error not_added(Catalog& catalog, const std::vector<Catalog::Entry>& present, const std::string& name) {
  const std::vector<Catalog::Entry> at_hand = catalog.list();
  if (const Catalog::Entry* entry = entry_named(at_hand, name))
    return Error(entry->built_in ? fmt::format("{} is built in, and cannot be removed", name)
                                 : fmt::format("{} was not added: STEP_SCHEMA_PATH leads to it, in {}", name,
                                               entry->file));
  std::vector<std::string_view> names;
  names.reserve(present.size());
  for (const Catalog::Entry& entry : present) names.push_back(entry.name);
  return Error(fmt::format("no schema called {} has been added", name), did_you_mean(name, names));
}

// The catalog would take a bare word for the name of a schema.
const Schema& load_file(const std::string& file, Catalog& catalog, Diagnostics& diagnostics) {
  if (file == "-") return catalog.load_text(read_text_file(file, diagnostics), "<stdin>");
  return catalog.load(file.ends_with(".exp") ? file : (fs::path(".") / file).string());
}

}  // namespace

NameList add(const NameList& files, Catalog& catalog, Diagnostics& diagnostics) {
  const fs::path folder = user_folder();
  // A faulty file is to leave no trace, not even the folder.
  std::vector<const Schema*> schemas;
  schemas.reserve(files.size());
  for (const std::string& file : files) schemas.push_back(&load_file(file, catalog, diagnostics));
  std::error_code failure;
  fs::create_directories(folder, failure);
  if (failure) throw trouble_with(folder.string(), "cannot create the folder: " + failure.message());
  const FolderLock lock(folder);
  const std::vector<Catalog::Entry> at_hand = catalog.list();
  const std::vector<Catalog::Entry> present = installed(folder);

  std::map<std::string, std::string_view> texts;
  for (const Schema* schema : schemas) {
    for (const SchemaUnit* unit : files_to_copy(*schema, at_hand)) {
      const std::string name = to_lower(unit->name);
      const std::string source(unit->file);
      if (const Catalog::Entry* entry = entry_named(present, name)) {
        if (read_text_file(entry->file, diagnostics) == unit->file_text) continue;
        throw trouble_with(source, fmt::format("a different schema called {} is in {}", name, entry->file),
                           fmt::format("to replace it, first run: step-schema remove {}", name));
      }
      if (const fs::path target = folder / (name + ".exp"); fs::exists(target))
        throw trouble_with(
            source, fmt::format("{} is in the way, and holds no schema called {}", target.string(), name));
      if (texts.emplace(name, unit->file_text).first->second != unit->file_text)
        throw trouble_with(source, fmt::format("two of the files have different schemas called {}", name));
    }
  }

  std::vector<std::unique_ptr<FileOutput>> copies;
  for (const auto& [name, text] : texts) {
    copies.push_back(std::make_unique<FileOutput>((folder / (name + ".exp")).string()));
    copies.back()->write(text);
    copies.back()->flush();
  }
  for (const auto& copy : copies) copy->commit();
  return transformed(texts, [](const auto& entry) { return entry.first; });
}

NameList remove(const NameList& schemas, Catalog& catalog) {
  const fs::path folder = user_folder();
  const FolderLock lock(folder);
  const std::vector<Catalog::Entry> present = installed(folder);
  NameList files;
  for (const std::string& given : schemas) {
    const std::string name = schema_name(given);
    const Catalog::Entry* entry = entry_named(present, name);
    if (entry == nullptr) entry = entry_named(present, name + "_lf");
    if (entry == nullptr) throw not_added(catalog, present, name);
    files.push_back(entry->file);
  }
  for (const std::string& file : files) {
    std::error_code failure;
    fs::remove(file, failure);
    if (failure) throw trouble_with(file, "cannot remove: " + failure.message());
  }
  // A file may hold several schemas, and they all go with it.
  NameList removed;
  for (const Catalog::Entry& entry : present)
    if (std::find(files.begin(), files.end(), entry.file) != files.end()) removed.push_back(entry.name);
  return removed;
}

}  // namespace step::schema
