#pragma once

#include <mutex>

#include "checker/course/report.hpp"

namespace ordo::checker {

/// The generated exercises of a whole class, to find whose variant a hand-in answers.
class ClassVariants {
 public:
  /// The assignment must outlive it. Nothing is generated until it is needed. Linear in the ids.
  ClassVariants(const Assignment& assignment, std::vector<std::string> student_ids);

  /// If the answers fit a classmate's variant much better than the student's own, marks them for
  /// review and gives that classmate's id. Threads may call it at once. The first call that finds
  /// weak answers generates every variant; each such call judges the answers against 10 of them.
  std::optional<std::string> doubt_if_of_classmate(Report& report,
                                                   const std::string& student) const;

 private:
  /// Hashes of the pairs of names that stand side by side in some answers, in ascending order.
  using Neighbours = std::vector<std::size_t>;

  const std::vector<Neighbours>& neighbours_in_keys() const;
  std::vector<std::string> likeliest(const Report& report, const std::string& student) const;

  const Assignment& assignment_;
  std::vector<std::string> student_ids_;
  std::vector<Index> generated_;
  mutable std::once_flag is_made_;
  mutable std::vector<Neighbours> neighbours_in_keys_;
};

}  // namespace ordo::checker
