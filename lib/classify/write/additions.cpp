#include "classify/write/additions.hpp"

#include <fmt/format.h>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "part21/writer.hpp"

namespace step::classify {
namespace {

void build_references(Builder& builder, std::span<const Id> ids) {
  builder.begin_list();
  for (const Id id : ids) builder.reference(id);
  builder.end_list();
}

// Passes a stream on with one more batch, and without its signatures.
class AppendingSink : public ForwardingSink {
 public:
  AppendingSink(Sink& next, const Batch& more) : ForwardingSink(next), more_(more) {}

  void section(const Section& section) override {
    in_section_ = true;
    next_.section(section);
  }
  void end(const Trailer& /*trailer*/) override {
    if (!in_section_) next_.section({});
    next_.put(more_);
    next_.end({});
  }

 private:
  const Batch& more_;
  bool in_section_ = false;
};

}  // namespace

void Additions::build_text(Builder& builder, const express::Slot& slot, std::string_view text) const {
  if (text.empty() && slot.optional &&
      !(fills_optional_text_ && slot.type->base().kind == express::TypeKind::string))
    builder.unset();
  else if (slot.type->base().kind == express::TypeKind::select)
    builder.begin_typed(Keyword("IDENTIFIER")).string(text).end_typed();
  else
    builder.string(text);
}

void Additions::build(Builder& builder, Id id, EntityName name, Fields fields) const {
  const express::Entity* entity = schema_.find_entity(name.text);
  if (!entity)
    throw Error(
        fmt::format("cannot write classes: the schema {} has no {}", schema_.name(), to_upper(name.text)));
  builder.begin_instance(id).begin_record(Keyword(entity->upper_name));
  for (const express::Slot& slot : entity->slots) {
    const Field* field = std::find_if(fields.begin(), fields.end(), [&](const Field& each) {
      return equal_ignoring_case(each.name.text, slot.name);
    });
    const bool is_text = slot.type->base().kind == express::TypeKind::string;
    if (slot.derived) {
      builder.derived();
    } else if (field == fields.end() && (slot.optional || is_text)) {
      build_text(builder, slot, "");
    } else if (field == fields.end()) {
      throw Error(fmt::format("cannot write classes: in the schema {}, {} needs a value for {}",
                              schema_.name(), entity->upper_name, to_lower(slot.name)));
    } else if (const auto* text = std::get_if<std::string_view>(&field->value)) {
      build_text(builder, slot, *text);
    } else if (const Id* reference = std::get_if<Id>(&field->value)) {
      builder.reference(*reference);
    } else {
      build_references(builder, std::get<std::span<const Id>>(field->value));
    }
  }
  builder.end_record().end_instance();
}

Id Additions::add(EntityName entity, Fields fields) {
  // A new instance must not become the target of a reference that led nowhere.
  if (builder_.batch().empty()) {
    last_id_ = model_.highest_id();
    for (const Instance instance : model_)
      instance.for_each_reference([&](Id id) { last_id_ = std::max(last_id_, id); });
  }
  if (last_id_ == limits::instance_number)
    throw Error("no instance number is left above those of the file", "step-cat --renumber makes room");
  build(builder_, ++last_id_, entity, fields);
  return last_id_;
}

Id Additions::add_once(EntityName entity, Fields fields) {
  Builder draft;
  build(draft, 1, entity, fields);
  const Instance wanted = draft.batch()[0];
  const std::string arguments = part21::spell(wanted.arguments());
  const std::string key = std::string(entity.text) + arguments;
  if (const auto known = shared_.find(key); known != shared_.end()) return known->second;
  for (const Instance instance : model_) {
    if (instance.type() == wanted.type() && !instance.is_complex() &&
        part21::spell(instance.arguments()) == arguments)
      return shared_[key] = instance.id();
  }
  return shared_[key] = add(entity, fields);
}

void Additions::send_to(Sink& sink, Diagnostics& diagnostics) {
  if (builder_.batch().empty()) return model_.send_to(sink);
  if (!model_.trailer().signatures.empty())
    diagnostics.warn(
        {.file = model_.header().file, .message = "the signature is dropped, since the data has changed"});
  AppendingSink appending(sink, builder_.batch());
  model_.send_to(appending);
}

}  // namespace step::classify
