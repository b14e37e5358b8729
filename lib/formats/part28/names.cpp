#include "formats/part28/names.hpp"

#include "base/text.hpp"
#include "express/catalog.hpp"

namespace step::part28 {
namespace {

std::string_view simple_wrapper(express::TypeKind kind) {
  switch (kind) {
    case express::TypeKind::integer: return "long-wrapper";
    case express::TypeKind::real: return "double-wrapper";
    case express::TypeKind::number: return "decimal-wrapper";
    case express::TypeKind::boolean: return "boolean-wrapper";
    case express::TypeKind::logical: return "logical-wrapper";
    case express::TypeKind::string: return "string-wrapper";
    case express::TypeKind::binary: return "hexBinary-wrapper";
    default: return {};
  }
}

// cad_core is our own name, so a document gets that of the protocol which it stands in for.
std::string published_name(const express::Schema* schema, const Header& header, const SchemaFinder& schemas) {
  if (schema && !schema->is_cad_core())
    return std::string(schema->name()) + (schema->is_stand_in() ? "_lf" : "");
  const std::vector<std::string> named =
      schemas.choice().empty() ? header.schemas() : std::vector{schemas.choice()};
  for (const std::string& name : named) {
    const std::string_view protocol = express::cad_protocol(name);
    if (!protocol.empty()) return std::string(protocol);
    if (express::is_other_protocol(name)) schema = nullptr;
  }
  if (schema) return std::string(schema->name());
  const std::string name = named.empty() ? "" : express::schema_name(named.front());
  return !name.empty() && std::all_of(name.begin(), name.end(), is_name_character) ? name : "unknown";
}

}  // namespace

std::string ElementNames::local(std::string_view name) const {
  if (!is_default_ || name.empty()) return std::string(name);
  std::string spelled = to_lower(name);
  // XML reserves the names that start so.
  if (spelled.starts_with("xml")) return "X-m-l" + spelled.substr(3);
  spelled[0] = to_upper(spelled[0]);
  return spelled;
}

std::string ElementNames::common(std::string_view name) const {
  return (is_default_ ? "exp:" : "ex:") + std::string(name);
}

std::string ElementNames::entity(const express::Entity& entity) const {
  return (is_default_ ? "t:" : "") + local(entity.name);
}

std::string ElementNames::accessor(std::span<const express::Slot> slots, const express::Slot& slot) const {
  const auto same_name = [&](const express::Slot& other) {
    return equal_ignoring_case(other.name, slot.name);
  };
  if (std::count_if(slots.begin(), slots.end(), same_name) == 1) return local(slot.name);
  return local(slot.attribute->owner->name) + '.' + local(slot.name);
}

std::string ElementNames::wrapper(const express::DefinedType& type) const {
  if (!is_default_) return local(type.name);
  return "t:" + local(type.name) + (type.base().is_aggregate() ? "" : "-wrapper");
}

std::string ElementNames::wrapper(const express::Type& type) const {
  if (type.kind == express::TypeKind::defined) {
    const express::TypeKind kind = type.base().kind;
    return kind == express::TypeKind::select || kind == express::TypeKind::entity ? ""
                                                                                  : wrapper(*type.defined);
  }
  const std::string_view name = simple_wrapper(type.kind);
  return name.empty() ? "" : common(name);
}

bool is_derived(const express::Schema& schema, const express::Slot& slot) {
  // The later protocols that cad_core stands in for derive the dimensions of a conversion-based unit.
  return slot.derived ||
         (slot.name == "dimensions" && slot.attribute->owner->name == "named_unit" && schema.is_cad_core());
}

TargetSchema target_of(const express::Schema* schema, const Header& header, const SchemaFinder& schemas,
                       const XmlOptions& options) {
  const std::string name = published_name(schema, header, schemas);
  TargetSchema target{to_upper(name), options.target_namespace};
  if (!target.uri.empty()) return target;
  if (options.configuration == Configuration::ifcxml2x3) {
    target.uri = "http://www.iai-tech.org/ifcXML/IFC2x3/FINAL";
  } else {
    const bool is_ap239 = to_lower(name).starts_with(ap239_arm);
    target.uri =
        "urn:iso10303-28:schema/" + (is_ap239 ? "ap239" : ElementNames(options.configuration).local(name));
  }
  return target;
}

}  // namespace step::part28
