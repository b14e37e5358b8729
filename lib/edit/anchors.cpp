#include "edit/anchors.hpp"

#include <fmt/format.h>

#include <set>

#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/text.hpp"

namespace step::edit {
namespace {

std::string without_escapes(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool is_escape =
        text[i] == '%' && i + 2 < text.size() && hex_value(text[i + 1]) >= 0 && hex_value(text[i + 2]) >= 0;
    plain += is_escape ? static_cast<char>(hex_value(text[i + 1]) * 16 + hex_value(text[i + 2])) : text[i];
    i += is_escape ? 2 : 0;
  }
  return plain;
}

class AnchorResolver {
 public:
  AnchorResolver(std::vector<Draft>& drafts, std::span<const AnchorLink> links)
      : drafts_(drafts), anchors_(drafts.size()) {
    for (const AnchorLink& link : links) links_[{link.file, outsider_of(link)}] = &link;
    for (std::size_t file = 0; file < drafts.size(); ++file) {
      const Nodes& nodes = drafts[file].nodes;
      for (Index node = nodes.model().size(); node < nodes.first_outsider(); ++node)
        anchors_[file].emplace(without_escapes(nodes[node][0].string()), node);
    }
  }

  void resolve(const AnchorLink& link) {
    Draft& draft = drafts_[link.file];
    const Target target = target_of(link, 0);
    if (!link.reference.is_value) {
      if (target.node == Model::npos) throw fault(link, "stands for a value, not for an instance");
      return draft.drop(outsider_of(link), drafts_[target.file].numbers[target.node]);
    }
    for (const Token& token : target.value.tokens())
      if (value_number(target.value.at(&token)))
        throw fault(link, "stands for a value that depends on another file's");
    if (target.value.is(Kind::unset) && target.node != Model::npos)
      throw fault(link, "stands for an instance, not for a value");
    draft.dropped[outsider_of(link)] = true;
    values_[{link.file, link.reference.id}] = {&drafts_[target.file], target.value};
  }

  void replace_values() {
    for (std::size_t file = 0; file < drafts_.size() && !values_.empty(); ++file) {
      const Nodes& nodes = drafts_[file].nodes;
      for (Index node = 0; node < nodes.first_outsider(); ++node) {
        for (const Token& token : nodes[node].tokens()) {
          const std::optional<Id> number =
              token.kind() == Kind::external ? value_number(nodes[node].value_at(&token)) : std::nullopt;
          if (const auto value = number ? values_.find({file, *number}) : values_.end();
              value != values_.end())
            drafts_[file].replacements[&token] = value->second;
        }
      }
    }
  }

  // One file cannot hold two anchors of a name, and parts often all call theirs the same.
  void drop_repeated_anchors(Diagnostics& diagnostics) {
    std::set<std::string> taken;
    for (std::size_t file = 0; file < drafts_.size(); ++file) {
      for (const auto& [name, node] : anchors_[file]) {
        if (drafts_[file].dropped[node] || taken.insert(name).second) continue;
        drafts_[file].dropped[node] = true;
        diagnostics.warn(
            {name_of(file),
             {},
             fmt::format("the anchor <{}> is dropped, since an earlier file has one of that name", name),
             {},
             "dropped anchors"});
      }
    }
  }

 private:
  struct Target {
    std::size_t file;
    Index node;  // npos for a plain value
    Value value{};
  };

  [[nodiscard]] const std::string& name_of(std::size_t file) const {
    return drafts_[file].nodes.model().header().file;
  }
  [[nodiscard]] Index outsider_of(const AnchorLink& link) const {
    return drafts_[link.file].nodes.find_outsider(link.reference.id, link.reference.is_value);
  }
  [[nodiscard]] Error fault(const AnchorLink& link, std::string_view what) const {
    return Error({name_of(link.file),
                  {},
                  fmt::format("{}{}: <{}> {}", link.reference.is_value ? '@' : '#', link.reference.id,
                              link.reference.uri, what)});
  }

  // An anchor may stand for one of its own file's references.
  Target target_of(const AnchorLink& link, std::size_t depth) {
    if (depth == limits::nesting) throw fault(link, "leads back to itself");
    Draft& draft = drafts_[link.target_file];
    Target target{link.target_file, Model::npos};
    if (const auto anchor = anchors_[link.target_file].find(link.anchor);
        anchor != anchors_[link.target_file].end()) {
      target.value = draft.nodes[anchor->second][1];
      target.node = draft.nodes.target(target.value);
      if (link.target_file != 0) draft.dropped[anchor->second] = true;
    } else if (const std::optional<std::int64_t> number = parse_integer(link.anchor);
               number && draft.nodes.model().find(*number)) {
      target.node = draft.nodes.model().index_of(*number);
    } else {
      throw fault(link, fmt::format("names no anchor of {}", name_of(link.target_file)));
    }
    const auto further = links_.find({target.file, target.node});
    return further == links_.end() ? target : target_of(*further->second, depth + 1);
  }

  std::vector<Draft>& drafts_;
  std::vector<std::map<std::string, Index>> anchors_;                            // by file and name
  std::map<std::pair<std::size_t, Index>, const AnchorLink*> links_;             // by file and outsider
  std::map<std::pair<std::size_t, Id>, std::pair<const Draft*, Value>> values_;  // by file and number
};

}  // namespace

std::pair<std::string, std::string> split_uri(std::string_view uri) {
  if (to_lower(uri.substr(0, 5)) == "file:") uri.remove_prefix(uri.substr(5).starts_with("//") ? 7 : 5);
  const std::size_t sign = std::min(uri.find('#'), uri.size());
  return {without_escapes(uri.substr(0, sign)), without_escapes(uri.substr(std::min(sign + 1, uri.size())))};
}

void resolve_anchors(std::vector<Draft>& drafts, std::span<const AnchorLink> links,
                     Diagnostics& diagnostics) {
  AnchorResolver resolver(drafts, links);
  for (const AnchorLink& link : links) resolver.resolve(link);
  resolver.replace_values();
  resolver.drop_repeated_anchors(diagnostics);
}

}  // namespace step::edit
