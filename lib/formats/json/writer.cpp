#include <fmt/format.h>

#include <set>

#include "base/listing.hpp"
#include "base/number.hpp"
#include "base/short_copy.hpp"
#include "base/text.hpp"
#include "express/binding.hpp"
#include "express/catalog.hpp"
#include "formats/json/header_writer.hpp"
#include "formats/json/json.hpp"

namespace step::json {
namespace {

// The text around the values of one kind of record.
struct RecordText {
  Bytes opening;            // "type":"X","attrs":{
  std::vector<Bytes> keys;  // ,"name":
};

RecordText make_record_text(Keyword type, std::span<const express::Slot> slots) {
  RecordText text;
  text.opening += fmt::format(R"("type":"{}","attrs":{{)", type.name());
  for (std::size_t i = 0; i < slots.size(); ++i) {
    text.keys.emplace_back() +=
        fmt::format(R"({}"{}":)", i == 0 ? "" : ",", express::attribute_label(slots, i));
  }
  return text;
}

// Writes instances on one thread.
class JsonInstanceWriter : public Prepared::State {
 public:
  void write(const Batch& batch, const express::Schema* schema, std::string_view separator, Bytes& out) {
    if (binding_.schema() != schema) binding_ = express::Binding(schema);
    unnamed.clear();
    for (const Instance instance : batch) {
      (out += separator) += "{\"id\":";
      append_decimal(out, instance.id());
      if (instance.is_complex()) {
        out += ",\"parts\":[";
        for (const Record record : instance.records()) {
          write_record(instance, record, out += '{');
          out += "},";
        }
        out[out.size() - 1] = ']';
      } else {
        write_record(instance, {instance.type(), instance.arguments()}, out += ',');
      }
      out += '}';
    }
  }

  // The records of the last batch that got "args" although there is a schema.
  std::vector<std::pair<Instance, Keyword>> unnamed;

 private:
  // Null if the schema does not know the entity.
  const RecordText* text_for(Instance instance, Record record) {
    if (!instance.is_complex() && simple_texts_[record.type]) return simple_texts_[record.type];
    if (!binding_.entity(record.type)) return nullptr;
    const std::span slots = binding_.slots(instance, record);
    const auto [entry, is_new] = texts_.try_emplace({record.type.index(), slots.data(), slots.size()});
    if (is_new) entry->second = make_record_text(record.type, slots);
    if (!instance.is_complex()) simple_texts_[record.type] = &entry->second;
    return &entry->second;
  }

  void write_record(Instance instance, Record record, Bytes& out) {
    const RecordText* text = binding_.schema() ? text_for(instance, record) : nullptr;
    if (!text || text->keys.size() != record.arguments.size()) {
      if (binding_.schema()) unnamed.emplace_back(instance, record.type);
      append_value(((out += "\"type\":\"") += record.type.name()) += "\",\"args\":", record.arguments);
      return;
    }
    const auto append = [&](const Bytes& piece) {
      out.extend_to(copy_short(out.room(piece.size()), piece.view()));
    };
    append(text->opening);
    const Bytes* key = text->keys.data();
    for (const Value value : record.arguments) {
      append(*key++);
      append_value(out, value);
    }
    out += '}';
  }

  express::Binding binding_{nullptr};
  std::map<std::tuple<std::uint32_t, const express::Slot*, std::size_t>, RecordText> texts_;
  KeywordMap<const RecordText*> simple_texts_;
};

class JsonFileWriter : public Sink {
 public:
  JsonFileWriter(const WriteContext& context, const JsonOptions& options)
      : context_(context), options_(options) {}

  void begin(const Header& header) override {
    file_ = header.file;
    if (!options_.positional) find_schema(header);
    JsonWriter json;
    write_header(json, header, options_.positional);
    const std::string_view line_break = options_.lines ? "" : "\n";
    context_.output.write(fmt::format(R"({{"format":"stepkit","version":{},{}{}{})", format_version,
                                      line_break, json.text(),
                                      options_.lines ? "}\n" : ",\n\"instances\":["));
    has_begun_ = true;
  }

  void section(const Section& section) override {
    warn_of_empty_section();
    section_member_.clear();
    if (!section.name) return;
    JsonWriter json;
    json.key("section")
        .begin_object()
        .member("name", *section.name)
        .key("schemas")
        .array(section.schemas)
        .end_object();
    section_member_ = fmt::format(",{}}}", json.text());
    empty_section_ = section.name;
  }

  void prepare(const Batch& batch, Prepared& prepared) const override {
    prepared.state<JsonInstanceWriter>().write(batch, schema_, separator(), prepared.text);
  }

  void consume(const Batch& /*batch*/, Prepared& prepared) override {
    for (const auto& [instance, type] : prepared.state<JsonInstanceWriter>().unnamed) {
      if (unnamed_count_++ == 0) first_unnamed_ = instance.position();
      unnamed_types_.insert(type.name());
    }
    empty_section_.reset();
    std::string_view text = prepared.text.view();
    if (options_.lines || !std::exchange(has_instances_, true)) text.remove_prefix(1);
    section_member_.empty() ? context_.output.write(text) : write_with_section(text);
    if (options_.lines) context_.output.write("\n");
  }

  void end(const Trailer& trailer) override {
    warn_of_empty_section();
    warn_of_unnamed();
    JsonWriter signatures;
    if (!trailer.signatures.empty()) signatures.key("signatures").array(trailer.signatures);
    if (!options_.lines) {
      context_.output.write(
          fmt::format("\n]{}{}}}\n", trailer.signatures.empty() ? "" : ",", signatures.text()));
    } else if (!trailer.signatures.empty()) {
      context_.output.write(fmt::format("{{{}}}\n", signatures.text()));
    }
    has_begun_ = false;
  }

  // JSON Lines has no end marker whose absence would tell the next tool.
  void abort() override {
    if (options_.lines && std::exchange(has_begun_, false)) {
      context_.output.write("{\"error\":\"the tool that wrote this stream failed\"}\n");
    }
  }

 private:
  [[nodiscard]] std::string_view separator() const { return options_.lines ? "\n" : ",\n"; }

  void find_schema(const Header& header) {
    schema_ = context_.find_schema(header);
    if (schema_) return;
    Diagnostic missing = express::missing_schema(header.schemas()).diagnostic();
    missing.file = file_;
    missing.position = header.find("FILE_SCHEMA").position();
    missing.message += R"(; values are written by position, as "args")";
    context_.diagnostics.advise(std::move(missing));
  }

  // Every instance names its section, so that a filter may drop or reorder any of them. The member is put in
  // here because `prepare` cannot know the section; an instance is a line that ends in its closing brace.
  void write_with_section(std::string_view text) {
    for (const std::string_view line : split(text, '\n')) {
      if (line.data() != text.data()) context_.output.write("\n");
      const std::size_t brace = line.rfind('}');
      context_.output.write(line.substr(0, brace));
      if (brace != std::string_view::npos)
        context_.output.write(section_member_ + std::string(line.substr(brace + 1)));
    }
  }

  void warn_of_empty_section() {
    if (const std::optional<std::string> name = std::exchange(empty_section_, std::nullopt)) {
      context_.diagnostics.warn(
          {.file = file_,
           .message = fmt::format("the DATA section '{}' is empty, and JSON has no form for that", *name),
           .kind = "empty sections"});
    }
  }

  void warn_of_unnamed() {
    if (unnamed_count_ == 0) return;
    const Listing names(std::vector<std::string>(unnamed_types_.begin(), unnamed_types_.end()), 40);
    context_.diagnostics.advise(
        {.file = file_,
         .position = first_unnamed_,
         .message = fmt::format(
             R"({} written by position, as "args": schema {} lacks, or has other attributes for, {})",
             counted(unnamed_count_, "record"), to_lower(schema_->name()), names.brief),
         .hint = schema_->is_stand_in()
                     ? "the protocol's published schema may name them: step-schema add FILE.exp"
                     : "",
         .details = names.details});
  }

  WriteContext context_;
  JsonOptions options_;
  std::string file_;
  const express::Schema* schema_ = nullptr;
  bool has_begun_ = false;
  bool has_instances_ = false;
  std::string section_member_;
  std::optional<std::string> empty_section_;
  std::size_t unnamed_count_ = 0;
  Position first_unnamed_;
  std::set<std::string_view> unnamed_types_;
};

}  // namespace

std::unique_ptr<Sink> make_writer(const WriteContext& context, const JsonOptions& options) {
  return std::make_unique<JsonFileWriter>(context, options);
}

}  // namespace step::json
