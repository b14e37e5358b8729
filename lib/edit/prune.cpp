#include "edit/prune.hpp"

namespace step::edit {
namespace {

// Whether an attribute would be left with nothing.
bool needs_what_is_gone(const Draft& draft, Instance user) {
  const auto is_gone = [&](Value value) {
    const Index target = draft.nodes.target(value);
    return target != Model::npos && draft.numbers[target] == Draft::no_number;
  };
  for (const Record record : user.records()) {
    for (const Value value : record.arguments) {
      if (is_gone(value) || (value.size() > 0 && std::all_of(value.begin(), value.end(), is_gone)))
        return true;
    }
  }
  return false;
}

// Returns all that is dropped now.
std::vector<Index> drop_dependents(Draft& draft, const ReverseIndex& index) {
  const Model& model = draft.nodes.model();
  std::vector<Index> dropped;
  for (Index instance = 0; instance < model.size(); ++instance) {
    if (draft.dropped[instance]) dropped.push_back(instance);
  }
  for (std::size_t done = 0; done < dropped.size(); ++done) {
    if (draft.numbers[dropped[done]] != Draft::no_number) continue;
    for (const Index user : index.users(dropped[done])) {
      if (draft.dropped[user] || !needs_what_is_gone(draft, model[user])) continue;
      draft.drop(user);
      dropped.push_back(user);
    }
  }
  return dropped;
}

}  // namespace

void prune(Draft& draft, const ReverseIndex& index) {
  const Model& model = draft.nodes.model();
  const std::vector<bool> is_below_dropped = reachable(model, drop_dependents(draft, index));
  std::vector<Index> pending;
  const auto keep = [&](Id id) { pending.push_back(model.index_of(id)); };
  for (const Instance anchor : model.header().anchors) anchor.for_each_reference(keep);
  for (Index instance = 0; instance < model.size(); ++instance) {
    if (!is_below_dropped[instance]) pending.push_back(instance);
  }
  std::vector<bool> is_needed(model.size());
  while (!pending.empty()) {
    const Index instance = pending.back();
    pending.pop_back();
    if (instance == Model::npos || is_needed[instance] || draft.dropped[instance]) continue;
    is_needed[instance] = true;
    model[instance].for_each_reference(keep);
  }
  for (Index instance = 0; instance < model.size(); ++instance) {
    if (!is_needed[instance] && !draft.dropped[instance]) draft.drop(instance);
  }
}

}  // namespace step::edit
