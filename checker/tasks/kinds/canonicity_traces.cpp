// The traces of Close-by-One and of NextClosure, which make the same kind of test.

#include <fmt/format.h>

#include "checker/notation/rows.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/fca/close_by_one.hpp"
#include "ordo/fca/next_closure.hpp"

namespace ordo::checker {
namespace {

// One canonicity test, of Close-by-One or of NextClosure.
template <class Kind>
struct Test {
  Set<Kind> from;
  Index added;
  Set<Kind> closure;
  bool passes;
  std::optional<Set<Kind>> cut_from = {};  // the closed set that NextClosure has got to
};

template <class Kind>
std::optional<std::string> fault_in_test(const Context& context, const Test<Kind>& due,
                                         const Item& row) {
  const Universe<Kind>& all = due.from.universe();
  if (all.at(row[0]) != due.from || row[1][0] != due.added) {
    const std::string added = spelt_out(all, due.added);
    const std::string next = "the algorithm next adds " + added + " to " + to_string(due.from);
    if (!due.cut_from) return next;
    return fmt::format("{}: of the closed set {}, it keeps only what comes before {}", next,
                       to_string(*due.cut_from), added);
  }
  const Set<Kind> given = all.at(row[2]);
  const auto shared = context.prime(due.from.with(due.added));
  const std::string start = to_string(due.from.with(due.added)) + "′ is " + to_string(shared);
  if (!given.is_subset_of(due.closure))
    return start + ", and " + spelt_out(all, (given - due.closure).first()) +
           " does not fit all of that";
  if (given != due.closure)
    return start + ", and " + spelt_out(all, (due.closure - given).first()) +
           " fits all of that too";
  if ((row[3][0] == 1) == due.passes) return std::nullopt;
  if (due.passes)
    return "nothing before " + spelt_out(all, due.added) + " is new, so the test passes";
  return fmt::format("{} is new and comes before {}, so the test fails",
                     spelt_out(all, (due.closure - due.from).first()), spelt_out(all, due.added));
}

template <class Kind>
Task tests_task(const Context& context, const std::vector<Test<Kind>>& tests) {
  const Lexicon names(context.side<Kind>(), std::is_same_v<Kind, Object> ? "object" : "attribute",
                      std::is_same_v<Kind, Object> ? "G" : "M");
  std::vector<std::string> solution;
  for (const Test<Kind>& test : tests) {
    solution.push_back(fmt::format("{} | {} | {} | {}", to_string(test.from),
                                   spelt_out(names.names(), test.added), to_string(test.closure),
                                   test.passes ? "yes" : "no"));
  }
  const auto judge = [=](const Entries& rows) {
    for (const Index i : indices(rows.size())) {
      if (i == tests.size())
        return stopped_at(i, tests.size(), "the algorithm has ended by now", rows[i].line);
      if (const auto fault = fault_in_test(context, tests[i], rows[i].item))
        return stopped_at(i, tests.size(), *fault, rows[i].line);
    }
    return rows.size() == tests.size()
               ? with_credit(1, {})
               : stopped_at(rows.size(), tests.size(), "right so far, but the algorithm goes on");
  };
  Form form{
      row_grammar(
          "a step, written {set} | what is added | {closure} | yes or no, for the canonicity test",
          "_ | _ | _ | _",
          {set_cell(names), name_cell(names), set_cell(names),
           word_cell({"no n - ⊗ fails", "yes y + next"})}),
      Form::list, "*", facts_of({context})};
  form.takes_reasons = true;
  return whole_task(form, judge, lines_of_text(solution));
}

template <class Kind>
Task cbo_tests_task(const Context& context) {
  std::vector<Test<Kind>> tests;
  const auto keep = [&](const CboStep<Kind>& step) {
    tests.push_back({step.parent, step.added, step.generated, step.canonical});
    check_answer_size(tests.size(), "step");
  };
  count(close_by_one<Kind>(context, {.observer = keep}));
  return tests_task(context, tests);
}

}  // namespace

Task cbo_trace_task(const Context& context, bool top_down) {
  return top_down ? cbo_tests_task<Attribute>(context) : cbo_tests_task<Object>(context);
}

Task next_closure_trace_task(const Context& context) {
  std::vector<Test<Attribute>> tests;
  AttributeSet closed = intent_closure(context)(context.attributes().none());
  count(
      closed_sets(context.attributes(), intent_closure(context), [&](const NextClosureStep& step) {
        tests.push_back({step.kept, step.added, step.candidate, step.accepted, closed});
        if (step.accepted) closed = step.candidate;
        check_answer_size(tests.size(), "step");
      }));
  Task task = tests_task(context, tests);
  task.guide +=
      "\nThe first set is the last closed one, cut down to the attributes before the one that is "
      "added.";
  return task;
}

std::vector<TaskKind> canonicity_traces_kinds() {
  return {{"cbo-trace",
           [](const TomlSection& keys) {
             return fmt::format(
                 "Run Close by One {} on this context, and list each test that it makes.",
                 keys.optional_text("direction").value_or("bottom-up"));
           },
           [](Setting& s) {
             return cbo_trace_task(s.context(), s.is_second("direction", "bottom-up", "top-down"));
           },
           Recipe{random_contexts, Recipe::lines}},
          {"next-closure-trace",
           always("Run NextClosure on this context, and list each test that it makes."),
           [](Setting& s) { return next_closure_trace_task(s.context()); },
           Recipe{random_contexts, Recipe::lines}}};
}

}  // namespace ordo::checker
