#include "checker/course/assignment.hpp"

#include <cmath>
#include <set>

#include <fmt/format.h>

#include "checker/course/built_in.hpp"
#include "checker/course/submission.hpp"
#include "checker/course/task_catalogue.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

Task built_in_task(const TomlSection& section, const std::string& id) {
  try {
    return built_in_exercise(id).task();
  } catch (const InputError& error) {
    section.fail("use", error.what());
  }
}

Exercise read_exercise(const TomlSection& section) {
  const std::optional<std::string> used = section.optional_text("use");
  const std::string id =
      tidied(used ? section.optional_text("id").value_or(*used) : section.text("id"));
  if (id_key(id).empty()) section.fail("id", "an id needs a letter or a digit");
  const double points = section.optional_number("points").value_or(1);
  if (!std::isfinite(points) || points < 0) section.fail("points", "points must be 0 or more");

  Exercise exercise{id, points, used ? built_in_task(section, *used) : make_task(section)};
  section.refuse_other_keys();
  return exercise;
}

}  // namespace

Assignment answered_exercises(const Document& submission) {
  std::vector<std::string> ids;
  for (const BuiltIn& exercise : built_in_exercises()) ids.push_back(exercise.id);
  const Submission read = parse_submission(submission, ids);
  if (read.answers.empty() && read.stray_headings.empty())
    throw InputError(submission.name, 1, "no line such as \"## 4.3\" opens an answer");
  if (read.answers.empty()) {
    try {
      built_in_exercise(read.stray_headings[0].text);
    } catch (const InputError& error) {
      throw InputError(submission.name, read.stray_headings[0].number,
                       error.what() + std::string(". For a homework, pass --assignment"));
    }
  }
  Assignment assignment{"Ordered Sets for Data Analysis", {}};
  for (const BuiltIn& exercise : built_in_exercises()) {
    if (read.answers.contains(exercise.id))
      assignment.exercises.push_back({exercise.id, 1, exercise.task()});
  }
  return assignment;
}

Assignment read_assignment(const std::filesystem::path& path) {
  const TomlSection top = TomlSection::parse(read_document(path));
  top.require_format(1, "an assignment");
  Assignment assignment{top.optional_text("title").value_or(path.stem().string()), {}};
  const std::vector<TomlSection> sections = top.sections("exercise");
  top.refuse_other_keys();
  if (sections.empty()) top.fail("exercise", "the assignment has no [[exercise]]");
  std::set<std::string> ids;
  for (const TomlSection& section : sections) {
    const Exercise& exercise = assignment.exercises.emplace_back(read_exercise(section));
    if (!ids.insert(id_key(exercise.id)).second) {
      section.fail("id", "the id " + excerpt(exercise.id) + " is used twice, letter case aside");
    }
  }
  return assignment;
}

}  // namespace ordo::checker
