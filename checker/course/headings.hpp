#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>

#include "ordo/core/index.hpp"
#include "ordo/io/document.hpp"

namespace ordo::checker {

/// What may open an answer.
struct Headings {
  std::vector<std::string> ids;
  /// The id that each other name stands for.
  std::map<std::string, std::string> aliases = {};
  /// Whether a line might be part of the answer to an exercise. If this is left out, only a line
  /// with "#" is a heading.
  std::function<bool(const std::string& id, const NumberedLine&)> may_be_part = {};
  /// The ids whose answers a bare id may open; set by with_bare_headings.
  std::set<std::string> unanswered = {};

  /// Whether the ids are those of a homework, in its order, so that "Task 2" has a meaning.
  bool is_sheet = false;
  /// By id: what an exercise is called, and how it is asked.
  std::multimap<std::string, std::string> titles = {};
  std::map<std::string, std::string> statements = {};
  /// The inputs of all exercises, without letter case. An element may well be called "Task 2".
  std::string inputs = {};
};

/// An id as headings are matched against it: "Q1:" and "q1" have one key. Linear in the id.
std::string id_key(const std::string& id);

/// How a line names an exercise, at its start.
struct ExerciseLabel {
  enum Basis { by_id, by_number, by_position, by_title };

  std::string id = {};              ///< empty if it names an exercise in parts, or none there is
  std::optional<Index> group = {};  ///< the exercise with all its parts
  Basis basis = by_id;
  bool is_announced = false;  ///< by a word such as "Task"
  bool is_contested = false;  ///< it could as well mean another exercise
  /// What sets it off from the rest: a sign, a space for a wide gap, '\n' if there is no rest, or
  /// 0.
  char32_t separator = 0;
  std::string words = {};  ///< the label itself
  std::string rest = {};   ///< what follows, without the points and the exercise's own words

  bool fits() const { return !id.empty() || group.has_value(); }
};

/// Finds the exercise that "q1", "Task 1.", "Problem 2 (b)", "Задача 3" or a title means. Each
/// look-up is linear in the line and in the exercises.
class LabelReader {
 public:
  /// The headings must outlive it. O(n log n).
  explicit LabelReader(const Headings& headings);

  std::optional<ExerciseLabel> label_of(const std::string& line) const;
  /// The one exercise that is called so.
  std::optional<ExerciseLabel> by_title(const std::string& title) const;
  /// A line such as "(b) ..." or "Part b", within that group.
  std::optional<ExerciseLabel> part_of(Index group, const std::string& line) const;
  /// The label of the group at this place on the sheet. Requires that there is one.
  ExerciseLabel at_position(Index group) const;
  /// How many exercises the sheet has, when parts count as one. O(1).
  std::size_t sheet_size() const { return sheet_size_; }

 private:
  struct Group {
    std::string stem;                   // "q2" for q2a and q2b
    std::map<char, std::string> parts;  // the ids; under 0 that of an exercise with no parts
  };
  struct Name;

  void add(const std::string& name, const std::string& id);
  std::optional<ExerciseLabel> label_at_start(const std::string& line) const;
  std::optional<ExerciseLabel> by_id(const Name& name) const;
  std::optional<ExerciseLabel> by_words_of_id(const std::string& line) const;
  std::optional<ExerciseLabel> by_number(const Name& name) const;

  ExerciseLabel in_group(Index group, char part) const;
  ExerciseLabel with_rest(ExerciseLabel label, const std::u32string& line, Index end) const;

  const Headings& headings_;
  std::map<std::string, std::string> id_of_key_;
  std::vector<Group> groups_;  // those of the sheet, and then those of the aliases
  std::map<std::string, Index> group_of_stem_, group_of_id_;
  std::multimap<std::string, std::string> ids_of_title_;
  std::size_t sheet_size_ = 0;
  std::size_t longest_odd_id_ = 0;  // of those that only by_words_of_id can find
};

}  // namespace ordo::checker
