#include "formats/table/workbook.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/inflate.hpp"
#include "base/limits.hpp"
#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "base/zip.hpp"
#include "formats/table/number_format.hpp"
#include "formats/xml_document.hpp"

namespace step {
namespace {

constexpr std::string_view workbook_member = "xl/workbook.xml";
constexpr std::string_view relationships_member = "xl/_rels/workbook.xml.rels";

// Writers differ in their prefixes.
std::vector<pugi::xml_node> children_named(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node child : parent.children())
    if (unprefixed_name(child) == name) found.push_back(child);
  return found;
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return unprefixed_name(child) == name; });
}

// Plain or in runs, and with _x000D_ for a character that XML cannot hold.
std::string rich_text(pugi::xml_node holder) {
  constexpr std::size_t escape_size = 7;
  std::string spelled = child_named(holder, "t").child_value();
  for (const pugi::xml_node run : children_named(holder, "r")) spelled += child_named(run, "t").child_value();
  std::string text;
  for (std::string_view rest = spelled; !rest.empty();) {
    const bool is_escape = rest.size() >= escape_size && rest.starts_with("_x") &&
                           rest[escape_size - 1] == '_' &&
                           std::ranges::all_of(rest.substr(2, 4), [](char c) { return hex_value(c) >= 0; });
    const char32_t code = is_escape ? std::stoul(std::string(rest.substr(2, 4)), nullptr, 16) : 0;
    if (!is_escape)
      text += rest[0];
    else if (code != '\r')
      append_utf8(text, code >= 0xD800 && code < 0xE000 ? 0xFFFD : code);
    rest.remove_prefix(is_escape ? escape_size : 1);
  }
  return text;
}

class Workbook {
 public:
  Workbook(const std::string& file, std::string_view how_to_name)
      : file_(file),
        how_to_name_(how_to_name),
        members_(unzip(
            file,
            [](std::string_view name) { return name == workbook_member || name == relationships_member; })),
        book_(parse(workbook_member)),
        relationships_(parse(relationships_member)) {}

  std::vector<TableRow> rows_of(const std::string& sheet) {
    const std::string id = id_of_sheet(sheet);
    std::string sheet_member;
    std::string strings_member;
    std::string styles_member;
    for (const pugi::xml_node link : relationships_.root().children()) {
      const std::string target(attribute_text(link, "Target"));
      const std::string member = target.starts_with('/') ? target.substr(1) : "xl/" + target;
      if (attribute_text(link, "Id") == id) sheet_member = member;
      if (attribute_text(link, "Type").ends_with("/sharedStrings")) strings_member = member;
      if (attribute_text(link, "Type").ends_with("/styles")) styles_member = member;
    }
    members_ = unzip(file_, [&](std::string_view name) {
      return name == sheet_member || name == strings_member || name == styles_member;
    });
    if (members_.contains(styles_member)) read_formats(parse(styles_member).root());
    if (!strings_member.empty()) {
      const XmlDocument strings = parse(strings_member);
      for (const pugi::xml_node each : children_named(strings.root(), "si"))
        strings_.push_back(rich_text(each));
    }
    const XmlDocument cells = parse(sheet_member);
    std::vector<TableRow> rows;
    for (const pugi::xml_node row : children_named(child_named(cells.root(), "sheetData"), "row"))
      rows.push_back(read_row(row, row.attribute("r").as_ullong(rows.empty() ? 1 : rows.back().line + 1)));
    return rows;
  }

 private:
  XmlDocument parse(std::string_view member) {
    const auto found = members_.find(std::string(member));
    if (found == members_.end())
      throw Error({file_, {}, fmt::format("the workbook is damaged: it lacks '{}'", member)});
    return {std::move(found->second), fmt::format("{}({})", file_, member)};
  }

  void read_formats(pugi::xml_node styles) {
    std::map<unsigned, std::string> codes;
    for (const pugi::xml_node format : children_named(child_named(styles, "numFmts"), "numFmt"))
      codes[format.attribute("numFmtId").as_uint()] = attribute_text(format, "formatCode");
    for (const pugi::xml_node style : children_named(child_named(styles, "cellXfs"), "xf")) {
      const unsigned id = style.attribute("numFmtId").as_uint();
      formats_.push_back(codes.contains(id) ? codes[id] : std::string(built_in_number_format(id)));
    }
  }

  [[nodiscard]] std::string id_of_sheet(const std::string& wanted) const {
    const std::vector<pugi::xml_node> sheets = children_named(child_named(book_.root(), "sheets"), "sheet");
    std::vector<std::string> names;
    for (const pugi::xml_node sheet : sheets) {
      names.push_back(fmt::format("'{}'", attribute_text(sheet, "name")));
      if (wanted.empty() ? sheets.size() > 1 : !equal_ignoring_case(attribute_text(sheet, "name"), wanted))
        continue;
      return sheet
          .find_attribute(
              [](pugi::xml_attribute each) { return std::string_view(each.name()).ends_with(":id"); })
          .value();
    }
    throw Error(
        {file_,
         {},
         fmt::format("{}; the sheets are {}",
                     wanted.empty() ? "no sheet is named" : fmt::format("there is no sheet '{}'", wanted),
                     join(names, ", ")),
         how_to_name_});
  }

  TableRow read_row(pugi::xml_node element, std::uint64_t line) {
    constexpr std::size_t most_columns = 16384;
    TableRow row{{}, line, line};
    std::size_t column = 0;  // from 1
    for (const pugi::xml_node cell : children_named(element, "c")) {
      const std::string_view place = attribute_text(cell, "r").substr(0, 4);
      column = place.empty() ? column + 1 : 0;
      for (const char letter : place) column = is_upper(letter) ? column * 26 + (letter - 'A' + 1) : column;
      std::string text(trim_cell(text_of(cell, line)));
      // Empty cells far to the right would otherwise cost memory in every row.
      if (text.empty()) continue;
      if (column == 0 || column > most_columns)
        throw Error({file_, {line, 1}, "the workbook is damaged: a cell has no usable column"});
      size_ += text.size() + sizeof(std::string) * (std::max(column, row.cells.size()) - row.cells.size());
      if (size_ > limits::text_file_bytes)
        throw Error({file_, {line, 1}, "the sheet holds more than the limit of 1 GiB"});
      row.cells.resize(std::max(column, row.cells.size()));
      row.cells[column - 1] = std::move(text);
    }
    // A row of one cell would pass for a line of text without separators.
    row.cells.emplace_back();
    return row;
  }

  [[nodiscard]] std::string text_of(pugi::xml_node cell, std::uint64_t line) const {
    const std::string_view type = attribute_text(cell, "t");
    const std::string_view value = child_named(cell, "v").child_value();
    if (type == "inlineStr") return rich_text(child_named(cell, "is"));
    if (type == "s") {
      const std::size_t index = parse_integer(value).value_or(-1);
      if (index >= strings_.size())
        throw Error({file_, {line, 1}, "the workbook is damaged: a cell refers to no text"});
      return strings_[index];
    }
    if (type == "b") return value == "0" ? "false" : "true";
    const std::optional<double> number = parse_real(value);
    if (!number || !(type.empty() || type == "n")) return std::string(value);
    const std::size_t style = cell.attribute("s").as_uint();
    const bool counts_from_1904 = child_named(book_.root(), "workbookPr").attribute("date1904").as_bool();
    if (style < formats_.size())
      if (std::string shown = shown_by_format(*number, formats_[style], counts_from_1904); !shown.empty())
        return shown;
    // 1.1 is stored as 1.1000000000000001.
    return parse_integer(value) ? std::string(value) : fmt::format("{:.15g}", *number);
  }

  const std::string& file_;
  std::string how_to_name_;
  std::map<std::string, std::string> members_;
  XmlDocument book_;
  XmlDocument relationships_;
  std::vector<std::string> strings_;
  std::vector<std::string> formats_;  // by style
  std::size_t size_ = 0;
};

}  // namespace

bool is_workbook(const std::string& file) {
  const std::vector<std::string> members = zip_members(file);
  return std::ranges::find(members, workbook_member) != members.end();
}

RowReader read_worksheet(const std::string& file, const std::string& sheet, std::string_view how_to_name) {
  const auto rows = std::make_shared<const std::vector<TableRow>>(Workbook(file, how_to_name).rows_of(sheet));
  return [rows, next = std::size_t{0}](TableRow& row) mutable {
    if (next == rows->size()) return false;
    row = (*rows)[next++];
    return true;
  };
}

}  // namespace step
