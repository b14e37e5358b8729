#pragma once

#include <deque>

#include "formats/part28/read/numbering.hpp"
#include "formats/part28/read/vocabulary.hpp"

namespace step::part28 {

// An element that defines an instance.
struct Definition {
  XmlNode element;
  const RecordLayout* shape;  // null for an instance in the extension
  Id id;
  // A reference with content defines nothing itself, but others may refer to the instances inside it.
  bool is_reference = false;
};

// Tells which instance an element defines or refers to. Definitions are only queued here, so that instances
// may nest to any depth without recursion.
class InstanceFinder {
 public:
  // `missing_schema` is for when an element needs a schema and there is none.
  InstanceFinder(const express::Schema* schema, Diagnostic missing_schema, NumberedId highest_id,
                 bool implies_types)
      : vocabulary_(schema),
        missing_schema_(std::move(missing_schema)),
        numbering_(highest_id),
        implies_types_(implies_types) {}

  // Forgets the ids and the definitions that it has met.
  void start_afresh(NumberedId highest_id) {
    numbering_ = Numbering(highest_id);
    definitions_.clear();
  }
  void enter(const Fragment& fragment) { fragment_ = &fragment; }
  [[nodiscard]] const Fragment& fragment() const { return *fragment_; }
  Vocabulary& vocabulary() { return vocabulary_; }
  Numbering& numbering() { return numbering_; }

  // For an element that is named for its entity.
  Id instance(XmlNode element, const Marks& marks);
  Id reference(XmlNode element, const Marks& marks);
  // Whether an accessor is itself the instance, as in ifcXML4, and does not hold it in a child.
  bool is_instance(XmlNode accessor, const Marks& marks, const express::Type& type);
  // For such an accessor.
  Id accessor_instance(XmlNode accessor, const Marks& marks, const express::Type& type);
  // The instances of an inverse attribute.
  std::vector<Id> instances_in(XmlNode accessor, const express::Type& type);

  std::optional<Definition> next_definition();
  [[noreturn]] void fail_unknown(XmlNode element, std::string_view name, std::string_view what) const;

 private:
  Id define(XmlNode element, const Marks& marks, const RecordLayout* shape);
  const RecordLayout& shape_named(XmlNode element, std::string_view name);
  const RecordLayout& complex_shape(XmlNode element);

  Vocabulary vocabulary_;
  Diagnostic missing_schema_;
  Numbering numbering_;
  bool implies_types_;  // an empty accessor is then an instance of the declared type
  const Fragment* fragment_ = nullptr;
  std::deque<Definition> definitions_;
};

constexpr bool is_complex_element(std::string_view local_name) { return local_name == "complexEntity"; }

}  // namespace step::part28
