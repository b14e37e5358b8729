#pragma once

#include "classify/labels.hpp"

// Statements in words, for explanations.

namespace step::classify {

// A step of an argument, and the instance that vouches for it.
struct Reason {
  Index instance;
  std::string text;
};

// 'Hot work' #13
std::string mention(ClassModel& classes, Instance instance);
std::string mention_class(ClassModel& classes, Number number);
// The same, or: the name of 'bolt' #7
std::string mention_thing(ClassModel& classes, Number thing);

std::vector<Reason> put_in_words(ClassModel& classes, const Premises& premises);

}  // namespace step::classify
