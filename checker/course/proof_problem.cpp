#include "checker/course/proof_problem.hpp"

#include <algorithm>

#include "checker/course/built_in.hpp"
#include "checker/proofs/goal_guard.hpp"
#include "checker/proofs/parser.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

logic::Expr formula_under(const TomlSection& exercise, const std::string& key,
                          const std::string& text, const logic::Theory& theory) {
  try {
    return logic::parse_formula(text, theory.language());
  } catch (const logic::SyntaxError& error) {
    exercise.fail(key, error.what());
  }
}

std::optional<std::size_t> bound_under(const TomlSection& exercise, const std::string& key) {
  const std::optional<double> bound = exercise.optional_number(key);
  if (!bound) return std::nullopt;
  if (!(*bound >= 1 && *bound <= 6)) exercise.fail(key, key + " must be from 1 to 6");
  return static_cast<std::size_t>(*bound);
}

// An earlier exercise as laws: for all its variables, what it is given implies each of its claims.
std::vector<logic::Law> as_theorems(const TomlSection& earlier, const logic::Theory& theory) {
  using logic::Expr;
  std::vector<std::string> names = earlier.texts("called");
  names.insert(names.begin(), earlier.text("id"));
  std::vector<Expr> given;
  for (const std::string& hypothesis : earlier.texts("given"))
    given.push_back(logic::parse_formula(hypothesis, theory.language()));
  const Expr goal = logic::parse_formula(earlier.text("goal"), theory.language());
  std::vector<logic::Law> laws;
  for (Expr claim : goal.kind() == Expr::conjunction ? goal.parts() : std::vector{goal}) {
    if (!given.empty()) claim = implying(Expr::make(Expr::conjunction, given), claim);
    laws.push_back({names, logic::Law::theorem, to_string(claim), universal_closure(claim),
                    "an earlier exercise", false, true});
  }
  return laws;
}

// What was proved with laws of its own need not hold in the theory.
bool is_theorem_of(const BuiltIn& earlier, const std::string& theory) {
  const TomlSection keys = earlier.keys;
  const auto own = {"include", "sorts", "symbols", "definitions", "axioms", "theorems"};
  return earlier.kind == "proof" && keys.text("theory") == theory &&
         std::ranges::none_of(own, [&](const char* key) { return keys.has(key); });
}

// A built-in exercise may cite the earlier ones of its theory; any other, those that it lists.
std::vector<std::string> citable_exercises(const TomlSection& exercise) {
  std::vector<std::string> ids = exercise.texts("cite");
  const std::vector<BuiltIn>& all = built_in_exercises();
  const auto is_this = [&](const BuiltIn& other) {
    return other.keys.file() == exercise.file() && other.id == exercise.optional_text("id");
  };
  const auto self = std::ranges::find_if(all, is_this);
  for (auto earlier = all.begin(); self != all.end() && earlier != self; ++earlier) {
    if (is_theorem_of(*earlier, exercise.text("theory"))) ids.push_back(earlier->id);
  }
  return ids;
}

}  // namespace

logic::Problem read_problem(const TomlSection& exercise) {
  logic::Theory theory;
  theory.include(exercise.text("theory"), exercise.file());
  theory.extend(exercise);
  logic::Problem problem{
      theory, theory.laws(), {}, formula_under(exercise, "goal", exercise.text("goal"), theory)};
  for (const std::string& text : exercise.texts("given"))
    problem.given.push_back(formula_under(exercise, "given", text, theory));
  for (const std::string& name : exercise.texts("without")) {
    if (std::erase_if(problem.citable,
                      [&](const logic::Law& law) { return law.names[0] == name; }) == 0)
      exercise.fail("without", "the theory has no law " + excerpt(name));
  }
  for (const std::string& id : citable_exercises(exercise)) {
    const BuiltIn& earlier = built_in_exercise(id);
    if (!is_theorem_of(earlier, exercise.text("theory")))
      exercise.fail("cite", excerpt(id) + " is no proof in this theory");
    for (const logic::Law& law : as_theorems(TomlSection(earlier.keys), theory))
      problem.citable.push_back(law);
  }
  exercise.texts("called");  // for the exercises that cite this one
  problem.step_bound = bound_under(exercise, "step_bound").value_or(logic::default_step_bound);
  const std::optional<std::size_t> goal_bound = bound_under(exercise, "goal_bound");
  problem.goal_bound = goal_bound ? *goal_bound : bound_that_splits_goal(problem);
  return problem;
}

}  // namespace ordo::checker
