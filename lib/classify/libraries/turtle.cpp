#include <fmt/format.h>
#include <serd/serd.h>

#include <array>
#include <cstdio>
#include <memory>
#include <optional>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "classify/libraries/ontology.hpp"

namespace step::classify {
namespace {

// serd recurses on brackets without a limit.
void limit_brackets(std::string_view text, const std::string& file) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"' || c == '\'') {
      const std::string quote(text.substr(at).starts_with(std::string(3, c)) ? 3 : 1, c);
      for (at += quote.size(); at < text.size() && !text.substr(at).starts_with(quote);)
        at += text[at] == '\\' ? 2 : 1;
      at += quote.size() - 1;
    } else if (c == '<' || c == '#') {
      at = std::min(text.find_first_of(c == '<' ? ">\r\n" : "\r\n", at), text.size());
    } else if (c == '\\') {
      ++at;
    } else if (c == ']' || c == ')') {
      depth -= depth > 0 ? 1 : 0;
    } else if ((c == '[' || c == '(') && ++depth > limits::nesting) {
      throw Error(diagnose(file, text, at, fmt::format("brackets nest more than {} deep", limits::nesting)));
    }
  }
}

std::string_view node_text(const SerdNode* node) {
  return node && node->buf ? std::string_view(reinterpret_cast<const char*>(node->buf), node->n_bytes) : "";
}

// serd is C, so no exception may pass through it: a fault is kept, and ends the reading by a status.
class TurtleReader {
 public:
  TurtleReader(std::string_view text, const std::string& file, Ontology& ontology)
      : rest_(text), file_(file), ontology_(ontology) {}

  void read() {
    const std::unique_ptr<SerdReader, decltype(&serd_reader_free)> reader(
        serd_reader_new(SERD_TURTLE, this, nullptr, on_base, on_prefix, on_statement, nullptr),
        serd_reader_free);
    serd_reader_set_strict(reader.get(), true);
    serd_reader_set_error_sink(reader.get(), on_error, this);
    const SerdStatus status = serd_reader_read_source(
        reader.get(), next_byte, [](void*) { return 0; }, this, nullptr, 1);
    if (fault_ || status > SERD_FAILURE || !rest_.empty())
      throw Error(fault_.value_or(Diagnostic{file_, position_, "this is not well-formed Turtle"}));
  }

 private:
  static TurtleReader& self(void* handle) { return *static_cast<TurtleReader*>(handle); }

  // One at a time, so that the place of each statement is known.
  static std::size_t next_byte(void* out, std::size_t /*size*/, std::size_t /*count*/, void* handle) {
    TurtleReader& reader = self(handle);
    if (reader.rest_.empty() || reader.fault_) return 0;
    *static_cast<char*>(out) = reader.rest_[0];
    reader.position_ = reader.position_.after(reader.rest_.substr(0, 1));
    reader.rest_.remove_prefix(1);
    return 1;
  }

  static SerdStatus on_base(void* handle, const SerdNode* uri) {
    return serd_env_set_base_uri(self(handle).names_.get(), uri);
  }

  static SerdStatus on_prefix(void* handle, const SerdNode* name, const SerdNode* uri) {
    return serd_env_set_prefix(self(handle).names_.get(), name, uri);
  }

  static SerdStatus on_error(void* handle, const SerdError* error) {
    std::array<char, 200> message{};
    std::vsnprintf(message.data(), message.size(), error->fmt, *error->args);
    self(handle).fail(fmt::format("ill-formed Turtle: {}", trim(message.data())));
    return SERD_SUCCESS;
  }

  static SerdStatus on_statement(void* handle, SerdStatementFlags /*flags*/, const SerdNode* /*graph*/,
                                 const SerdNode* subject, const SerdNode* predicate, const SerdNode* object,
                                 const SerdNode* /*type*/, const SerdNode* language) {
    TurtleReader& reader = self(handle);
    const std::array words{reader.expanded(subject), reader.expanded(predicate), reader.expanded(object)};
    reader.ontology_.add({words[0],
                          words[1],
                          words[2],
                          object->type == SERD_LITERAL,
                          node_text(language),
                          {reader.position_.line, 1}});
    return reader.fault_ ? SERD_ERR_BAD_SYNTAX : SERD_SUCCESS;
  }

  std::string expanded(const SerdNode* node) {
    if (node->type == SERD_BLANK) return {};
    if (node->type == SERD_LITERAL) return std::string(node_text(node));
    SerdNode full = serd_env_expand_node(names_.get(), node);
    if (!full.buf && node->type == SERD_CURIE)
      fail(fmt::format("the prefix of '{:.80}' is not declared", node_text(node)));
    std::string uri(node_text(full.buf ? &full : node));
    serd_node_free(&full);
    return uri;
  }

  void fail(std::string message) {
    if (!fault_) fault_ = {file_, position_, std::move(message)};
  }

  std::string_view rest_;
  const std::string& file_;
  Ontology& ontology_;
  std::unique_ptr<SerdEnv, decltype(&serd_env_free)> names_{serd_env_new(nullptr), serd_env_free};
  Position position_{1, 1};
  std::optional<Diagnostic> fault_;
};

}  // namespace

void read_turtle(std::string_view text, const std::string& file, Ontology& ontology) {
  limit_brackets(text, file);
  TurtleReader(text, file, ontology).read();
}

}  // namespace step::classify
