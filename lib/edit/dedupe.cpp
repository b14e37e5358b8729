#include "edit/dedupe.hpp"

#include <unordered_map>

#include "edit/draft.hpp"
#include "express/list_order.hpp"
#include "model/hashing/content_graph.hpp"
#include "part21/writer.hpp"

namespace step::edit {
namespace {

// Entities, subtypes included; a name that ends in * stands for all that begin so.
struct EntityFilter {
  EntityNames with;
  EntityNames without;
};

// Values may be merged where all their users are consumers: entities that only read them.
struct ValueKind {
  EntityFilter values;
  EntityFilter consumers;
};

// Curves and surfaces are missing on purpose. Readers tell a seam, and which face a pcurve is for, by the
// identity of the surface, and they keep a curve that they have scaled to the units of its first user. In a
// poly loop the point is the vertex.
const ValueKind value_kinds[] = {
    {{{"CARTESIAN_POINT", "DIRECTION", "VECTOR", "PLACEMENT"}},
     {{"GEOMETRIC_REPRESENTATION_ITEM"},
      {"STYLED_ITEM", "MAPPED_ITEM", "GEOMETRIC_SET", "POLY_LOOP", "DRAUGHTING_CALLOUT"}}},
    {{{"SI_UNIT", "CONVERSION_BASED_UNIT", "DERIVED_UNIT", "DERIVED_UNIT_ELEMENT", "DIMENSIONAL_EXPONENTS"}},
     {{"NAMED_UNIT", "DERIVED_UNIT", "DERIVED_UNIT_ELEMENT", "MEASURE_WITH_UNIT",
       "GLOBAL_UNIT_ASSIGNED_CONTEXT"}}},
    {{{"MEASURE_WITH_UNIT"}, {"REPRESENTATION_ITEM"}},
     {{"CONVERSION_BASED_UNIT", "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT"}}},
    {{{"COLOUR_RGB", "PRE_DEFINED_COLOUR", "PRE_DEFINED_CURVE_FONT", "CURVE_STYLE", "FILL_AREA_STYLE",
       "FILL_AREA_STYLE_COLOUR", "SURFACE_STYLE_FILL_AREA", "SURFACE_SIDE_STYLE", "SURFACE_STYLE_USAGE"}},
     {{"CURVE_STYLE", "POINT_STYLE", "FILL_AREA_STYLE*", "SURFACE_STYLE_*", "SURFACE_SIDE_STYLE",
       "TEXT_STYLE_FOR_DEFINED_FONT", "PRESENTATION_STYLE_ASSIGNMENT"}}},
    {{{"IFCCARTESIANPOINT", "IFCDIRECTION", "IFCVECTOR", "IFCAXIS1PLACEMENT", "IFCAXIS2PLACEMENT2D",
       "IFCAXIS2PLACEMENT3D"}},
     {{"IFC*"},
      {"IFCSTYLEDITEM", "IFCANNOTATION*", "IFCPRESENTATIONLAYER*", "IFCSHAPEREPRESENTATION",
       "IFCTOPOLOGYREPRESENTATION", "IFCREPRESENTATION", "IFCGEOMETRICSET", "IFCGEOMETRICCURVESET",
       "IFCPOLYLOOP", "IFCREL*", "IFCRESOURCE*", "IFCEXTERNAL*"}}},
    {{{"IFCCOLOURRGB", "IFCDIMENSIONALEXPONENTS"}},
     {{"IFCSURFACESTYLE*", "IFCCURVESTYLE", "IFCFILLAREASTYLE", "IFCTEXTSTYLEFORDEFINEDFONT",
       "IFCCONVERSIONBASEDUNIT"}}},
};
// Their lists may hold one point twice, and then mean the same.
const EntityFilter lists_of_coordinates = {
    {"CURVE", "SURFACE", "IFCPOLYLINE", "IFCBSPLINE*", "IFCRATIONALBSPLINE*"}};

class Deduplicator {
 public:
  explicit Deduplicator(express::Population& data)
      : model_(data.model()),
        order_(express::list_order(data.schema())),
        data_(data),
        draft_(model_),
        graph_(draft_.nodes, order_, {.literal = true}) {}

  const Draft& run() {
    // What a value refers to is merged before the value itself is spelled out.
    std::vector<Index> candidates = find_values();
    std::stable_sort(candidates.begin(), candidates.end(),
                     [&](Index a, Index b) { return graph_.height(a) < graph_.height(b); });
    draft_.canonical = &order_;
    std::unordered_map<std::string, Id> survivors;
    Builder spelling;
    for (const Index index : candidates) {
      spelling.batch().clear();
      draft_.copy_records(spelling.begin_instance(draft_.nodes.section_of(index)), model_[index]);
      const auto [survivor, is_first] = survivors.try_emplace(
          part21::spell(spelling.end_instance(model_[index].is_complex()).batch()[0]), draft_.numbers[index]);
      if (!is_first) draft_.drop(index, survivor->second);
    }
    draft_.canonical = nullptr;
    return draft_;
  }

 private:
  // A bit for each kind.
  struct Roles {
    unsigned value = 0;
    unsigned consumer = 0;
    bool may_repeat = false;
  };

  bool is_any(Instance instance, EntityNames names) {
    return data_.is(instance, names) || std::ranges::any_of(names, [&](EntityName name) {
             return name.text.ends_with('*') &&
                    instance.type().name().starts_with(name.text.substr(0, name.text.size() - 1));
           });
  }
  bool belongs(Instance instance, const EntityFilter& set) {
    return is_any(instance, set.with) && !is_any(instance, set.without);
  }

  Roles roles_of(Index node) {
    if (!draft_.nodes.is_instance(node)) return {};
    const auto [known, is_new] = roles_.try_emplace(graph_.type(node));
    Roles& roles = known->second;
    if (!is_new) return roles;
    for (std::size_t kind = 0; kind < std::size(value_kinds); ++kind) {
      if (belongs(model_[node], value_kinds[kind].values)) roles.value |= 1U << kind;
      if (belongs(model_[node], value_kinds[kind].consumers)) roles.consumer |= 1U << kind;
    }
    roles.may_repeat = belongs(model_[node], lists_of_coordinates);
    return roles;
  }

  std::vector<Index> find_values() {
    std::vector<std::uint8_t> kinds(graph_.size());
    for (Index index = 0; index < model_.size(); ++index) {
      if (graph_.height(index) < 255) kinds[index] = roles_of(index).value;
    }
    std::vector<std::pair<Hash, Index>> members;
    for (Index user = 0; user < graph_.size(); ++user) {
      if (graph_.uses(user).empty()) continue;
      const Roles roles = roles_of(user);
      members.clear();
      for (const Link link : graph_.uses(user)) {
        kinds[link.node] &= roles.consumer;
        if (link.port.in_list() && !roles.may_repeat)
          members.emplace_back(graph_.content(link.node), link.node);
      }
      // Two equal members of a set must stay two.
      std::sort(members.begin(), members.end());
      for (std::size_t i = 1; i < members.size(); ++i) {
        if (members[i].first == members[i - 1].first)
          kinds[members[i].second] = kinds[members[i - 1].second] = 0;
      }
    }
    std::vector<Index> values;
    for (Index index = 0; index < model_.size(); ++index) {
      if (kinds[index] != 0) values.push_back(index);
    }
    return values;
  }

  const Model& model_;
  ListOrder order_;
  express::Population& data_;
  Draft draft_;
  ContentGraph graph_;
  std::unordered_map<std::uint32_t, Roles> roles_;  // by type
};

}  // namespace

void dedupe(express::Population& data, Sink& sink) {
  send(Deduplicator(data).run(), sink, data.diagnostics());
}

}  // namespace step::edit
