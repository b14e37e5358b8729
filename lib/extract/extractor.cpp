#include "extract/extractor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "model/subset.hpp"
#include "product/external_parts.hpp"
#include "product/identity.hpp"

namespace step::extract {

Extractor::Extractor(Population& data)
    : data_(data),
      model_(data.model()),
      structure_(data),
      attachments_(data),
      lists_(model_),
      marks_(model_.size()) {
  mark_identities();
  mark_shapes();
}

// Classes and documents serve many products, so any extract may mention them.
void Extractor::mark_identities() {
  for (const Instance instance : identified_things(data_)) {
    if (!is_document(data_, instance)) marks_[instance.index()] |= identity;
  }
  for (const Instance version : data_.all({"CLASS"})) {
    if (!is_version(data_, version)) continue;
    std::vector<Instance> parts = views_of(data_, version);
    parts.insert(parts.end(), {version, product_of(data_, version)});
    for (const Instance part : parts) {
      if (part) marks_[part.index()] &= ~identity;
    }
  }
}

void Extractor::mark_shapes() {
  std::vector<Instance> pending;
  const auto reach = [&](Instance instance, std::uint8_t marks) {
    if (!instance) return;
    if (!has(instance, shape)) pending.push_back(instance);
    marks_[instance.index()] |= marks;
  };
  for (const Instance link : data_.all({"PROPERTY_DEFINITION_REPRESENTATION"})) {
    const Instance representation = data_.follow(link, "used_representation");
    if (data_.is(representation, "SHAPE_REPRESENTATION")) reach(representation, shape | held);
  }
  for (const Instance link : data_.all({"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"}))
    reach(data_.follow(link, "representation_relation"), shape | held);
  for (const Instance link : data_.all(
           {"SHAPE_REPRESENTATION_RELATIONSHIP", "CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP"})) {
    for (const AttributeName end : AttributeNames{"rep_1", "rep_2"}) reach(data_.follow(link, end), shape);
  }
  for (const Instance link : data_.all({"ITEM_IDENTIFIED_REPRESENTATION_USAGE"})) {
    for (const Instance item : data_.members(link, "identified_item")) reach(item, shape);
  }

  // Exporters share points, directions, placements and styles freely, so those tell nothing.

  while (!pending.empty()) {
    const Instance instance = pending.back();
    pending.pop_back();
    instance.for_each_reference([&](Id id) {
      const Instance used = model_.find(id);
      if (!has(used, shape) && data_.is(used, "REPRESENTATION_ITEM") &&
          !data_.is(used, {"POINT", "DIRECTION", "PLACEMENT", "VECTOR"}))
        reach(used, shape);
    });
  }
}

std::vector<Instance> Extractor::accepted(std::span<const Index> matches) {
  std::vector<Instance> fit;
  std::vector<Instance> unfit;
  for (const Index index : matches) {
    const Instance match = model_[index];
    const bool fits = product_of(data_, match) || !structure_.nodes_for(match).empty() ||
                      is_view(data_, match) || is_activity(data_, match) ||
                      data_.is(match, "SCHEMATIC_ELEMENT");
    (fits ? fit : unfit).push_back(match);
  }
  for (const Instance match : unfit) {
    std::string message = fmt::format("#{} ({}) is not a product, an activity or a schematic element",
                                      match.id(), match.type_name());
    if (fit.empty())
      throw Error(
          model_.diagnose(match, message, "step-grep -r writes any instance with all that it refers to"));
    data_.warn(match, message + "; skipped", "matches that cannot be extracted");
  }
  return fit;
}

void Extractor::choose_all(std::span<const Instance> wanted) {
  for (const Index index : kept_) marks_[index] &= identity | shape | held;
  kept_.clear();
  followed_ = 0;
  offers_.clear();

  std::vector<NodeIndex> nodes;
  for (const Instance instance : wanted) choose(instance, nodes);
  choose_all_below(std::move(nodes));
}

void Extractor::warn_of_external_parts(std::span<const Instance> wanted) {
  choose_all(wanted);
  product::warn_of_external_parts(data_, [&](Instance instance) {
    return has(instance, kept) || has(relating_end(data_, instance), kept);
  });
}

const std::vector<Index>& Extractor::contents(std::span<const Instance> wanted) {
  choose_all(wanted);
  grow();
  std::sort(kept_.begin(), kept_.end());
  return kept_;
}

void Extractor::extract(std::span<const Instance> wanted, Sink& sink) {
  write_subset(model_, contents(wanted), sink, [&](Instance instance, Builder& out) {
    lists_.copy(instance, attachments_.shared_list(instance), kept_, out);
  });
}

// A product brings all its versions, and a version all its views.
void Extractor::choose(Instance instance, std::vector<NodeIndex>& nodes) {
  for (const NodeIndex node : structure_.nodes_for(instance)) nodes.push_back(node);
  if (is_usage(data_, instance)) return;
  std::vector<Instance> versions = versions_of(data_, instance);
  versions.push_back(instance);
  for (const Instance version : versions) {
    keep(version, kept | chosen);
    for (const Instance view : views_of(data_, version)) keep(view, kept | chosen);
  }
}

void Extractor::choose_all_below(std::vector<NodeIndex> nodes) {
  std::set<NodeIndex> visited;
  while (!nodes.empty()) {
    const NodeIndex next = nodes.back();
    nodes.pop_back();
    if (!visited.insert(next).second) continue;
    const TreeNode& node = structure_.nodes()[next];
    choose(node.instance, nodes);
    for (const Edge& edge : node.children) {
      nodes.push_back(edge.target);
      for (const Instance link : edge.links) keep(link);
    }
  }
}

void Extractor::keep(Instance instance, std::uint8_t marks) {
  if (!has(instance, kept)) kept_.push_back(instance.index());
  marks_[instance.index()] |= marks;
}

void Extractor::for_each_fixed_reference(Instance instance, const std::function<void(Instance)>& visit) {
  const Value list = attachments_.shared_list(instance);
  const std::span<const Token> tokens = instance.tokens();
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (&tokens[i] == list.tokens().data())
      i += tokens[i].span();
    else if (const Instance used = tokens[i].is_reference() ? model_.find(tokens[i].id()) : Instance())
      visit(used);
  }
}

// A bolt is pointed at by its usage and its placement in every assembly that has it. Those come with their
// assembly, so the bolt need not offer them all to each extract.
std::span<const Attachment> Extractor::candidates_of(Instance target) {
  if (const auto known = candidates_.find(target.index()); known != candidates_.end()) return known->second;
  constexpr std::size_t few = 8;
  const std::span<const Attachment> all = attachments_.of(target.index());
  if (all.size() <= few) return all;
  std::vector<Attachment>& candidates = candidates_[target.index()];
  std::copy_if(all.begin(), all.end(), std::back_inserter(candidates), [&](const Attachment& attachment) {
    const Instance user = model_[attachment.user];
    if (attachment.condition == Proviso::own_shape_link) return !has(user, held);
    const Instance whole = is_usage(data_, user) ? relating_end(data_, user) : Instance();
    return whole == target || !has(whole, identity) || attachment.condition == Proviso::none;
  });
  return candidates;
}

void Extractor::keep_references() {
  for (; followed_ < kept_.size(); ++followed_) {
    const Instance instance = model_[kept_[followed_]];
    for_each_fixed_reference(instance, [&](Instance used) { keep(used); });
    if (attachments_.is_presentation(instance)) presentations_.push_back(instance.index());
    const std::span<const Attachment> attached = candidates_of(instance);
    if (attached.empty()) continue;
    const bool is_mentioned =
        !has(instance, chosen) && (data_.is(instance, "CLASS") || is_activity(data_, instance));
    // A product that is here for one of its versions does not bring the others.
    const auto is_a_version = [&](const Attachment& a) { return is_version(data_, model_[a.user]); };
    const bool has_version = data_.is(instance, "PRODUCT") &&
                             std::any_of(attached.begin(), attached.end(), [&](const Attachment& a) {
                               return has(model_[a.user], kept) && is_a_version(a);
                             });
    for (const Attachment& attachment : attached) {
      if (has_version && is_a_version(attachment)) continue;
      if (!(is_mentioned && attachment.is_about_target)) offers_.push_back(&attachment);
    }
  }
}

// An offer that is refused may hold later, once more is kept, so the refused are tried again until nothing
// changes. Presentations come last, when it is known whose their members are.
void Extractor::grow() {
  keep_references();
  for (std::size_t before = 0; before != kept_.size();) {
    before = kept_.size();
    std::vector<const Attachment*> refused;
    while (!offers_.empty()) {
      const Attachment* offer = offers_.back();
      offers_.pop_back();
      if ((marks_[offer->user] & kept) != 0) continue;
      if (holds(*offer))
        keep(model_[offer->user]);
      else
        refused.push_back(offer);
      keep_references();
    }
    offers_ = std::move(refused);
    if (before != kept_.size()) continue;
    for (const Index index : std::exchange(presentations_, {})) {
      if (leads_outside(model_[index], identity | shape, true)) continue;
      attachments_.shared_list(model_[index]).for_each_reference([&](Id id) {
        if (const Instance member = model_.find(id)) keep(member);
      });
    }
    keep_references();
  }
}

bool Extractor::holds(const Attachment& attachment) {
  const Instance user = model_[attachment.user];
  bool all_fit = true;
  switch (attachment.condition) {
    case Proviso::none: return true;
    case Proviso::no_other_product: return !leads_outside(user, identity);
    case Proviso::no_other_shape: return !leads_outside(user, identity | shape);
    case Proviso::own_shape_link:
      for_each_fixed_reference(
          user, [&](Instance end) { all_fit = all_fit && (has(end, kept) || !has(end, held)); });
      return all_fit && !has(user, held) && !leads_outside(user, identity);
    case Proviso::both_ends:
      for_each_fixed_reference(user, [&](Instance end) { all_fit = all_fit && has(end, kept); });
      return all_fit;
  }
  return false;
}

// Whether keeping `start` would bring in something with one of the marks `outside`.
bool Extractor::leads_outside(Instance start, std::uint8_t outside, bool through_lists) {
  std::vector<Index> reached = {start.index()};
  bool found = false;
  const auto reach = [&](Instance used) {
    if (found || !used || has(used, kept | seen)) return;
    found = has(used, outside);
    marks_[used.index()] |= seen;
    reached.push_back(used.index());
  };
  // Depth first through a list, which may have a member for each part of the file: the first of another part
  // ends the search.
  std::size_t next = 0;
  std::vector<std::span<const Token>> lists;
  while (!found && (next < reached.size() || !lists.empty())) {
    if (next < reached.size()) {
      const Instance instance = model_[reached[next++]];
      for_each_fixed_reference(instance, reach);
      if (through_lists) lists.push_back(attachments_.shared_list(instance).tokens());
    } else if (lists.back().empty()) {
      lists.pop_back();
    } else {
      const Token member = lists.back().front();
      lists.back() = lists.back().subspan(1);
      if (member.is_reference()) reach(model_.find(member.id()));
    }
  }
  for (const Index index : reached) marks_[index] &= ~seen;
  return found;
}

}  // namespace step::extract
