// Derives the XML Schema of the default binding. An XSD document can declare only one namespace, so to stand
// alone this one admits the elements of the common namespace and of the extension through wildcards.

#include <fmt/format.h>

#include <map>
#include <set>

#include "base/text.hpp"
#include "base/xml_text.hpp"
#include "formats/part28/names.hpp"

namespace step::part28 {
namespace {

using express::DefinedType;
using express::Entity;
using express::Type;
using express::TypeKind;

constexpr std::string_view xsd_preamble = R"(<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:t="{0}" targetNamespace="{0}">
<xs:annotation><xs:documentation>{1} in the default binding of ISO 10303-28</xs:documentation></xs:annotation>
<xs:attributeGroup name="instance-attributes">
  <xs:attribute name="id" type="xs:ID"/>
  <xs:attribute name="path" type="xs:NMTOKENS"/>
  <xs:attribute name="pos"><xs:simpleType><xs:list itemType="xs:integer"/></xs:simpleType></xs:attribute>
</xs:attributeGroup>
<xs:attributeGroup name="entity-attributes">
  <xs:attributeGroup ref="t:instance-attributes"/>
  <xs:attribute name="ref" type="xs:IDREF"/>
  <xs:attribute name="href" type="xs:anyURI"/>
  <xs:attribute name="proxy" type="xs:IDREF"/>
  <xs:attribute name="edo" type="xs:anyURI"/>
</xs:attributeGroup>
<xs:simpleType name="logical-value"><xs:restriction base="xs:string">
  <xs:enumeration value="false"/><xs:enumeration value="true"/><xs:enumeration value="unknown"/>
</xs:restriction></xs:simpleType>
<xs:complexType name="binary-value"><xs:simpleContent><xs:extension base="xs:hexBinary">
  <xs:attribute name="extraBits" type="xs:integer"/>
</xs:extension></xs:simpleContent></xs:complexType>
)";

constexpr std::string_view xsd_unit = R"(<xs:element name="uos">
  <xs:complexType>
    <xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:any namespace="{} {}" processContents="skip"/>
{}    </xs:choice>
    <xs:attribute name="id" type="xs:ID"/>
    <xs:attribute name="express"/>
    <xs:attribute name="configuration"/>
    <xs:attribute name="schemaLocation"/>
    <xs:attribute name="edo" type="xs:anyURI"/>
    <xs:attribute name="defaultLanguage" type="xs:language"/>
  </xs:complexType>
</xs:element>
)";

std::string_view built_in_xsd_type(TypeKind kind) {
  switch (kind) {
    case TypeKind::integer: return "xs:long";
    case TypeKind::real: return "xs:double";
    case TypeKind::number: return "xs:decimal";
    case TypeKind::boolean: return "xs:boolean";
    case TypeKind::logical: return "t:logical-value";
    case TypeKind::string: return "xs:normalizedString";
    case TypeKind::binary: return "t:binary-value";
    default: return "xs:anyType";
  }
}

std::string unprefixed(const std::string& name) { return name.substr(name.find(':') + 1); }

class XsdWriter {
 public:
  XsdWriter(const express::Schema& schema, Output& output) : schema_(schema), output_(output) {
    // Modules may declare one name twice; files mean the one that the schema finds.
    for (const Entity* entity : schema.entities()) {
      if (schema.find_entity(entity->name) == entity) entities_.push_back(entity);
    }
    for (const DefinedType* type : schema.types()) {
      if (schema.find_type(type->name) == type) types_.push_back(type);
    }
  }

  void write(const TargetSchema& target) {
    output_.write(fmt::format(fmt::runtime(xsd_preamble), xml_text(target.uri), target.name));
    std::string instances;
    for (const Entity* entity : entities_) {
      instances += fmt::format("      <xs:element ref=\"{}\"/>\n", names_.entity(*entity));
    }
    output_.write(fmt::format(fmt::runtime(xsd_unit), common_namespace, extension_namespace, instances));
    for (const Entity* entity : entities_) write_entity(*entity);
    for (const DefinedType* type : types_) write_wrapper(*type);
    for (const auto& [name, definition] : definitions_) output_.write(definition);
    output_.write("</xs:schema>\n");
  }

 private:
  void write_entity(const Entity& entity) {
    std::string text = fmt::format(
        "<xs:element name=\"{0}\" type=\"t:{0}\" nillable=\"true\" block=\"extension restriction\"/>\n"
        "<xs:complexType name=\"{0}\">\n  <xs:all>\n",
        names_.local(entity.name));
    for (const express::Slot& slot : entity.slots) {
      text +=
          fmt::format("    <xs:element name=\"{}\" type=\"{}\"{}/>\n", names_.accessor(entity.slots, slot),
                      type_name(*slot.type),
                      slot.optional || is_derived(schema_, slot) ? R"( minOccurs="0" nillable="true")" : "");
    }
    output_.write(text +
                  "  </xs:all>\n  <xs:attributeGroup ref=\"t:entity-attributes\"/>\n</xs:complexType>\n");
  }

  void write_wrapper(const DefinedType& type) {
    const Type& base = type.base();
    if (base.kind == TypeKind::select && !is_written_by_name(type)) return;
    const bool is_text =
        !base.is_aggregate() && base.kind != TypeKind::select && base.kind != TypeKind::entity;
    output_.write(fmt::format(
        "<xs:element name=\"{0}\" nillable=\"true\"><xs:complexType><xs:{1}Content>\n"
        "  <xs:extension base=\"{2}\"><xs:attributeGroup ref=\"t:instance-attributes\"/></xs:extension>\n"
        "</xs:{1}Content></xs:complexType></xs:element>\n",
        unprefixed(names_.wrapper(type)), is_text ? "simple" : "complex", type_name(type)));
  }

  // A select leaves no element of its own, but a type that merely renames one may.
  static bool is_written_by_name(const DefinedType& type) {
    return type.underlying->kind != TypeKind::select;
  }

  std::string type_name(const DefinedType& type) {
    const Type& underlying = *type.underlying;
    if (underlying.kind == TypeKind::select) {
      return define(names_.local(type.name), [&] { return sequence_type(group_name(type), "", ""); });
    }
    if (underlying.kind != TypeKind::enumeration) return type_name(underlying);
    return define(
        names_.local(type.name),
        [&] {
          std::string text = "  <xs:restriction base=\"xs:string\">\n";
          for (const std::string_view item : underlying.choices->items) {
            text += fmt::format("    <xs:enumeration value=\"{}\"/>\n", to_lower(item));
          }
          return text + "  </xs:restriction>\n";
        },
        "simpleType");
  }

  std::string type_name(const Type& type) {
    if (type.kind == TypeKind::defined) return type_name(*type.defined);
    if (type.kind == TypeKind::entity) {
      return define(names_.local(type.entity->name) + "-reference",
                    [&] { return sequence_type(group_name(*type.entity), "", ""); });
    }
    if (!type.is_aggregate()) return std::string(built_in_xsd_type(type.kind));

    const Type* member = type.element;
    while (member->is_aggregate()) member = member->element;
    const std::string group = group_name(*member);
    const bool is_flat = member == type.element && !type.optional_elements;
    const std::optional<std::int64_t> lower = is_flat && type.kind != TypeKind::array ? type.lower.value : 0;
    const std::int64_t least = std::max<std::int64_t>(lower.value_or(0), 0);
    const bool is_bounded =
        is_flat && type.kind != TypeKind::array && type.upper.value >= std::max(least, {1});
    const std::string most = is_bounded ? std::to_string(type.upper.value.value_or(0)) : "unbounded";
    return define(fmt::format("Seq-{}-{}-{}", unprefixed(group), least, most), [&] {
      return sequence_type(
          group, fmt::format(R"( minOccurs="{}" maxOccurs="{}")", least, most),
          fmt::format("  <xs:anyAttribute namespace=\"{}\" processContents=\"lax\"/>\n", common_namespace));
    });
  }

  static std::string sequence_type(std::string_view group, std::string_view occurs, std::string_view rest) {
    return fmt::format("  <xs:group ref=\"{}\"{}/>\n{}", group, occurs, rest);
  }

  // A group is the choice of the elements that can stand for a value of a type.
  std::string group_name(const Type& type) {
    if (type.kind == TypeKind::entity) return group_name(*type.entity);
    if (type.kind == TypeKind::defined) return group_name(*type.defined);
    return define_group(
        "common-wrapper", [] { return std::set<std::string>(); }, true);
  }

  std::string group_name(const Entity& entity) {
    return define_group(
        names_.local(entity.name), [&] { return elements_of(std::array{&entity}); }, true);
  }

  std::string group_name(const DefinedType& type) {
    const Type& base = type.base();
    if (base.kind == TypeKind::entity) return group_name(*base.entity);
    if (base.kind != TypeKind::select) {
      return define_group(
          names_.local(type.name), [&] { return std::set{names_.wrapper(type)}; }, false);
    }
    const auto members = [&] {
      std::set<std::string> elements = elements_of(base.choices->entities);
      for (const DefinedType* candidate : types_) {
        const auto is_kind_of = [&](const DefinedType* member) { return candidate->is_a(*member); };
        const std::span named = base.choices->types;
        if (std::any_of(named.begin(), named.end(), is_kind_of)) elements.insert(names_.wrapper(*candidate));
      }
      return elements;
    };
    return define_group(names_.local(type.name), members, true);
  }

  [[nodiscard]] std::set<std::string> elements_of(std::span<const Entity* const> roots) const {
    std::set<std::string> elements;
    std::set<const Entity*> seen(roots.begin(), roots.end());
    std::vector<const Entity*> pending(roots.begin(), roots.end());
    while (!pending.empty()) {
      const Entity* entity = pending.back();
      pending.pop_back();
      if (schema_.find_entity(entity->name) == entity) elements.insert(names_.entity(*entity));
      for (const Entity* subtype : entity->subtypes) {
        if (seen.insert(subtype).second) pending.push_back(subtype);
      }
    }
    return elements;
  }

  std::string define_group(const std::string& name, const std::function<std::set<std::string>()>& elements,
                           bool is_open) {
    const auto body = [&] {
      std::string text = "  <xs:choice>\n";
      for (const std::string& element : elements())
        text += fmt::format("    <xs:element ref=\"{}\"/>\n", element);
      if (is_open) {
        text += fmt::format("    <xs:any namespace=\"{} {}\" processContents=\"lax\"/>\n", common_namespace,
                            extension_namespace);
      }
      return text + "  </xs:choice>\n";
    };
    return define(name + "-group", body, "group");
  }

  // Adds a named definition unless it is there, and returns the name with its prefix.
  std::string define(const std::string& name, const std::function<std::string()>& body,
                     std::string_view kind = "complexType") {
    const auto [place, is_new] = definitions_.try_emplace(name);
    if (is_new) place->second = fmt::format("<xs:{0} name=\"{1}\">\n{2}</xs:{0}>\n", kind, name, body());
    return "t:" + name;
  }

  const express::Schema& schema_;
  Output& output_;
  ElementNames names_{Configuration::default_binding};
  std::vector<const Entity*> entities_;
  std::vector<const DefinedType*> types_;
  std::map<std::string, std::string> definitions_;
};

}  // namespace

void write_xsd(const Header& header, const WriteContext& context, const XmlOptions& options) {
  const express::Schema& schema = context.schema ? *context.schema : context.schemas.require(header);
  XsdWriter(schema, context.output).write(target_of(&schema, header, context.schemas, options));
}

}  // namespace step::part28
