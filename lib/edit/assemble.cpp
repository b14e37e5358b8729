#include "edit/assemble.hpp"

#include <fmt/format.h>

#include <cmath>
#include <deque>
#include <set>

#include "base/paths.hpp"
#include "edit/anchors.hpp"
#include "edit/file_finder.hpp"
#include "edit/join.hpp"
#include "edit/prune.hpp"
#include "express/catalog.hpp"
#include "product/external_parts.hpp"
#include "product/units.hpp"

namespace step::edit {
namespace {

using product::ExternalPart;
using product::PartView;

constexpr std::size_t deepest_assembly = 200;

bool names_cad_protocol(const Header& header) {
  const std::vector<std::string> schemas = header.schemas();
  return std::any_of(schemas.begin(), schemas.end(),
                     [](const auto& name) { return !express::cad_protocol(name).empty(); });
}

class Assembler {
 public:
  Assembler(const std::string& path, const LoadFile& load, SchemaFinder& schemas, Diagnostics& diagnostics)
      : finder_(path), load_(load), schemas_(schemas), diagnostics_(diagnostics) {
    read(finder_.assembly(), path, 0);
  }

  void send_to(Sink& sink) {
    std::vector<const Model*> models;
    models.reserve(files_.size());
    for (const File& file : files_) models.push_back(&file.model);
    drafts_ = shifted_drafts(models);
    for (const Graft& graft : grafts_) replace_stub(graft);
    resolve_anchors(drafts_, anchor_links_, diagnostics_);
    for (std::size_t i = 0; i < files_.size(); ++i) prune(drafts_[i], ReverseIndex(files_[i].model));
    for (const auto& [list, item] : placements_) {
      const Draft& owner = drafts_[item.file];
      const Index index = item.instance.index();
      if (!owner.dropped[index])
        drafts_[list.file].additions[list.value.tokens().data()].push_back(owner.numbers[index]);
    }
    send(drafts_, joined_header(models), sink, diagnostics_);
  }

 private:
  struct File {
    File(Model loaded, SchemaFinder& schemas, Diagnostics& diagnostics)
        : model(std::move(loaded)), data(model, schemas.find(model.header()), schemas, diagnostics) {}

    Model model;
    express::Population data;
    product::ExternalParts parts{data};
    bool is_read = false;  // with all that it refers to
  };
  struct Graft {
    std::size_t file;
    ExternalPart part;
    std::size_t real_file;
    PartView real;
  };
  struct PlacedValue {
    std::size_t file;
    Value value;
  };
  struct PlacedInstance {
    std::size_t file;
    Instance instance;
  };

  std::size_t read(const std::filesystem::path& path, const std::string& name, std::size_t depth) {
    const auto [known, is_new] = numbers_.try_emplace(path, files_.size());
    const std::size_t number = known->second;
    if (!is_new) return number;
    File& file = files_.emplace_back(load_(name), schemas_, diagnostics_);
    check_schema(file.model.header());
    std::set<Index> told;
    for (const ExternalPart& part : file.parts.stubs()) {
      told.insert(part.file.index());
      if (std::any_of(part.names.begin(), part.names.end(), is_step_name)) {
        follow(number, path, part, depth);
      } else {
        Diagnostic note = file.model.diagnose(
            part.file, fmt::format("'{}' is not a STEP file, and stays a reference", part.names.back()));
        note.kind = "references to other kinds of file";
        diagnostics_.advise(std::move(note));
      }
    }
    for (const auto& [document, names] : file.parts.files()) {
      const auto step_name = std::ranges::find_if(names, is_step_name);
      if (step_name == names.end() || told.contains(document.index())) continue;
      file.data.warn(
          document,
          fmt::format("'{}' stays a reference: it belongs to no product that lacks both shape and components",
                      *step_name),
          "references that stay");
    }
    file.is_read = true;
    for (const ExternalReference& reference : file.model.header().references)
      follow(number, path, reference, depth);
    return number;
  }

  // Such references may lead in circles, since each stands for one instance and not for a whole file.
  void follow(std::size_t number, const std::filesystem::path& path, const ExternalReference& reference,
              std::size_t depth) {
    const auto about = [&](const std::string& message, const std::string& hint = {}) {
      return Diagnostic{files_[number].model.header().file,
                        {},
                        fmt::format("{}{}: {}", reference.is_value ? '@' : '#', reference.id, message),
                        hint,
                        "references that stay"};
    };
    const auto [name, anchor] = split_uri(reference.uri);
    const bool is_remote = name.find("://") != std::string::npos;
    if (is_remote || anchor.empty() || !(name.empty() || is_step_name(name)))
      return diagnostics_.warn(about(
          fmt::format("<{}> is no anchor in a STEP file nearby, and stays a reference", reference.uri)));
    if (depth == deepest_assembly)
      throw Error(about(fmt::format("files refer to files more than {} deep", depth)));
    FileFinder::Found found{path};
    try {
      if (!name.empty()) found = finder_.find({&name, 1}, path);
    } catch (const Error& error) {
      throw Error(about(error.what(), error.diagnostic().hint));
    }
    if (found.is_guess)
      diagnostics_.warn(about(fmt::format("took {} for '{}'", finder_.shown(found.path), name)));
    const std::size_t target = read(found.path, finder_.shown(found.path), depth + 1);
    anchor_links_.push_back({number, reference, target, anchor});
  }

  void check_schema(const Header& header) {
    const Header& first = files_[0].model.header();
    if (same_schemas(first, header)) return;
    Diagnostic mismatch = schema_mismatch(first, header);
    if (!names_cad_protocol(first) || !names_cad_protocol(header)) throw Error(std::move(mismatch));
    mismatch.kind = "files of another schema";
    diagnostics_.warn(std::move(mismatch));
  }

  void follow(std::size_t number, const std::filesystem::path& path, const ExternalPart& part,
              std::size_t depth) {
    File& file = files_[number];
    const auto at_reference = [&](const std::string& message, const std::string& hint = {}) {
      return file.model.diagnose(part.file, message, hint);
    };
    FileFinder::Found found;
    try {
      found = finder_.find(part.names, path);
    } catch (const Error& error) {
      throw Error(at_reference(error.what(), error.diagnostic().hint));
    }
    const std::string name = finder_.shown(found.path);
    if (found.is_guess)
      diagnostics_.warn(at_reference(fmt::format("took {} for '{}'", name, part.names.front())));
    if (depth == deepest_assembly)
      throw Error(at_reference(fmt::format("files refer to files more than {} deep", depth)));

    const std::size_t real_number = read(found.path, name, depth + 1);
    File& real_file = files_[real_number];
    if (!real_file.is_read)
      throw Error(at_reference(fmt::format("{} refers back to itself through this file", name)));
    const std::string id = file.data.get(part.stub.product, "id").string();
    const std::optional<PartView> real = real_file.parts.find_view(id);
    if (!real) throw Error(at_reference(fmt::format("cannot tell which product of {} is '{}'", name, id)));
    if (const std::string real_id = real_file.data.get(real->product, "id").string(); real_id != id) {
      diagnostics_.warn(at_reference(
          fmt::format("the product '{}' is called '{}' in {}, and takes that name", id, real_id, name)));
    }
    add_graft({number, part, real_number, *real});
  }

  void add_graft(Graft graft) {
    const auto [place, is_new] =
        graft_of_.try_emplace({graft.file, graft.part.stub.definition.index()}, grafts_.size());
    // A file may itself hold only a stub of the part.
    if (const auto further = graft_of_.find({graft.real_file, graft.real.definition.index()});
        further != graft_of_.end()) {
      graft.real = grafts_[further->second].real;
      graft.real_file = grafts_[further->second].real_file;
    }
    if (!is_new && grafts_[place->second].real.definition != graft.real.definition) {
      throw Error(files_[graft.file].model.diagnose(graft.part.file,
                                                    "a second file defines the same view of a product"));
    }
    grafts_.push_back(std::move(graft));
  }

  void replace_stub(const Graft& graft) {
    Draft& draft = drafts_[graft.file];
    const PartView& stub = graft.part.stub;
    const PartView& real = graft.real;
    const auto replace = [&](Instance own, Instance other) {
      if (own && other) draft.drop(own.index(), drafts_[graft.real_file].numbers[other.index()]);
    };
    if (!draft.dropped[stub.definition.index()]) {
      replace(stub.product, real.product);
      replace(stub.formation, real.formation);
      replace(stub.definition, real.definition);
      replace(stub.shape, real.shape);
      replace(stub.shape_link, real.shape_link);
      replace(stub.representation, real.representation);
      if (stub.representation && real.representation) move_placements(graft);
    }
    draft.drop((graft.part.managed_link ? graft.part.managed_link : graft.part.file).index());
  }

  // The assembly's transformations start from placements in the stub's representation.
  void move_placements(const Graft& graft) {
    File& file = files_[graft.file];
    express::Population& real = files_[graft.real_file].data;
    const double own_unit = product::Units(file.data)
                                .of_representation(graft.part.stub.representation, "LENGTH_MEASURE")
                                .size("m");
    const double real_unit =
        product::Units(real).of_representation(graft.real.representation, "LENGTH_MEASURE").size("m");
    const bool other_unit = std::abs(own_unit / real_unit - 1) > 1e-9;
    for (const Value item : file.data.get(graft.part.stub.representation, "items")) {
      const Instance placement = file.model.follow(item);
      const Value origin = file.data.get(file.data.follow(placement, "location"), "coordinates");
      if (other_unit &&
          std::any_of(origin.begin(), origin.end(), [](Value x) { return x.number() != 0.0; })) {
        throw Error(file.model.diagnose(
            placement, fmt::format("this placement is away from the origin, and {} has another length unit",
                                   files_[graft.real_file].model.header().file)));
      }
      placements_.emplace_back(PlacedValue{graft.real_file, real.get(graft.real.representation, "items")},
                               PlacedInstance{graft.file, placement});
    }
  }

  FileFinder finder_;
  const LoadFile& load_;
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  std::deque<File> files_;
  std::map<std::filesystem::path, std::size_t> numbers_;
  std::vector<Graft> grafts_;
  std::map<std::pair<std::size_t, Index>, std::size_t> graft_of_;   // by file and stub
  std::vector<std::pair<PlacedValue, PlacedInstance>> placements_;  // each with the list that is to hold it
  std::vector<AnchorLink> anchor_links_;
  std::vector<Draft> drafts_;
};

}  // namespace

void assemble(const std::string& path, const LoadFile& load, SchemaFinder& schemas, Sink& sink,
              Diagnostics& diagnostics) {
  if (path == "-")
    throw Error("standard input has no folder in which to find external files", "name the file instead");
  Assembler(path, load, schemas, diagnostics).send_to(sink);
}

}  // namespace step::edit
