#include "checker/course/assignment.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <boost/crc.hpp>
#include <fmt/format.h>

#include "checker/course/built_in.hpp"
#include "checker/notation/toml_file.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

Question built_in_question(const TomlSection& section, const std::string& id) {
  try {
    return built_in_exercise(id).question();
  } catch (const InputError& error) {
    section.fail("use", error.what());
  }
}

// The instructor's solution goes into the key, so it must pass as a student's would.
Question own_question(const TomlSection& section) {
  const std::optional<std::string> solution = section.optional_text("solution");
  Question question = make_question(section);
  if (!solution) return question;
  const Judgement judgement = question.task.judge(lines_of({"solution", *solution}));
  if (judgement.verdict != Verdict::correct) {
    section.fail("solution",
                 "this solution is not correct" +
                     (judgement.findings.empty() ? "" : ": " + to_string(judgement.findings[0])));
  }
  question.task.solution = *solution;
  return question;
}

std::string read_id(const TomlSection& section, const std::optional<std::string>& used) {
  std::string id = tidied(used ? section.optional_text("id").value_or(*used) : section.text("id"));
  if (id_key(id).empty()) section.fail("id", "an id needs a letter or a digit");
  for (const char* column : {"student", "score", "max_score", "name", "status", "note"}) {
    if (id == column) section.fail("id", excerpt(id) + " is taken by a column of the gradebook");
  }
  return id;
}

Exercise read_exercise(const TomlSection& section, const std::string& seed) {
  const std::optional<std::string> used = section.optional_text("use");
  Exercise exercise{read_id(section, used), section.optional_number("points").value_or(1), {}};
  if (!std::isfinite(exercise.points) || exercise.points < 0)
    section.fail("points", "points must be 0 or more");
  const std::optional<std::string> statement = section.optional_text("statement");

  if (used) {
    exercise.question = built_in_question(section, *used);
  } else if (section.optional_flag("generate").value_or(false)) {
    if (seed.empty())
      section.fail("generate", R"(this needs a line seed = "a secret phrase" under the title)");
    exercise.generate = read_generator(section, seed);
  } else {
    exercise.question = own_question(section);
  }
  section.refuse_other_keys();
  if (const std::vector<RubricItem>& rubric = exercise.question.task.rubric; !rubric.empty()) {
    double total = 0;
    for (const RubricItem& item : rubric) total += item.points;
    if (section.has("points") && std::abs(total - exercise.points) > 1e-9)
      section.fail("points", fmt::format("the items of the rubric add up to {:g} points, not {:g}",
                                         total, exercise.points));
    exercise.points = total;
  }
  if (statement || !used)
    exercise.question.statement = statement ? *statement : usual_statement(section);
  exercise.keys = section;
  exercise.used = used.value_or("");
  return exercise;
}

bool can_read(const Task& task, const NumberedLine& line) {
  return !task.judge || task.judge({line}).verdict != Verdict::unreadable;
}

}  // namespace

std::vector<std::string> Assignment::ids() const {
  std::vector<std::string> all;
  for (const Exercise& exercise : exercises) all.push_back(exercise.id);
  return all;
}

bool Assignment::is_personal() const {
  return std::ranges::any_of(exercises, [](const Exercise& e) { return e.generate != nullptr; });
}

Headings Assignment::headings() const {
  Headings all{ids()};
  for (const Exercise& exercise : exercises) {
    if (!exercise.used.empty() &&
        std::ranges::count(exercises, exercise.used, &Exercise::used) == 1)
      all.aliases[exercise.used] = exercise.id;
  }
  for (const Exercise& exercise : exercises) all.aliases.erase(exercise.id);
  all.may_be_part = [this](const std::string& id, const NumberedLine& line) {
    const Exercise& above = *std::ranges::find(exercises, id, &Exercise::id);
    // All variants of an exercise name their elements alike.
    return above.generate ? can_read(above.generate("anyone").task, line)
                          : can_read(above.question.task, line);
  };
  return all;
}

std::string variant_code(const std::vector<std::string>& inputs) {
  const std::string text = joined(inputs, "\n");
  boost::crc_32_type checksum;
  checksum.process_bytes(text.data(), text.size());
  return fmt::format("{:08x}", checksum.checksum());
}

Assignment answered_exercises(const Document& submission) {
  Headings headings;
  for (const BuiltIn& exercise : built_in_exercises()) headings.ids.push_back(exercise.id);
  headings.may_be_part = [](const std::string& id, const NumberedLine& line) {
    return can_read(built_in_exercise(id).task(), line);
  };
  const Submission read = with_bare_headings(
      headings, [&](const Headings& known) { return parse_submission(submission, known); });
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
  Assignment assignment{book_title, {}};
  for (const BuiltIn& exercise : built_in_exercises()) {
    if (read.answers.contains(exercise.id) || read.doubtful_headings.contains(exercise.id))
      assignment.exercises.push_back({exercise.id, 1, {exercise.task()}});
  }
  return assignment;
}

Assignment read_assignment(const std::filesystem::path& path) {
  const TomlSection top = read_toml_file(path, 2, "an assignment");
  Assignment assignment{top.optional_text("title").value_or(path.stem().string()), {}};
  assignment.instructions = top.optional_text("instructions").value_or("");
  const std::string seed = top.optional_text("seed").value_or("");
  const std::vector<TomlSection> sections = top.sections("exercise");
  top.refuse_other_keys();
  if (sections.empty()) top.fail("exercise", "the assignment has no [[exercise]]");
  std::set<std::string> ids;
  for (const TomlSection& section : sections) {
    const auto kind = task_kinds().find(section.optional_text("task").value_or(""));
    if (kind != task_kinds().end() && kind->second.format > top.optional_number("format"))
      section.fail("task", fmt::format("this task needs format = {} in the first line",
                                       kind->second.format));
    const Exercise& exercise = assignment.exercises.emplace_back(read_exercise(section, seed));
    if (!ids.insert(id_key(exercise.id)).second) {
      section.fail("id", "the id " + excerpt(exercise.id) + " is used twice, letter case aside");
    }
  }
  return assignment;
}

}  // namespace ordo::checker
