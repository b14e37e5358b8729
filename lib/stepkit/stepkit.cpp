#include "stepkit/stepkit.hpp"

#include "base/text.hpp"
#include "express/binding.hpp"
#include "formats/source.hpp"
#include "formats/writer.hpp"
#include "query/selector.hpp"

namespace stepkit {
namespace {

std::string one_line(const step::Diagnostic& diagnostic) {
  return step::place_of(diagnostic, "stepkit") + ": " + std::string(step::name_of(diagnostic.severity)) +
         ": " + diagnostic.message;
}

auto with_public_errors(const auto& work) {
  try {
    return work();
  } catch (const step::Error& error) {
    throw Error(one_line(error.diagnostic()));
  }
}

Value::Kind public_kind(step::Kind kind) {
  switch (kind) {
    case step::Kind::derived: return Value::Kind::derived;
    case step::Kind::integer: return Value::Kind::integer;
    case step::Kind::real: return Value::Kind::real;
    case step::Kind::string: return Value::Kind::string;
    case step::Kind::enumeration: return Value::Kind::enumeration;
    case step::Kind::binary: return Value::Kind::binary;
    case step::Kind::external: return Value::Kind::external;
    case step::Kind::list: return Value::Kind::list;
    case step::Kind::typed: return Value::Kind::typed;
    case step::Kind::reference: return Value::Kind::reference;
    case step::Kind::unset:
    case step::Kind::record: break;
  }
  return Value::Kind::unset;
}

Value public_value(step::Value value) {
  Value copy{.kind = public_kind(value.kind()),
             .text = value.is(step::Kind::string) ? value.string() : std::string(value.text()),
             .number = value.number().value_or(0),
             .reference = value.reference().value_or(0)};
  for (const step::Value member : value) copy.members.push_back(public_value(member));
  if (value.is(step::Kind::typed)) {
    copy.text = value.type().name();
    copy.members.push_back(public_value(value.inner()));
  }
  return copy;
}

}  // namespace

struct File::State {
  explicit State(const ReadOptions& options) : schemas(options.schema) {
    diagnostics.strict = options.strict;
  }

  step::DiagnosticList diagnostics;
  step::SchemaFinder schemas;
  step::Format format = step::Format::p21;
  step::Model model;
  step::express::Binding binding{nullptr};
};

const Value* Instance::attribute(std::string_view name) const {
  for (const Record& record : records) {
    for (std::size_t i = 0; i < record.names.size(); ++i) {
      if (step::equal_ignoring_case(record.names[i], name)) return &record.values[i];
    }
  }
  return nullptr;
}

File::File(const std::string& path, const ReadOptions& options) : state_(std::make_unique<State>(options)) {
  with_public_errors([&] {
    step::Source source(step::Input::open(path, {.encoding = options.encoding}), state_->schemas,
                        state_->diagnostics);
    state_->format = source.format();
    state_->model = source.load();
    state_->binding = step::express::Binding(state_->schemas.find(state_->model.header()));
  });
}

File::File(File&& other) noexcept = default;
File& File::operator=(File&& other) noexcept = default;
File::~File() = default;

std::vector<std::string> File::schemas() const { return state_->model.header().schemas(); }

std::vector<std::string> File::warnings() const {
  std::vector<std::string> lines;
  for (const step::Diagnostic& diagnostic : state_->diagnostics.items) lines.push_back(one_line(diagnostic));
  return lines;
}

std::vector<std::uint64_t> File::select(std::string_view selector) const {
  return with_public_errors([&] {
    std::vector<std::uint64_t> ids;
    for (const step::Index index : step::select(step::Selector(selector), state_->model,
                                                state_->binding.schema(), state_->diagnostics)) {
      ids.push_back(state_->model[index].id());
    }
    return ids;
  });
}

std::optional<Instance> File::find(std::uint64_t id) const {
  const step::Instance found = state_->model.find(id);
  if (!found) return std::nullopt;
  Instance instance{.id = id};
  for (const step::Record record : found.records()) {
    Record& copy = instance.records.emplace_back(
        Record{std::string(record.type.name()), public_value(record.arguments).members});
    const std::span slots = state_->binding.slots(found, record);
    if (slots.size() != copy.values.size()) continue;
    for (std::size_t i = 0; i < slots.size(); ++i)
      copy.names.push_back(step::express::attribute_label(slots, i));
  }
  return instance;
}

void File::write(const std::string& path) const {
  with_public_errors([&] {
    step::FileOutput output(path);
    const step::Format format = step::format_of_path(path).value_or(state_->format);
    state_->model.send_to(*step::make_writer(format, {output, state_->diagnostics, state_->schemas}));
    output.commit();
  });
}

}  // namespace stepkit
