#include "edit/header_edits.hpp"

#include <fmt/format.h>

#include <ctime>

#include "base/number.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "edit/draft.hpp"

namespace step::edit {

void HeaderEdits::add(std::string_view assignment) {
  const std::size_t sign = assignment.find('=');
  if (sign == std::string_view::npos) {
    throw Error(fmt::format("'{}' is not FIELD=VALUE", assignment), "for example, author='A. Smith'");
  }
  const std::string field = to_lower(trim(assignment.substr(0, sign)));
  const std::string_view value = assignment.substr(sign + 1);
  Header().set_field(field, {});
  if (find_invalid_utf8(value) != std::string_view::npos)
    throw Error(fmt::format("the value for {} is not UTF-8", field));
  const auto is_field = [&](const HeaderField& known) { return known.name == field; };
  if (!std::find_if(header_fields().begin(), header_fields().end(), is_field)->is_list) fields_.erase(field);
  fields_[field].emplace_back(value);
}

void HeaderEdits::default_time(std::string_view seconds) {
  constexpr std::int64_t year_10000 = 253'402'300'800;
  const std::time_t time = parse_integer(seconds).value_or(-1);
  std::tm utc{};
  if (time < 0 || time >= year_10000 || !gmtime_r(&time, &utc)) {
    throw Error(
        fmt::format("SOURCE_DATE_EPOCH is '{}', which is not a number of seconds since 1970", seconds));
  }
  fields_.try_emplace("time_stamp", 1,
                      fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}+00:00", utc.tm_year + 1900,
                                  utc.tm_mon + 1, utc.tm_mday, utc.tm_hour, utc.tm_min, utc.tm_sec));
}

void HeaderEdits::apply(Header& header) const {
  for (const auto& [field, values] : fields_) header.set_field(field, values);
}

void HeaderEditor::begin(const Header& header) {
  header_ = header;
  edits_.apply(header_);
  next_.begin(header_);
}

void HeaderEditor::end(const Trailer& trailer) {
  warn_of_signatures(header_.file, trailer, diagnostics_);
  next_.end({});
}

}  // namespace step::edit
