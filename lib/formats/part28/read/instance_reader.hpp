#pragma once

#include "formats/part28/read/value_reader.hpp"

namespace step::part28 {

// What inverse attributes say about explicit ones. ifcXML4 puts a relationship inside the inverse attribute
// of the object that it relates, and leaves out the attribute that points back.
using InverseLinks = std::map<std::pair<Id, const express::Attribute*>, std::vector<Id>>;

// Builds instances from their elements.
class InstanceReader {
 public:
  // `known` is what an earlier reading of the same document found.
  InstanceReader(InstanceFinder& finder, Builder& builder, const InverseLinks& known)
      : finder_(finder), builder_(builder), values_(finder, builder), known_links_(known) {}

  // Reads a child of a unit, and then the instances nested in it.
  void read(XmlNode element);

  InverseLinks take_links() { return std::move(found_links_); }

 private:
  // Where the value of an attribute is: in an accessor, or in an XML attribute of the element.
  struct Given {
    XmlNode element;
    const char* text = nullptr;
  };

  void build(const Definition& definition);
  void build_raw(const Definition& definition);
  void gather(const Definition& definition, XmlNode element, std::size_t from);
  void give(const Definition& definition, std::string_view name, Given given, std::size_t& from);
  void build_value(Id id, const express::Slot& slot, Given given);

  InstanceFinder& finder_;
  Builder& builder_;
  ValueReader values_;
  const InverseLinks& known_links_;
  InverseLinks found_links_;
  std::vector<Given> given_;  // for each slot of the instance at hand
};

}  // namespace step::part28
