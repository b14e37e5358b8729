#include "product/properties/listing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "product/assigned.hpp"
#include "product/placements.hpp"
#include "product/properties/notation.hpp"
#include "product/properties/remarks.hpp"
#include "product/properties/values.hpp"

namespace step::product {
namespace {

// From a tolerance to a dimension, a feature, a shape and a view is the longest true chain.
constexpr int longest_way_to_owner = 16;

constexpr std::string_view material_name = "material name";

// What CAD systems and their users call the property.
bool means_material(std::string_view name) {
  constexpr std::string_view words[] = {"material",        "materialname",      "materialdesignation",
                                        "ptcmaterialname", "ptcmastermaterial", "swmaterial",
                                        "nxmaterial",      "werkstoff"};
  std::string letters;
  for (const char c : name)
    if (c != ' ' && c != '_' && c != '-') letters += to_lower(c);
  return std::ranges::count(words, letters) > 0;
}

class PropertyLister {
 public:
  PropertyLister(Population& data, const PropertyOptions& options,
                 const std::function<void(const PropertyRow&)>& take)
      : data_(data),
        translator_(data, options.language),
        values_(data, translator_, options.si),
        as_stated_(data, translator_, false),
        converts_(options.si),
        warns_(options.warns),
        materials_only_(options.materials_only),
        take_(take) {}

  void list_all() {
    for (const Instance source :
         data_.all({"PROPERTY_DEFINITION", "ACTION_PROPERTY", "RESOURCE_PROPERTY", "ASSIGNED_PROPERTY",
                    "ACTIVITY_PROPERTY", "GENERAL_PROPERTY", "INDEPENDENT_PROPERTY", "MATERIAL_DESIGNATION",
                    "PRODUCT_DEFINITION_RELATIONSHIP", "VIEW_DEFINITION_RELATIONSHIP"})) {
      if (data_.is(source, "MATERIAL_DESIGNATION")) {
        list_material(source);
      } else if (names_stock(data_, source)) {
        list_stock(source);
      } else if (data_.is(source, {"GENERAL_PROPERTY", "INDEPENDENT_PROPERTY"})) {
        list_representations(row_for(source, source), source);
      } else if (data_.is(source, "PROPERTY_DEFINITION") || !relates_views(data_, source)) {
        list_property(source);
      }
    }
  }

 private:
  // The thing of which this one is the shape, a feature or an annotation.
  Instance enclosing(Instance subject) {
    if (data_.is(subject, {"PRODUCT_DEFINITION", "PRODUCT_DEFINITION_RELATIONSHIP"})) return {};
    if (const Instance whole = data_.follow(
            subject, {"of_shape", "toleranced_shape_aspect", "applies_to", "relating_shape_aspect"}))
      return whole;
    if (data_.is(subject, "PRODUCT_DEFINITION_SHAPE")) return data_.follow(subject, "definition");
    const Instance model = data_.is(subject, "REPRESENTATION")
                               ? subject
                               : data_.follow(subject, "characterized_item_within_representation.rep");
    if (const Instance use =
            data_.first_user(model, "ITEM_IDENTIFIED_REPRESENTATION_USAGE", "used_representation"))
      return data_.follow(use, "definition");
    // A saved view belongs to the model of all annotation.
    return data_.follow(data_.first_user(model, "MECHANICAL_DESIGN_AND_DRAUGHTING_RELATIONSHIP", "rep_1"),
                        "rep_2");
  }

  Instance owner_of(Instance subject) {
    Instance owner = subject;
    for (int step = 0; step < longest_way_to_owner; ++step) {
      const Instance next = enclosing(owner);
      if (!next) break;
      owner = next;
    }
    return principal_of(data_, owner);
  }

  // A placed component goes by "assembly/part", since its own name is seldom more than a serial number.
  std::string owner_name(Instance owner) {
    const Instance whole = relates_views(data_, owner) ? relating_end(data_, owner) : Instance();
    const Instance part = related_end(data_, owner);
    if (!whole || !part) return translator_.name(owner);
    return translator_.name(principal_of(data_, whole)) + "/" + translator_.name(principal_of(data_, part));
  }

  PropertyRow row_for(Instance property, Instance subject) {
    PropertyRow row;
    row.id = property.id();
    row.property = translator_.text(property, {"name", "property_type"});
    if (row.property.empty()) row.property = name_by_class(data_, property);
    // The ARM derives this name, so a file has only `*` in its place.
    if (data_.is(property, "ASSIGNED_DOCUMENT_PROPERTY")) row.property = "document property";
    row.description = translator_.text(property, {"description"});
    add_remarks(data_, translator_, property, row.remarks);
    row.holder = row.id;
    if (!subject) return row;
    row.subject = subject.id();
    const Instance owner = owner_of(subject);
    row.owner = owner.id();
    row.owner_name = owner_name(owner);
    if (is_usage(data_, owner)) row.designator = full_designator_of(data_, owner);
    const bool is_whole =
        principal_of(data_, subject) == owner ||
        (data_.is(subject, "PRODUCT_DEFINITION_SHAPE") && principal_of(data_, enclosing(subject)) == owner);
    if (!is_whole) {
      row.feature = subject.id();
      row.feature_name = translator_.name(subject);
    }
    return row;
  }

  Instance general_property_of(Instance property) {
    if (const Instance link =
            data_.first_user(property, "GENERAL_PROPERTY_ASSOCIATION", "derived_definition"))
      return data_.follow(link, "base_definition");
    return data_.follow(property, {"base_independent_property", "base_element_property"});
  }

  // A quick look, which spares a bill the reading of all other properties.
  bool may_name_material(Instance property) {
    const auto says_so = [&](Instance named) {
      return means_material(data_.text(named, {"name", "property_type"})) ||
             means_material(data_.text(named, "description"));
    };
    if (says_so(property) || says_so(general_property_of(property)) ||
        !data_.is(property, "PROPERTY_DEFINITION") || means_material(name_by_class(data_, property)))
      return true;
    if (data_.is(property, "PRODUCT_DEFINITION_SHAPE")) return false;
    return std::ranges::any_of(data_.users(property, "PROPERTY_DEFINITION_REPRESENTATION", "definition"),
                               [&](Instance link) {
                                 const Instance representation = data_.follow(link, "used_representation");
                                 return says_so(representation) ||
                                        std::ranges::any_of(data_.members(representation, "items"), says_so);
                               });
  }

  void list_property(Instance property) {
    if (materials_only_ && !may_name_material(property)) return;
    PropertyRow row =
        row_for(property, data_.follow(property, {"definition", "described_element", "resource"}));
    const Instance general = general_property_of(property);
    add_remarks(data_, translator_, general, row.remarks);
    std::string general_name = translator_.text(general, {"property_type", "name"});
    // A class names a property only where nothing else does.
    if (!general_name.empty() && data_.text(property, {"name", "property_type"}).empty())
      row.property.clear();
    if (general_name.empty()) general_name = name_by_class(data_, general);
    // The MIM repeats the general name where the ARM derives it, and only the general one is translated.
    if (row.property.empty() || row.property == data_.text(general, {"property_type", "name"}))
      row.property = general_name;
    if (list_representations(row, property) || list_representations(row, general)) return;
    if (data_.is(property, "PRODUCT_DEFINITION_SHAPE")) return;

    if (row.description.starts_with(value_in_description)) {
      row.reading =
          values_.read_notation(std::exchange(row.description, "").substr(value_in_description.size()));
      return take_(row);
    }
    if (general) row.holder = general.id();

    // A quantity of AP221 is also a class, whose name may be all that the file says of its value.
    std::string item = translator_.text(general, {"group.name", "class.name"});
    if (item.empty() && general_name != row.property) item = general_name;
    std::vector<StatedValue> readings = values_.read_quantity(general);
    if (readings.empty()) readings.emplace_back();
    for (StatedValue& reading : readings) {
      row.reading = std::move(reading);
      row.reading.item = item;
      take_(row);
    }
  }

  // Says whether the property has any representation, be it only a shape.
  bool list_representations(const PropertyRow& row, Instance property) {
    struct LinkKind {
      EntityName entity;
      AttributeName attribute;
    };
    static constexpr LinkKind link_kinds[] = {{"PROPERTY_DEFINITION_REPRESENTATION", "definition"},
                                              {"PROPERTY_REPRESENTATION", "property"},
                                              {"ACTION_PROPERTY_REPRESENTATION", "property"},
                                              {"ACTIVITY_PROPERTY_REPRESENTATION", "property"},
                                              {"RESOURCE_PROPERTY_REPRESENTATION", "property"},
                                              {"INDEPENDENT_PROPERTY_REPRESENTATION", "property"}};
    std::map<Index, Instance> links;
    for (const auto& [entity, attribute] : link_kinds) {
      for (const Instance link : data_.users(property, entity, attribute)) links.emplace(link.index(), link);
    }
    for (const auto& [index, link] : links) list_items(row, link);
    return !links.empty();
  }

  void list_items(PropertyRow common, Instance link) {
    const Instance representation = data_.follow(link, {"used_representation", "representation", "rep"});
    const Instance context = data_.follow(representation, "context_of_items");
    common.link = link.id();
    for (const Instance subject : {link, representation})
      add_remarks(data_, translator_, subject, common.remarks);
    if (representation && !data_.is_known(representation))
      common.reading.value.content = Pointer{representation.id()};
    if (!data_.is_known(representation)) take_(common);
    const Instance property = data_.follow(link, {"definition", "property"});
    const bool names_material = equal_ignoring_case(data_.text(representation, "name"), material_name) ||
                                equal_ignoring_case(data_.text(property, "description"), material_name);
    for (const Instance item : values_.items_of(representation)) {
      PropertyRow row = common;
      row.holder = item.id();
      add_remarks(data_, translator_, item, row.remarks);
      for (StatedValue& reading : read_values(item, context, {item, representation, property})) {
        row.reading = std::move(reading);
        if (names_material) take_name_as_value(item, row);
        if (trim(row.reading.item).empty()) row.reading.item = translator_.text(representation, {"name"});
        take_(row);
      }
    }
  }

  // Most exporters write the exponents of a density wrongly, such as g^3*cm^2. Converting would make a number
  // that looks right and is not.
  std::vector<StatedValue> read_values(Instance item, Instance context,
                                       std::initializer_list<Instance> named) {
    std::vector<StatedValue> readings = values_.read_item(item, context);
    const auto is_wrong = [](const StatedValue& reading) {
      return reading.dimensions && *reading.dimensions != Dimensions{-3, 1};
    };
    if (std::ranges::none_of(readings, is_wrong) || !names_density(named)) return readings;
    readings = as_stated_.read_item(item, context);
    if (!warns_) return readings;
    Diagnostic warning = data_.model().diagnose(
        item, fmt::format("the density #{} has the unit {}, which is no mass per volume{}", item.id(),
                          readings[0].unit, converts_ ? "; it is not converted" : ""));
    warning.kind = "densities with a wrong unit";
    converts_ ? data_.diagnostics().warn(std::move(warning)) : data_.diagnostics().advise(std::move(warning));
    return readings;
  }

  // From the item outwards. A representation with several items, or a property, may be about more than the
  // density.
  bool names_density(std::initializer_list<Instance> named) {
    constexpr std::string_view other_kinds[] = {"area",     "charge",  "current", "energy", "flux",
                                                "line",     "mesh",    "optical", "power",  "relative",
                                                "spectral", "surface", "thread"};
    bool found = false;
    for (const Instance each : named) {
      const std::string words = to_lower(data_.text(each, "name") + ' ' + data_.text(each, "description"));
      const bool is_density = words.find("density") != std::string::npos;
      if (is_density && std::ranges::any_of(other_kinds, [&](std::string_view kind) {
            return words.find(kind) != std::string::npos;
          }))
        return false;
      if (data_.get(each, "items").size() > 1) break;
      found = found || is_density;
    }
    return found;
  }

  // CAD systems give a material as the name of an item, whose text at most describes it.
  void take_name_as_value(Instance item, PropertyRow& row) {
    const std::string name(trim(data_.text(item, "name")));
    const std::string* text = std::get_if<std::string>(&row.reading.value.content);
    if (!text || name.empty() || equal_ignoring_case(name, material_name) ||
        equal_ignoring_case(name, "material"))
      return;
    if (!trim(*text).empty() && *text != row.reading.item) row.reading.qualifiers.push_back(*text);
    row.reading.value.content = std::exchange(row.reading.item, std::string(material_name));
  }

  void list_material(Instance designation) {
    for (const Instance subject : data_.members(designation, "definitions")) {
      PropertyRow row = row_for(designation, subject);
      row.reading.value.content = row.property;
      row.property = "material";
      take_(row);
    }
  }

  void list_stock(Instance usage) {
    PropertyRow row = row_for(usage, relating_end(data_, usage));
    const Instance stock = principal_of(data_, related_end(data_, usage));
    row.property = "made from";
    row.reading = {identifier_of(data_, stock), {translator_.name(stock)}};
    take_(row);
  }

  Population& data_;
  Translator translator_;
  PropertyValueReader values_;
  PropertyValueReader as_stated_;
  bool converts_;
  bool warns_;
  bool materials_only_;
  const std::function<void(const PropertyRow&)>& take_;
};

}  // namespace

void list_properties(Population& data, const PropertyOptions& options,
                     const std::function<void(const PropertyRow&)>& take) {
  PropertyLister(data, options, take).list_all();
}

Materials::Materials(Population& data) : data_(data) {
  list_properties(data, {.warns = false, .materials_only = true}, [&](const PropertyRow& row) {
    const std::string* text = std::get_if<std::string>(&row.reading.value.content);
    const bool is_stock = names_stock(data, data.model().find(row.id));
    if (!text || trim(*text).empty() || !row.owner ||
        !(is_stock || means_material(row.property) || means_material(row.reading.item)))
      return;
    Instance subject = data.model().find(row.subject);
    if (data.is(subject, "SHAPE_ASPECT")) subject = data.follow(subject, "of_shape");
    if (data.is(subject, "PRODUCT_DEFINITION_SHAPE")) subject = data.follow(subject, "definition");
    by_owner_[*row.owner].push_back({std::string(trim(*text)), version_of(data, subject), is_stock});
  });
}

std::vector<std::string> Materials::of(Instance thing) const {
  const auto entry = by_owner_.find(principal_of(data_, thing).id());
  if (entry == by_owner_.end()) return {};
  std::vector<std::string> names;
  for (const bool is_stock : {false, true}) {
    for (const Material& material : entry->second) {
      if (material.is_stock == is_stock &&
          (!material.version || material.version == version_of(data_, thing)) &&
          std::ranges::count(names, material.name) == 0)
        names.push_back(material.name);
    }
    if (!names.empty()) break;
  }
  return names;
}

}  // namespace step::product
