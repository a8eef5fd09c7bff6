#include "checker/course/assignment.hpp"

#include <cmath>

#include <fmt/format.h>

#include "checker/course/submission.hpp"
#include "checker/course/task_catalogue.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr int assignment_format = 1;

void check_format(const TomlSection& top) {
  const std::optional<double> format = top.optional_number("format");
  if (format > assignment_format) {
    top.fail("format", fmt::format("format {} is from a newer Ordo; this one reads format {}",
                                   *format, assignment_format));
  }
  if (format != assignment_format) {
    top.fail("format",
             fmt::format("an assignment starts with the line: format = {}", assignment_format));
  }
}

Exercise read_exercise(const TomlSection& section) {
  const std::string id = tidied(section.text("id"));
  if (id_key(id).empty()) section.fail("id", "an id needs a letter or a digit");
  const double points = section.optional_number("points").value_or(1);
  if (!std::isfinite(points) || points < 0) section.fail("points", "points must be 0 or more");
  Exercise exercise{id, points, make_task(section)};
  section.refuse_other_keys();
  return exercise;
}

}  // namespace

Assignment read_assignment(const std::filesystem::path& path) {
  const TomlSection top = TomlSection::parse(read_document(path));
  check_format(top);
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
