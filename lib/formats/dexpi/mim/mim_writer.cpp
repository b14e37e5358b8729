#include "formats/dexpi/mim/mim_writer.hpp"

namespace step::dexpi {
namespace {

void append_key(std::string& key, const Argument& argument) {
  const auto append_bytes = [&](const auto& value) {
    key.append(reinterpret_cast<const char*>(&value), sizeof value);
  };
  key += static_cast<char>(argument.kind);
  append_bytes(argument.number);
  append_bytes(argument.id + argument.text.size() + argument.references.size() + argument.size);
  key += argument.text;
  for (const Ref each : argument.references) append_bytes(each.id);
  for (const Argument& member : std::span(argument.members, argument.size)) append_key(key, member);
}

}  // namespace

Argument Argument::of(Kind kind, std::string_view text, std::span<const Argument> members) {
  Argument argument(text);
  argument.kind = kind;
  argument.members = members.data();
  argument.size = members.size();
  return argument;
}

Ref MimWriter::add_complex(std::initializer_list<Part> parts) {
  builder_.begin_instance(++last_, position);
  for (const Part& part : parts) {
    builder_.begin_record(Keyword(part.entity.text));
    for (const Argument& argument : part.arguments) write(argument);
    builder_.end_record();
  }
  builder_.end_instance();
  return {last_};
}

Ref MimWriter::shared_complex(std::initializer_list<Part> parts) {
  std::string key;
  for (const Part& part : parts) {
    key += part.entity.text;
    for (const Argument& argument : part.arguments) append_key(key, argument);
  }
  Ref& known = shared_[key];
  return known ? known : known = add_complex(parts);
}

Ref MimWriter::identified(Ref instance, std::string_view id) {
  add("ID_ATTRIBUTE", {id, instance});
  return instance;
}

void MimWriter::write(const Argument& argument) {
  using Is = Argument::Kind;
  switch (argument.kind) {
    case Is::unset: builder_.unset(); break;
    case Is::derived: builder_.derived(); break;
    case Is::text: builder_.string(argument.text); break;
    case Is::real: builder_.real(argument.number); break;
    case Is::integer: builder_.integer(static_cast<std::int64_t>(argument.number)); break;
    case Is::item: builder_.enumeration(argument.text); break;
    case Is::reference: builder_.reference(argument.id); break;
    case Is::typed:
      builder_.begin_typed(Keyword(argument.text));
      write(*argument.members);
      builder_.end_typed();
      break;
    case Is::references:
    case Is::list:
      builder_.begin_list();
      for (const Ref each : argument.references) builder_.reference(each.id);
      for (const Argument& member : std::span(argument.members, argument.size)) write(member);
      builder_.end_list();
      break;
  }
}

}  // namespace step::dexpi
