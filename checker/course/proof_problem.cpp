#include "checker/course/proof_problem.hpp"

#include <algorithm>

#include "checker/course/built_in.hpp"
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

// An earlier exercise as a law: for all its variables, what it is given implies its goal.
logic::Law as_theorem(const TomlSection& earlier, const logic::Theory& theory) {
  std::string text = earlier.text("goal");
  std::vector<logic::Expr> given;
  for (const std::string& hypothesis : earlier.texts("given"))
    given.push_back(logic::parse_formula(hypothesis, theory.language()));
  logic::Expr claim = logic::parse_formula(text, theory.language());
  if (!given.empty()) {
    claim = implying(logic::Expr::make(logic::Expr::conjunction, given), claim);
    text = "if " + in_words(earlier.texts("given")) + ", then " + text;
  }
  return {{earlier.text("id")},
          logic::Law::theorem,
          text,
          universal_closure(claim),
          "an earlier exercise"};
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
    const TomlSection keys = earlier->keys;
    if (earlier->kind == "proof" && keys.text("theory") == exercise.text("theory") &&
        !keys.has("symbols"))
      ids.push_back(earlier->id);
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
    const TomlSection keys = earlier.keys;
    if (earlier.kind != "proof" || keys.text("theory") != exercise.text("theory") ||
        keys.has("symbols"))
      exercise.fail("cite", excerpt(id) + " is no proof in this theory");
    problem.citable.push_back(as_theorem(keys, theory));
  }
  const double bound = exercise.optional_number("step_bound").value_or(logic::default_step_bound);
  if (!(bound >= 1 && bound <= 6)) exercise.fail("step_bound", "step_bound must be from 1 to 6");
  problem.step_bound = static_cast<std::size_t>(bound);
  return problem;
}

}  // namespace ordo::checker
