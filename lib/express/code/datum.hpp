#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "express/schema.hpp"

namespace step::express {

// In this order, AND is the minimum and OR the maximum.
enum class Logical : std::uint8_t { no, unknown, yes };

constexpr Logical to_logical(bool truth) { return truth ? Logical::yes : Logical::no; }
constexpr Logical operator!(Logical value) { return static_cast<Logical>(2 - static_cast<int>(value)); }

// Ends an evaluation that cannot give an answer. Whoever asked reports the rule as unchecked.
struct Undecided {
  std::string reason;
  bool over_budget = false;
};

struct InstanceForm;
struct ProbePath;
class Aggregate;
struct BuiltInstance;

// A value while rules run. Copies share what is on the heap, and are for one thread only.
class Datum {
 public:
  enum class Sort : std::uint8_t {
    indeterminate,
    logical,
    integer,
    real,
    instance,  // of the file
    probe,     // see eval/probe.hpp
    string,
    binary,  // a character for each bit
    enumeration,
    aggregate,
    built,  // an instance made by a constructor
  };

  struct Object {
    Object() = default;
    Object(const Object& other) : depth(other.depth) {}
    virtual ~Object() = default;
    // Keeps values shallow enough to compare and destroy them by recursion.
    void hold(const Datum& part) {
      if (part.on_heap() && part.payload_.object->depth >= depth) deepen(part.payload_.object->depth + 1);
    }
    void deepen(std::uint32_t to);

    std::uint32_t references = 1;
    std::uint32_t depth = 0;
  };

  Datum() = default;
  Datum(Logical value) : sort_(Sort::logical) { payload_.bits = static_cast<std::uint64_t>(value); }
  static Datum of_integer(std::int64_t value) { return {Sort::integer, {.integer = value}}; }
  // Indeterminate unless finite.
  static Datum of_real(double value);
  static Datum of_instance(std::uint32_t index) { return {Sort::instance, {.bits = index}}; }
  static Datum of_probe(ProbePath* path) { return {Sort::probe, {.path = path}}; }
  static Datum of_text(std::string text, Sort sort = Sort::string);
  // TypeKind::aggregate is for an initializer, which takes the kind of wherever it goes.
  static Datum of_aggregate(TypeKind kind);
  static Datum of_aggregate(TypeKind kind, std::vector<Datum> elements);
  static Datum of_parts(const InstanceForm& form, std::vector<Datum> values);

  // In a large unit the compiler stops inlining, and these are most of what an evaluation does.
  [[gnu::always_inline]] Datum(const Datum& other)
      : sort_(other.sort_), kind_(other.kind_), tag_(other.tag_), payload_(other.payload_) {
    if (on_heap()) ++payload_.object->references;
  }
  [[gnu::always_inline]] Datum(Datum&& other) noexcept
      : sort_(std::exchange(other.sort_, Sort::indeterminate)),
        kind_(other.kind_),
        tag_(other.tag_),
        payload_(other.payload_) {}
  [[gnu::always_inline]] Datum& operator=(Datum other) noexcept {
    std::swap(sort_, other.sort_);
    std::swap(payload_, other.payload_);
    kind_ = other.kind_;
    tag_ = other.tag_;
    return *this;
  }
  [[gnu::always_inline]] ~Datum() {
    if (on_heap() && --payload_.object->references == 0) destroy(payload_.object, sort_);
  }

  void clear() {
    const Sort was = std::exchange(sort_, Sort::indeterminate);
    kind_ = TypeKind::aggregate;
    tag_ = 0;
    if (was >= Sort::string && --payload_.object->references == 0) destroy(payload_.object, was);
  }

  [[nodiscard]] Sort sort() const { return sort_; }
  [[nodiscard]] bool is(Sort sort) const { return sort_ == sort; }
  [[nodiscard]] bool exists() const { return sort_ != Sort::indeterminate; }
  [[nodiscard]] bool is_number() const { return is(Sort::integer) || is(Sort::real); }
  [[nodiscard]] bool is_text() const { return sort_ >= Sort::string && sort_ <= Sort::enumeration; }
  [[nodiscard]] bool is_entity() const { return is(Sort::instance) || is(Sort::built); }
  [[nodiscard]] bool is_aggregate() const { return is(Sort::aggregate); }

  // UNKNOWN for any other sort.
  [[nodiscard]] Logical logical() const {
    return is(Sort::logical) ? static_cast<Logical>(payload_.bits) : Logical::unknown;
  }
  // An integer, or a real that is one.
  [[nodiscard]] std::optional<std::int64_t> whole_number() const;
  // These need the right sort.
  [[nodiscard]] std::int64_t integer() const { return payload_.integer; }
  [[nodiscard]] double number() const {
    return is(Sort::real) ? payload_.real : static_cast<double>(payload_.integer);
  }
  [[nodiscard]] std::uint32_t index() const { return static_cast<std::uint32_t>(payload_.bits); }
  [[nodiscard]] ProbePath& path() const { return *payload_.path; }
  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] const Aggregate& aggregate() const;
  [[nodiscard]] const std::vector<Datum>& elements() const;
  [[nodiscard]] const BuiltInstance& built() const;
  // These first make a copy if the value is shared.
  Aggregate& edit_aggregate();
  BuiltInstance& edit_built();
  // Whether one is a copy of the other. Only for texts and aggregates.
  [[nodiscard]] bool is_copy_of(const Datum& other) const {
    return payload_.object == other.payload_.object && kind_ == other.kind_ && tag_ == other.tag_;
  }
  [[nodiscard]] bool is_shared() const { return payload_.object->references > 1; }

  [[nodiscard]] TypeKind kind() const { return kind_; }
  void set_kind(TypeKind kind) { kind_ = kind; }
  [[nodiscard]] bool is_unordered() const { return kind_ == TypeKind::set || kind_ == TypeKind::bag; }
  // The index of the value's defined type, if it has one.
  [[nodiscard]] std::optional<std::uint32_t> type() const {
    return tag_ == 0 ? std::nullopt : std::optional(tag_ - 1);
  }
  void set_type(const DefinedType& type) { tag_ = type.index + 1; }

  // Equal for values that are instance equal.
  [[nodiscard]] std::uint64_t hash() const;

 private:
  union Payload {
    std::uint64_t bits;
    std::int64_t integer;
    double real;
    ProbePath* path;
    Object* object;
  };
  struct Text;

  Datum(Sort sort, Payload payload) : sort_(sort), payload_(payload) {}
  [[nodiscard]] bool on_heap() const { return sort_ >= Sort::string; }
  static void destroy(Object* object, Sort sort);
  void unshare_aggregate();

  Sort sort_ = Sort::indeterminate;
  TypeKind kind_ = TypeKind::aggregate;
  std::uint32_t tag_ = 0;
  Payload payload_{};
};

struct Datum::Text : Object {
  std::string text;
  mutable std::uint64_t hash = 0;
};

class Aggregate : public Datum::Object {
 public:
  struct Bounds {
    std::int64_t low = 0;  // of an array, its first index
    std::optional<std::int64_t> high;
    // For a bound that is an expression, which runs only when asked for, since it may read the aggregate.
    const Type* declared = nullptr;
    const Declaration* owner = nullptr;
    std::optional<std::uint32_t> self{};
  };

  [[nodiscard]] const std::vector<Datum>& elements() const { return elements_; }
  [[gnu::always_inline]] void append(Datum element) {
    hold(element);
    if (elements_.size() == elements_.capacity()) grow();
    elements_.push_back(std::move(element));
  }
  void reserve(std::size_t count) { elements_.reserve(count); }
  void assign(std::vector<Datum> elements);
  // For changes other than appending; call hold() with what is put in.
  std::vector<Datum>& edit();
  // How many elements are instance equal to `element`, up to `most`. Large aggregates keep a hash table for
  // it.
  [[nodiscard]] std::size_t count(const Datum& element, std::size_t most = SIZE_MAX) const;
  [[nodiscard]] bool contains(const Datum& element) const {
    if (!element.is(Datum::Sort::instance) || elements_.size() > most_scanned) return count(element, 1) != 0;
    for (const Datum& other : elements_)
      if (other.index() == element.index() && other.is(Datum::Sort::instance)) return true;
    return false;
  }
  [[nodiscard]] bool has_gaps() const;

  std::optional<Bounds> bounds;

 private:
  friend Datum;
  class Spares;
  static constexpr std::size_t most_scanned = 32;

  void grow();
  void index_new_elements() const;

  std::vector<Datum> elements_;
  struct Bucket {
    std::uint32_t first = 0;  // position, from 1
    std::uint32_t count = 0;
  };
  mutable std::vector<Bucket> buckets_;
  mutable std::size_t indexed_ = 0;
  mutable std::size_t searches_ = 0;
  mutable std::size_t without_gaps_ = 0;  // so many of the first elements exist
};

struct BuiltInstance : Datum::Object {
  const InstanceForm* form = nullptr;
  std::vector<Datum> values;  // one for each of the form's stored slots
};

inline const std::string& Datum::text() const { return static_cast<const Text*>(payload_.object)->text; }
inline const Aggregate& Datum::aggregate() const { return *static_cast<const Aggregate*>(payload_.object); }
inline const std::vector<Datum>& Datum::elements() const { return aggregate().elements(); }
inline Aggregate& Datum::edit_aggregate() {
  if (is_shared()) unshare_aggregate();
  return *static_cast<Aggregate*>(payload_.object);
}
inline const BuiltInstance& Datum::built() const {
  return *static_cast<const BuiltInstance*>(payload_.object);
}

// The operator :=: of EXPRESS.
Logical instance_equal(const Datum& a, const Datum& b);

constexpr std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t more) {
  hash = (hash ^ hash >> 29 ^ more) * 0x9E3779B97F4A7C15;
  return hash ^ hash >> 32;
}

}  // namespace step::express
