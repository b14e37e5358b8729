#include "shape/part_text.hpp"

#include <fmt/format.h>

#include <cmath>
#include <unordered_map>

#include "model/id_set.hpp"
#include "product/units.hpp"

namespace step::shape {
namespace {

class PartTextWriter {
 public:
  PartTextWriter(express::Population& data, const ShapePart& part) : data_(data), part_(part) {}

  PartText write() {
    text_ =
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n";
    for (const Instance body : part_.bodies) number_of(body.id(), body);
    const std::size_t body_count = ids_.size();
    for (std::size_t next = 0; next < ids_.size(); ++next) write_instance(next);
    write_representation(body_count);
    text_ += "ENDSEC;\nEND-ISO-10303-21;\n";
    return {std::move(text_), std::move(ids_), body_count};
  }

 private:
  std::size_t number_of(Id id, Instance user) {
    const auto [entry, is_new] = numbers_.try_emplace(id, ids_.size() + 1);
    if (is_new && !data_.model().find(id))
      throw Error(fmt::format("#{} refers to #{}, which is not in the file", user.id(), id));
    if (is_new) ids_.push_back(id);
    return entry->second;
  }

  void write_instance(std::size_t place) {
    const Instance instance = data_.model().find(ids_[place]);
    fmt::format_to(std::back_inserter(text_), "#{}={}", place + 1, instance.is_complex() ? "(" : "");
    for (const Record record : instance.records()) {
      text_ += record.type.name();
      write_value(record.arguments, instance);
    }
    text_ += instance.is_complex() ? ");\n" : ";\n";
  }

  void write_value(Value value, Instance owner) {
    switch (value.kind()) {
      case Kind::reference:
        (text_ += '#') += fmt::format_int(number_of(*value.reference(), owner)).c_str();
        break;
      case Kind::list:
        text_ += '(';
        for (const Value member : value) {
          if (text_.back() != '(') text_ += ',';
          write_value(member, owner);
        }
        text_ += ')';
        break;
      case Kind::typed:
        (text_ += value.type().name()) += '(';
        write_value(value.inner(), owner);
        text_ += ')';
        break;
      case Kind::integer:
      case Kind::real: text_ += value.text(); break;
      case Kind::enumeration: ((text_ += '.') += value.text()) += '.'; break;
      case Kind::derived: text_ += '*'; break;
      // Names mean nothing to the kernel, and their encodings trouble it.
      case Kind::string: text_ += "''"; break;
      default: text_ += '$';
    }
  }

  // In millimetres. Without it the kernel would take its own default, which suits no unit in particular.
  double uncertainty(product::Units& units) {
    constexpr double usual = 1e-4;
    const Instance context = data_.follow(part_.representation, "context_of_items");
    for (const Instance measure : data_.members(context, "uncertainty")) {
      const double length = data_.get(measure, "value_component").untyped().number().value_or(0) *
                            units.of(data_.follow(measure, "unit_component")).size("m") * 1000;
      if (std::isfinite(length) && length > 0) return length;
    }
    return usual;
  }

  // The units are restated as plain factors, so that the kernel cannot read them otherwise than we do.
  void write_representation(std::size_t body_count) {
    product::Units units(data_);
    const double radians = units.of_representation(part_.representation, "PLANE_ANGLE_MEASURE").factor;
    std::string bodies;
    for (std::size_t i = 1; i <= body_count; ++i) bodies += fmt::format("{}#{}", i > 1 ? "," : "", i);
    const std::size_t n = ids_.size();
    text_ += fmt::format(
        "#{0}=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n"
        "#{1}=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({11:.17E}),#{0});\n"
        "#{2}=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n"
        "#{3}=(CONVERSION_BASED_UNIT('length',#{1})LENGTH_UNIT()NAMED_UNIT(#{2}));\n"
        "#{4}=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));\n"
        "#{5}=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE({12:.17E}),#{4});\n"
        "#{6}=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);\n"
        "#{7}=(CONVERSION_BASED_UNIT('angle',#{5})NAMED_UNIT(#{6})PLANE_ANGLE_UNIT());\n"
        "#{8}=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({13:.17E}),#{0},'','');\n"
        "#{9}=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#{8}))"
        "GLOBAL_UNIT_ASSIGNED_CONTEXT((#{3},#{7}))REPRESENTATION_CONTEXT('',''));\n"
        "#{10}=SHAPE_REPRESENTATION('',({14}),#{9});\n",
        n + 1, n + 2, n + 3, n + 4, n + 5, n + 6, n + 7, n + 8, n + 9, n + 10, n + 11, part_.millimetres,
        std::isfinite(radians) && radians > 0 ? radians : 1.0, uncertainty(units), bodies);
  }

  express::Population& data_;
  const ShapePart& part_;
  std::string text_;
  std::vector<Id> ids_;
  std::unordered_map<Id, std::size_t> numbers_;
};

}  // namespace

PartText part_text(express::Population& data, const ShapePart& part) {
  return PartTextWriter(data, part).write();
}

std::size_t cost_of(const Model& model, const ShapePart& part) {
  // Bodies, shells and their faces tell enough, and are a small share of the whole.
  constexpr int depth_of_faces = 3;
  std::vector<Instance> level = part.bodies;
  IdSet seen;
  std::size_t cost = 0;
  for (int depth = 0; depth <= depth_of_faces; ++depth) {
    std::vector<Instance> next;
    for (const Instance instance : level) {
      cost += instance.tokens().size();
      if (depth == depth_of_faces) continue;
      instance.for_each_reference([&](Id id) {
        if (seen.insert(id)) next.push_back(model.find(id));
      });
    }
    level = std::move(next);
  }
  return cost;
}

}  // namespace step::shape
