#include "stat/statistics.hpp"

namespace step {
namespace {

struct BatchCounts : Prepared::State {
  struct Entry {
    std::uint32_t count = 0;
    std::optional<bool> concerns_units;
  };

  KeywordMap<Entry> types;
  std::vector<Keyword> present;
  std::vector<Instance> about_units;
  std::size_t complex = 0;
};

class Counter : public Sink {
 public:
  explicit Counter(Statistics& statistics) : statistics_(statistics) {}

  void begin(const Header& header) override { statistics_.header = header; }

  void prepare(const Batch& batch, Prepared& prepared) const override {
    auto& counts = prepared.state<BatchCounts>();
    for (const Keyword type : counts.present) counts.types[type].count = 0;
    counts.present.clear();
    counts.about_units.clear();
    counts.complex = 0;
    for (const Instance instance : batch) {
      counts.complex += instance.is_complex() ? 1 : 0;
      bool is_about_units = false;
      for (const Record record : instance.records()) {
        BatchCounts::Entry& entry = counts.types[record.type];
        if (entry.count++ == 0) {
          counts.present.push_back(record.type);
          if (!entry.concerns_units) entry.concerns_units = UnitCensus::concerns(record.type);
        }
        is_about_units = is_about_units || *entry.concerns_units;
      }
      if (is_about_units) counts.about_units.push_back(instance);
    }
  }

  void consume(const Batch& batch, Prepared& prepared) override {
    auto& counts = prepared.state<BatchCounts>();
    statistics_.instances += batch.size();
    statistics_.complex += counts.complex;
    for (const Keyword type : counts.present) totals_[type] += counts.types[type].count;
    for (const Instance instance : counts.about_units) census_.add(instance);
  }

  void end(const Trailer& /*trailer*/) override {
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
