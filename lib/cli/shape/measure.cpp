#include "cli/shape/measure.hpp"

#include <fmt/format.h>

#include "base/number.hpp"
#include "product/placements.hpp"

namespace step {
namespace {

int digits_for(ReportStyle style) { return style == ReportStyle::aligned ? 6 : 9; }

// Without an exponent, which a volume in mm^3 would soon have.
Cell measure_cell(double value) {
  if (!std::isfinite(value)) return {};
  Cell cell(value);
  if (value == std::floor(value) && std::abs(value) < 1e18) cell.text = fmt::format("{:.0f}", value);
  return cell;
}

Cell measures_cell(std::span<const double> values, std::string_view separator = ", ") {
  if (values.size() == 1) return measure_cell(values[0]);
  if (!std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) return {};
  const std::vector<std::string> texts =
      transformed(values, [](double value) { return measure_cell(value).text; });
  return {separator == ", " ? '(' + join(texts, ", ") + ')' : join(texts, separator),
          '[' + join(texts, ",") + ']'};
}

bool shows_file(Tool& tool) { return tool.report_style() != ReportStyle::aligned || tool.files().size() > 1; }

std::vector<std::string> measure_columns(ReportStyle style, bool with_file) {
  std::vector<std::string> columns{"id", "name", "quantity", "solids"};
  if (style == ReportStyle::aligned)
    columns.insert(columns.end(),
                   {"size [mm]", "volume [mm^3]", "area [mm^2]", "mass [kg]", "centroid [mm]"});
  else if (style == ReportStyle::json)
    columns.insert(columns.end(),
                   {"faces", "box", "volume", "area", "centroid", "mass", "size", "centre_of_mass"});
  else
    columns.insert(columns.end(),
                   {"faces", "size_x", "size_y", "size_z", "volume", "area", "mass", "centroid_x",
                    "centroid_y", "centroid_z", "xmin", "ymin", "zmin", "xmax", "ymax", "zmax"});
  if (style != ReportStyle::aligned) columns.insert(columns.end(), {"identifier", "definition"});
  if (with_file) columns.emplace_back("file");
  return columns;
}

std::vector<std::string> stated_columns(bool with_file) {
  std::vector<std::string> columns{"id", "name", "of", "property", "stated", "measured", "percent", "result"};
  if (with_file) columns.emplace_back("file");
  return columns;
}

Cell product_cell(product::Population& data, Instance view) {
  const Instance principal = product::principal_of(data, view);
  return Cell::instance((principal ? principal : view).id());
}

std::string detail_text(product::Population& data, Instance detail) {
  if (!detail) return {};
  if (!product::is_usage(data, detail)) return fmt::format("body #{}", detail.id());
  return fmt::format("{} #{}", product::name_of(data, product::related_end(data, detail)), detail.id());
}

}  // namespace

MeasureTable::MeasureTable(Tool& tool)
    : style_(tool.report_style()),
      shows_file_(shows_file(tool)),
      table_(tool.table(measure_columns(style_, shows_file_))) {}

void MeasureTable::add(const shape::ShapeAssembly& assembly, const shape::Measurement& measurement) {
  product::Population& data = assembly.data();
  for (std::size_t i = 0; i < assembly.products().size(); ++i) {
    const Instance view = assembly.products()[i].view;
    const shape::ProductMeasures& measures = measurement.products[i];
    const shape::Figures figures(measures, digits_for(style_));
    std::vector<Cell> row{product_cell(data, view), product::name_of(data, view),
                          measure_cell(measures.quantity), measure_cell(measures.solids)};
    const auto add_each = [&](std::span<const double> values) {
      append(row, transformed(values, measure_cell));
    };
    const double amounts[] = {figures.volume, figures.area, figures.mass};
    if (style_ == ReportStyle::aligned) {
      row.push_back(measures_cell(figures.size, " x "));
      add_each(amounts);
      row.push_back(measures_cell(figures.centroid));
    } else if (style_ == ReportStyle::json) {
      row.insert(row.end(),
                 {measure_cell(measures.faces), measures_cell(figures.box), measure_cell(figures.volume),
                  measure_cell(figures.area), measures_cell(figures.centroid), measure_cell(figures.mass),
                  measures_cell(figures.size), measures_cell(figures.centre_of_mass)});
    } else {
      row.push_back(measure_cell(measures.faces));
      add_each(figures.size);
      add_each(amounts);
      add_each(figures.centroid);
      add_each(figures.box);
    }
    if (style_ != ReportStyle::aligned)
      row.insert(row.end(), {product::identifier_of(data, view), Cell::instance(view.id())});
    if (shows_file_) row.emplace_back(data.model().header().file);
    table_.add(row);
  }
  if (std::ranges::all_of(measurement.products, [](const auto& each) { return each.faces == 0; }))
    data.note("there are no solids or surfaces to measure");
}

StatedMeasureTable::StatedMeasureTable(Tool& tool, double tolerance)
    : style_(tool.report_style()),
      shows_file_(shows_file(tool)),
      table_(tool.table(stated_columns(shows_file_))),
      tolerance_(tolerance) {}

void StatedMeasureTable::add(const shape::ShapeAssembly& assembly, const shape::Measurement& measurement) {
  product::Population& data = assembly.data();
  const std::vector<shape::StatedMeasure> all = compare_with_stated(assembly, measurement, tolerance_);
  if (all.empty()) data.note("no validation properties are stated, so nothing is checked");
  for (const shape::StatedMeasure& each : all) {
    const auto cell_of = [&](const std::vector<double>& values) {
      return measures_cell(transformed(values, [&](double value) {
        return shape::rounded(value, values.size() == 1 ? value : each.scale, digits_for(style_));
      }));
    };
    const bool differs = each.deviation > tolerance_;
    has_differences_ = has_differences_ || differs;
    std::vector<Cell> row{product_cell(data, each.view),
                          product::name_of(data, each.view),
                          text_or_null(detail_text(data, each.detail)),
                          each.kind,
                          cell_of(each.stated),
                          cell_of(each.measured),
                          measure_cell(shape::rounded(each.deviation * 100, 1, 4)),
                          std::isnan(each.deviation) ? "unknown"
                          : differs                  ? "differs"
                                                     : "agrees"};
    if (shows_file_) row.emplace_back(data.model().header().file);
    table_.add(row);
  }
}

double parse_share(const std::string& text) {
  const bool is_percent = text.ends_with('%');
  const std::optional<double> number = parse_real(trim(text.substr(0, text.size() - (is_percent ? 1 : 0))));
  if (!number || !std::isfinite(*number) || *number < 0)
    throw Error(fmt::format("'{}' is no tolerance", text), "write 0.1% or 0.001");
  return is_percent ? *number / 100 : *number;
}

}  // namespace step
