#include "checker/programs/program_task.hpp"

#include <set>

#include <fmt/format.h>

#include "checker/programs/build.hpp"
#include "checker/programs/diagnostics.hpp"
#include "checker/programs/examiner.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr std::size_t longest_source = 1U << 20U;
constexpr double credit_if_wasteful = 0.5;

struct Counterexample {
  Sketch sketch;
  Failure failure;
};

// All that a program can learn about a case, so it also tells cases apart.
std::string input_of(const Case& test) {
  std::vector<std::string> parts;
  for (const auto& [name, shape, value] : test.arguments)
    parts.push_back(name + " = " + shown(value, shape));
  if (test.oracle) {
    const Context& context = test.oracle->context;
    const Value all = value_of(collect(closed_sets(context.attributes(), intent_closure(context))));
    parts.push_back("and close has the closed sets " + shown(all, "[{"));
  }
  return joined(parts, ", ");
}

// The first case with a wrong result or none; failing that, the first with too many calls.
std::optional<Counterexample> first_counterexample(Examiner& examiner,
                                                   const Specification& specification) {
  std::optional<Counterexample> wasteful;
  std::set<std::string> tried;
  for (const Sketch& sketch : test_sketches(specification.form)) {
    const Case test = specification.case_of(sketch);
    if (!tried.insert(input_of(test)).second) continue;
    const std::optional<Failure> failure = examiner.failure_on(test);
    if (!failure) continue;
    if (!failure->is_only_wasteful) return Counterexample{sketch, *failure};
    if (!wasteful) wasteful = {sketch, *failure};
  }
  return wasteful;
}

// Keeps to one kind of failure. Running into a limit takes long, so the search ends when it does.
Counterexample smallest_like(Counterexample found, Examiner& examiner,
                             const Specification& specification) {
  bool has_met_a_limit = false;
  std::string failing_input = input_of(specification.case_of(found.sketch));
  found.sketch = shrunk(found.sketch, [&](const Sketch& smaller) {
    if (has_met_a_limit) return false;
    const Case test = specification.case_of(smaller);
    if (input_of(test) == failing_input) return true;  // several sketches give one input
    const std::optional<Failure> failure = examiner.failure_on(test);
    has_met_a_limit = failure && failure->is_costly;
    if (!failure || failure->finding.kind != found.failure.finding.kind) return false;
    found.failure = *failure;
    failing_input = input_of(test);
    return true;
  });
  return found;
}

Finding explained(const Counterexample& found, const Specification& specification) {
  const Case test = specification.case_of(found.sketch);
  Finding finding = found.failure.finding;
  finding.message += "\n    input:    " + clipped(input_of(test));
  if (found.failure.is_only_wasteful) return finding;
  finding.message += "\n    expected: " + clipped(shown(test.example, specification.result));
  if (!found.failure.returned.empty())
    finding.message += "\n    returned: " + found.failure.returned;
  return finding;
}

Judgement judge_program(const Specification& specification, const Answer& answer) {
  const Source source = source_in(answer);
  if (source.text.empty()) return empty_answer();
  if (source.text.size() > longest_source)
    return {Verdict::unreadable, 0, {{"too-long", "the program is longer than 1 MiB"}}};
  const auto built = build(source, specification);
  if (const auto* errors = std::get_if<std::vector<Finding>>(&built))
    return {Verdict::unreadable, 0, *errors};

  Examiner examiner(std::get<Job>(built), specification.result);
  if (std::optional<Failure> failure = examiner.start()) {
    if (failure->finding.kind == "compile-error")
      return {Verdict::unreadable, 0, {failure->finding}};
    failure->finding.message += "\n    This was before " + specification.function +
                                " was called, in code outside the functions";
    return with_credit(0, {failure->finding});
  }
  const std::optional<Counterexample> found = first_counterexample(examiner, specification);
  if (!found) return with_credit(1, {});
  return with_credit(found->failure.is_only_wasteful ? credit_if_wasteful : 0,
                     {explained(smallest_like(*found, examiner, specification), specification)});
}

std::string program_guide() {
  return fmt::format(
      "Write it in C++20 or in Python 3, with the standard library; ordo starter gives the code "
      "to\n"
      "begin with. Members are numbered from 0. Every set and list that you are given may be "
      "empty,\n"
      "and there are at most {} elements, objects, attributes or implications. One call may take\n"
      "{} s of CPU time in C++, and {} s in Python. What you print is ignored.\n",
      largest_sketch, program_limits(Language::cpp).step_seconds,
      program_limits(Language::python).step_seconds);
}

}  // namespace

Task program_task(const std::string& function) {
  for (const auto& group : {order_specifications(), closure_specifications()}) {
    for (const Specification& specification : group) {
      if (specification.function != function) continue;
      return {[=](const Answer& answer) { return judge_program(specification, answer); },
              {},
              program_guide()};
    }
  }
  throw InputError("the checker has no cases for a function " + excerpt(function));
}

std::string program_text(const std::filesystem::path& folder, const std::string& role,
                         Language language) {
  return read_document(folder / (role + (language == Language::cpp ? ".cpp" : ".py"))).text;
}

}  // namespace ordo::checker
