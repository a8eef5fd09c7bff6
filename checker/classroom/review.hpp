#pragma once

#include <filesystem>

#include "checker/classroom/gradebook.hpp"
#include "checker/classroom/record_files.hpp"

namespace ordo::checker {

/// Equal answers to one question, on which a person decides once.
struct AnswerGroup {
  Index exercise;
  std::string fingerprint;
  std::vector<Index> students = {};
  std::optional<Override> decision = {};  ///< on one of them at least
  bool is_settled = true;                 ///< all of them have that decision
  std::vector<std::string> lapses = {};   ///< for each earlier decision that has lapsed, a sentence
};

/// The answers in a graded folder that wait for a person, or have been decided by one. The files
/// are the only state, so a regrade or an edit of the overrides may come at any time. It must stay
/// with one thread at a time. Every function that is not const throws InputError if the files
/// cannot be read or written, and is linear in them.
class Review {
 public:
  /// Opens what `ordo grade` wrote, as refresh() does.
  explicit Review(std::filesystem::path folder);

  /// Takes in what has changed on disk, and brings the gradebook and the reports up to date.
  void refresh();

  /// Saves the decision for all who gave the answer that it names, and then does as refresh().
  /// Also throws InputError if no such answer is under review, or the score is out of range.
  void decide(const Override& decision);

  /// By exercise, and then by first student. An answer is left out if the instructor's own
  /// overrides fix its score, or its student's total. O(n log n).
  std::vector<AnswerGroup> groups() const;

  /// The records as `ordo grade` left them, with the students' pictures. O(1).
  const RecordFiles& records() const { return records_; }

  /// These two are O(1).
  const Gradebook& gradebook() const { return gradebook_; }
  const std::vector<StudentRecord>& students() const { return students_; }

 private:
  void read_files();
  void write_grades();

  std::filesystem::path folder_;
  RecordFiles records_;
  std::optional<std::filesystem::file_time_type> records_written_;
  ClassRecord class_;
  std::vector<StudentRecord> students_;
  Overrides overrides_;
  Gradebook gradebook_;  // as the reports on disk have it
};

}  // namespace ordo::checker
