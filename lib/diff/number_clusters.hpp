#pragma once

#include "diff/pairing.hpp"

namespace step::diff {

bool are_close(double a, double b, double tolerance);

// Lets numbers be hashed under a tolerance. The numbers of both files are sorted and cut wherever the gap to
// the next is wider than the tolerance, so two that are close are never parted, as they would be at the
// border of a bucket.
class NumberClusters {
 public:
  NumberClusters(const Comparison& comparison, double gap);

  // The least number of the cluster.
  [[nodiscard]] double representative(double number) const;
  // Whether a chain of close numbers has put two in one cluster that are not close.
  [[nodiscard]] bool has_chains() const { return has_chains_; }

 private:
  std::vector<double> starts_;
  bool has_chains_ = false;
};

}  // namespace step::diff
