#include "diff/review/pmi_changes.hpp"

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "diff/number_clusters.hpp"
#include "diff/review/matching.hpp"
#include "diff/review/wording.hpp"
#include "product/pmi/notation.hpp"
#include "product/pmi/reading.hpp"

namespace step::diff {
namespace {

using product::PmiCategory;
using product::PmiItem;
using product::PmiNumber;

// The value comes first, if there is one.
std::vector<PmiNumber*> numbers_in(PmiItem& item) {
  std::vector<PmiNumber*> numbers;
  for (product::OptionalPmiNumber* number :
       {&item.value, &item.lower, &item.upper, &item.lower_limit, &item.upper_limit, &item.projected,
        &item.unequally_disposed, &item.maximum})
    if (*number) numbers.push_back(&**number);
  for (PmiItem::NamedNumber& other : item.other_values) numbers.push_back(&other.number);
  if (item.per_unit) numbers.push_back(&item.per_unit->size);
  if (item.per_unit && item.per_unit->second_size) numbers.push_back(&*item.per_unit->second_size);
  return numbers;
}

struct ComparedPmi {
  PmiItem item;
  Instance instance;
  Instance part;
  std::string family;  // only items of one part and category can be a pair
  std::string label;
  std::string exact_text;  // not rounded as the drawing has it
  std::string form;        // the text, whatever its numbers are
  std::vector<double> numbers;
  std::vector<std::pair<std::uint64_t, Instance>> geometry;  // by key
  std::string geometry_key;
};

// A dimension has no name but that of its drawn annotation.
std::string pmi_label(product::Population& data, const PmiItem& item, Instance instance) {
  if (!trim(item.name).empty()) return item.name;
  std::string label;
  for (const Instance link : data.users(instance, "DRAUGHTING_MODEL_ITEM_ASSOCIATION", "definition")) {
    const std::string name(trim(data.text(data.follow(link, "identified_item"), "name")));
    if (!name.empty() && (label.empty() || name < label)) label = name;
  }
  return label;
}

std::vector<ComparedPmi> compared_pmi(Overview& file) {
  const Model& model = file.data().model();
  std::vector<ComparedPmi> all;
  for (PmiItem& item : product::read_pmi(file.data())) {
    ComparedPmi each{.instance = model.find(item.id),
                     .part = item.owner ? model.find(*item.owner) : Instance()};
    if ((each.part && !file.is_in_both(each.part)) || file.is_ignored(each.instance)) continue;
    each.family = fmt::format("{} {}", file.key_of(each.part), name_of(item.category));
    each.label = pmi_label(file.data(), item, each.instance);
    for (const std::vector<Id>* ids : {&item.faces, &item.other_geometry})
      for (const Id id : *ids) each.geometry.emplace_back(file.key_of(model.find(id)), model.find(id));
    std::sort(each.geometry.begin(), each.geometry.end(),
              [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& entry : each.geometry) each.geometry_key += fmt::format("{},", entry.first);

    PmiItem plain = item;
    // The limits follow from the value, or the deviations from the limits.
    (plain.is_given_by_limits ? plain.lower : plain.lower_limit).reset();
    (plain.is_given_by_limits ? plain.upper : plain.upper_limit).reset();
    const std::vector<PmiNumber*> numbers = numbers_in(plain);
    for (PmiNumber* number : numbers) number->decimals.reset();
    each.exact_text = product::pmi::text_of(plain);
    for (PmiNumber* number : numbers) each.numbers.push_back(std::exchange(number->value, 1));
    each.form = fmt::format("{} {} {}", product::pmi::text_of(plain), plain.kind, plain.unit);
    each.item = std::move(item);
    all.push_back(std::move(each));
  }
  return all;
}

// The pairing of instances cannot tell two like dimensions apart once both have changed. Their faces can.
Matching<ComparedPmi> match_pmi(Overviews& files, const Both<std::vector<ComparedPmi>>& items) {
  enum Clue : std::uint8_t { label = 1, text = 2, geometry = 4, kind = 8, partner = 16 };
  constexpr int rounds[] = {label | text | geometry,
                            label | geometry | kind,
                            text | geometry,
                            label | text,
                            partner | geometry | kind,
                            geometry | kind,
                            label | partner,
                            label | kind,
                            text | kind,
                            partner | kind};
  Matching<ComparedPmi> matching(items);
  for (const int clues : rounds) {
    matching.pair_by([&](std::size_t side, const ComparedPmi& each) -> std::string {
      const auto part = [&](Clue clue, const std::string& key) { return (clues & clue) != 0 ? key : ""; };
      const bool is_sure = (clues & text) != 0;
      if (((clues & label) != 0 && each.label.empty()) ||
          (!is_sure && (clues & geometry) != 0 && each.geometry.empty()))
        return {};
      return fmt::format("{}\n{}\n{}\n{}\n{}\n{}", each.family, part(label, each.label),
                         part(text, each.exact_text), part(geometry, each.geometry_key),
                         part(kind, each.item.kind),
                         part(partner, std::to_string(files[side].key_of(each.instance))));
    });
  }
  return matching;
}

std::string pmi_subject(const ComparedPmi& each) {
  const PmiItem& item = each.item;
  if (item.category == PmiCategory::datum) return "datum " + item.name;
  if (item.category == PmiCategory::target) return "datum target " + item.name;
  if (!each.label.empty()) return each.label;
  std::string kind = item.kind.empty() ? std::string(name_of(item.category)) : item.kind;
  std::replace(kind.begin(), kind.end(), '_', ' ');
  return fmt::format("{} #{}", kind, item.id);
}

std::string with_pmi_unit(const std::string& text, const PmiItem& item) {
  return item.unit.empty() || item.unit == "deg" || item.unit == "rad"
             ? text
             : fmt::format("{} ({})", text, item.unit);
}

std::string statement_change(const ComparedPmi& before, const ComparedPmi& after, double tolerance) {
  const auto same = [&](double a, double b) { return are_close(a, b, tolerance) || differ_by_noise(a, b); };
  const auto same_from = [&](std::ptrdiff_t first) {
    return before.form == after.form && std::equal(before.numbers.begin() + first, before.numbers.end(),
                                                   after.numbers.begin() + first, after.numbers.end(), same);
  };
  const PmiItem& from = before.item;
  const PmiItem& to = after.item;
  // What six digits do not show is no change to a drawing.
  if (same_from(0) || (before.form == after.form && before.exact_text == after.exact_text)) return {};
  if (from.value && to.value && !to.is_given_by_limits && to.unit != "rad" && same_from(1)) {
    const std::string value = product::pmi::number_text({to.value->value});
    return fmt::format("{} -> {}{}{}", product::pmi::number_text({from.value->value}), value,
                       to.unit.empty() ? "" : ' ' + to.unit,
                       after.exact_text == value ? "" : ", now " + to.text);
  }
  if (before.exact_text == after.exact_text && from.unit == to.unit)
    return from.kind == to.kind || from.kind == before.label || to.kind == after.label
               ? ""
               : fmt::format("{} -> {}", from.kind, to.kind);
  const bool is_hidden = from.text == to.text;
  const std::string old_text = is_hidden ? before.exact_text : from.text;
  return fmt::format("{} -> {}", from.unit == to.unit ? old_text : with_pmi_unit(old_text, from),
                     with_pmi_unit(is_hidden ? after.exact_text : to.text, to));
}

// A face that changed itself may have been made anew, so only the others are evidence.
std::string geometry_change(Overviews& files, const Both<const ComparedPmi*>& pair) {
  Both<std::size_t> only_here{};
  bool is_evident = false;
  for (const std::size_t side : both_sides) {
    const auto& others = pair[1 - side]->geometry;
    for (const auto& entry : pair[side]->geometry) {
      if (std::binary_search(others.begin(), others.end(), entry,
                             [](const auto& a, const auto& b) { return a.first < b.first; }))
        continue;
      ++only_here[side];
      is_evident = is_evident || !files[side].topics().is_touched(entry.second);
    }
  }
  if (!is_evident) return {};
  const bool has_others =
      !pair[old_side]->item.other_geometry.empty() || !pair[new_side]->item.other_geometry.empty();
  const auto some = [&](std::size_t count) {
    return has_others ? counted(count, "face or edge", "faces or edges") : counted(count, "face");
  };
  if (only_here[old_side] == 0) return fmt::format("applies to {} more", some(only_here[new_side]));
  if (only_here[new_side] == 0) return fmt::format("applies to {} fewer", some(only_here[old_side]));
  return fmt::format("applies to other faces ({} dropped, {} new)", only_here[old_side], only_here[new_side]);
}

}  // namespace

std::vector<Remark> pmi_changes(Overviews& files) {
  if (!files.have({Topic::pmi, Topic::units})) return {};
  Both<std::vector<ComparedPmi>> items;
  parallel_for(2, [&](std::size_t side) { items[side] = compared_pmi(files[side]); });
  const Matching<ComparedPmi> matching = match_pmi(files, items);
  const std::vector<Instance> products = files[new_side].data().all({"PRODUCT"});
  const bool has_several_parts = std::count_if(products.begin(), products.end(), [&](Instance each) {
                                   return product::is_part(files[new_side].data(), each);
                                 }) > 1;
  std::map<PmiCategory, std::vector<Remark>> by_category;
  const auto say = [&](char sign, std::size_t side, const ComparedPmi& each, const std::string& text) {
    const bool names_part = each.part && has_several_parts;
    by_category[each.item.category].push_back(
        {sign, (names_part ? files[side].short_title_of(each.part) + ": " : "") + text, side, each.part});
  };
  for (const Both<const ComparedPmi*>& pair : matching.pairs) {
    const ComparedPmi& before = *pair[old_side];
    const ComparedPmi& after = *pair[new_side];
    std::vector<std::string> changes = {
        statement_change(before, after, files.difference().comparison().tolerance),
        geometry_change(files, pair)};
    if (after.item.category == PmiCategory::datum && !changes[0].empty())
      changes[0] = "was datum " + before.item.name;
    std::erase(changes, "");
    if (!changes.empty()) say('~', new_side, after, pmi_subject(after) + ": " + join(changes, "; "));
  }
  for (const std::size_t side : both_sides) {
    for (const ComparedPmi* each : matching.rest[side]) {
      const bool has_text = each->item.category != PmiCategory::datum;
      say(side == old_side ? '-' : '+', side, *each,
          pmi_subject(*each) + (has_text ? ": " + with_pmi_unit(each->item.text, each->item) : ""));
    }
  }
  std::vector<Remark> remarks;
  for (auto& [category, own] : by_category) {
    sort_remarks(own);
    append(remarks, own);
  }
  return remarks;
}

}  // namespace step::diff
