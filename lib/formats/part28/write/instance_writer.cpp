#include "formats/part28/write/instance_writer.hpp"

#include <fmt/format.h>

#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "base/xml_text.hpp"
#include "formats/part28/lexical.hpp"

namespace step::part28 {
namespace {

using express::TypeKind;

std::string_view logical_word(Value value, bool may_be_unknown) {
  if (!value.is(Kind::enumeration)) return {};
  if (value.text() == "T") return "true";
  if (value.text() == "F") return "false";
  return may_be_unknown && value.text() == "U" ? "unknown" : "";
}

bool is_item_of(const express::Type& enumeration, Value value) {
  const std::span items = enumeration.choices->items;
  return value.is(Kind::enumeration) && std::any_of(items.begin(), items.end(), [&](std::string_view item) {
           return equal_ignoring_case(item, value.text());
         });
}

std::string_view raw_text_element(Kind kind) {
  switch (kind) {
    case Kind::integer: return "x:integer";
    case Kind::real: return "x:real";
    case Kind::enumeration: return "x:enum";
    case Kind::binary: return "x:binary";
    default: return "x:external";
  }
}

}  // namespace

void InstanceWriter::write(const Batch& batch, std::vector<Prepared::Warning>& warnings) {
  out_.clear();
  pending_.holes.clear();
  elements_.clear();
  for (const Instance instance : batch) {
    const std::size_t text_before = out_.size();
    const std::size_t holes_before = pending_.holes.size();
    misfit_ = nullptr;
    had_control_character_ = false;
    elements_.push_back(instance.is_complex() ? complex(instance) : simple(instance));
    if (elements_.back() == raw_element) {
      out_.truncate(text_before);
      pending_.holes.truncate(holes_before);
      raw(instance);
      if (forms_.binding().schema()) warnings.push_back({instance, explain_raw(instance)});
    }
    out_ += '\n';
    if (!had_control_character_) continue;
    warnings.push_back(
        {instance,
         {.message = fmt::format(
              "#{} has a control character, which XML can hold only in stepkit's extension", instance.id()),
          .kind = "control characters in XML"}});
  }
}

void InstanceWriter::start_instance(const Tags& tags, Id id) {
  out_ += tags.start;
  out_ += " id=\"i";
  append_decimal(out_, id);
  out_ += '"';
}

ElementCode InstanceWriter::simple(Instance instance) {
  const RecordForm* form = forms_.simple(instance.type());
  if (!form) return raw_element;
  start_instance(form->tags, instance.id());
  return accessors(*form, instance.arguments()) ? first_entity_element + form->entity->index : raw_element;
}

ElementCode InstanceWriter::complex(Instance instance) {
  const ComplexForm* form = forms_.complex(instance);
  if (!form) return raw_element;
  std::vector<Value> arguments;
  arguments.reserve(form->parts.size());
  for (const Record record : instance.records()) arguments.push_back(record.arguments);
  start_instance(complex_tags_, instance.id());
  out_ += form->attributes;
  out_ += '>';
  for (const ComplexForm::Part& part : form->parts) {
    out_ += part.form.tags.start;
    if (!accessors(part.form, arguments[part.record])) return raw_element;
  }
  out_ += complex_tags_.end;
  return complex_element;
}

bool InstanceWriter::accessors(const RecordForm& form, Value arguments) {
  if (arguments.size() != form.slots.size()) return false;
  out_ += '>';
  const SlotForm* next = form.slots.data();
  for (const Value value : arguments) {
    const SlotForm& slot = *next++;
    if (value.is(slot.left_out)) continue;
    if (element(slot.tags, *slot.type, value)) continue;
    misfit_ = slot.slot;
    return false;
  }
  out_ += form.tags.end;
  return true;
}

bool InstanceWriter::element(const Tags& tags, const TypeForm& type, Value value, const Place* place) {
  out_ += tags.start;
  if (place) number_list("pos", *place);
  if (!content(type, value)) return false;
  out_ += tags.end;
  return true;
}

// Ends the open start tag, which some types add attributes to.
bool InstanceWriter::content(const TypeForm& type, Value value) {
  if (type.member) return aggregate(type, value);
  if (type.base->kind == TypeKind::binary) return binary(value);
  out_ += '>';
  if (type.base->kind == TypeKind::entity || type.base->kind == TypeKind::select) {
    return chosen(*type.base, value);
  }
  return simple_text(*type.base, value);
}

bool InstanceWriter::member(const TypeForm& type, Value value, const Place* place) {
  return type.wrapper.start.empty() ? chosen(*type.base, value, place)
                                    : element(type.wrapper, type, value, place);
}

// A value that names its own element: a reference, or a typed value in a select.
bool InstanceWriter::chosen(const express::Type& type, Value value, const Place* place) {
  const bool is_select = type.kind == TypeKind::select;
  if (const std::optional<Id> target = value.reference()) {
    reference(*target, place);
    return is_select || type.kind == TypeKind::entity;
  }
  const TypeForm* named = is_select && value.is(Kind::typed) ? forms_.defined(value.type()) : nullptr;
  return named && element(named->wrapper, *named, value.inner(), place);
}

bool InstanceWriter::aggregate(const TypeForm& type, Value value) {
  if (!value.is(Kind::list)) return false;
  out_ += type.aggregate_attributes;
  if (type.base->kind == TypeKind::array) {
    Place sizes;
    for (Value row = value; sizes.size() < type.levels; row = row[0]) sizes.push_back(row.size());
    number_list(names_.common("arraySize"), sizes);
  }
  out_ += '>';
  if (type.levels > 1 || type.base->optional_elements || !names_.is_default()) {
    Place place;
    return rows(type, value, place);
  }
  return std::all_of(value.begin(), value.end(), [&](Value item) { return member(*type.member, item); });
}

// The members of all levels side by side, each with its place. An empty row would leave no trace.
bool InstanceWriter::rows(const TypeForm& type, Value list, Place& place) {
  const bool may_be_sparse =
      type.levels == 1 && type.base->optional_elements && list.size() <= longest_sparse_array;
  place.push_back(0);
  for (const Value item : list) {
    const bool fits = place.size() < type.levels
                          ? item.size() > 0 && rows(type, item, place)
                          : (may_be_sparse && item.is(Kind::unset)) || member(*type.member, item, &place);
    if (!fits) return false;
    ++place.back();
  }
  place.pop_back();
  return true;
}

bool InstanceWriter::simple_text(const express::Type& type, Value value) {
  switch (type.kind) {
    case TypeKind::real: out_ += value.text(); return value.is_number();
    case TypeKind::integer: out_ += value.text(); return value.integer().has_value();
    case TypeKind::string: string(value); return value.is(Kind::string);
    case TypeKind::number: {
      const std::optional<std::string> text =
          value.is_number() ? without_exponent(value.text()) : std::nullopt;
      out_ += text.value_or("");
      return text.has_value();
    }
    case TypeKind::boolean:
    case TypeKind::logical: {
      const std::string_view word = logical_word(value, type.kind == TypeKind::logical);
      out_ += word;
      return !word.empty();
    }
    case TypeKind::enumeration:
      for (const char c : value.text()) out_ += to_lower(c);
      return is_item_of(type, value);
    default: return false;
  }
}

bool InstanceWriter::binary(Value value) {
  const std::optional<HexBinary> hex = value.is(Kind::binary) ? to_hex_binary(value.text()) : std::nullopt;
  if (!hex) return false;
  if (hex->extra_bits != 0) number_list("extraBits", {hex->extra_bits});
  out_ += '>';
  out_ += hex->digits;
  return true;
}

void InstanceWriter::reference(Id target, const Place* place) {
  pending_.holes.push_back({out_.size(), target});
  if (place) number_list("pos", *place);
  out_ += "/>";
}

void InstanceWriter::number_list(std::string_view attribute, const Place& numbers) {
  out_ += ' ';
  out_ += attribute;
  out_ += '=';
  char separator = '"';
  for (const std::size_t number : numbers) {
    out_ += std::exchange(separator, ' ');
    append_decimal(out_, number);
  }
  out_ += '"';
}

void InstanceWriter::string(Value value) {
  std::string_view text = value.string(scratch_);
  const std::size_t before = out_.size();
  if (append_xml_text(out_, text)) return;
  out_.truncate(before);
  had_control_character_ = true;
  while (!text.empty()) {
    const std::string_view rest = text;
    const char32_t code = take_character(text);
    if (is_xml_character(code)) {
      append_xml_text(out_, rest.substr(0, rest.size() - text.size()));
    } else {
      out_ += fmt::format("<?stepkit-character {:04X}?>", static_cast<std::uint32_t>(code));
    }
  }
}

void InstanceWriter::raw(Instance instance) {
  static const Tags tags("x:" + std::string(raw_instance));
  start_instance(tags, instance.id());
  out_ += instance.is_complex() ? R"( complex="true">)" : ">";
  for (const Record record : instance.records()) {
    out_ += "<x:record type=\"";
    out_ += record.type.name();
    out_ += "\">";
    for (const Value value : record.arguments) raw(value);
    out_ += "</x:record>";
  }
  out_ += tags.end;
}

void InstanceWriter::raw(Value value) {
  switch (value.kind()) {
    case Kind::unset: out_ += "<x:unset/>"; break;
    case Kind::derived: out_ += "<x:derived/>"; break;
    case Kind::reference:
      out_ += "<x:reference ref=\"i";
      append_decimal(out_, value.reference().value_or(0));
      out_ += "\"/>";
      break;
    case Kind::string:
      out_ += "<x:string>";
      string(value);
      out_ += "</x:string>";
      break;
    case Kind::list:
      out_ += "<x:list>";
      for (const Value item : value) raw(item);
      out_ += "</x:list>";
      break;
    case Kind::typed:
      out_ += fmt::format("<x:typed type=\"{}\">", value.type().name());
      raw(value.inner());
      out_ += "</x:typed>";
      break;
    default: {
      const std::string_view name = raw_text_element(value.kind());
      ((out_ += '<') += name) += '>';
      append_xml_text(out_, value.text());
      ((out_ += "</") += name) += '>';
    }
  }
}

Diagnostic InstanceWriter::explain_raw(Instance instance) {
  express::Binding& binding = forms_.binding();
  const auto because = [&](const std::string& reason, std::string kind, std::string hint = {}) {
    return Diagnostic{
        .message = fmt::format("#{} needs stepkit's extension of Part 28: {}", instance.id(), reason),
        .hint = std::move(hint),
        .kind = std::move(kind)};
  };
  const std::string misfits = "instances that do not fit the binding";
  for (const Record record : instance.records()) {
    const std::string_view name = record.type.name();
    if (!binding.entity(record.type)) {
      const express::Schema& schema = *binding.schema();
      return because(fmt::format("{} has no entity {}", schema.name(), name),
                     "entities that the schema lacks",
                     schema.is_stand_in() ? "name the protocol's whole schema with --schema FILE.exp" : "");
    }
    const std::size_t wanted = binding.slots(instance, record).size();
    if (record.arguments.size() == wanted) continue;
    return because(
        fmt::format("{} has {}, not {}", name, counted(wanted, "attribute"), record.arguments.size()),
        misfits);
  }
  if (!misfit_) return because("it has a part twice", misfits);
  return because(fmt::format("the binding has no form for its value of {}.{} ({})",
                             to_lower(misfit_->attribute->owner->name), to_lower(misfit_->name),
                             misfit_->derived ? "derived" : misfit_->type->to_string()),
                 misfits);
}

}  // namespace step::part28
