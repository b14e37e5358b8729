#include "edit/strip.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/utf8.hpp"
#include "editing/removal.hpp"

namespace step::edit {
namespace {

class Stripper {
 public:
  explicit Stripper(express::Population& data) : data_(data), removal_(data) {}

  void strip_pcurves() {
    for (const Instance curve : data_.all({"SURFACE_CURVE"})) {
      const Instance in_space = data_.follow(curve, "curve_3d");
      // An edge of an advanced face may lie on these curves alone.
      if (any_is(data_.members(curve, "associated_geometry"), {"PCURVE"}) &&
          data_.is(in_space, {"LINE", "CONIC", "POLYLINE", "B_SPLINE_CURVE"}) && takes_any_curve(curve))
        removal_.replace(curve, in_space);
    }
    removal_.settle();
    std::vector<Instance> left = data_.all({"PCURVE"});
    report("pcurves", {{count_removed(left), "pcurve"}});
    std::erase_if(left, [&](Instance pcurve) { return removal_.is_removed(pcurve); });
    if (!left.empty())
      data_.note(fmt::format("kept {} that the shape depends on", counted(left.size(), "pcurve")));
  }

  void strip_styles() {
    std::vector<Instance> styles = data_.all({"STYLED_ITEM"});
    std::erase_if(styles, [&](Instance style) { return removal_.is_removed(style) || is_annotation(style); });
    std::size_t kept = 0;
    for (const Instance style : styles) {
      if (holds_geometry(style))
        ++kept;
      else
        removal_.remove(style);
    }
    std::vector<Instance> layers = data_.all({"PRESENTATION_LAYER_ASSIGNMENT"});
    std::erase_if(layers, [&](Instance layer) { return removal_.is_removed(layer); });
    for (const Instance layer : layers) removal_.remove(layer);
    removal_.settle();
    report("styles", {{count_removed(styles), "style"}, {layers.size(), "layer"}});
    if (kept > 0)
      data_.diagnostics().warn({.file = data_.model().header().file,
                                .message = fmt::format("kept {} through which a shape holds its geometry",
                                                       counted(kept, "style"))});
    warn_of_uncovered_items();
  }

  void strip_pmi() {
    const std::size_t dimensions = remove_all({"DIMENSIONAL_SIZE", "DIMENSIONAL_LOCATION"});
    const std::size_t tolerances = remove_all({"GEOMETRIC_TOLERANCE"});
    const std::size_t datums = remove_all({"DATUM"});
    remove_all({"DATUM_FEATURE", "DATUM_TARGET", "DATUM_SYSTEM", "GENERAL_DATUM_REFERENCE", "TOLERANCE_ZONE",
                "SHAPE_DIMENSION_REPRESENTATION", "TOLERANCE_VALUE", "LIMITS_AND_FITS",
                "DEFAULT_TOLERANCE_TABLE", "SURFACE_TEXTURE_REPRESENTATION"});
    for (const Instance property : data_.all({"PROPERTY_DEFINITION"})) {
      std::string name = to_lower(data_.text(property, "name"));
      std::ranges::replace(name, '_', ' ');
      if (name == "pmi validation property" || name == "semantic text") removal_.remove(property);
    }
    std::size_t annotations = 0;
    std::size_t views = 0;
    // A schematic is drawn with the same entities, and is no remark on a part.
    if (data_.all({"SCHEMATIC_ELEMENT"}).empty()) {
      annotations = remove_annotations();
      views = remove_all({"CAMERA_MODEL"});
      remove_draughting_models();
    }
    removal_.settle();
    if (removal_.count() > reported_) remove_bare_aspects();
    report("PMI", {{dimensions, "dimension"},
                   {tolerances, "tolerance"},
                   {datums, "datum"},
                   {annotations, "annotation"},
                   {views, "saved view"}});
  }

  void send_to(Sink& sink) { removal_.send_to(sink); }

 private:
  bool any_is(const std::vector<Instance>& instances, EntityNames entities) {
    return std::ranges::any_of(instances, [&](Instance instance) { return data_.is(instance, entities); });
  }

  std::size_t remove_all(EntityNames entities) {
    const std::vector<Instance> instances = data_.all(entities);
    for (const Instance instance : instances) removal_.remove(instance);
    return instances.size();
  }

  [[nodiscard]] std::size_t count_removed(const std::vector<Instance>& instances) const {
    return std::ranges::count_if(instances, [&](Instance instance) { return removal_.is_removed(instance); });
  }

  // The boundary of a trimmed surface and the path of a sweep, for instance, must lie on a surface.
  bool takes_any_curve(Instance curve) {
    return std::ranges::all_of(removal_.users_of(curve), [&](Instance user) {
      return data_.is(user, {"EDGE_CURVE", "STYLED_ITEM", "PRESENTATION_LAYER_ASSIGNMENT",
                             "ITEM_IDENTIFIED_REPRESENTATION_USAGE", "ID_ATTRIBUTE"});
    });
  }

  // Annotation cannot be without its style.
  bool is_annotation(Instance style) {
    return data_.is(style, "ANNOTATION_OCCURRENCE") ||
           any_is(removal_.users_of(style), {"ANNOTATION_OCCURRENCE"});
  }

  bool is_shape(Instance instance) {
    return data_.is(instance, "SHAPE_REPRESENTATION") && !data_.is(instance, "DRAUGHTING_MODEL");
  }

  bool is_in_a_shape(Instance item) {
    return std::ranges::any_of(removal_.users_of(item), [&](Instance user) { return is_shape(user); });
  }

  bool holds_geometry(Instance style) {
    const Instance item = data_.follow(style, "item");
    return item && is_in_a_shape(style) && !is_in_a_shape(item) &&
           !any_is(removal_.users_of(item), {"TOPOLOGICAL_REPRESENTATION_ITEM"});
  }

  // A file hides an item by way of its style or its layer.
  void warn_of_uncovered_items() {
    std::set<Index> uncovered;
    for (const Instance invisibility : data_.all({"INVISIBILITY"})) {
      for (const Instance hidden : data_.members(invisibility, "invisible_items")) {
        if (!removal_.is_removed(hidden)) continue;
        std::vector<Instance> items = data_.members(hidden, "assigned_items");
        if (items.empty()) items.push_back(hidden);
        for (Instance item : items) {
          if (removal_.is_removed(item)) item = data_.follow(item, "item");
          if (item && !removal_.is_removed(item)) uncovered.insert(item.index());
        }
      }
    }
    if (!uncovered.empty())
      data_.note(
          fmt::format("{} that a style or a layer hid may now be shown", counted(uncovered.size(), "item")));
  }

  // A callout counts as one, whatever it is drawn with.
  std::size_t remove_annotations() {
    std::size_t count = remove_all({"DRAUGHTING_CALLOUT"});
    for (const Instance annotation : data_.all({"ANNOTATION_OCCURRENCE"})) {
      removal_.remove(annotation);
      if (!data_.is(annotation, "ANNOTATION_PLANE") &&
          !any_is(removal_.users_of(annotation), {"DRAUGHTING_CALLOUT"}))
        ++count;
    }
    return count;
  }

  // A draughting model gathers annotation around a picture of the part. Some exporters list the part's
  // colours there and nowhere else, and for those it stays.
  void remove_draughting_models() {
    const std::vector<Instance> models = data_.all({"DRAUGHTING_MODEL"});
    for (const Instance model : models) {
      for (const Instance item : data_.members(model, "items"))
        if (data_.is(item, "MAPPED_ITEM") && !is_in_a_shape(item)) removal_.remove(item);
    }
    removal_.settle();
    const auto is_listed_elsewhere = [&](Instance style) {
      return std::ranges::any_of(removal_.users_of(style), [&](Instance user) {
        return data_.is(user, "REPRESENTATION") && !data_.is(user, "DRAUGHTING_MODEL");
      });
    };
    for (const Instance model : models) {
      if (std::ranges::none_of(data_.members(model, "items"), [&](Instance item) {
            return data_.is(item, "STYLED_ITEM") && !removal_.is_removed(item) && !is_listed_elsewhere(item);
          }))
        removal_.remove(model);
    }
  }

  // A nameless shape aspect of which nothing is said any longer only marked a face for a note.
  void remove_bare_aspects() {
    for (const Instance aspect : data_.all({"SHAPE_ASPECT"})) {
      const auto says_nothing = [&](Instance user) {
        return removal_.is_removed(user) || data_.is(user, {"GEOMETRIC_ITEM_SPECIFIC_USAGE", "ID_ATTRIBUTE"});
      };
      if (trim(data_.text(aspect, "name")).empty() &&
          std::ranges::all_of(removal_.users_of(aspect), says_nothing))
        removal_.remove(aspect);
    }
    removal_.settle();
  }

  void report(std::string_view kind, std::initializer_list<std::pair<std::size_t, std::string_view>> counts) {
    const std::size_t instances = removal_.count() - std::exchange(reported_, removal_.count());
    std::vector<std::string> parts;
    for (const auto& [count, noun] : counts)
      if (count > 0) parts.push_back(counted(count, noun));
    if (parts.empty()) parts.emplace_back(kind);
    data_.note(instances == 0 ? fmt::format("no {} to remove", kind)
                              : fmt::format("removed {} ({} of {})", join(parts, ", "), instances,
                                            counted(data_.model().size(), "instance")));
  }

  express::Population& data_;
  Removal removal_;
  std::size_t reported_ = 0;
};

}  // namespace

void Strip::add(std::string_view kinds) {
  for (const std::string_view word : split(kinds, ',')) {
    const std::string kind = to_lower(trim(word));
    bool* chosen = kind == "pcurves" ? &pcurves : kind == "styles" ? &styles : kind == "pmi" ? &pmi : nullptr;
    if (!chosen)
      throw Error(fmt::format("--strip does not know '{}'", printable(word)),
                  "it takes pcurves, styles (colours and layers) and pmi (tolerances and annotation)");
    *chosen = true;
  }
}

void strip(express::Population& data, Strip kinds, Sink& sink) {
  const Header& header = data.model().header();
  if (std::ranges::any_of(header.schemas(),
                          [](std::string_view name) { return to_lower(trim(name)).starts_with("ifc"); }) &&
      data.all({"PRODUCT_DEFINITION"}).empty())
    throw Error({.file = header.file, .message = "--strip does not work on IFC files"});
  Stripper stripper(data);
  if (kinds.pcurves) stripper.strip_pcurves();
  if (kinds.pmi) stripper.strip_pmi();
  if (kinds.styles) stripper.strip_styles();
  stripper.send_to(sink);
}

}  // namespace step::edit
