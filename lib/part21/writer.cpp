#include "part21/writer.hpp"

#include <array>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/short_copy.hpp"
#include "base/text.hpp"
#include "model/escapes.hpp"
#include "part21/lexer.hpp"

namespace step::part21 {
namespace {

// These texts have no escapes, and would change the file's structure. They can only come from other formats.
void refuse_if(bool unwritable, const std::string& reason) {
  if (unwritable) throw Error(reason + ", which Part 21 cannot carry");
}

void append_string(Bytes& out, std::string_view text) {
  out += '\'';
  encode_string(text, out);
  out += '\'';
}

char* write_between(char* out, char mark, std::string_view text) {
  *out++ = mark;
  out = copy_short(out, text);
  *out++ = mark;
  return out;
}

// Writes values, or records, in one flat loop. Every value is followed by a comma, which a closing bracket
// then overwrites; the last one is left for the caller.
void append_tokens(Bytes& bytes, std::span<const Token> tokens, const char* text) {
  // Room for a keyword or an instance number, with all the brackets that may close after it.
  constexpr std::size_t fixed_room = limits::keyword_bytes + 2 * limits::nesting + 32;
  std::array<const Token*, 2 * limits::nesting + 2> last_of_open;
  const Token** open = last_of_open.data();
  *open = nullptr;
  char* out = bytes.room(fixed_room);
  char* room_end = bytes.room_end() - fixed_room;
  const auto make_room = [&](std::size_t size) {
    bytes.extend_to(out);
    out = bytes.room(size + fixed_room);
    room_end = bytes.room_end() - fixed_room;
  };
  for (const Token* token = tokens.data(); token != tokens.data() + tokens.size(); ++token) {
    if (out > room_end) make_room(0);
    if (token->is_reference()) {
      *out++ = '#';
      out = write_decimal(out, token->id());
    } else if (token->has_text()) {
      const std::string_view spelled(text + token->offset(), token->length());
      if (static_cast<std::size_t>(room_end - out) < spelled.size()) make_room(spelled.size());
      if (token->kind() <= Kind::real || token->kind() == Kind::external) {
        out = copy_short(out, spelled);
      } else if (token->spelling() == Spelling::decoded) {
        bytes.extend_to(out);
        append_string(bytes, spelled);
        out = bytes.end();
        make_room(0);
      } else {
        out = write_between(out,
                            token->kind() == Kind::string   ? '\''
                            : token->kind() == Kind::binary ? '"'
                                                            : '.',
                            spelled);
      }
    } else if (token->kind() == Kind::record) {
      if (token != tokens.data()) --out;
      out = copy_short(out, token->keyword().name());
      continue;
    } else if (token->kind() >= Kind::list) {
      if (token->kind() == Kind::typed) out = copy_short(out, token->keyword().name());
      *out++ = '(';
      *++open = token + token->span();
      if (token->span() > 0) continue;
    } else {
      *out++ = token->kind() == Kind::unset ? '$' : '*';
    }
    for (; *open == token; --open) *out++ = ')';
    *out++ = ',';
  }
  bytes.extend_to(out - 1);
}

void append_records(Bytes& out, Instance instance) {
  append_tokens(out, instance.tokens(), instance.arguments().text_base());
}

void append_anchor(Bytes& out, Instance anchor) {
  std::size_t position = 0;
  for (const Value value : anchor.arguments()) {
    if (position % 2 == 1) {
      append_value(out, value);
      if (position > 1) out += '}';
    } else {
      const std::string name = value.string();
      refuse_if(position == 0 ? !is_uri(name) : !is_enumeration_item(to_upper(name)),
                "an anchor or tag has an illegal name");
      out += position == 0 ? '<' + name + ">=" : '{' + name + ':';
    }
    ++position;
  }
  out += ";\n";
}

}  // namespace

void append_instance(Bytes& out, Instance instance) {
  char* start = out.room(32);
  *start++ = '#';
  start = write_decimal(start, instance.id());
  *start++ = '=';
  *start = '(';
  out.extend_to(start + (instance.is_complex() ? 1 : 0));
  append_records(out, instance);
  if (instance.is_complex()) out += ')';
  out += ";\n";
}

void append_value(Bytes& out, Value value) { append_tokens(out, value.tokens(), value.text_base()); }

std::string spell(Instance instance) {
  if (!instance) return {};
  Bytes out;
  append_instance(out, instance);
  return {out.data(), out.size() - 1};
}

std::string spell(Value value) {
  Bytes out;
  append_value(out, value);
  return std::string(out.view());
}

void Writer::begin(const Header& header) {
  Bytes out;
  out += "ISO-10303-21;\nHEADER;\n";
  for (const std::string& comment : header.comments) {
    refuse_if(find_comment_end(comment, 0) != std::string::npos, "a comment holds */");
    ((out += "/*") += comment) += "*/\n";
  }
  for (const Instance entity : header.entities) {
    append_records(out, entity);
    out += ";\n";
  }
  out += "ENDSEC;\n";
  if (!header.anchors.empty()) {
    out += "ANCHOR;\n";
    for (const Instance anchor : header.anchors) append_anchor(out, anchor);
    out += "ENDSEC;\n";
  }
  if (!header.references.empty()) {
    out += "REFERENCE;\n";
    for (const ExternalReference& reference : header.references) {
      refuse_if(!is_uri(reference.uri), "an external reference holds < or > or a control character");
      out += (reference.is_value ? '@' : '#') + std::to_string(reference.id) + "=<" + reference.uri + ">;\n";
    }
    out += "ENDSEC;\n";
  }
  output_.write(out.view());
}

// A section is closed only together with what follows it: output that stops after ENDSEC would pass for
// whole.
void Writer::section(const Section& section) {
  Bytes out;
  out += std::exchange(in_section_, true) ? "ENDSEC;\nDATA" : "DATA";
  if (section.name) {
    out += '(';
    append_string(out, *section.name);
    out += ",(";
    for (const std::string& schema : section.schemas) {
      if (&schema != section.schemas.data()) out += ',';
      append_string(out, schema);
    }
    out += "))";
  }
  output_.write((out += ";\n").view());
}

void Writer::prepare(const Batch& batch, Prepared& prepared) const {
  for (const Instance instance : batch) append_instance(prepared.text, instance);
}

void Writer::consume(const Batch& /*batch*/, Prepared& prepared) { output_.write(prepared.text.view()); }

void Writer::end(const Trailer& trailer) {
  for (const std::string& signature : trailer.signatures) {
    refuse_if(signature.find("ENDSEC;") != std::string::npos, "a signature holds ENDSEC;");
  }
  output_.write(in_section_ ? "ENDSEC;\nEND-ISO-10303-21;\n" : "END-ISO-10303-21;\n");
  for (const std::string& signature : trailer.signatures) {
    // As the reader would leave it, since one from JSON or XML may have white space of its own.
    std::string text(trim(signature));
    std::erase(text, '\r');
    output_.write("SIGNATURE;\n" + text + "\nENDSEC;\n");
  }
}

}  // namespace step::part21
