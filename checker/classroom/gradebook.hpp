#pragma once

#include "checker/classroom/overrides.hpp"

namespace ordo::checker {

/// A student's record with the overrides applied; small, so that a large class fits.
struct GradeRow {
  struct Cell {
    std::optional<double> score;  ///< none while the answer waits for a person
    /// The name of the verdict, which a decision replaces; or "review", or "ungraded" for a hold.
    std::string outcome;
    std::optional<Override> set = {};  ///< the override in force
    bool keeps_findings = true;        ///< false once a person has decided against them
    /// For each kind of mistake, the first finding of it.
    std::map<std::string, std::string> mistakes = {};

    bool operator==(const Cell&) const = default;
  };

  Student student;
  /// As in the record; but while there is no score, the name of the gravest hold, or "review".
  std::string status;
  std::vector<std::string> notes = {};
  std::vector<Cell> cells = {};          ///< one for each exercise
  std::optional<double> score = {};      ///< none while it waits for the instructor
  bool has_warning = false;              ///< something went ungraded, or a decision has lapsed
  std::vector<std::string> lapses = {};  ///< those of the notes that tell of a lapse
  std::string confidential_note = {};    ///< as in the record

  /// For the instructor, with the confidential one. Linear in the notes.
  std::string all_notes() const;
  bool operator==(const GradeRow&) const = default;
};

struct Gradebook {
  std::string title;
  std::vector<ExerciseRecord> exercises;
  std::vector<GradeRow> rows;

  /// Linear in the exercises.
  double max_score() const;
  /// How many answers `ordo review` can settle. Linear in the cells.
  std::size_t open_answers() const;
};

/// Linear in the record.
GradeRow row_of(const StudentRecord& record, const StudentOverrides& overrides);

/// The notice that a decision no longer holds for this answer. O(1).
std::string lapse_note(const AnswerRecord& answer, const Override& lapsed);

/// A score as a person writes it, "2.5" or "4"; nothing for none. O(1).
std::string score_text(std::optional<double> score);

/// The text of grades.csv. Linear in the gradebook.
std::string as_csv(const Gradebook& gradebook);

}  // namespace ordo::checker
