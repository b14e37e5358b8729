#include "base/yaml/yaml.hpp"

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <unordered_set>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace step {

struct YamlDocument {
  std::string file;
  std::string text;
};

struct Yaml::Content {
  Type type = Type::nothing;
  std::shared_ptr<const YamlDocument> document;
  std::size_t offset = 0;
  Position position;
  std::string text;
  std::vector<Yaml> items;
  std::vector<Entry> entries;
  // Both with all aliases written out.
  std::size_t bytes = 1;
  std::size_t depth = 0;
};

namespace {

// yaml-cpp's own tree accepts a key twice and has no bound on aliases, so the tree is made from its events.
class YamlBuilder : public YAML::EventHandler {
 public:
  explicit YamlBuilder(std::shared_ptr<const YamlDocument> document) : document_(std::move(document)) {}

  [[nodiscard]] Yaml result() const { return result_; }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (started_) Yaml(make(Yaml::Type::nothing, mark)).fail("expected one YAML document, not several");
    started_ = true;
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add(make(Yaml::Type::nothing, mark), anchor);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    const auto node = make(Yaml::Type::scalar, mark);
    node->text = value;
    node->bytes += value.size();
    require_closing_quote(node);
    const char first = document_->text[node->offset];
    if (first == '"' || first == '\'') {
      ++node->offset;
      ++node->position.column;
    }
    add(node, anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const Yaml here(make(Yaml::Type::nothing, mark));
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) here.fail("an alias cannot stand inside the value that it names");
    alias_bytes_ += found->second->bytes;
    if (alias_bytes_ > limits::yaml_alias_bytes)
      here.fail(fmt::format("aliases stand for more than {} MiB", limits::yaml_alias_bytes >> 20));
    check_depth(here, found->second->depth);
    add(found->second, YAML::NullAnchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Yaml::Type::list, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Yaml::Type::mapping, mark, anchor);
  }
  void OnMapEnd() override { close(); }

  [[nodiscard]] std::shared_ptr<Yaml::Content> make(Yaml::Type type, const YAML::Mark& mark) const {
    return std::make_shared<Yaml::Content>(
        Yaml::Content{.type = type,
                      .document = document_,
                      .offset = std::min<std::size_t>(std::max(mark.pos, 0), document_->text.size()),
                      .position = {static_cast<std::uint64_t>(mark.line + 1),
                                   static_cast<std::uint64_t>(mark.column + 1)}});
  }

 private:
  struct Open {
    std::shared_ptr<Yaml::Content> node;
    YAML::anchor_t anchor;
  };

  // yaml-cpp lets an open quote swallow the rest of the file.
  void require_closing_quote(const std::shared_ptr<Yaml::Content>& scalar) const {
    std::string_view rest = std::string_view(document_->text).substr(scalar->offset);
    while (rest.starts_with('&') || rest.starts_with('!'))
      rest = trim(rest.substr(std::min(rest.size(), rest.find_first_of(" \t\r\n"))));
    if (scalar->text.empty() || (!rest.starts_with('"') && !rest.starts_with('\''))) return;
    const char quote = rest[0];
    for (std::size_t at = 1; at < rest.size(); ++at) {
      const bool is_escape = quote == '"' ? rest[at] == '\\' : rest.substr(at, 2) == "''";
      if (is_escape)
        ++at;
      else if (rest[at] == quote)
        return;
    }
    Yaml(scalar).fail("the quote is not closed");
  }

  void check_depth(const Yaml& place, std::size_t more) const {
    if (open_.size() + more > limits::nesting)
      place.fail(fmt::format("values are nested more than {} deep", limits::nesting));
  }
  void open(Yaml::Type type, const YAML::Mark& mark, YAML::anchor_t anchor) {
    open_.push_back({make(type, mark), anchor});
    open_.back().node->depth = 1;
    check_depth(Yaml(open_.back().node), 0);
  }
  void close() {
    const Open done = std::move(open_.back());
    open_.pop_back();
    if (done.node->type == Yaml::Type::mapping) pair_up(*done.node);
    add(done.node, done.anchor);
  }
  static void pair_up(Yaml::Content& mapping) {
    std::unordered_set<std::string_view> keys;
    for (std::size_t i = 0; i + 1 < mapping.items.size(); i += 2) {
      const Yaml& key = mapping.items[i];
      if (!keys.insert(key.text()).second) key.fail(fmt::format("the key '{}' is given twice", key.text()));
      mapping.entries.push_back({key, mapping.items[i + 1]});
    }
    mapping.items = {};
  }
  void add(const std::shared_ptr<Yaml::Content>& node, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchors_[anchor] = node;
    if (open_.empty()) {
      result_ = Yaml(node);
      return;
    }
    Yaml::Content& parent = *open_.back().node;
    parent.items.emplace_back(node);
    parent.bytes += node->bytes;
    parent.depth = std::max(parent.depth, node->depth + 1);
  }

  std::shared_ptr<const YamlDocument> document_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, std::shared_ptr<Yaml::Content>> anchors_;
  std::size_t alias_bytes_ = 0;
  bool started_ = false;
  Yaml result_;
};

std::string yaml_syntax_hint(const std::string& message) {
  if (message.starts_with(YAML::ErrorMsg::INVALID_ESCAPE))
    return "a backslash starts an escape between double quotes; use single quotes";
  if (message == YAML::ErrorMsg::UNKNOWN_ANCHOR || message == YAML::ErrorMsg::ALIAS_NOT_FOUND)
    return "put quotes around text that starts with *";
  if (message == YAML::ErrorMsg::END_OF_MAP_FLOW || message == YAML::ErrorMsg::END_OF_SEQ_FLOW)
    return "put quotes around text that holds any of [ ] { } , #";
  return "indent with spaces, and put quotes around text that holds punctuation";
}

}  // namespace

Yaml::Yaml() {
  static const auto nothing =
      std::make_shared<const Content>(Content{.document = std::make_shared<YamlDocument>()});
  node_ = nothing;
}

Yaml Yaml::parse(std::string_view text, const std::string& file) {
  const auto document = std::make_shared<YamlDocument>(YamlDocument{file, std::string(text)});
  // YAML allows a lone carriage return as a line break, and yaml-cpp does not.
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && document->text[i + 1] != '\n') document->text[i] = '\n';
  }
  YamlBuilder builder(document);
  std::istringstream stream(document->text);
  try {
    YAML::Parser parser(stream);
    if (!parser.HandleNextDocument(builder)) return Yaml(builder.make(Type::nothing, YAML::Mark()));
    parser.HandleNextDocument(builder);
  } catch (const YAML::Exception& fault) {
    Yaml(builder.make(Type::nothing, fault.mark)).fail("not YAML: " + fault.msg, yaml_syntax_hint(fault.msg));
  }
  return builder.result();
}

Yaml::Type Yaml::type() const { return node_->type; }

const std::string& Yaml::text() const {
  if (is(Type::nothing)) fail("expected text", "put quotes around null, ~ and text that starts with #");
  if (!is(Type::scalar)) fail("expected text", "put quotes around text that holds any of [ { :");
  return node_->text;
}

std::vector<Yaml> Yaml::items() const {
  if (is(Type::mapping)) fail("expected a list", "each item of a list starts with '- '");
  if (is(Type::scalar)) return {*this};
  return node_->items;
}

std::span<const Yaml::Entry> Yaml::entries() const {
  if (is(Type::scalar) || is(Type::list)) fail("expected pairs of the form 'key: value'");
  return node_->entries;
}

Yaml Yaml::operator[](std::string_view key) const {
  for (const Entry& entry : entries()) {
    if (entry.key.text() == key) return entry.value;
  }
  return {};
}

Yaml Yaml::required(std::string_view key) const {
  for (const Entry& entry : entries()) {
    if (entry.key.text() != key) continue;
    if (!entry.value)
      entry.key.fail(fmt::format("'{}' has no value", key), "put quotes around text that starts with #");
    return entry.value;
  }
  fail(fmt::format("the key '{}' is missing", key));
}

void Yaml::allow_keys(std::initializer_list<std::string_view> keys) const {
  for (const Entry& entry : entries()) {
    const std::string& key = entry.key.text();
    if (std::find(keys.begin(), keys.end(), key) != keys.end()) continue;
    std::string hint = did_you_mean(key, keys);
    if (hint.empty())
      hint = "the keys here are " + join(std::vector<std::string>(keys.begin(), keys.end()), ", ");
    entry.key.fail(fmt::format("unknown key '{}'", key), hint);
  }
}

const std::string& Yaml::file() const { return node_->document->file; }

Position Yaml::position() const { return node_->position; }

Diagnostic Yaml::diagnose(std::string message, std::string hint) const {
  // Only the value's own line is passed on, so that many diagnostics do not count the lines many times.
  const std::size_t before = std::min<std::size_t>(node_->offset, position().column - 1);
  const std::string_view line = std::string_view(node_->document->text).substr(node_->offset - before);
  Diagnostic diagnostic = step::diagnose(file(), line, before, std::move(message), std::move(hint));
  diagnostic.position = position();
  return diagnostic;
}

void Yaml::fail(std::string message, std::string hint) const {
  throw Error(diagnose(std::move(message), std::move(hint)));
}

}  // namespace step
