#pragma once

#include "classify/members.hpp"
#include "cli/tool.hpp"

namespace step {

// The reports of step-classify. Each returns the exit status.
class ClassReport {
 public:
  ClassReport(Tool& tool, classify::ClassModel& classes, classify::Reasoner& reasoner)
      : tool_(tool), classes_(classes), reasoner_(reasoner) {}

  Exit memberships(const classify::Narrowing& narrowing, bool explain);
  Exit hierarchy(const classify::Narrowing& narrowing);
  Exit check();

 private:
  Tool& tool_;
  classify::ClassModel& classes_;
  classify::Reasoner& reasoner_;
};

}  // namespace step
