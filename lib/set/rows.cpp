// The rows of a table, applied to the products that they name.

#include <fmt/format.h>

#include <algorithm>

#include "base/number.hpp"
#include "express/catalog.hpp"
#include "product/properties/notation.hpp"
#include "set/attributes.hpp"
#include "set/properties.hpp"
#include "set/set.hpp"
#include "set/translations.hpp"

namespace step::set {
namespace {

class RowFinder {
 public:
  RowFinder(Population& data, const ProductSheet& sheet, const PartTable& table)
      : data_(data), table_(table) {
    for (const ProductSheet::Row& row : sheet.rows()) {
      const std::string identifier(trim_cell(identifier_of(data, row.product)));
      by_identifier_[identifier].push_back(row);
      if (const std::optional<double> number = parse_real(identifier))
        by_number_[fmt::format("{:.15g}", *number)].push_back(row);
    }
  }

  // Several if products share an identifier, and the table does not tell them apart.
  std::vector<ProductSheet::Row> find(const TableRow& row) {
    std::vector<ProductSheet::Row> found = by_identifier(row);
    if (const std::string_view number = PartTable::cell(row, table_.instance); !number.empty())
      narrow(found, [&](const ProductSheet::Row& each) {
        return fmt::format("#{}", (each.version ? each.version : each.product).id()) == number;
      });
    const std::string_view version = PartTable::cell(row, table_.version);
    const bool has_versions = found.size() > 1 && found[0].product == found[1].product;
    if (!has_versions && version.empty()) return found;
    if (version.empty()) return {found.back()};
    const bool is_there =
        narrow(found,
               [&](const auto& each) { return is_same_text(version, version_id_of(data_, each.version)); }) ||
        narrow(found,
               [&](const auto& each) { return has_lost_zeros(version, version_id_of(data_, each.version)); });
    return is_there || !has_versions ? found : std::vector<ProductSheet::Row>();
  }

 private:
  static bool narrow(std::vector<ProductSheet::Row>& rows,
                     const std::function<bool(const ProductSheet::Row&)>& fits) {
    if (std::ranges::none_of(rows, fits)) return false;
    std::erase_if(rows, std::not_fn(fits));
    return true;
  }

  std::vector<ProductSheet::Row> by_identifier(const TableRow& row) {
    const std::string_view cell = PartTable::cell(row, table_.identifier);
    if (cell.empty() && PartTable::cell(row, table_.instance).empty()) return {};
    for (const std::string_view spelling : {cell, unguarded(cell)})
      if (const auto found = by_identifier_.find(std::string(spelling)); found != by_identifier_.end())
        return found->second;
    const auto found = by_number_.find(std::string(cell));
    if (found == by_number_.end()) return {};
    const std::string identifier = identifier_of(data_, found->second.front().product);
    if (identifier != identifier_of(data_, found->second.back().product))
      throw Error(table_.diagnose(row, table_.identifier,
                                  fmt::format("{} could be {} or {}", cell, identifier,
                                              identifier_of(data_, found->second.back().product)),
                                  "format the column as text, so that it keeps its zeros"));
    Diagnostic warning =
        table_.diagnose(row, table_.identifier, fmt::format("{} is taken for {}", cell, identifier));
    warning.kind = "identifiers that have lost their zeros";
    data_.diagnostics().advise(std::move(warning));
    return found->second;
  }

  Population& data_;
  const PartTable& table_;
  std::unordered_map<std::string, std::vector<ProductSheet::Row>> by_identifier_;
  std::unordered_map<std::string, std::vector<ProductSheet::Row>>
      by_number_;  // what a spreadsheet makes of those
};

class RowSetter {
 public:
  RowSetter(Population& data, const PartTable& table, bool removes_empty)
      : data_(data),
        table_(table),
        removes_empty_(removes_empty),
        file_(data),
        sheet_(data, {.warns = false}),
        properties_(file_, sheet_) {
    for (std::size_t column = 0; column < table.headings.cells.size(); ++column) {
      const std::string& heading = table.headings.cells[column];
      if (heading.empty() || column == table.identifier || column == table.instance) continue;
      std::string attribute = to_lower(heading);
      const bool is_translation = !take_language(attribute).empty();
      Use use{column};
      if (column == table.version)
        use.attribute = "id";
      else if (table.is_fixed(column) ||
               (is_translation && (attribute == "name" || attribute == "description")))
        use.attribute = heading;
      else
        at(table.headings, column, [&] { use.property = properties_.parse_name(heading); });
      uses_.push_back(std::move(use));
    }
    // A text has to be there before it is translated.
    std::stable_partition(uses_.begin(), uses_.end(),
                          [](const Use& use) { return use.property.language.empty(); });
  }

  std::size_t apply(Sink& sink) {
    RowFinder finder(data_, sheet_, table_);
    std::size_t matched = 0;
    for (const TableRow& row : table_.rows) {
      const std::vector<ProductSheet::Row> found = finder.find(row);
      found.empty() ? report_unmatched(row) : static_cast<void>(++matched);
      for (const ProductSheet::Row& product : found)
        for (const Use& use : uses_) at(row, use.column, [&] { apply(row, product, use); });
    }
    properties_.finish();
    file_.finish();
    file_.editor.send_to(sink, data_.diagnostics());
    return matched;
  }

 private:
  // What a column sets.
  struct Use {
    std::size_t column = 0;
    std::string attribute{};
    PropertyName property{};
  };

  void at(const TableRow& row, std::size_t column, const std::function<void()>& work) const {
    try {
      work();
    } catch (const BadValue& misfit) {
      throw Error(table_.diagnose(row, column, misfit.what(), misfit.hint));
    }
  }

  void report_unmatched(const TableRow& row) {
    const std::string_view identifier = PartTable::cell(row, table_.identifier);
    const std::string_view version = PartTable::cell(row, table_.version);
    Diagnostic warning = table_.diagnose(
        row, table_.identifier,
        identifier.empty() ? "the row has no identifier"
                           : fmt::format("no product is '{}'{}", identifier,
                                         version.empty() ? "" : fmt::format(", version '{}'", version)));
    warning.kind = "rows that match nothing";
    warning.always_shown = true;
    data_.diagnostics().warn(std::move(warning));
  }

  void apply(const TableRow& row, const ProductSheet::Row& product, const Use& use) {
    const std::string_view cell = PartTable::cell(row, use.column);
    if (cell.empty() && (!removes_empty_ || use.column == table_.version)) return;
    const bool is_of_product = !use.attribute.empty() && use.column != table_.version;
    const Instance owner = product.version && !is_of_product ? product.version : product.product;
    const auto [earlier, is_first] =
        rows_done_.try_emplace(owner.id() * table_.headings.cells.size() + use.column, &row);
    if (!is_first && PartTable::cell(*earlier->second, use.column) != cell)
      throw BadValue(fmt::format("row {} says '{}' of the same product", earlier->second->number,
                                 PartTable::cell(*earlier->second, use.column)));
    if (!is_first) return;
    if (!use.attribute.empty()) return apply_attribute(cell, owner, use);
    if (!cell.empty()) {
      properties_.set(owner, use.property, {std::string(cell), "", table_.decimal_marks[use.column]});
      return;
    }
    properties_.clear(owner, use.property);
  }

  void apply_attribute(std::string_view cell, Instance owner, const Use& use) {
    if (table_.is_fixed(use.column)) {
      const std::string present = use.column == table_.version ? version_id_of(data_, owner)
                                  : use.column == table_.name  ? stated_name_of(data_, owner)
                                                               : data_.text(owner, "description");
      if (is_same_text(cell, present) || has_lost_zeros(cell, present, table_.decimal_marks[use.column]))
        return;
      if (use.column == table_.version && !is_version(data_, owner))
        throw BadValue("the product has no version");
    }
    set_attribute(file_, owner, use.attribute, cell.empty() ? std::nullopt : std::optional(unguarded(cell)));
  }

  Population& data_;
  const PartTable& table_;
  bool removes_empty_;
  EditedFile file_;
  ProductSheet sheet_;
  PropertySetter properties_;
  std::vector<Use> uses_;
  std::unordered_map<std::uint64_t, const TableRow*> rows_done_;  // by owner and column
};

}  // namespace

std::size_t apply_table(Population& data, const PartTable& table, bool removes_empty, Sink& sink) {
  return RowSetter(data, table, removes_empty).apply(sink);
}

Model parts_for(const PartTable& table, SchemaFinder& schemas, Diagnostics& diagnostics) {
  if (table.rows.empty()) throw Error({table.file, {}, "the table has no rows below its headings"});
  Header header = Header::for_schema("AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF");
  header.file = table.file;
  ModelLoader loader;
  Emitter(loader, header).finish();
  const Model empty = loader.take();
  Editor editor(empty, schemas.require(header), "parts");
  const Id context =
      editor.add("view_definition_context",
                 {{"application_domain", "product life cycle support"}, {"life_cycle_stage", "design"}});
  std::unordered_map<std::string_view, Id> by_identifier;
  std::set<std::pair<Id, std::string_view>> versions;
  std::vector<Id> parts;
  for (const TableRow& row : table.rows) {
    const std::string_view identifier = unguarded(PartTable::cell(row, table.identifier));
    const std::string_view version = unguarded(PartTable::cell(row, table.version));
    if (identifier.empty()) throw Error(table.diagnose(row, table.identifier, "the row has no identifier"));
    Id& part = by_identifier[identifier];
    if (part == 0) parts.push_back(part = editor.add("part", {{"id", identifier}}));
    if (!versions.emplace(part, version).second) continue;
    const Id made = editor.add("part_version", {{"id", version}, {"of_product", part}});
    editor.add("part_view_definition",
               {{"id", "design"}, {"initial_context", context}, {"defined_version", made}});
  }
  editor.add("product_category_assignment",
             {{"category", editor.add("product_category", {{"name", "part"}})}, {"products", parts}});
  ModelLoader result;
  editor.send_to(result, diagnostics);
  return result.take();
}

}  // namespace step::set
