#pragma once

#include <map>

#include "model/sink.hpp"

namespace step::edit {

// New values for fields of the header.
class HeaderEdits {
 public:
  // FIELD=VALUE. A list gets one member for each time that it is named. Throws Error for an unknown field.
  void add(std::string_view assignment);
  // The value of SOURCE_DATE_EPOCH, which sets time_stamp unless `add` has. Throws Error if it is no time.
  void default_time(std::string_view seconds);

  [[nodiscard]] bool empty() const { return fields_.empty(); }
  [[nodiscard]] bool sets(const std::string& field) const { return fields_.contains(field); }
  void apply(Header& header) const;

 private:
  std::map<std::string, std::vector<std::string>> fields_;
};

// Passes a stream on with its header edited.
class HeaderEditor : public ForwardingSink {
 public:
  HeaderEditor(const HeaderEdits& edits, Sink& next, Diagnostics& diagnostics)
      : ForwardingSink(next), edits_(edits), diagnostics_(diagnostics) {}

  void begin(const Header& header) override;
  void end(const Trailer& trailer) override;

 private:
  const HeaderEdits& edits_;
  Diagnostics& diagnostics_;
  Header header_;
};

}  // namespace step::edit
