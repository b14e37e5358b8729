#include "edit/draft.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "base/prefetch.hpp"
#include "base/text.hpp"
#include "model/hashing/content_graph.hpp"
#include "model/parallel_emit.hpp"
#include "part21/writer.hpp"

namespace step::edit {
namespace {

void collect_anchors(std::span<const Draft> drafts, Header& header) {
  Builder anchors;
  std::map<std::string, const Draft*> owners;
  for (const Draft& draft : drafts) {
    std::vector<std::pair<std::string, Index>> own;
    for (Index node = draft.nodes.model().size(); node < draft.nodes.first_outsider(); ++node) {
      if (!draft.dropped[node]) own.emplace_back(draft.nodes[node][0].string(), node);
    }
    if (draft.canonical) std::sort(own.begin(), own.end());
    for (const auto& [name, node] : own) {
      const Draft* owner = owners.try_emplace(name, &draft).first->second;
      if (owner != &draft) {
        throw Error({.file = draft.nodes.model().header().file,
                     .message = fmt::format("{} has an anchor <{}> too, and one file cannot hold both",
                                            owner->nodes.model().header().file, name)});
      }
      draft.copy(anchors, node);
    }
  }
  header.anchors = std::move(anchors.batch());
}

// Each draft's own come first among its outsiders. `header` has those of the first draft, perhaps edited.
void collect_references(std::span<const Draft> drafts, Header& header) {
  std::vector<ExternalReference> all;
  for (const Draft& draft : drafts) {
    for (ExternalReference reference :
         (&draft == drafts.data() ? header : draft.nodes.model().header()).references) {
      const Index node = draft.nodes.find_outsider(reference.id, reference.is_value);
      reference.id = draft.numbers[node];
      if (!draft.dropped[node]) all.push_back(std::move(reference));
    }
  }
  if (drafts[0].canonical) {
    std::sort(all.begin(), all.end(), [](const auto& a, const auto& b) { return a.id < b.id; });
  }
  header.references = std::move(all);
}

// How much of a real's text is its shortest spelling, or 0 if that takes arithmetic to find. A double tells
// apart all numbers of up to 15 digits, so those only lose the zeros at their end.
std::size_t shortest_prefix(std::string_view real) {
  constexpr std::size_t most_digits = 15;
  if (real.starts_with("0.E")) return 2;
  while (real.ends_with('0')) real.remove_suffix(1);
  const std::string_view digits = real.substr(real.starts_with('-') ? 1 : 0);
  if (digits.empty() || digits.size() > most_digits + 1 || real == "-0.") return 0;
  if (digits[0] == '0' && (!digits.starts_with("0.") || digits.starts_with("0.0000"))) return 0;
  return std::ranges::all_of(digits, [](char c) { return is_digit(c) || c == '.'; }) ? real.size() : 0;
}

void copy_shortest_real(Builder& out, Value real) {
  if (const std::size_t length = shortest_prefix(real.text())) {
    const Token token = Token::text(Kind::real, real.tokens()[0].offset(), length);
    out.copy(real.at(&token));
  } else if (const double number = real.number().value_or(NAN); std::isfinite(number)) {
    out.real(number == 0 ? 0.0 : number);
  } else {
    out.copy(real);
  }
}

constexpr std::size_t fetched_together = 32;

// Instances that are written out of order lie all over memory, and waiting for several takes as long as for
// one.
void prefetch_first(const Draft& draft, std::span<const Index> indices) {
  constexpr std::size_t most_tokens = 16;
  const Model& model = draft.nodes.model();
  const std::size_t count = std::min(indices.size(), fetched_together);
  std::array<Instance, fetched_together> instances;
  for (std::size_t i = 0; i < count; ++i) {
    instances[i] = model[indices[i]];
    instances[i].prefetch();
    prefetch_memory(&draft.numbers[indices[i]]);
  }
  std::array<std::span<const Token>, fetched_together> tokens;
  for (std::size_t i = 0; i < count; ++i) {
    tokens[i] = instances[i].tokens();
    tokens[i] = tokens[i].first(std::min(tokens[i].size(), most_tokens));
    prefetch_memory(&tokens[i].front());
    prefetch_memory(&tokens[i].back());
  }
  std::array<Id, fetched_together * most_tokens> targets;
  std::size_t target_count = 0;
  for (std::size_t i = 0; i < count; ++i) {
    for (const Token& token : tokens[i]) {
      if (token.has_text()) prefetch_memory(instances[i].value_at(&token).text().data());
      if (token.is_reference()) model.prefetch_index_of(targets[target_count++] = token.id());
    }
  }
  for (const Id target : std::span(targets).first(target_count))
    prefetch_memory(&draft.numbers[draft.nodes.find(target)]);
}

struct JoinedSection {
  Section section;
  std::vector<std::pair<const Draft*, std::vector<Index>>> runs;
};

std::vector<JoinedSection> join_sections(std::span<const Draft> drafts) {
  std::vector<JoinedSection> joined;
  std::map<std::optional<std::string>, std::size_t> places;
  for (const Draft& draft : drafts) {
    const Model& model = draft.nodes.model();
    std::vector<std::vector<Index>> members(model.sections().size());
    for (Index i = 0; i < model.size(); ++i) {
      const Index index = draft.sequence.empty() ? i : draft.sequence[i];
      if (!draft.dropped[index]) members[draft.nodes.section_of(index)].push_back(index);
    }
    for (std::size_t i = 0; i < members.size(); ++i) {
      const Section& section = model.sections()[i].section;
      const std::size_t place = places.try_emplace(section.name, joined.size()).first->second;
      if (place == joined.size()) joined.push_back({section});
      if (joined[place].section != section) {
        throw Error({.file = model.header().file,
                     .message = fmt::format("two DATA sections named '{}' have different schemas",
                                            section.name.value_or(""))});
      }
      joined[place].runs.emplace_back(&draft, std::move(members[i]));
    }
  }
  // Where there are several sections, each needs a name.
  if (const auto bare = places.find(std::nullopt); bare != places.end() && joined.size() > 1) {
    std::string name = "data";
    while (places.contains(name)) name += '_';
    std::vector<std::string> schemas = joined[bare->second].runs[0].first->nodes.model().header().schemas();
    schemas.resize(std::min<std::size_t>(schemas.size(), 1));
    joined[bare->second].section = {name, schemas};
  }
  return joined;
}

}  // namespace

Draft::Draft(const Model& model) : nodes(model), numbers(nodes.size()), dropped(nodes.size()) {
  for (const Instance instance : model) numbers[instance.index()] = instance.id();
  for (Index node = nodes.first_outsider(); node < nodes.size(); ++node)
    numbers[node] = nodes.outsider(node).id;
}

Id Draft::shift_numbers(Id shift) {
  Id highest = shift;
  for (Index node = 0; node < nodes.size(); ++node) {
    if (!nodes.is_instance(node) && !nodes.is_outsider(node)) continue;
    numbers[node] += shift;
    highest = std::max(highest, numbers[node]);
  }
  return highest;
}

void Draft::copy(Builder& out, Index node) const {
  const Instance instance = nodes[node];
  out.begin_instance(numbers[node]);
  copy_records(out, instance);
  out.end_instance(instance.is_complex());
}

void Draft::copy_records(Builder& out, Instance instance) const {
  for (const Record record : instance.records()) {
    const ListOrder::Attributes levels =
        canonical ? canonical->of(instance, record) : ListOrder::Attributes();
    out.begin_record(record.type);
    std::size_t position = 0;
    for (const Value value : record.arguments) copy_value(out, instance, value, levels[position++]);
    out.end_record();
  }
}

void Draft::copy_value(Builder& out, Instance owner, Value value, UnorderedLevels levels) const {
  if (const auto other = replacements.find(value.tokens().data()); other != replacements.end()) {
    other->second.first->copy_value(out, owner, other->second.second, levels);
  } else if (const Index target = nodes.target(value); target != Model::npos) {
    if (numbers[target] == no_number) {
      out.unset();
    } else if (value.is(Kind::reference)) {
      out.reference(numbers[target]);
    } else {
      out.external(fmt::format("@{}", numbers[target]));
    }
  } else if (value.is(Kind::list)) {
    copy_list(out, owner, value, levels);
  } else if (value.is(Kind::typed)) {
    out.begin_typed(value.type());
    copy_value(out, owner, value.inner(), canonical ? canonical->inside(value.type()) : 0);
    out.end_typed();
  } else {
    copy_literal(out, value);
  }
}

void Draft::copy_list(Builder& out, Instance owner, Value list, UnorderedLevels levels) const {
  const auto copy_members = [&](Builder& builder) {
    for (const Value member : list) {
      const Index target = nodes.target(member);
      if (target == Model::npos || numbers[target] != no_number)
        copy_value(builder, owner, member, levels >> 1);
    }
  };
  out.begin_list();
  if ((levels & 1) == 0 || list.size() < 2) {
    copy_members(out);
  } else {
    Builder unsorted;
    copy_members(unsorted.begin_instance(0).begin_record(owner.type()));
    std::vector<std::pair<std::string, Value>> members;
    for (const Value member : unsorted.end_record().end_instance().batch()[0].arguments()) {
      members.emplace_back(part21::spell(member), member);
    }
    std::sort(members.begin(), members.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& member : members) out.copy(member.second);
  }
  if (const auto added = additions.find(list.tokens().data()); added != additions.end()) {
    for (const Id number : added->second) out.reference(number);
  }
  out.end_list();
}

void Draft::copy_literal(Builder& out, Value value) const {
  if (const auto text = texts.find(value.tokens().data()); text != texts.end()) {
    out.string(text->second);
  } else if (canonical && value.is(Kind::real)) {
    copy_shortest_real(out, value);
  } else if (canonical && value.is(Kind::integer)) {
    out.integer_text(plain_integer(value.text()));
  } else if (canonical && value.is(Kind::string) && value.tokens()[0].spelling() != Spelling::plain &&
             !has_legacy_bytes(value)) {
    out.string(value.string());
  } else {
    out.copy(value);
  }
}

void send(std::span<const Draft> drafts, Header header, Sink& sink, Diagnostics& diagnostics) {
  collect_anchors(drafts, header);
  collect_references(drafts, header);
  std::vector<JoinedSection> sections = join_sections(drafts);
  if (drafts[0].canonical) {
    std::sort(sections.begin(), sections.end(),
              [](const auto& a, const auto& b) { return a.section.name < b.section.name; });
  }
  for (const Draft& draft : drafts) {
    warn_of_signatures(draft.nodes.model().header().file, draft.nodes.model().trailer(), diagnostics);
  }
  try {
    Emitter out(sink, header);
    for (const JoinedSection& joined : sections) {
      out.section(joined.section);
      for (const auto& run : joined.runs) {
        const std::span<const Index> members = run.second;
        emit_in_parallel(sink, members.size(), [&](Builder& builder, std::size_t i) {
          if (i % fetched_together == 0 && !run.first->sequence.empty())
            prefetch_first(*run.first, members.subspan(i));
          run.first->copy(builder, members[i]);
        });
      }
    }
    out.finish();
  } catch (...) {
    sink.abort();
    throw;
  }
}

void send(const Draft& draft, Sink& sink, Diagnostics& diagnostics) {
  send({&draft, 1}, draft.nodes.model().header(), sink, diagnostics);
}

void warn_of_signatures(const std::string& file, const Trailer& trailer, Diagnostics& diagnostics) {
  if (trailer.signatures.empty()) return;
  diagnostics.warn({.file = file,
                    .message = fmt::format("dropped {}, which the changed file would not match",
                                           counted(trailer.signatures.size(), "signature"))});
}

}  // namespace step::edit
