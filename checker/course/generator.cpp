#include "checker/course/generator.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <fmt/format.h>

#include "checker/course/submission.hpp"
#include "checker/tasks/dice.hpp"
#include "checker/tasks/instances.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

std::size_t size_of_answer(const std::string& solution, Recipe::Size counted_in) {
  if (solution == "none\n" || solution == "{}\n" || solution == "∅\n") return 0;
  const auto times = [&](char c) {
    return static_cast<std::size_t>(std::ranges::count(solution, c));
  };
  return counted_in == Recipe::members ? times(',') + 1 : times('\n');
}

struct Plan {
  Recipe recipe;
  Dimensions size;
  std::size_t min_answer = 1;
  std::size_t max_answer = SIZE_MAX;

  bool allows(std::size_t answer) const { return min_answer <= answer && answer <= max_answer; }
};

std::size_t whole_between(const TomlSection& keys, const std::string& key, double least,
                          double most, std::optional<double> otherwise = {}) {
  const std::optional<double> number = keys.has(key) ? keys.optional_number(key) : otherwise;
  if (!number) keys.text(key);  // throws, and names a misspelt key if there is one
  if (!(*number >= least && *number <= most && *number == std::floor(*number)))
    keys.fail(key, fmt::format("{} must be a whole number from {} to {}", key, least, most));
  return static_cast<std::size_t>(*number);
}

Plan read_plan(const TomlSection& keys) {
  const std::string task = keys.text("task");
  std::vector<std::string> known;
  for (const auto& [name, kind] : task_kinds()) {
    if (kind.recipe) known.push_back(name);
  }
  if (std::ranges::count(known, task) == 0)
    keys.fail("task", excerpt(task) +
                          " is not among the tasks that can be generated: " + joined(known, ", "));
  Plan plan{task_kinds().at(task).recipe.value(), {}};
  const RandomInput& input = plan.recipe.input;
  if (input.has_columns) {
    plan.size.rows = whole_between(keys, "rows", 3, 12);
    plan.size.columns = whole_between(keys, "columns", 3, 10);
  } else {
    plan.size.rows = whole_between(keys, "elements", 4, 14);
  }
  if (input.usual_density > 0)
    plan.size.percent = whole_between(keys, "density", 5, 95, input.usual_density);
  if (plan.recipe.size != Recipe::fixed) {
    plan.min_answer = whole_between(keys, "min_answer", 1, 1000);
    plan.max_answer = whole_between(keys, "max_answer", static_cast<double>(plan.min_answer), 1000);
  }
  return plan;
}

std::optional<Question> draw_question(const Plan& plan, const TomlSection& keys, Dice& dice) {
  const std::optional<Instance> instance = plan.recipe.input.draw(dice, plan.size);
  try {
    return instance ? std::optional(make_question(keys, instance)) : std::nullopt;
  } catch (const UnsuitableInput&) {
    return std::nullopt;
  }
}

// A plan passes if about one draw in 300 fits. A student gets so many more draws that none of a
// million students should go without.
constexpr std::size_t trial_draws = 3000;
constexpr std::size_t trial_variants = 10;
constexpr std::size_t draws_for_a_student = 100'000;

void try_out(const Plan& plan, const TomlSection& keys) {
  Dice dice({"trial"});  // not the seed, so that a new seed cannot spoil an assignment
  std::set<std::string> variants;
  std::vector<std::size_t> sizes;
  for ([[maybe_unused]] const Index draw : indices(trial_draws)) {
    const std::optional<Question> question = draw_question(plan, keys, dice);
    if (!question) continue;
    keys.refuse_other_keys();
    sizes.push_back(size_of_answer(question->task.solution, plan.recipe.size));
    if (plan.allows(sizes.back())) variants.insert(question->shown);
    if (variants.size() == trial_variants) return;
  }
  if (sizes.size() < 10 * trial_variants || plan.recipe.size == Recipe::fixed)
    keys.fail("generate",
              "nearly every input of this size and density is degenerate, or has no answer");
  std::ranges::sort(sizes);
  keys.fail("min_answer",
            fmt::format("too few inputs of this size have an answer of {} to {} entries; most "
                        "have {} to {}",
                        plan.min_answer, plan.max_answer, sizes[sizes.size() / 10],
                        sizes[sizes.size() * 9 / 10]));
}

}  // namespace

Generator read_generator(const TomlSection& exercise, const std::string& seed) {
  const Plan plan = read_plan(exercise);
  try_out(plan, exercise);
  return [plan, exercise, seed](const std::string& student) {
    // A section notes what is asked of it, so threads must not share one.
    const auto keys = std::make_unique<TomlSection>(exercise);
    Dice dice({seed, id_key(keys->text("id")), case_folded(tidied(student))});
    for ([[maybe_unused]] const Index draw : indices(draws_for_a_student)) {
      std::optional<Question> question = draw_question(plan, *keys, dice);
      if (question && plan.allows(size_of_answer(question->task.solution, plan.recipe.size)))
        return std::move(*question);
    }
    throw std::runtime_error("no input that fits the bounds was found");
  };
}

}  // namespace ordo::checker
