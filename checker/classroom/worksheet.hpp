#pragma once

#include "checker/classroom/gradebook.hpp"

namespace ordo::checker {

/// Moodle's offline grading worksheet. Moodle finds its columns by their headings: "Identifier",
/// "Grade" and "Last modified (grade)", which must all come back to it.
class Worksheet {
 public:
  /// Throws InputError if the file is no such worksheet, or grades on a scale. Linear in the file.
  explicit Worksheet(const std::filesystem::path& path, const ReadOptions& options = {});

  const Table& table() const { return table_; }

  struct Filled {
    std::string csv;
    std::vector<std::string> left_out;  ///< for each row that got no grade, who and why
  };

  /// The worksheet with each settled score, scaled to its maximum grade, and the scores by
  /// exercise as the comment, unless the instructor has written one. Requires a linked roster,
  /// whose students are the gradebook's first rows. O(n log n).
  Filled filled(const Gradebook& gradebook, const Roster& roster) const;

 private:
  std::optional<Index> column(const std::string& heading) const;
  double maximum_in(const Table::Row& row) const;

  Table table_;
};

}  // namespace ordo::checker
