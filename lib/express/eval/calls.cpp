#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "express/eval/evaluator.hpp"

namespace step::express {

[[gnu::always_inline]] inline void Evaluator::conform_arguments(const Routine& routine, Frame& frame) {
  for (std::size_t i = 0; i < routine.parameters.size(); ++i) {
    const Target& target = routine.parameters[i].target;
    if (frame[i].is(Datum::Sort::instance) ||
        (frame[i].is(Datum::Sort::integer) && target.type->kind == TypeKind::integer))
      continue;
    if (frame[i].is(Datum::Sort::probe) && (routine.is_procedure || target.type->base().is_aggregate()))
      throw ProbeFailed();
    Datum argument = std::move(frame[i]);
    conform(argument, target);
    frame[i] = std::move(argument);
  }
}

Datum Evaluator::call(const Expression& expression) {
  const Routine& routine = program_.compiled(*expression.routine);
  const bool recurses = &frame_->routine == &routine;
  Frame frame(*this, routine);
  const std::size_t count = routine.parameters.size();
  if (expression.operands.size() != count)
    throw Undecided{
        fmt::format("the schema has a fault: {} takes {}", routine.name, counted(count, "argument"))};
  for (std::size_t i = 0; i < count; ++i) {
    Datum argument = operand(expression[i]);
    frame[i] = std::move(argument);
  }
  frame.enter();
  conform_arguments(routine, frame);
  if (!routine.is_procedure) {
    const std::size_t searched_before = searched_.size();
    Datum result = run_function(routine, frame, recurses);
    if (!recurses) searched_.resize(searched_before);
    return result;
  }
  execute(routine.body);
  frame.leave();
  for (std::size_t i = 0; i < count; ++i)
    if (routine.parameters[i].by_reference) assign(expression[i], frame[i]);
  return {};
}

// A known outcome costs the steps that it first took, so the budget does not depend on what went before.
Datum Evaluator::run_type_test(const Expression& call) {
  budget_.check_depth();
  const Datum thing = operand(call[0]);
  const Datum names = operand(call[1]);
  const InstanceForm* form = names.is_text() || names.is_aggregate() ? form_of(thing) : nullptr;
  for (const ExpressionNotes::TypeTest& test : notes(call).tests) {
    if (!form || !test.names.is_copy_of(names)) continue;
    if (form->index >= test.outcomes.size() || !test.outcomes[form->index].value.exists()) break;
    budget_.spend(test.outcomes[form->index].steps);
    return test.outcomes[form->index].value;
  }
  return work_out_type_test(call, thing, names, form);
}

// `form` is null if the outcome is not to be kept.
Datum Evaluator::work_out_type_test(const Expression& call, const Datum& thing, const Datum& names,
                                    const InstanceForm* form) {
  constexpr std::size_t most_tests = 16;
  const std::uint64_t steps_before = budget_.left();
  Frame frame(*this, *call.routine);
  frame[0] = thing;
  frame[1] = names;
  frame.enter();
  conform_arguments(frame.routine, frame);
  if (!form) return run_function(frame.routine, frame, false);
  Datum result = run_body(frame.routine);
  if (names.is_aggregate() && !std::ranges::all_of(names.elements(), &Datum::is_text)) return result;
  auto& tests = notes(call).tests;
  auto test = std::ranges::find_if(tests, [&](const auto& known) { return known.names.is_copy_of(names); });
  if (test == tests.end()) {
    if (tests.size() == most_tests) return result;
    test = tests.insert(test, {names, {}});
  }
  if (form->index >= test->outcomes.size()) test->outcomes.resize(form->index + 1);
  test->outcomes[form->index] = {result, steps_before - budget_.left()};
  return result;
}

// A function of the schema has no side effects. It is worth remembering when it is about an instance.
Datum Evaluator::run_function(const Routine& routine, Frame& frame, bool recurses) {
  if (routine.parent || routine.parameters.size() > CallKey::most_arguments) return run_body(routine);
  const auto is_instance = [](const Datum& value) { return value.is(Datum::Sort::instance); };
  bool has_instance = false;
  bool has_probe = false;
  Datum visited;
  CallKey key{&routine};
  for (std::size_t i = 0; i < routine.parameters.size(); ++i) {
    const Datum& argument = frame[i];
    if (routine.visited_parameter == i) {
      if (!argument.is_aggregate() ||
          !std::all_of(argument.elements().begin(), argument.elements().end(), is_instance))
        return run_body(routine);
      visited = argument;
    } else if (argument.is_aggregate() || argument.is(Datum::Sort::built)) {
      return run_body(routine);
    } else {
      has_instance = has_instance || is_instance(argument);
      has_probe = has_probe || argument.is(Datum::Sort::probe);
      key.arguments[i] = argument;
    }
  }
  if (has_probe && !visited.exists()) return run_probing(routine, key);
  return has_instance && !has_probe ? run_remembered(routine, key, visited, recurses) : run_body(routine);
}

// See code/visited_set.hpp for `visited`, which is indeterminate for other functions.
Datum Evaluator::run_remembered(const Routine& routine, const CallKey& key, const Datum& visited,
                                bool recurses) {
  // A walk that climbs from many instances comes to the same few again and again.
  const std::uint64_t fewest_steps = recurses ? 1 : fewest_steps_remembered;
  const auto is_unaffected = [&](auto first, auto last) {
    const auto was_sought = [&](const Datum& element) {
      return std::binary_search(first, last, element.index());
    };
    return !visited.exists() ||
           std::none_of(visited.elements().begin(), visited.elements().end(), was_sought);
  };
  if (const auto [value, searched] = routine.has_results ? results_.find(key) : CallCache::Remembered();
      value && is_unaffected(searched.begin(), searched.end())) {
    budget_.spend(searched.size());
    searched_.insert(searched_.end(), searched.begin(), searched.end());
    return *value;
  }
  const auto searched_before = std::ssize(searched_);
  const std::uint64_t steps_before = budget_.left();
  Datum result = run_body(routine);
  if (std::ssize(searched_) > searched_before + 1) sort_distinct(searched_, searched_before);
  const auto first = searched_.begin() + searched_before;
  if (steps_before - budget_.left() < fewest_steps || !is_unaffected(first, searched_.end())) return result;
  remembered_size_ += 1 + (result.is_aggregate() ? result.elements().size() / 8 : 0);
  if (remembered_size_ > most_cached) {
    results_.clear();
    remembered_size_ = 0;
  }
  routine.has_results = true;
  results_.add(key, result, {first, searched_.end()});
  return result;
}

Datum Evaluator::run_body(const Routine& routine) {
  if (execute(routine.body) != Flow::leave) return {};
  Datum result = std::move(result_);
  conform(result, routine.result);
  return result;
}

}  // namespace step::express
