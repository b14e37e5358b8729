#pragma once

#include "express/schema.hpp"
#include "formats/part28/part28.hpp"

namespace step::part28 {

constexpr std::string_view common_namespace = "urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common";
constexpr std::string_view extension_namespace = "urn:stepkit:part28:1";
constexpr std::string_view ap239_arm = "ap239_product_life_cycle_support_arm";
// The hyphen keeps it apart from every EXPRESS name.
constexpr std::string_view raw_instance = "raw-instance";
// An array with unset members may be this long. The reader fills the gaps, and must not be made to fill
// memory.
constexpr std::size_t longest_sparse_array = 65536;

// What a configuration calls the parts of a schema in XML. Names come with their prefixes.
class ElementNames {
 public:
  explicit ElementNames(Configuration configuration)
      : is_default_(configuration == Configuration::default_binding) {}

  [[nodiscard]] bool is_default() const { return is_default_; }

  // An EXPRESS name, without a prefix.
  [[nodiscard]] std::string local(std::string_view name) const;
  [[nodiscard]] std::string common(std::string_view name) const;
  [[nodiscard]] std::string entity(const express::Entity& entity) const;
  // The element for `slot`, which is one of `slots`.
  [[nodiscard]] std::string accessor(std::span<const express::Slot> slots, const express::Slot& slot) const;
  // The element for a value of that type in a select or an aggregate.
  [[nodiscard]] std::string wrapper(const express::DefinedType& type) const;
  // The same for a type as written; empty for one whose values name their own elements.
  [[nodiscard]] std::string wrapper(const express::Type& type) const;

 private:
  bool is_default_;
};

// Whether an accessor that is left out stands for `*` rather than for `$`.
bool is_derived(const express::Schema& schema, const express::Slot& slot);

// The schema that a document says it follows.
struct TargetSchema {
  std::string name;  // in upper case
  std::string uri;
};

TargetSchema target_of(const express::Schema* schema, const Header& header, const SchemaFinder& schemas,
                       const XmlOptions& options);

}  // namespace step::part28
