#include "checker/tasks/question.hpp"

#include <fmt/format.h>

#include "checker/tasks/reading_keys.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {

Question make_question(const TomlSection& exercise, const std::optional<Instance>& instance) {
  const std::string name = exercise.text("task");
  if (!task_kinds().contains(name)) {
    std::vector<std::string> known;
    for (const auto& [key, kind] : task_kinds()) known.push_back(key);
    exercise.fail("task", fmt::format("there is no task {}; did you mean \"{}\"?", excerpt(name),
                                      nearest(name, known).value()));
  }
  try {
    Setting setting{exercise, instance};
    Task task = task_kinds().at(name).make(setting);
    if (task.takes_working && task.citable.empty())
      task.guide += "\nPut any working first. Then write Answer: and after it only the answer.";
    return {std::move(task), "", std::move(setting.shown), std::move(setting.figure)};
  } catch (const std::runtime_error& error) {
    if (instance && dynamic_cast<const UnsuitableInput*>(&error) != nullptr) throw;
    // A fault of the input is reported at the line that names it, and then at its own.
    if (std::string_view(error.what()).starts_with(exercise.file() + ':')) throw;
    exercise.fail(exercise.has("input") ? "input" : "task", with_keys_for_options(error.what()));
  }
}

Task make_task(const TomlSection& exercise) {
  Question question = make_question(exercise);
  if (!question.shown.empty()) question.task.guide = question.shown + '\n' + question.task.guide;
  return std::move(question.task);
}

std::string usual_statement(const TomlSection& exercise) {
  const Wording& wording = task_kinds().at(exercise.text("task")).wording;
  return wording ? wording(exercise) : "";
}

}  // namespace ordo::checker
