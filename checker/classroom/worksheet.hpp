#pragma once

#include "checker/classroom/upload.hpp"

namespace ordo::checker {

/// Moodle's offline grading worksheet. Moodle finds its columns by their headings: "Identifier",
/// "Grade" and "Last modified (grade)", which must all come back to it.
class Worksheet {
 public:
  /// Throws InputError if the file is no such worksheet, or grades on a scale. Linear in the file.
  explicit Worksheet(const std::filesystem::path& path, const ReadOptions& options = {});

  /// From the cells that it gave, with the same checks.
  explicit Worksheet(const std::vector<std::vector<std::string>>& cells);

  /// The first is O(1), and the second linear.
  const Table& table() const { return table_; }
  std::vector<std::vector<std::string>> cells() const;

  /// For each participant number, the one student that it belongs to. Requires a linked roster.
  /// O(n log n).
  std::map<std::string, Index> participants(const Roster& roster) const;

  /// Whether it names nobody, as under Moodle's anonymous submissions. Linear in the headings.
  bool is_anonymous() const { return !column("Full name") && !column("Email address"); }

  struct Filled {
    Upload upload;
    std::map<std::string, Index> graded = {};  ///< those of the participants who got a grade
  };

  /// The worksheet with each settled score, scaled to its maximum grade, and the scores by
  /// exercise as the comment, unless the instructor has written or edited one. Requires the row of
  /// the gradebook for each participant. O(n log n).
  Filled filled(const Gradebook& gradebook, const std::map<std::string, Index>& participants) const;

 private:
  explicit Worksheet(Table table);

  std::string number_in(const Table::Row& row) const;
  std::optional<Index> column(const std::string& heading) const;
  std::optional<double> maximum_in(const Table::Row& row) const;

  Table table_;
};

}  // namespace ordo::checker
