#pragma once

#include "express/dictionary.hpp"
#include "express/sources.hpp"

namespace step::express {

// Makes one dictionary: reads a root schema and all that it imports, and resolves them. Faults of the schema
// are left in the dictionary; a file that cannot be read throws.
class Loader {
 public:
  Loader(SchemaFolders& index, const std::vector<std::string>& folders) : index_(index), folders_(folders) {}

  // Of several schemas in one file the root is `name`, if given; else the last that no other imports, which
  // is then taken to USE the others that none imports.
  std::unique_ptr<Dictionary> load_file(const std::string& path, std::string_view name = {});
  std::unique_ptr<Dictionary> load_text(std::string text, std::string file);
  std::unique_ptr<Dictionary> load_built_in(const EmbeddedFile& file);

 private:
  std::vector<UnitNode*> add_text(std::string text, std::string file);
  std::vector<UnitNode*> add_built_in(const EmbeddedFile& file);
  void register_units(const std::vector<UnitNode*>& units);
  UnitNode* choose_root(const std::vector<UnitNode*>& units, std::string_view name);
  const UnitNode* find_import(const UnitNode& importer, std::string_view name);
  std::unique_ptr<Dictionary> finish(const std::vector<UnitNode*>& units, std::string_view name);

  SchemaFolders& index_;
  const std::vector<std::string>& folders_;
  std::unique_ptr<Dictionary> dictionary_ = std::make_unique<Dictionary>();
  std::vector<std::string> read_files_;
  bool on_disk_ = false;
};

}  // namespace step::express
