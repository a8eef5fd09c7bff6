#pragma once

#include <filesystem>

#include "checker/classroom/gradebook.hpp"

namespace ordo::checker {

/// The files that tell a class's grades. Each is written whole or not at all, and only if it would
/// change. Every function throws InputError if it cannot write.
class GradebookFolder {
 public:
  /// Makes the folder. O(1).
  explicit GradebookFolder(std::filesystem::path folder);

  /// Requires the row that was made of this record. May be called from several threads, for
  /// different students. Linear in the record.
  void write_report(const ClassRecord& of_class, const StudentRecord& record,
                    const GradeRow& row) const;

  /// Writes summary.html, the files for Moodle or Canvas and, last of all, grades.csv. Returns who
  /// was left out of which file, and why. Requires the reports. Linear in the files.
  std::vector<std::string> write_gradebook(const ClassRecord& of_class,
                                           const Gradebook& gradebook) const;

  /// Removes the drafts of a killed run, and the reports of people who are no longer in the class.
  /// O(n log n).
  void remove_leftovers(const Gradebook& gradebook) const;

 private:
  std::filesystem::path report_path(const Student& student) const;
  std::string feedback_zip(const Gradebook& gradebook,
                           const std::map<std::string, Index>& participants) const;

  std::filesystem::path folder_;
};

}  // namespace ordo::checker
