#include "stat/statistics.hpp"

#include "express/catalog.hpp"

namespace step {
namespace {

struct BatchCounts : Prepared::State {
  struct Entry {
    std::uint32_t count = 0;
    std::optional<bool> concerns_units;
    ContentCensus::Category category{};
  };

  KeywordMap<Entry> types;
  std::vector<Keyword> present;
  std::vector<Instance> about_units;
  std::vector<std::pair<Instance, ContentCensus::Category>> notable;
  std::size_t complex = 0;
};

class Counter : public Sink {
 public:
  explicit Counter(Statistics& statistics) : statistics_(statistics) {}

  void begin(const Header& header) override {
    statistics_.header = header;
    contents_.add_external_references(header);
  }

  void prepare(const Batch& batch, Prepared& prepared) const override {
    auto& counts = prepared.state<BatchCounts>();
    for (const Keyword type : counts.present) counts.types[type].count = 0;
    counts.present.clear();
    counts.about_units.clear();
    counts.notable.clear();
    counts.complex = 0;
    for (const Instance instance : batch) {
      counts.complex += instance.is_complex() ? 1 : 0;
      bool is_about_units = false;
      ContentCensus::Category category{};
      for (const Record record : instance.records()) {
        BatchCounts::Entry& entry = counts.types[record.type];
        if (entry.count++ == 0) {
          counts.present.push_back(record.type);
          if (!entry.concerns_units) {
            entry.concerns_units = UnitCensus::concerns(record.type);
            entry.category = ContentCensus::category_of(record.type);
          }
        }
        is_about_units = is_about_units || *entry.concerns_units;
        category = std::max(category, entry.category);
      }
      if (is_about_units) counts.about_units.push_back(instance);
      if (category != ContentCensus::Category::other) counts.notable.emplace_back(instance, category);
    }
  }

  void consume(const Batch& batch, Prepared& prepared) override {
    auto& counts = prepared.state<BatchCounts>();
    statistics_.instances += batch.size();
    statistics_.complex += counts.complex;
    for (const Keyword type : counts.present) totals_[type] += counts.types[type].count;
    for (const Instance instance : counts.about_units) census_.add(instance);
    for (const auto& [instance, category] : counts.notable) contents_.add(instance, category);
  }

  void end(const Trailer& /*trailer*/) override {
    const auto is_protocol = [](const std::string& schema) {
      return !express::cad_protocol(schema).empty() || express::is_other_protocol(schema);
    };
    if (totals_[Keyword("PRODUCT_CONTEXT")] + totals_[Keyword("MECHANICAL_CONTEXT")] > 0 ||
        std::ranges::any_of(statistics_.header.schemas(), is_protocol))
      statistics_.contents = contents_.contents();
    statistics_.units = census_.units();
    statistics_.geometry_lengths = census_.geometry_lengths();
    totals_.for_each([&](Keyword type, std::uint64_t count) {
      if (count > 0) statistics_.types.push_back({type.name(), count});
    });
    std::sort(statistics_.types.begin(), statistics_.types.end(), [](const auto& a, const auto& b) {
      return std::tie(b.count, a.type) < std::tie(a.count, b.type);
    });
  }

 private:
  Statistics& statistics_;
  KeywordMap<std::uint64_t> totals_;
  UnitCensus census_;
  ContentCensus contents_;
};

}  // namespace

Statistics gather_statistics(Source& source) {
  Statistics statistics{.format = source.format_name()};
  Counter counter(statistics);
  source.read(counter);
  statistics.references = source.references();
  statistics.dangling = source.dangling();
  return statistics;
}

}  // namespace step
