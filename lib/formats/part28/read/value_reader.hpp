#pragma once

#include "formats/part28/read/instance_finder.hpp"
#include "model/builder.hpp"

namespace step::part28 {

// Builds values from elements and XML attributes, guided by their types. Each recursive call opens a list or
// a typed value, so the builder's limit on nesting bounds the stack.
class ValueReader {
 public:
  ValueReader(InstanceFinder& finder, Builder& builder) : finder_(finder), builder_(builder) {}

  // The value that an accessor or a wrapper holds.
  void content(XmlNode element, const express::Type& type);
  // The value of an XML attribute of `element`.
  void text(XmlNode element, std::string_view text, const express::Type& type);
  // A value in the extension, which needs no schema.
  void raw(XmlNode element);

  // The next aggregate also gets those of these references that it lacks.
  void also_add(std::span<const Id> ids) { extra_ = ids; }

 private:
  struct Member {
    XmlNode element;
    Marks marks;
    std::vector<std::int64_t> place;
  };

  void content(XmlNode element, const Marks& marks, const express::Type& type);
  bool usual_content(XmlNode element, const express::Type& type);
  bool usual_reference(XmlNode element);
  void choice(XmlNode accessor, const Marks& marks, const express::Type& type);
  void member(XmlNode element, const Marks& marks, const express::Type& type);
  void typed(XmlNode element, const Marks& marks, std::string_view name);
  void simple(XmlNode element, std::string_view text, const express::Type& type);
  void real(XmlNode element, std::string_view text);
  void binary(XmlNode element, std::string_view text);

  // In aggregate_reader.cpp.
  void aggregate(XmlNode element, const Marks& marks, const express::Type& type);
  std::vector<Member> placed_members(XmlNode element);
  bool unplaced_members(XmlNode element, const express::Type& type);
  void rows(std::span<const Member> members, const express::Type& type, std::size_t level);
  void sparse_array(XmlNode element, const Marks& marks, std::span<const Member> members,
                    const express::Type& type);
  void list_of_values(XmlNode element, std::span<const std::string_view> words, const express::Type& type,
                      std::span<const std::int64_t> sizes);
  std::vector<std::int64_t> integers(XmlNode element, std::string_view text) const;
  void end_aggregate(std::size_t first_token, std::span<const Id> extra);

  [[nodiscard]] const Fragment& fragment() const { return finder_.fragment(); }

  InstanceFinder& finder_;
  Builder& builder_;
  std::span<const Id> extra_;
  bool has_decimal_commas_ = false;
  std::string scratch_;
};

}  // namespace step::part28
