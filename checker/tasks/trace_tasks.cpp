#include <algorithm>

#include <fmt/format.h>

#include "checker/notation/line_reader.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/fca/armstrong.hpp"
#include "ordo/fca/close_by_one.hpp"
#include "ordo/fca/implication_closure.hpp"
#include "ordo/fca/next_closure.hpp"

// Answers that go step by step. A trace is marked at its first wrong step, since all that follows
// rests on it, and earns the share of the steps before that.

namespace ordo::checker {
namespace {

Judgement stopped_at(std::size_t step, std::size_t total, const std::string& reason,
                     std::size_t line = 0) {
  return with_credit(
      static_cast<double>(std::min(step, total)) / static_cast<double>(std::max(total, step + 1)),
      {{"wrong-step", fmt::format("step {}: {}", step + 1, reason), line}});
}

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
  const auto judge = [=](const std::vector<Entry>& rows) {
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
  return whole_task(
      row_grammar(
          "a step, written {set} | what is added | {closure} | yes or no, for the canonicity test",
          {set_cell(names), name_cell(names), set_cell(names),
           word_cell({"no/n/-/✗/⊗/нет/rejected", "yes/y/+/✓/да/canonical/next"})}),
      judge, lines_of_text(solution));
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

Cell counters_cell(std::size_t how_many) {
  return [=](const Phrase& phrase, Span span) {
    NameList numbers;
    if (phrase.is_bracketed(span)) span = span.inside();
    for (const Index i : indices(span.begin, span.end)) {
      if (phrase[i].kind == Token::comma && i > span.begin && i + 1 < span.end) continue;
      if (!whole_number(phrase[i].text)) return Best<NameList>();
      numbers.push_back(*whole_number(phrase[i].text));
    }
    return numbers.size() == how_many ? Best<NameList>{numbers} : Best<NameList>();
  };
}

// The state of LinClosure depends only on which attributes have been taken, in whatever order.
std::optional<std::string> fault_in_state(const Implications& given, const AttributeSet& start,
                                          const AttributeSet& taken, const Item& row) {
  const Attributes& all = start.universe();
  for (const Index i : indices(given.size())) {
    const AttributeSet waiting = given[i].premise - taken;
    if (row[1][i] != waiting.size())
      return fmt::format(
          "the counter of {} counts what is not yet taken of its premise, which is {}",
          to_string(given[i]), to_string(waiting));
  }
  const AttributeSet x = start | apply_once(taken, given);
  if (all.at(row[2]) != x) {
    const Index m = ((x - all.at(row[2])) | (all.at(row[2]) - x)).first();
    return spelt_out(all, m) +
           (x.contains(m) ? " is in X by now" : " is not in X: no counter at 0 concludes it");
  }
  if (all.at(row[3]) != x - taken)
    return "update is what is in X and not yet taken; taken so far is " + to_string(taken);
  return std::nullopt;
}

// Whether it follows by some rule from these earlier steps, in either order.
bool follows_from(const Implications& from, const Implication& result,
                  std::optional<std::size_t> rule) {
  const auto allows = [&](ArmstrongRule r) {
    return !rule || *rule == static_cast<std::size_t>(r);
  };
  if (allows(ArmstrongRule::identity) && follows_by(ArmstrongRule::identity, {}, result))
    return true;
  return std::ranges::any_of(from, [&](const Implication& a) {
    return (allows(ArmstrongRule::augmentation) &&
            follows_by(ArmstrongRule::augmentation, {a}, result)) ||
           (allows(ArmstrongRule::chaining) && std::ranges::any_of(from, [&](const Implication& b) {
              return follows_by(ArmstrongRule::chaining, {a, b}, result);
            }));
  });
}

// The rule that a justification such as "by (3) from 2, 1" names, if it names one.
std::optional<std::size_t> rule_named_in(const std::string& justification) {
  const std::vector<Token> tokens = tokenize(code_points(case_folded(justification)), Markup::drop);
  for (const Index i : indices(1, tokens.size())) {
    const bool in_brackets =
        tokens[i - 1].text == "(" && i + 1 < tokens.size() && tokens[i + 1].text == ")";
    if (const auto number = whole_number(tokens[i].text);
        number &&
        (tokens[i - 1].text == "rule" || (in_brackets && i >= 2 && tokens[i - 2].text == "by")))
      return number;
  }
  return std::nullopt;
}

Judgement judge_derivation(const ImplicationFile& given, const Implication& goal,
                           const Grammar& grammar, const Answer& answer) {
  constexpr std::size_t most_steps = 200;
  Implications derived = given.implications;
  std::vector<Finding> findings;
  bool is_miscited = false;
  for (const auto& [line, text] : without_layout(answer)) {
    const std::size_t cut =
        std::min({text.find(" by "), text.find(" given"), text.find(" from "), text.find(" rule"),
                  text.find("(given"), text.find("(by "), text.find("(rule")});
    const LineReading reading = read_line(text.substr(0, cut), grammar);
    for (const ReadFault& fault : reading.faults)
      findings.push_back({"unreadable", fault.message, line, fault.column});
    for (const Item& item : reading.items) {
      const Implication step{given.attributes.at(item[0]), given.attributes.at(item[1])};
      const auto rule = cut == std::string::npos ? std::nullopt : rule_named_in(text.substr(cut));
      if (derived.size() > given.implications.size() + most_steps)
        return refused("too-long", "the derivation has over 200 steps", line);
      if (std::ranges::count(derived, step) == 0 && !follows_from(derived, step, rule)) {
        const Decision<AttributeSet> follows = entails(given.implications, step);
        if (!follows)
          return refused(
              "does-not-follow",
              fmt::format("{} does not follow: {} respects all that is given, and not this",
                          to_string(step), to_string(follows.witness())),
              line);
        if (!follows_from(derived, step, std::nullopt))
          return refused("too-big",
                         to_string(step) +
                             " is true, but no single use of rule (1), (2) or (3) gives it from "
                             "the lines before",
                         line);
        findings.push_back(
            {"other-rule",
             fmt::format("{} follows by another rule than ({})", to_string(step), *rule), line});
        is_miscited = true;
      }
      derived.push_back(step);
    }
  }
  if (derived.size() == given.implications.size())
    return findings.empty() ? empty_answer() : Judgement{Verdict::unreadable, 0, findings};
  const bool arrives =
      std::count(derived.begin() + std::ssize(given.implications), derived.end(), goal) > 0;
  if (!arrives) findings.push_back({"unfinished", "no step is " + to_string(goal) + " yet"});
  return with_credit(!arrives ? 0 : is_miscited ? 0.5 : 1, findings);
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

Task linclosure_trace_task(const ImplicationFile& given, const AttributeSet& start) {
  if (given.implications.empty()) throw InputError("there are no implications");
  const Lexicon names(given.attributes, "attribute", "M");
  std::vector<std::string> solution;
  lin_closure(start, given.implications, [&](const LinClosureStep& step) {
    solution.push_back(fmt::format(
        "{} | {} | {} | {}", step.taken ? spelt_out(given.attributes, *step.taken) : "start",
        fmt::join(step.count, " "), to_string(step.closure), to_string(step.update)));
  });
  const Cell taken_cell = [name = name_cell(names), first = word_cell({"start/init"})](
                              const Phrase& phrase, Span span) {
    return first(phrase, span) && !name(phrase, span) ? Best<NameList>{NameList{}}
                                                      : name(phrase, span);
  };
  const auto judge = [=, total = solution.size()](const std::vector<Entry>& rows) {
    AttributeSet taken = given.attributes.none();
    for (const Index i : indices(rows.size())) {
      const auto& [line, row] = rows[i];
      const AttributeSet update = (start | apply_once(taken, given.implications)) - taken;
      if (row[0].empty() != (i == 0))
        return stopped_at(i, total, "the first row, and only that, is the start", line);
      if (i > 0 && !update.contains(row[0][0]))
        return stopped_at(
            i, total, "only an attribute of update can be taken, and that is " + to_string(update),
            line);
      taken |= given.attributes.at(row[0]);
      if (const auto fault = fault_in_state(given.implications, start, taken, row))
        return stopped_at(i, total, *fault, line);
    }
    return rows.size() == total
               ? with_credit(1, {})
               : stopped_at(rows.size(), total,
                            "right so far, but the algorithm goes on until update is empty");
  };
  return whole_task(
      row_grammar(
          "a step, written attribute taken (first: start) | the counters | {X} | {update}",
          {taken_cell, counters_cell(given.implications.size()), set_cell(names), set_cell(names)}),
      judge, lines_of_text(solution));
}

Task derivation_task(const ImplicationFile& given, const Implication& goal) {
  const std::optional<Derivation> solution = derive(given.implications, goal);
  if (!solution) throw InputError(to_string(goal) + " does not follow from these implications");
  return {[=, grammar = implication_grammar(given.attributes)](const Answer& answer) {
            return judge_derivation(given, goal, grammar, answer);
          },
          to_string(*solution),
          "Write one implication on each line: a given one, or one that follows from earlier lines "
          "by\n(1) X → X; (2) from X → Y, X ∪ Z → Y; (3) from X → Y and Y ∪ Z → W, X ∪ Z → W."};
}

}  // namespace ordo::checker
