#include <fmt/format.h>

#include <set>

#include "base/in_order.hpp"
#include "base/scan.hpp"
#include "express/catalog.hpp"
#include "formats/json/chunk_work.hpp"
#include "formats/json/json.hpp"
#include "model/sink.hpp"

namespace step::json {
namespace {

class DocumentReader {
 public:
  DocumentReader(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics,
                 const JsonReading& options)
      : window_(input), sink_(sink), schemas_(schemas), diagnostics_(diagnostics), options_(options) {
    header_.file = input.name();
    if (is_portable_forced()) options_.fast_path = false;
  }

  void read() {
    try {
      parser_.parse(window_, header_.file, [this](StreamParser::Cursor& cursor) {
        whole_.reset();
        on_instance();
        while (options_.fast_path && cursor.follows_brace && cursor.offset >= careful_until_) {
          read_chunks(cursor);
          on_instance();
        }
        whole_ = {parser_.top.items.size(), parser_.instances.items.size()};
      });
    } catch (const Error& error) {
      if (!options_.salvage || !whole_) throw;
      Diagnostic fault = error.diagnostic();
      fault.message += "; all from there on is skipped";
      diagnostics_.warn(std::move(fault));
      parser_.top.items.truncate(whole_->top);
      parser_.instances.items.truncate(whole_->instances);
    }
    catch_up();
    if (const std::optional<Position> place = records_->whole_numbers.doubtful())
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

  // Keys may come in any order, so instances wait for the end of the document while that costs little.
  [[nodiscard]] bool is_worth_holding() const {
    constexpr std::size_t items_worth_holding = 500'000;
    return held_items_ + parser_.instances.items.size() < items_worth_holding;
  }

  void on_instance() {
    if (!emitter_ && parser_.has_instances_key) {
      if (is_worth_holding()) return;
      read_top_members();
      if (!seen_keys_.contains("header") || !seen_keys_.contains("format")) return;
    }
    catch_up();
  }

  void catch_up() {
    read_top_members();
    if (!emitter_) begin();
    if (!held_.empty()) read_held();
    read_instances(parser_.instances);
    parser_.instances.clear();
  }

  // Moves the cursor over what the quick parser takes, or until instances need no longer be held.
  void read_chunks(StreamParser::Cursor& cursor) {
    if (!parser_.instances.items.empty()) hold(parser_.instances);
    const bool was_worth_holding = !emitter_ && is_worth_holding();
    std::uint64_t fetched = cursor.offset;
    std::uint64_t looked_until = 0;
    std::optional<std::uint64_t> resume_at;
    process_in_order([&] { return ChunkWork(schema_); },
                     [&](ChunkWork& work) { return fetch(work, fetched, looked_until); },
                     [&](ChunkWork& work) {
                       work.parse(parser_.has_instances_key);
                       if (work.is_parsed && emitter_) work.build(sink_);
                     },
                     [&](ChunkWork& work) {
                       if (work.is_parsed) take(work, cursor);
                       if (!work.is_parsed || (was_worth_holding && !is_worth_holding()))
                         resume_at = work.end;
                       return !resume_at;
                     });
    careful_until_ = resume_at.value_or(looked_until);
  }

  bool fetch(ChunkWork& work, std::uint64_t& offset, std::uint64_t& looked_until) {
    // Far below the limits for a token and an instance, which only the careful parser knows.
    constexpr std::size_t largest_chunk = std::size_t{32} << 20;
    for (std::size_t size = options_.chunk_size;; size *= 2) {
      const std::string_view text = window_.look(offset, size);
      looked_until = offset + text.size() + 1;
      if (const std::size_t length = chunk_length(text)) {
        work.tree.clear();
        work.tree.text += text.substr(0, length);
        work.end = offset += length;
        return true;
      }
      if (text.size() < size || size >= largest_chunk) return false;
    }
  }

  void take(ChunkWork& work, StreamParser::Cursor& cursor) {
    work.move_to(cursor.position);
    emitter_ ? deliver(work) : hold(work.tree);
    cursor.position = moved_to(cursor.position, work.extent);
    cursor.offset = work.end;
    window_.release(work.end - std::min<std::uint64_t>(work.end, StreamParser::context));
  }

  void hold(Tree& tree) {
    held_items_ += tree.items.size();
    held_.push_back(std::exchange(tree, {}));
  }

  void read_held() {
    auto next = held_.begin();
    process_in_order([&] { return ChunkWork(schema_); },
                     [&](ChunkWork& work) {
                       if (next == held_.end()) return false;
                       work.tree = std::move(*next++);
                       return true;
                     },
                     [&](ChunkWork& work) { work.build(sink_); },
                     [&](ChunkWork& work) {
                       deliver(work);
                       return true;
                     });
    held_.clear();
  }

  void deliver(ChunkWork& work) {
    if (!work.is_built) return read_instances(work.tree);
    enter_section(work.section);
    records_->whole_numbers.add(work.records.whole_numbers);
    emitter_->pass_on(work.builder.batch(), work.prepared);
  }

  void read_instances(const Tree& tree) {
    for (JsonNode node(tree, 0); node != JsonNode(tree, tree.items.size()); ++node) read_instance(node);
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
        records.check_keys(entry, id_key, "uri");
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
    records.check_keys(anchor, "name", "item", "tags");
    if (const std::optional<JsonNode> tags = anchor.find("tags")) {
      for (const JsonNode tag : tags->as(Tree::Type::array, "\"tags\"")) {
        read_named_item(tag, "a tag");
        records.check_keys(tag, "name", "item");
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
    schema_ = schemas_.find(header_);
    emitter_.emplace(sink_, header_);
    records_.emplace(*emitter_, schema_, warner());
    if (!schema_) records_->missing_schema = express::missing_schema(header_.schemas()).diagnostic();
  }

  void read_instance(JsonNode node) {
    if (node.type() == Tree::Type::object && !node.find("id") && read_last_line(node)) return;
    bool has_begun = false;
    try {
      enter_section(section_of(node));
      has_begun = true;
      records_->instance(node);
    } catch (const Misfit& misfit) {
      if (!options_.salvage) throw;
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
    if (node.find("error") && !options_.salvage)
      node.fail("the stream is incomplete: the tool that wrote it failed");
    const std::optional<JsonNode> signatures = node.find("signatures");
    if (!signatures) return false;
    records_->check_keys(node, "signatures");
    for (std::string& signature : signatures->strings("\"signatures\""))
      trailer_.signatures.push_back(std::move(signature));
    return true;
  }

  void enter_section(const Section& section) {
    if (section == section_) return;
    section_ = section;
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

  TextWindow window_;
  Sink& sink_;
  SchemaFinder& schemas_;
  Diagnostics& diagnostics_;
  JsonReading options_;
  StreamParser parser_;
  std::optional<Sizes> whole_;       // set only while the parser, and not the sink, is at work
  std::uint64_t careful_until_ = 0;  // the quick parser has failed on what comes before this offset
  std::vector<Tree> held_;           // these come before the instances that the parser has
  std::size_t held_items_ = 0;
  std::set<std::string, std::less<>> seen_keys_;
  Header header_;
  Section section_;
  Trailer trailer_;
  const express::Schema* schema_ = nullptr;
  std::optional<Emitter> emitter_;
  std::optional<RecordReader> records_;
};

}  // namespace

void read(Input& input, Sink& sink, SchemaFinder& schemas, Diagnostics& diagnostics,
          const JsonReading& options) {
  try {
    DocumentReader(input, sink, schemas, diagnostics, options).read();
  } catch (Misfit& misfit) {
    throw Error({.file = input.name(),
                 .position = misfit.position,
                 .message = std::move(misfit.message),
                 .hint = std::move(misfit.hint)});
  }
}

}  // namespace step::json
