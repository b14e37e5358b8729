#include "map/setup.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "express/catalog.hpp"
#include "map/routes/mapping.hpp"

namespace step::map {
namespace {

constexpr Module modules[] = {
    {"1293", "ap239_part_definition_information"},
    {"1295", "ap239_properties"},
    {"421", "functional_data_and_schematic_representation"},
    {"1169", "activity_structure_and_classification"},
    {"1205", "schematic_element"},
};
constexpr std::string_view module_for_cad = modules[0].name;
constexpr Module ap239 = {"439", "ap239_product_life_cycle_support"};

bool has_arm(const std::string& module, SchemaFinder& schemas) {
  const std::string name[] = {module + "_arm"};
  return !module.empty() && schemas.catalog().find(name);
}

std::string schema_of(const Header& input, SchemaFinder& schemas) {
  if (const Schema* chosen = schemas.chosen()) return to_lower(chosen->name());
  const std::vector<std::string> names = input.schemas();
  // Exporters also list the MIMs of modules that are not at hand, such as one for colours.
  for (const std::string& name : names)
    if (!express::cad_protocol(name).empty() || has_arm(module_name(express::schema_name(name)), schemas))
      return express::schema_name(name);
  for (const std::string& name : names)
    if (!module_name(express::schema_name(name)).empty()) return express::schema_name(name);
  return names.empty() ? "" : express::schema_name(names[0]);
}

bool is_cad(const std::string& schema) {
  return schema == "cad_core" || !express::cad_protocol(schema).empty();
}

std::optional<Level> level_of(std::string_view schema) {
  const std::string module = module_name(schema);
  if (module.empty()) return std::nullopt;
  return equal_ignoring_case(schema.substr(module.size(), 4), "_arm") ? Level::arm : Level::mim;
}

SchemaChoice schemas_named(const Request& request) {
  SchemaChoice choice;
  for (const MappingFile& file : request.files) {
    const SchemaChoice own = read_schema_choice(file.path, file.text);
    if (own.arm) choice.arm = own.arm;
    if (own.mim) choice.mim = own.mim;
  }
  return choice;
}

// The two schemas of a request, and the routes for them.
class SchemaPair {
 public:
  SchemaPair(const Request& request, std::string module, express::Catalog& catalog)
      : request_(request), module_(std::move(module)), catalog_(catalog), named_(schemas_named(request)) {
    for (const Module& known : modules)
      if (module_ == known.part) module_ = known.name;
    if (module_ == ap239.part || module_ == "ap239") module_ = ap239.name;
    if (!module_name(module_).empty()) module_ = module_name(module_);
  }

  [[nodiscard]] const std::string& module() const { return module_; }

  const Schema& schema(Level level) {
    if (const std::optional<std::string>& own = level == Level::arm ? named_.arm : named_.mim)
      return catalog_.load(*own);
    const std::string name[] = {module_ + (level == Level::arm ? "_arm" : "_mim")};
    if (const Schema* found = catalog_.find(name)) return *found;
    std::vector<std::string_view> names{"ap239"};
    for (const Module& known : modules) names.push_back(known.name);
    const std::string near = did_you_mean(module_, names);
    throw Error(fmt::format("there is no module {}: its schema {} is not at hand", module_, name[0]),
                near.empty()
                    ? "stepkit-modules(7) lists the built-in modules; step-schema add installs other schemas"
                    : near);
  }

  std::shared_ptr<Mapping> mapping(const Schema& arm, const Schema& mim, bool foreign) {
    auto parsed = std::make_unique<ParsedMappings>();
    // A long form says nothing of what it imports, but the built-in module of its name does.
    if (arm.units().size() == 1)
      if (const Schema* own = built_in_arm(module_.empty() ? module_name(arm.name()) : module_))
        parsed->read_built_in(*own);
    parsed->read_built_in(arm);
    if (foreign) parsed->read_built_in("cad_core");
    // The user's routes may be written for the module's MIM or for the foreign one.
    const bool checked = foreign && !request_.files.empty() && fit_own_schemas();
    for (const MappingFile& file : request_.files) parsed->read(file.path, file.text, checked);
    // The built-in routes are held to the built-in schemas only.
    const bool lenient = foreign || !arm.is_built_in() || !mim.is_built_in();
    auto made = std::make_shared<Mapping>(std::move(parsed), arm, mim, lenient);
    if (!lenient || !request_.files.empty()) made->check();
    return made;
  }

 private:
  bool fit_own_schemas() {
    try {
      mapping(schema(Level::arm), schema(Level::mim), false);
      return true;
    } catch (const Error&) {
      return false;
    }
  }

  static const Schema* built_in_arm(const std::string& module) {
    static express::Catalog built_in(std::vector<std::string>{});
    const std::string name[] = {module + "_arm"};
    return built_in.find(name);
  }

  const Request& request_;
  std::string module_;
  express::Catalog& catalog_;
  SchemaChoice named_;
};

Error about(const Header& input, std::string message, std::string hint) {
  return Error({input.file, {}, std::move(message), std::move(hint)});
}

}  // namespace

std::span<const Module> built_in_modules() { return modules; }

std::string module_of(const Header& input, SchemaFinder& schemas) {
  const std::string schema = schema_of(input, schemas);
  const bool has_no_module = express::is_other_protocol(schema) && !has_arm(module_name(schema), schemas);
  return is_cad(schema) || has_no_module ? std::string(module_for_cad) : module_name(schema);
}

std::vector<Request> requests_to_describe(Request request, const Header* input, SchemaFinder& schemas) {
  if (!names_schemas(request) && input) {
    request.module = module_of(*input, schemas);
    if (request.module.empty()) throw Error("no module goes with that schema", "name one with --module");
  }
  if (names_schemas(request)) return {request};
  if (!request.files.empty())
    throw Error("the mapping file does not name both schemas", "name a module with --module");
  return transformed(built_in_modules(), [](const Module& module) {
    return Request{std::string(module.name), {}};
  });
}

bool names_schemas(const Request& request) {
  const SchemaChoice named = schemas_named(request);
  return !request.module.empty() || (named.arm && named.mim);
}

std::shared_ptr<Mapping> mapping_for(const Request& request, SchemaFinder& schemas) {
  SchemaPair pair(request, to_lower(request.module), schemas.catalog());
  return pair.mapping(pair.schema(Level::arm), pair.schema(Level::mim), false);
}

std::shared_ptr<Mapping> mapping_for(const Request& request, SchemaFinder& schemas, const Header& input,
                                     Level target) {
  const std::string name = schema_of(input, schemas);
  const std::string own_module = module_of(input, schemas);

  const SchemaChoice named = schemas_named(request);
  if (!names_schemas(request) && (own_module.empty() || (!named.arm && !has_arm(own_module, schemas))))
    throw about(
        input,
        name.empty() ? "the file names no schema" : fmt::format("no module goes with the schema {}", name),
        name.starts_with("ifc") && !named.arm
            ? "the modules do not cover IFC; step-stat, step-grep and step-to-json read files of any schema"
            : fmt::format("name one with --module, such as {} for product data", module_for_cad));
  SchemaPair pair(request, request.module.empty() ? own_module : to_lower(request.module), schemas.catalog());
  const std::optional<Level> level =
      is_cad(name) || express::is_other_protocol(name) ? Level::mim : level_of(name);
  if (level == target) {
    if (!is_cad(name) && pair.module() == module_name(name)) return nullptr;
    throw about(input,
                fmt::format("{} is {} schema already", name, target == Level::arm ? "an ARM" : "a MIM"),
                "to change its module, map it the other way first");
  }
  const Schema& output = pair.schema(target);
  const Schema* chosen = schemas.chosen();
  if (target == Level::mim) return pair.mapping(chosen ? *chosen : pair.schema(Level::arm), output, false);

  // A file of another protocol is read as CAD files are, for the entities that the protocols share.
  const bool is_own = named.mim ? !is_cad(name) : !is_cad(name) && module_name(name) == pair.module();
  if (is_own) return pair.mapping(output, chosen ? *chosen : pair.schema(Level::mim), false);
  const Schema* own = schemas.find(input);
  const bool of_a_module = own && own->is_built_in() && !own->is_cad_core();
  if (of_a_module) return pair.mapping(output, pair.schema(Level::mim), false);
  return pair.mapping(output, own ? *own : schemas.catalog().load("cad_core"), true);
}

}  // namespace step::map
