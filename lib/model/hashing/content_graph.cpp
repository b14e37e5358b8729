#include "model/hashing/content_graph.hpp"

#include <bit>
#include <cmath>

#include "base/parallel.hpp"
#include "base/prefetch.hpp"
#include "base/ticket_lock.hpp"
#include "base/utf8.hpp"

namespace step {
namespace {

constexpr unsigned greatest_height = 255;

// Hashes one instance after another, and adds its references to the graph.
class Labeller {
 public:
  Labeller(const Nodes& nodes, const ListOrder& order, const HashOptions& options, Links& links)
      : nodes_(nodes), order_(order), options_(options), links_(links) {}

  Hash type_of(Instance instance) {
    Hash hash = 0;
    for (const Record record : instance.records()) hash = mix(hash, hash_name(record.type));
    return hash;
  }

  Hash values_of(Instance instance) {
    Hash hash = options_.literal && instance.is_complex() ? 1 : 0;
    attribute_ = 0;
    for (const Record record : instance.records()) {
      const ListOrder::Attributes levels = order_.of(instance, record);
      std::size_t position = 0;
      for (const Value value : record.arguments) {
        position_ = 0;
        hash = mix(hash, hash_value(value, levels[position++], false));
        ++attribute_;
      }
      hash += position;
    }
    return hash;
  }

 private:
  Hash hash_name(Keyword name) {
    Hash& hash = names_[name];
    if (hash == 0) hash = hash_text(name.name());
    return hash;
  }

  Hash hash_value(Value value, UnorderedLevels levels, bool in_list) {
    const auto kind = static_cast<Hash>(value.kind());
    switch (value.kind()) {
      case Kind::integer:
      case Kind::real: return hash_number(value) + (options_.literal ? kind : 0);
      case Kind::string:
        return hash_text(options_.literal && has_legacy_bytes(value) ? value.text() : value.string(scratch_));
      case Kind::list:
        return (levels & 1) != 0 ? hash_set(value, levels >> 1) : hash_list(value, levels >> 1);
      case Kind::typed:
        return mix(hash_name(value.type()), hash_value(value.inner(), order_.inside(value.type()), in_list));
      case Kind::reference:
      case Kind::external:
        if (const Index target = nodes_.target(value); target != Model::npos) {
          links_.add_link({target, Port(attribute_, in_list, position_++)});
          return kind;
        }
        [[fallthrough]];
      default: return hash_text(value.text()) + kind;
    }
  }

  [[nodiscard]] Hash hash_number(Value value) const {
    constexpr double exact_integers = 0x1p53;
    double number = value.number().value_or(0);
    if (value.is(Kind::integer) && std::abs(number) > exact_integers) {
      return hash_text(plain_integer(value.text())) + 1;
    }
    if (!std::isfinite(number)) return hash_text(value.text()) + 1;
    if (options_.representative) number = options_.representative(number);
    return mix(1, std::bit_cast<Hash>(number == 0 ? 0.0 : number));
  }

  Hash hash_list(Value list, UnorderedLevels inner) {
    Hash hash = 2;
    for (const Value member : list) hash = mix(hash, hash_value(member, inner, true));
    return hash;
  }

  Hash hash_set(Value set, UnorderedLevels inner) {
    const std::uint32_t start = position_;
    Hash sum = 0;
    for (const Value member : set) {
      const std::size_t first_link = links_.pending_links().size();
      position_ = start;
      const Hash hash = hash_value(member, inner, true);
      sum += mix(3, hash);
      if (member.is(Kind::reference)) continue;
      for (Link& link : links_.pending_links().subspan(first_link)) {
        link.port = Port(attribute_, true, mix(hash, link.port.position()));
      }
    }
    position_ = start + 1;
    return mix(4, sum);
  }

  const Nodes& nodes_;
  const ListOrder& order_;
  const HashOptions& options_;
  Links& links_;
  KeywordMap<Hash> names_;
  std::string scratch_;
  std::size_t attribute_ = 0;
  std::uint32_t position_ = 0;
};

}  // namespace

bool has_legacy_bytes(Value string) { return find_invalid_utf8(string.text()) != std::string_view::npos; }

std::string plain_integer(std::string_view text) {
  const std::size_t first = text.find_first_not_of("+-0");
  if (first == std::string_view::npos) return "0";
  return std::string(text.starts_with('-') ? "-" : "").append(text.substr(first));
}

ContentGraph::ContentGraph(const Nodes& nodes, const ListOrder& order, const HashOptions& options) {
  reserve(nodes.size(), nodes.reference_count());
  types_.reserve(nodes.size());
  labels_.reserve(nodes.size());
  const auto add = [&](Hash type, Hash values) {
    types_.push_back(type);
    labels_.push_back(mix(type, values));
    add_node();
  };

  const Model& model = nodes.model();
  add_instances(nodes, order, options);
  Labeller labeller(nodes, order, options, *this);
  for (const Instance anchor : model.header().anchors) {
    add(mix(1, hash_text(anchor[0].string())), labeller.values_of(anchor));
  }
  for (Index node = nodes.first_outsider(); node < nodes.size(); ++node) {
    add(mix(nodes.outsider(node).is_value ? 2 : 3, hash_text(nodes.outsider(node).uri)), 0);
  }
  finish();
  hash_contents();
}

void ContentGraph::add_instances(const Nodes& nodes, const ListOrder& order, const HashOptions& options) {
  const Model& model = nodes.model();
  types_.resize(model.size());
  labels_.resize(model.size());
  std::atomic<std::size_t> next_batch = 0;
  TicketLock file_order;
  const auto label_batches = [&] {
    Links links;
    Labeller labeller(nodes, order, options, links);
    for (std::size_t batch = next_batch++; batch < model.batches().size(); batch = next_batch++) {
      links = {};
      for (const Instance instance : *model.batches()[batch]) {
        const bool is_blank = options.blank && (*options.blank)[instance.index()];
        Hash values = is_blank ? 0 : labeller.values_of(instance);
        if (options.sections) {
          const Section& section = model.sections()[nodes.section_of(instance.index())].section;
          if (section.name) values += hash_text(*section.name);
        }
        const Hash type = labeller.type_of(instance);
        types_[instance.index()] = type;
        labels_[instance.index()] = mix(type, values);
        links.add_node();
      }
      if (!file_order.wait_for(batch)) return;
      append(links);
      file_order.pass_on();
    }
  };
  // `representative` may keep notes.
  run_on_threads(options.representative ? 1 : std::min<std::size_t>(thread_count(), model.batches().size()),
                 [&] {
                   try {
                     label_batches();
                   } catch (...) {
                     file_order.call_off();
                     throw;
                   }
                 });
}

Hash ContentGraph::content_from_uses(Index node) const {
  Hash sum = 0;
  for (const Link link : uses(node)) sum += mix(contents_[link.node], link.port.bits());
  return sum + labels_[node];
}

// Layer by layer from the leaves, so the nodes of one layer do not wait for each other's memory.
void ContentGraph::hash_contents() {
  contents_ = labels_;
  heights_.assign(size(), greatest_height);
  std::vector<std::uint32_t> waiting_for(size());
  std::vector<Index> ready;
  ready.reserve(size());
  for (Index node = 0; node < size(); ++node) {
    waiting_for[node] = uses(node).size();
    if (waiting_for[node] == 0) ready.push_back(node);
  }
  std::size_t done = 0;
  for (unsigned height = 0; done < ready.size(); height = std::min(height + 1, greatest_height)) {
    for (const std::size_t layer_end = ready.size(); done < layer_end; ++done) {
      if (done + look_ahead < ready.size()) prefetch(ready[done + look_ahead]);
      if (done + 8 < ready.size()) prefetch_memory(users(ready[done + 8]).data());
      const Index node = ready[done];
      heights_[node] = height;
      for (const Link user : users(node)) {
        contents_[user.node] += mix(contents_[node], user.port.bits());
        if (--waiting_for[user.node] == 0) ready.push_back(user.node);
      }
    }
  }
  if (done < size()) hash_cycles(waiting_for);
}

// What is left lies on a cycle or above one. The nodes on and between cycles look a few steps ahead, all at
// the same time so that no order shows in the result.
void ContentGraph::hash_cycles(std::vector<std::uint32_t>& waiting_for) {
  constexpr int steps_ahead = 4;
  std::vector<Index> tangled;
  std::vector<Index> above;
  for (Index node = 0; node < size(); ++node) {
    if (waiting_for[node] == 0) continue;
    waiting_for[node] = users(node).size();
    (users(node).empty() ? above : tangled).push_back(node);
  }
  for (std::size_t done = 0; done < above.size(); ++done) {
    for (const Link link : uses(above[done])) {
      if (waiting_for[link.node] != 0 && --waiting_for[link.node] == 0) above.push_back(link.node);
    }
  }
  std::erase_if(tangled, [&](Index node) { return waiting_for[node] == 0; });

  std::vector<Hash> next(tangled.size());
  for (int step = 0; step < steps_ahead; ++step) {
    for (std::size_t i = 0; i < tangled.size(); ++i) next[i] = content_from_uses(tangled[i]);
    for (std::size_t i = 0; i < tangled.size(); ++i) contents_[tangled[i]] = next[i];
  }
  for (auto node = above.rbegin(); node != above.rend(); ++node) contents_[*node] = content_from_uses(*node);
}

}  // namespace step
