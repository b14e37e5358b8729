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
class HeaderEditor : public Sink {
 public:
  HeaderEditor(const HeaderEdits& edits, Sink& next, Diagnostics& diagnostics)
      : edits_(edits), next_(next), diagnostics_(diagnostics) {}

  void begin(const Header& header) override;
  void section(const Section& section) override { next_.section(section); }
  void prepare(const Batch& batch, Prepared& prepared) const override { next_.prepare(batch, prepared); }
  void consume(const Batch& batch, Prepared& prepared) override { next_.consume(batch, prepared); }
  void end(const Trailer& trailer) override;
  void abort() override { next_.abort(); }

 private:
  const HeaderEdits& edits_;
  Sink& next_;
  Diagnostics& diagnostics_;
  Header header_;
};

}  // namespace step::edit
