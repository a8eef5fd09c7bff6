#pragma once

#include "checker/course/headings.hpp"

namespace ordo::checker {

/// A line of a submission, with what the file as a whole says about its being a heading.
struct OutlineLine {
  enum Role {
    text,
    heading,        ///< opens an answer, or an exercise in parts
    bare_id,        ///< may open an answer, if that exercise has no other
    doubtful,       ///< names an exercise, and is not taken for its heading
    unknown_label,  ///< such as "Task 9" on a sheet of four
  };

  NumberedLine line;
  std::size_t level;  ///< the number of "#"
  std::string title;  ///< what follows them
  std::optional<ExerciseLabel> label = {};
  Role role = text;
};

struct Outline {
  /// How the headings were found, in a file where none names an exercise.
  enum Guess { no_guess, by_list_numbers, by_order, whole_file };

  std::vector<OutlineLine> lines;
  Guess guess = no_guess;
};

/// Decides which lines are headings. Linear in the text, and in the exercises for each line.
Outline outline_of(const std::vector<NumberedLine>& lines, const Headings& headings,
                   const LabelReader& labels);

}  // namespace ordo::checker
