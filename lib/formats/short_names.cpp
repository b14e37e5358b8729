#include "formats/short_names.hpp"

#include "express/catalog.hpp"

namespace step {

void ShortNameExpander::begin(const Header& header) {
  for (const std::string& schema : header.schemas()) {
    const bool is_mim = express::schema_name(schema).find("_mim") != std::string::npos;
    if (is_mim && express::cad_protocol(schema).empty()) mim_header_ = header;
  }
  next_.begin(header);
}

Keyword ShortNameExpander::long_name(Keyword name) {
  Keyword& known = long_names_[name];
  if (known) return known;
  // The schema decides, since a user's own may have an entity of that very name.
  const express::Schema* schema =
      express::expand_short_name(name.name()).empty() ? nullptr : schemas_.find(*mim_header_);
  const express::Entity* entity = schema ? schema->find_entity(name.name()) : nullptr;
  return known = entity ? Keyword(entity->name) : name;
}

void ShortNameExpander::consume(const Batch& batch, Prepared& prepared) {
  const auto is_short = [&](Token token) {
    return token.kind() == Kind::record && long_name(token.keyword()) != token.keyword();
  };
  if (!mim_header_ || std::none_of(batch.tokens.begin(), batch.tokens.end(), is_short))
    return next_.consume(batch, prepared);

  Batch expanded = batch;
  for (Token& token : expanded.tokens) {
    if (is_short(token)) token = Token::record(long_name(token.keyword()), token.is_part());
  }
  for (std::size_t i = 0; i < expanded.size(); ++i) {
    sort_records({&expanded.tokens[expanded.entries[i].first_token], expanded[i].tokens().size()});
  }
  next_.put(expanded);
}

}  // namespace step
