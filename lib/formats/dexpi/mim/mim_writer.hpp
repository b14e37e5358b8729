#pragma once

#include <span>
#include <unordered_map>

#include "express/known_name.hpp"
#include "model/builder.hpp"

namespace step::dexpi {

struct Ref {
  Id id = 0;
  explicit operator bool() const { return id != 0; }
};

// A value to be written, which points into what it was made from. The default is unset.
struct Argument {
  enum class Kind : char { unset, derived, text, real, integer, item, reference, references, list, typed };

  Argument() = default;
  Argument(std::string_view value) : kind(Kind::text), text(value) {}
  Argument(const std::string& value) : kind(Kind::text), text(value) {}
  Argument(const char* value) : kind(Kind::text), text(value) {}
  Argument(double value) : kind(Kind::real), number(value) {}
  Argument(int value) : kind(Kind::integer), number(value) {}
  Argument(Ref value) : kind(Kind::reference), id(value.id) {}
  Argument(const std::vector<Ref>& values) : kind(Kind::references), references(values) {}
  static Argument derived() { return of(Kind::derived, {}); }
  static Argument item(std::string_view name) { return name.empty() ? Argument() : of(Kind::item, name); }
  static Argument optional(std::string_view text) { return text.empty() ? Argument() : text; }
  static Argument list(const std::initializer_list<Argument>& members) { return of(Kind::list, {}, members); }
  static Argument typed(std::string_view type, const Argument& inner) {
    return of(Kind::typed, type, {&inner, 1});
  }

  Kind kind = Kind::unset;
  std::string_view text;
  double number = 0;
  Id id = 0;
  std::span<const Ref> references;
  const Argument* members = nullptr;
  std::size_t size = 0;

 private:
  static Argument of(Kind kind, std::string_view text, std::span<const Argument> members = {});
};

using Arguments = std::initializer_list<Argument>;

// Numbers instances as it writes them: out.add("PRODUCT", {"P-1", "pump", {}, Argument::list({context})}).
class MimWriter {
 public:
  struct Part {
    EntityName entity;
    Arguments arguments{};
  };

  explicit MimWriter(Builder& builder) : builder_(builder) {}

  Ref add(EntityName entity, Arguments arguments) { return add_complex({{entity, arguments}}); }
  Ref add_complex(std::initializer_list<Part> parts);
  // Written once, however often it is asked for.
  Ref shared(EntityName entity, Arguments arguments) { return shared_complex({{entity, arguments}}); }
  Ref shared_complex(std::initializer_list<Part> parts);
  Ref identified(Ref instance, std::string_view id);

  Position position;  // in the XML, of what is being written

 private:
  void write(const Argument& argument);

  Builder& builder_;
  Id last_ = 0;
  std::unordered_map<std::string, Ref> shared_;
};

}  // namespace step::dexpi
