#pragma once

#include "checker/classroom/overrides.hpp"
#include "checker/course/report.hpp"

namespace ordo::checker {

/// What is kept of a student's report once it is written; small, so that a large class fits.
struct GradeRow {
  struct Cell {
    std::optional<double> score;  ///< none while the answer is on hold
    std::string outcome;          ///< as Result has it, whatever the override
    /// For each kind of mistake, the first finding of it.
    std::map<std::string, std::string> mistakes = {};
  };

  Student student;
  /// graded, missing, empty or unmatched; or the name of the gravest hold with no override.
  std::string status;
  std::vector<std::string> notes = {};
  std::vector<Cell> cells = {};      ///< one for each exercise
  std::optional<double> score = {};  ///< none while it waits for the instructor
  bool has_warning = false;          ///< part of what was handed in went ungraded
};

struct Gradebook {
  std::string title;
  std::vector<std::pair<std::string, double>> exercises;  ///< each id, with its points
  std::vector<GradeRow> rows;

  /// Linear in the exercises.
  double max_score() const;
};

/// The row of a student whose files gave this report. Linear in the report.
GradeRow row_of(const HandIn& hand_in, const Report& report, const StudentOverrides& overrides);

/// A score as a person writes it, "2.5" or "4"; nothing for none. O(1).
std::string score_text(std::optional<double> score);

/// The text of grades.csv. Linear in the gradebook.
std::string as_csv(const Gradebook& gradebook);

}  // namespace ordo::checker
