#include "checker/classroom/canvas.hpp"

#include <fmt/format.h>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// Canvas heads an assignment's column "Title (501)", with its own number for it.
bool is_column_of(const std::string& heading, const std::string& title) {
  const std::size_t bracket = heading.rfind(" (");
  return bracket != std::string::npos &&
         case_folded(heading.substr(0, bracket)) == case_folded(tidied(title));
}

}  // namespace

CanvasRecord canvas_record(const CanvasGradebook& exported, const std::string& title,
                           double max_score) {
  std::vector<CanvasRecord> fitting;
  for (const auto& [heading, points] : exported.points_possible) {
    if (is_column_of(heading, title))
      fitting.push_back({exported.students, heading, positive_number(points).value_or(max_score)});
  }
  return fitting.size() == 1 ? fitting[0]
                             : CanvasRecord{exported.students, tidied(title), max_score};
}

Upload canvas_upload(const CanvasRecord& canvas, const Gradebook& gradebook) {
  std::vector<std::vector<std::string>> rows = {
      {"Student", "ID", "SIS User ID", "SIS Login ID", "Section", canvas.heading},
      {"Points Possible", "", "", "", "", score_text(canvas.points)}};
  Upload upload;
  const std::vector<std::string> reasons = reasons_to_withhold(gradebook);
  for (const Index i : indices(canvas.students.size())) {
    if (!reasons.at(i).empty()) {
      upload.left_out.push_back(reasons[i]);
      continue;
    }
    rows.push_back(canvas.students[i]);
    rows.back().push_back(scaled_total(gradebook, i, canvas.points));
  }
  upload.csv = format_delimited(rows, ',');
  return upload;
}

}  // namespace ordo::checker
