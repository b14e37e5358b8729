#include "editing/editor.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "model/builder.hpp"
#include "part21/writer.hpp"

namespace step {
namespace {

std::string without_number(Instance instance) {
  const std::string text = part21::spell(instance);
  return text.substr(text.find('='));
}

const Editor::Field* field_for(const express::Slot& slot, Editor::Fields fields) {
  const Editor::Field* found = nullptr;
  for (const Editor::Field& field : fields) {
    const std::string_view name = field.name.text;
    const std::size_t dot = name.find('.');
    if (!equal_ignoring_case(name.substr(dot + 1), slot.name) &&
        !equal_ignoring_case(name.substr(dot + 1), slot.attribute->name))
      continue;
    if (dot == std::string_view::npos && !found) found = &field;
    if (dot != std::string_view::npos &&
        equal_ignoring_case(name.substr(0, dot), slot.attribute->owner->name))
      return &field;
  }
  return found;
}

}  // namespace

// Passes the model on with its changes, and without its signatures.
class Editor::EditingSink : public ForwardingSink {
 public:
  EditingSink(Sink& next, Editor& editor) : ForwardingSink(next), editor_(editor) {}

  void section(const Section& section) override {
    in_section_ = true;
    next_.section(section);
  }
  void prepare(const Batch& /*batch*/, Prepared& /*prepared*/) const override {}
  void consume(const Batch& batch, Prepared& /*prepared*/) override {
    bool is_changed = false;
    for (const Instance instance : batch) is_changed = is_changed || editor_.is_changed(instance);
    if (!is_changed) return next_.put(batch);
    Builder out;
    PositionCursor position_of;
    for (const Instance instance : batch) {
      if (editor_.is_removed(instance)) continue;
      out.begin_instance(instance.id(), position_of(instance));
      for (const Record record : instance.records()) {
        out.begin_record(record.type);
        for (const Value value : record.arguments) editor_.copy_edited(out, value);
        out.end_record();
      }
      out.end_instance(instance.is_complex());
    }
    next_.put(out.batch());
  }
  void end(const Trailer& /*trailer*/) override {
    if (!in_section_) next_.section({});
    if (!editor_.added_.batch().empty()) next_.put(editor_.added_.batch());
    next_.end({});
  }

 private:
  Editor& editor_;
  bool in_section_ = false;
};

void Editor::copy_edited(Builder& out, Value value) const {
  if (const auto found = replacements_.find(value.tokens().data()); found != replacements_.end()) {
    out.copy(values_.batch()[found->second][0]);
  } else if (value.is(Kind::typed)) {
    copy_edited(out.begin_typed(value.type()), value.inner());
    out.end_typed();
  } else if (value.is(Kind::list)) {
    out.begin_list();
    for (const Value member : value)
      if (!member.reference() || !removed_.contains(member.reference().value_or(0))) copy_edited(out, member);
    out.end_list();
  } else {
    out.copy(value);
  }
}

void Editor::build_value(Builder& builder, const Content& content) {
  const auto refer = [&](Id id) {
    newly_used_.insert(id);
    builder.reference(id);
  };
  if (const auto* text = std::get_if<std::string_view>(&content)) {
    builder.string(*text);
  } else if (const Id* id = std::get_if<Id>(&content)) {
    refer(*id);
  } else if (const auto* ids = std::get_if<std::span<const Id>>(&content)) {
    builder.begin_list();
    std::ranges::for_each(*ids, refer);
    builder.end_list();
  } else if (const double* number = std::get_if<double>(&content)) {
    builder.real(*number);
  } else if (const Item* item = std::get_if<Item>(&content)) {
    item->name.empty() ? builder.unset() : builder.enumeration(item->name);
  } else if (const Typed* typed = std::get_if<Typed>(&content)) {
    builder.begin_typed(Keyword(typed->type));
    std::visit([&](const auto& inner) { build_value(builder, inner); }, typed->content);
    builder.end_typed();
  } else if (const Value* value = std::get_if<Value>(&content)) {
    value->for_each_reference([&](Id used) { newly_used_.insert(used); });
    builder.copy(*value);
  } else {
    std::holds_alternative<Derived>(content) ? builder.derived() : builder.unset();
  }
}

void Editor::build_slot(Builder& builder, const express::Entity& entity, const express::Slot& slot,
                        Fields fields) {
  const Field* field = field_for(slot, fields);
  const express::Type& type = slot.type->base();
  const bool is_text = type.kind == express::TypeKind::string;
  const Content content = field ? field->value : Content(std::string_view());
  const auto* text = std::get_if<std::string_view>(&content);
  if (slot.derived) {
    builder.derived();
  } else if (text && text->empty() && slot.optional && !(fills_optional_text_ && is_text)) {
    builder.unset();
  } else if (!field && type.is_aggregate() && type.lower.value.value_or(0) == 0) {
    builder.begin_list().end_list();
  } else if (!field && !is_text) {
    throw Error(fmt::format("cannot write {}: in the schema {}, {} needs a value for {}", what_,
                            schema_.name(), entity.upper_name, to_lower(slot.name)));
  } else if (text && type.kind == express::TypeKind::select) {
    build_value(builder, Typed{"IDENTIFIER", *text});
  } else {
    build_value(builder, content);
  }
}

void Editor::build(Builder& builder, Id id, EntityNames names, Fields fields) {
  std::vector<const express::Entity*> parts;
  for (const EntityName name : names) {
    if (!name) continue;
    parts.push_back(schema_.find_entity(name.text));
    if (!parts.back())
      throw Error(fmt::format("cannot write {}: the schema {} has no {}", what_, schema_.name(),
                              to_upper(name.text)));
  }
  const auto build_record = [&](const express::Entity& entity, std::span<const express::Slot> slots) {
    builder.begin_record(Keyword(entity.upper_name));
    for (const express::Slot& slot : slots) build_slot(builder, entity, slot, fields);
    builder.end_record();
  };
  builder.begin_instance(id);
  if (parts.size() > 1 && schema_.layout(parts).leaves.size() == 1) parts = schema_.layout(parts).leaves;
  if (parts.size() == 1) {
    build_record(*parts[0], parts[0]->slots);
  } else {
    for (const express::Layout::Part& part : schema_.layout(schema_.layout(parts).entities).parts)
      build_record(*part.entity, part.slots);
  }
  builder.end_instance();
}

Id Editor::add(EntityNames entities, Fields fields) {
  // A new instance must not become the target of a reference that led nowhere.
  if (last_id_ == 0) {
    last_id_ = model_.highest_id();
    for (const Instance instance : model_)
      instance.for_each_reference([&](Id id) { last_id_ = std::max(last_id_, id); });
  }
  if (last_id_ == limits::instance_number)
    throw Error("no instance number is left above those of the file", "step-cat --renumber makes room");
  build(added_, ++last_id_, entities, fields);
  return last_id_;
}

Id Editor::add_once(EntityNames entities, Fields fields) {
  Builder draft;
  build(draft, 1, entities, fields);
  const Instance wanted = draft.batch()[0];
  if (types_in_shared_.insert(wanted.type().index()).second) {
    for (const Instance instance : model_)
      if (instance.type() == wanted.type()) shared_.try_emplace(without_number(instance), instance.id());
  }
  const auto [known, is_new] = shared_.try_emplace(without_number(wanted));
  if (is_new) known->second = add(entities, fields);
  return known->second;
}

void Editor::replace(Instance instance, Value old, const Content& content) {
  changed_.insert(instance.index());
  replacements_[old.tokens().data()] = values_.batch().size();
  build_value(values_.begin_instance(0).begin_record(Keyword("VALUE")), content);
  values_.end_record().end_instance();
}

void Editor::remove(Instance instance) {
  changed_.insert(instance.index());
  removed_.insert(instance.id());
}

bool Editor::still_uses(Instance instance, Instance used) const {
  if (is_removed(instance)) return false;
  if (!is_changed(instance)) return true;
  const std::span<const Token> tokens = instance.tokens();
  for (const Token* token = tokens.data(); token != tokens.data() + tokens.size(); ++token) {
    const bool is_use = token->is_reference() && token->id() == used.id();
    if (!is_use && token->span() == 0) continue;
    if (replacements_.contains(token))
      token += token->span();
    else if (is_use)
      return true;
  }
  return false;
}

void Editor::send_to(Sink& sink, Diagnostics& diagnostics) {
  if (!has_changes()) return model_.send_to(sink);
  if (!model_.trailer().signatures.empty())
    diagnostics.warn(
        {.file = model_.header().file, .message = "the signature is dropped, since the data has changed"});
  EditingSink editing(sink, *this);
  model_.send_to(editing);
}

}  // namespace step
