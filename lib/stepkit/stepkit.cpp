#include "stepkit/stepkit.hpp"

#include <filesystem>

#include "base/text.hpp"

#include "formats/source.hpp"
#include "formats/writer.hpp"
#include "query/selector.hpp"
#include "stepkit/private/file_state.hpp"

namespace stepkit {
namespace {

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

Instance public_instance(step::Instance found, step::express::Binding& binding) {
  Instance instance{.id = found.id()};
  for (const step::Record record : found.records()) {
    Record& copy = instance.records.emplace_back(
        Record{std::string(record.type.name()), public_value(record.arguments).members});
    const std::span slots = binding.slots(found, record);
    if (slots.size() != copy.values.size()) continue;
    for (std::size_t i = 0; i < slots.size(); ++i)
      copy.names.push_back(step::express::attribute_label(slots, i));
  }
  return instance;
}

class VisitingSink : public step::Sink {
 public:
  VisitingSink(FileState& state, const std::function<void(const Instance&)>& visit)
      : state_(state), visit_(visit) {}
  void begin(const step::Header& header) override {
    state_.binding = step::express::Binding(state_.schemas.find(header));
  }
  void consume(const step::Batch& batch, step::Prepared& /*prepared*/) override {
    for (const step::Instance instance : batch) visit_(public_instance(instance, state_.binding));
  }

 private:
  FileState& state_;
  const std::function<void(const Instance&)>& visit_;
};

}  // namespace

std::string one_line(const step::Diagnostic& diagnostic) {
  return step::place_of(diagnostic, "stepkit") + ": " + std::string(step::name_of(diagnostic.severity)) +
         ": " + diagnostic.message;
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

void FileState::load(step::Input input) {
  step::Source source(std::move(input), schemas, diagnostics);
  format = source.format();
  model = source.load();
  from_reader = diagnostics.items;
  binding = step::express::Binding(schemas.find(model.header()));
  population.emplace(model, binding.schema(), schemas, diagnostics);
}

const Value* Instance::attribute(std::string_view name) const {
  for (const Record& record : records) {
    for (std::size_t i = 0; i < record.names.size(); ++i) {
      if (step::equal_ignoring_case(record.names[i], name)) return &record.values[i];
    }
  }
  return nullptr;
}

File::File(const std::string& path, const ReadOptions& options) : File(std::make_unique<FileState>(options)) {
  with_public_errors([&] { state_->load(step::Input::open(path, {.encoding = options.encoding})); });
}

File File::from_memory(std::string bytes, const std::string& name, const ReadOptions& options) {
  File file(std::make_unique<FileState>(options));
  with_public_errors([&] {
    file.state_->load(step::Input::from_memory(std::move(bytes), name, {.encoding = options.encoding}));
  });
  return file;
}

File::File(std::unique_ptr<FileState> state) : state_(std::move(state)) {}

File::File(File&& other) noexcept = default;
File& File::operator=(File&& other) noexcept = default;
File::~File() = default;

std::vector<std::string> File::schemas() const { return state_->model.header().schemas(); }

std::vector<std::string> File::warnings() const {
  return step::transformed(state_->diagnostics.items, one_line);
}

std::vector<std::uint64_t> File::select(std::string_view selector) const {
  return with_public_errors(
      [&] { return ids_of(state_->model.at(step::select(step::Selector(selector), *state_->population))); });
}

std::optional<Instance> File::find(std::uint64_t id) const {
  const step::Instance found = state_->model.find(id);
  return found ? std::optional(public_instance(found, state_->binding)) : std::nullopt;
}

std::vector<std::uint64_t> File::users(std::uint64_t id) const {
  const step::Instance used = state_->model.find(id);
  if (!used) return {};
  if (!state_->users) state_->users.emplace(state_->model);
  return ids_of(state_->model.at(state_->users->users(used.index())));
}

void File::write(const std::string& path) const {
  with_public_errors([&] {
    std::error_code ignored;
    const bool is_in_place = std::filesystem::equivalent(path, state_->model.header().file, ignored);
    const step::Packing packing =
        is_in_place ? step::Packing::for_rewriting(path) : step::Packing::for_name(path);
    step::FileOutput output(path, packing);
    const step::Format format =
        step::format_of_path(packing.is_kept ? packing.member : path).value_or(state_->format);
    state_->model.send_to(*step::make_writer(format, {output, state_->diagnostics, state_->schemas}));
    output.commit();
  });
}

std::vector<std::string> stream(const std::string& path, const std::function<void(const Instance&)>& visit,
                                const ReadOptions& options) {
  FileState state(options);
  with_public_errors([&] {
    VisitingSink sink(state, visit);
    step::Source(step::Input::open(path, {.encoding = options.encoding}), state.schemas, state.diagnostics)
        .read(sink);
  });
  return step::transformed(state.diagnostics.items, one_line);
}

}  // namespace stepkit
