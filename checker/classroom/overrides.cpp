#include "checker/classroom/overrides.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/course/submission.hpp"
#include "checker/notation/toml_file.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// The id of the exercise that an override names, or "" for the total; and the points at stake.
std::pair<std::string, double> overridden_part(const TomlSection& keys,
                                               const Assignment& assignment) {
  const std::optional<std::string> named = keys.optional_text("exercise");
  double total = 0;
  for (const Exercise& exercise : assignment.exercises) {
    if (named && id_key(*named) == id_key(exercise.id)) return {exercise.id, exercise.points};
    total += exercise.points;
  }
  if (!named) return {"", total};
  keys.fail("exercise", fmt::format("there is no exercise {}; did you mean \"{}\"?",
                                    excerpt(*named), nearest(*named, assignment.ids()).value()));
}

}  // namespace

Overrides read_overrides(const std::filesystem::path& path, const Assignment& assignment,
                         const std::vector<HandIn>& hand_ins) {
  const TomlSection top = read_toml_file(path, 1, "a file of overrides");
  const std::vector<TomlSection> sections = top.sections("override");
  top.refuse_other_keys();
  std::map<std::string, std::string> ids;
  for (const HandIn& hand_in : hand_ins) ids[case_folded(hand_in.student.id)] = hand_in.student.id;

  Overrides overrides;
  for (const TomlSection& keys : sections) {
    const std::string student = keys.text("student");
    const auto [exercise, points] = overridden_part(keys, assignment);
    const std::optional<double> score = keys.optional_number("score");
    const std::string reason = keys.optional_text("reason").value_or("");
    keys.refuse_other_keys();
    const auto id = ids.find(case_folded(tidied(student)));
    if (id == ids.end())
      keys.fail("student", excerpt(student) + " is not on the roster, and handed nothing in");
    constexpr double rounding = 1e-9;
    if (!score || !(*score >= 0 && *score <= points + rounding))
      keys.fail("score", fmt::format("this needs a score from 0 to {:g}", points));
    if (!overrides[id->second].emplace(exercise, Override{*score, reason}).second)
      keys.fail("student", "this score is set a second time");
  }
  return overrides;
}

}  // namespace ordo::checker
