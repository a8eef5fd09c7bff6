#include "checker/classroom/class_grading.hpp"

#include <algorithm>

#include "checker/classroom/gathering.hpp"
#include "checker/classroom/pages.hpp"
#include "checker/classroom/worksheet.hpp"
#include "checker/common/folders.hpp"
#include "checker/common/html.hpp"
#include "checker/common/study_marker.hpp"
#include "ordo/io/files.hpp"

namespace ordo::checker {
namespace {

namespace fs = std::filesystem;

void refuse_output_among_submissions(const ClassFiles& files) {
  std::error_code error;
  const fs::path way = fs::relative(fs::absolute(files.output), files.submissions, error);
  if (!way.empty() && *way.begin() != "..") {
    throw InputError(files.output,
                     "is inside the folder of submissions, and would be graded as one of them");
  }
}

std::optional<Roster> roster_of(const ClassFiles& files,
                                const std::optional<Worksheet>& worksheet) {
  if (files.roster.empty() && !worksheet) return std::nullopt;
  Roster roster = Roster::read(files.roster.empty() ? files.worksheet : files.roster,
                               files.id_column, files.roster_reading);
  if (worksheet) roster.link(worksheet->table());
  return roster;
}

std::vector<HandIn> hand_ins_of(const Assignment& assignment, const ClassFiles& files,
                                const std::optional<Roster>& roster) {
  std::vector<HandedFile> handed = files_in(files.submissions);
  if (handed.empty() && !roster) throw InputError(files.submissions, "holds no submission");
  if (std::ranges::count(handed, study_marker, &HandedFile::path) > 0) {
    // This is one student's study folder, whose chapters must not pass for students.
    const std::string owner = fs::canonical(files.submissions).stem();
    for (HandedFile& file : handed) file.path = owner + '/' + file.path;
  }
  SortedInbox sorted = sort_by_owner(std::move(handed), roster);
  if (sorted.has_foreign_ids && assignment.is_personal()) {
    throw InputError(files.submissions,
                     "is named as Moodle or Canvas do, which does not give the ids that the "
                     "variants were made for; pass --roster");
  }
  return std::move(sorted.hand_ins);
}

fs::path report_path(const fs::path& output, const Student& student) {
  return output / "reports" / (file_name_for(student.id) + ".html");
}

GradeRow grade_and_report(const Assignment& assignment, const HandIn& hand_in,
                          const StudentOverrides& overrides, const ClassFiles& files) {
  if (!hand_in.unmatched.empty()) return row_of(hand_in, {}, overrides);
  Report report{assignment.title, {}, {}};
  std::string page;
  try {
    report = grade(assignment, gather_answers(hand_in.files, assignment, files.encoding),
                   hand_in.student.id);
    page = report_page(assignment, report, row_of(hand_in, report, overrides));
  } catch (const std::exception& error) {
    report.results.clear();
    for (const Exercise& exercise : assignment.exercises)
      report.results.push_back(failed_result(exercise, error));
    page = report_page(assignment, report, row_of(hand_in, report, overrides));
  }
  write_file(report_path(files.output, hand_in.student), page);
  return row_of(hand_in, report, overrides);
}

// The drafts of a killed run, and the reports of people who are no longer in the class.
void remove_leftovers(const fs::path& output, const Gradebook& gradebook) {
  std::set<fs::path> current;
  for (const GradeRow& row : gradebook.rows) {
    if (row.status != "unmatched") current.insert(report_path(output, row.student));
  }
  std::vector<fs::path> leftovers;
  for (const fs::directory_entry& entry : fs::directory_iterator(output / "reports")) {
    const fs::path& path = entry.path();
    if (current.contains(path) || !entry.is_regular_file()) continue;
    const bool is_draft = path.extension().string().starts_with(".draft-");
    if (is_draft ||
        (path.extension() == ".html" && read_bytes(path).find(page_mark) != std::string::npos))
      leftovers.push_back(path);
  }
  for (const fs::directory_entry& entry : fs::directory_iterator(output)) {
    for (const char* draft : {"grades.csv.draft-", "summary.html.draft-", "worksheet.csv.draft-"}) {
      if (entry.path().filename().string().starts_with(draft)) leftovers.push_back(entry.path());
    }
  }
  std::error_code ignored;
  for (const fs::path& path : leftovers) fs::remove(path, ignored);
}

}  // namespace

GradedClass grade_class(const Assignment& assignment, const ClassFiles& files,
                        const Workers& workers) {
  refuse_output_among_submissions(files);
  decode("", "", files.encoding);  // throws if there is no such encoding
  std::optional<Worksheet> worksheet;
  if (!files.worksheet.empty())
    worksheet.emplace(files.worksheet, ReadOptions{.encoding = files.roster_reading.encoding});
  const std::optional<Roster> roster = roster_of(files, worksheet);
  const std::vector<HandIn> hand_ins = hand_ins_of(assignment, files, roster);
  const fs::path overrides_path =
      files.overrides.empty() ? files.output / "overrides.toml" : files.overrides;
  std::error_code error;
  const bool has_overrides = !files.overrides.empty() || fs::exists(overrides_path, error);
  const Overrides overrides =
      has_overrides ? read_overrides(overrides_path, assignment, hand_ins) : Overrides();

  make_folder(files.output / "reports");
  if (!has_overrides) write_file(overrides_path, blank_overrides);
  GradedClass graded{{assignment.title, {}, std::vector<GradeRow>(hand_ins.size())}, {}};
  Gradebook& gradebook = graded.gradebook;
  for (const Exercise& exercise : assignment.exercises)
    gradebook.exercises.emplace_back(exercise.id, exercise.points);
  workers.for_each(hand_ins.size(), [&](Index i) {
    const auto own = overrides.find(hand_ins[i].student.id);
    gradebook.rows[i] = grade_and_report(
        assignment, hand_ins[i], own == overrides.end() ? StudentOverrides() : own->second, files);
  });

  remove_leftovers(files.output, gradebook);
  write_file(files.output / "summary.html", summary_page(gradebook));
  if (worksheet) {
    Worksheet::Filled filled = worksheet->filled(gradebook, roster.value());
    write_file(files.output / "worksheet.csv", filled.csv);
    graded.left_out_of_worksheet = std::move(filled.left_out);
  }
  write_file(files.output / "grades.csv", as_csv(gradebook));
  return graded;
}

}  // namespace ordo::checker
