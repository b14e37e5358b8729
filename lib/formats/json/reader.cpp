#include <fmt/format.h>

#include <set>

#include "express/catalog.hpp"
#include "formats/json/json.hpp"
#include "formats/json/record_reader.hpp"

namespace step::json {
namespace {

class DocumentReader {
 public:
  DocumentReader(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics, bool salvage)
      : input_(input), sink_(sink), schemas_(schemas), diagnostics_(diagnostics), salvage_(salvage) {
    header_.file = input.name();
  }

  void read() {
    try {
      parser_.parse(input_, [this] {
        whole_.reset();
        on_instance();
        whole_ = {parser_.top.items.size(), parser_.instances.items.size()};
      });
    } catch (const Error& error) {
      if (!salvage_ || !whole_) throw;
      Diagnostic fault = error.diagnostic();
      fault.message += "; all from there on is skipped";
      diagnostics_.warn(std::move(fault));
      parser_.top.items.truncate(whole_->top);
      parser_.instances.items.truncate(whole_->instances);
    }
    catch_up();
    if (const std::optional<Position> place = records_->doubtful_integer())
      diagnostics_.advise({header_.file, *place,
                           "whole numbers are read as integers where no schema says that they are reals",
                           "jq 1.6 writes 2.0 as 2; name the schema with --schema, or use jq 1.7"});
    emitter_->finish(trailer_);
  }

 private:
  // How many items each tree had after the last whole instance.
  struct Sizes {
    std::size_t top;
    std::size_t instances;
  };

  void on_instance() {
    // Keys may come in any order, so instances wait for the end of the document while that costs little.
    constexpr std::size_t items_worth_holding = 500'000;
    if (!emitter_ && parser_.has_instances_key) {
      if (parser_.instances.items.size() < items_worth_holding) return;
      read_top_members();
      if (!seen_keys_.contains("header") || !seen_keys_.contains("format")) return;
    }
    catch_up();
  }

  void catch_up() {
    read_top_members();
    if (!emitter_) begin();
    const JsonNode end(parser_.instances, parser_.instances.items.size());
    for (JsonNode node(parser_.instances, 0); node != end; ++node) read_instance(node);
    parser_.instances.clear();
  }

  void read_top_members() {
    if (parser_.top.items.empty()) return;
    const JsonNode end(parser_.top, parser_.top.items.size());
    // A document of another kind or version is called that, whatever else is wrong with it.
    for (JsonNode member(parser_.top, 0); member != end; ++member) check_identity(member);
    for (JsonNode member(parser_.top, 0); member != end; ++member) read_top_member(member);
    parser_.top.clear();
  }

  void check_identity(JsonNode member) {
    if (!seen_keys_.emplace(member.key()).second)
      member.fail(fmt::format("the key \"{:.80}\" is given twice", member.key()));
    if (member.key() == "format" && member.text() != "stepkit")
      member.fail(R"(this JSON is not STEP data: "format" is not "stepkit")");
    if (member.key() == "version" && member.number("\"version\"") != format_version) {
      member.fail(fmt::format("this is version {} of the JSON form, and this stepkit reads version {}",
                              member.text(), format_version));
    }
  }

  void read_top_member(JsonNode member) {
    const std::string_view key = member.key();
    if (!seen_keys_.contains("format") && !parser_.has_instances_key) return;
    if (key == "format" || key == "version") return;
    if (key == "instances") member.fail("\"instances\" must be an array");
    if (key == "signatures") {
      trailer_.signatures = member.strings("\"signatures\"");
    } else if (key != "header" && key != "comments" && key != "anchors" && key != "external_references") {
      warn(member, fmt::format("the key \"{:.80}\" means nothing here, and is dropped", key), "unknown keys");
    } else if (emitter_) {
      member.fail(fmt::format(R"(in a document this large, "{}" must come before "instances")", key),
                  "jq -S puts it there");
    } else if (key == "comments") {
      header_.comments = member.strings("\"comments\"");
    } else {
      read_header_list(member.as(Tree::Type::array, fmt::format("\"{}\"", key)));
    }
  }

  void read_header_list(JsonNode list) {
    Builder builder;
    RecordReader records(builder, nullptr, warner());
    for (const JsonNode entry : list) {
      if (list.key() == "header") {
        records.header_entity(entry);
      } else if (list.key() == "anchors") {
        read_anchor(entry, builder, records);
      } else {
        const std::string_view uri = entry.require("uri", "an external reference").string("\"uri\"");
        const bool is_value = entry.find("value_id").has_value();
        const std::string_view id_key = is_value ? "value_id" : "id";
        records.check_keys(entry, {id_key, "uri"});
        header_.references.push_back({entry.require(id_key, "an external reference").number("its number"),
                                      is_value, std::string(uri)});
      }
    }
    if (list.key() == "header") header_.entities = std::move(builder.batch());
    if (list.key() == "anchors") header_.anchors = std::move(builder.batch());
  }

  static void read_anchor(JsonNode anchor, Builder& builder, RecordReader& records) {
    const auto read_named_item = [&](JsonNode node, std::string_view what) {
      builder.string(node.require("name", what).string("\"name\""));
      records.value(node.require("item", what));
    };
    builder.begin_instance(0, anchor.position()).begin_record(Keyword("ANCHOR"));
    read_named_item(anchor, "an anchor");
    records.check_keys(anchor, {"name", "item", "tags"});
    if (const std::optional<JsonNode> tags = anchor.find("tags")) {
      for (const JsonNode tag : tags->as(Tree::Type::array, "\"tags\"")) {
        read_named_item(tag, "a tag");
        records.check_keys(tag, {"name", "item"});
      }
    }
    builder.end_record().end_instance();
  }

  void begin() {
    if (!seen_keys_.contains("format")) {
      throw Misfit{
          {1, 1},
          R"(this JSON is not STEP data: it has no "format":"stepkit")",
          seen_keys_.contains("id") ? "JSON Lines needs its first line, the one with the header" : ""};
    }
    if (!seen_keys_.contains("header")) throw Misfit{{1, 1}, "the document has no \"header\""};
    const express::Schema* schema = schemas_.find(header_);
    emitter_.emplace(sink_, header_);
    records_.emplace(*emitter_, schema, warner());
    if (!schema) records_->missing_schema = express::missing_schema(header_.schemas()).diagnostic();
  }

  void read_instance(JsonNode node) {
    if (node.type() == Tree::Type::object && !node.find("id") && read_last_line(node)) return;
    bool has_begun = false;
    try {
      enter_section(node.as(Tree::Type::object, "an instance").find("section"));
      has_begun = true;
      records_->instance(node);
    } catch (const Misfit& misfit) {
      if (!salvage_) throw;
      if (has_begun) emitter_->abandon_instance();
      diagnostics_.warn({.file = header_.file,
                         .position = misfit.position,
                         .message = misfit.message + "; skipped",
                         .always_shown = true});
    }
  }

  bool read_last_line(JsonNode node) {
    if (node.find("format"))
      node.fail("a second document follows the first", "to join files, name them: step-cat a.jsonl b.jsonl");
    if (node.find("error") && !salvage_) node.fail("the stream is incomplete: the tool that wrote it failed");
    const std::optional<JsonNode> signatures = node.find("signatures");
    if (!signatures) return false;
    records_->check_keys(node, {"signatures"});
    for (std::string& signature : signatures->strings("\"signatures\""))
      trailer_.signatures.push_back(std::move(signature));
    return true;
  }

  void enter_section(std::optional<JsonNode> node) {
    Section section;
    if (node) {
      section.name = node->require("name", "\"section\"").string("a section's name");
      section.schemas = node->require("schemas", "\"section\"").strings("\"schemas\"");
    }
    if (section == section_) return;
    section_ = std::move(section);
    emitter_->section(section_);
  }

  void warn(JsonNode place, std::string message, std::string kind) {
    diagnostics_.warn({.file = header_.file,
                       .position = place.position(),
                       .message = std::move(message),
                       .kind = std::move(kind)});
  }
  RecordReader::Warn warner() {
    return [this](JsonNode place, std::string message, std::string kind) {
      warn(place, std::move(message), std::move(kind));
    };
  }

  Input& input_;
  Sink& sink_;
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  bool salvage_;
  StreamParser parser_;
  std::optional<Sizes> whole_;  // set only while the parser, and not the sink, is at work
  std::set<std::string, std::less<>> seen_keys_;
  Header header_;
  Section section_;
  Trailer trailer_;
  std::optional<Emitter> emitter_;
  std::optional<RecordReader> records_;
};

}  // namespace

void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics, bool salvage) {
  try {
    DocumentReader(input, sink, schemas, diagnostics, salvage).read();
  } catch (Misfit& misfit) {
    throw Error({.file = input.name(),
                 .position = misfit.position,
                 .message = std::move(misfit.message),
                 .hint = std::move(misfit.hint)});
  }
}

}  // namespace step::json
