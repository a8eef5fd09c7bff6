#include "checker/classroom/overrides.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/course/submission.hpp"
#include "checker/notation/toml_file.hpp"
#include "ordo/io/encoding.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr double score_rounding = 1e-9;

std::vector<TomlSection> override_sections(const std::filesystem::path& path) {
  const TomlSection top = read_toml_file(path, 1, "a file of overrides");
  std::vector<TomlSection> sections = top.sections("override");
  top.refuse_other_keys();
  return sections;
}

// A score that is left out is out of every range.
Override override_in(const TomlSection& keys) {
  return {keys.optional_number("score").value_or(-1), keys.optional_text("reason").value_or(""),
          keys.texts("rubric"), keys.optional_text("answer").value_or("")};
}

// The exercise of that name; or with no name the total, which has the id "".
std::optional<ExerciseRecord> overridden_part(const std::optional<std::string>& named,
                                              const std::vector<ExerciseRecord>& exercises) {
  ExerciseRecord total;
  for (const ExerciseRecord& exercise : exercises) {
    if (named && id_key(*named) == id_key(exercise.id)) return exercise;
    total.points += exercise.points;
  }
  return named ? std::nullopt : std::optional(total);
}

bool is_in_range(double score, double points) {
  return score >= 0 && score <= points + score_rounding;
}

std::string no_such_exercise(const std::string& named,
                             const std::vector<ExerciseRecord>& exercises) {
  std::vector<std::string> ids;
  for (const ExerciseRecord& exercise : exercises) ids.push_back(exercise.id);
  return fmt::format("there is no exercise {}; did you mean \"{}\"?", excerpt(named),
                     nearest(named, ids).value_or(""));
}

// What lies above `last_plain` is escaped, so that it reads the same in a file of a code page.
std::string toml_string(const std::string& text, char32_t last_plain) {
  std::string quoted = "\"";
  for (const char32_t c : code_points(text)) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c < ' ' || c == 0x7F || c > last_plain
                  ? fmt::format("\\U{:08X}", static_cast<std::uint32_t>(c))
                  : utf8({&c, 1});
  }
  return quoted + '"';
}

std::string decision_entry(const std::string& student, const std::string& exercise,
                           const Override& decision, char32_t last_plain) {
  const auto quoted = [&](const std::string& text) { return toml_string(text, last_plain); };
  std::string entry = fmt::format("\n[[override]]\nstudent = {}\nexercise = {}\nscore = {}\n",
                                  quoted(student), quoted(exercise), decision.score);
  if (!decision.reason.empty()) entry += "reason = " + quoted(decision.reason) + '\n';
  std::vector<std::string> items;
  for (const std::string& item : decision.rubric) items.push_back(quoted(item));
  if (!items.empty()) entry += "rubric = [" + joined(items, ", ") + "]\n";
  return entry + "answer = " + quoted(decision.answer) + '\n';
}

bool ends_with_decision(const std::filesystem::path& path, std::size_t entries,
                        const Override& decision) {
  try {
    const std::vector<TomlSection> sections = override_sections(path);
    return sections.size() == entries && override_in(sections.back()) == decision;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

std::optional<Override> StudentOverrides::in_force(const AnswerRecord& answer) const {
  const std::string& id = answer.result.id;
  if (fixed.contains(id)) return fixed.at(id);
  if (!decisions.contains(id)) return std::nullopt;
  std::optional<Override> last;
  for (const Override& decision : decisions.at(id)) {
    if (decision.answer == answer.fingerprint) last = decision;
  }
  return last && is_in_range(last->score, answer.result.max_score) ? last : std::nullopt;
}

std::optional<Override> StudentOverrides::lapsed(const AnswerRecord& answer) const {
  if (!decisions.contains(answer.result.id) || in_force(answer)) return std::nullopt;
  return decisions.at(answer.result.id).back();
}

Overrides read_overrides(const std::filesystem::path& path,
                         const std::vector<ExerciseRecord>& exercises,
                         const std::vector<std::string>& student_ids) {
  std::map<std::string, Index> students;
  for (const Index i : indices(student_ids.size())) students[case_folded(student_ids[i])] = i;

  Overrides overrides{std::vector<StudentOverrides>(student_ids.size())};
  for (const TomlSection& keys : override_sections(path)) {
    const std::string id = keys.text("student");
    const std::optional<std::string> named = keys.optional_text("exercise");
    const Override set = override_in(keys);
    keys.refuse_other_keys();
    const auto student = students.find(case_folded(tidied(id)));
    const std::optional<ExerciseRecord> part = overridden_part(named, exercises);
    // A decision was right when it was made, so one that no longer fits is nobody's mistake.
    if (!set.answer.empty()) {
      if (!named) keys.fail("answer", "an override with this key needs an exercise");
      if (student == students.end()) {
        overrides.unused.insert("the decisions on " + excerpt(id) + " fit no student any more");
      } else if (!part) {
        overrides.unused.insert("the decisions on " + excerpt(*named) +
                                " fit no exercise any more");
      } else {
        overrides.of_student[student->second].decisions[part->id].push_back(set);
      }
      continue;
    }
    if (!part) keys.fail("exercise", no_such_exercise(*named, exercises));
    if (student == students.end())
      keys.fail("student", excerpt(id) + " is not on the roster, and handed nothing in");
    if (!is_in_range(set.score, part->points))
      keys.fail("score", fmt::format("this needs a score from 0 to {:g}", part->points));
    if (!overrides.of_student[student->second].fixed.emplace(part->id, set).second)
      keys.fail("student", "this score is set a second time");
  }
  return overrides;
}

void append_decision(const std::filesystem::path& path, const std::vector<std::string>& student_ids,
                     const std::string& exercise, const Override& decision) {
  require(!decision.answer.empty() && !student_ids.empty(), "a decision is on somebody's answer");
  const std::size_t entries = override_sections(path).size() + student_ids.size();
  const std::string before = read_bytes(path);
  const char32_t last_plain = is_utf8(before) ? U'\U0010FFFF' : U'~';
  std::string after = before.ends_with('\n') ? before : before + '\n';
  for (const std::string& id : student_ids)
    after += decision_entry(id, exercise, decision, last_plain);
  write_file(path, after);
  // Not every file can be added to: it may be in UTF-16, or have its overrides in one [list].
  if (ends_with_decision(path, entries, decision)) return;
  write_file(path, before);
  throw InputError(path,
                   "cannot take one more override at its end; save it as UTF-8, under 4 MiB, with "
                   "each override under a line [[override]]");
}

}  // namespace ordo::checker
