#include "checker/classroom/handout.hpp"

#include <fmt/format.h>

#include "checker/common/folders.hpp"
#include "checker/common/html.hpp"
#include "checker/course/submission.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr const char* how_to_answer =
    "Write each answer under its heading in answers.txt, and hand in that file as plain text.";
constexpr const char* how_to_say_none = "Wherever there is nothing to list, write none or ∅.";

std::string handout_page(const Handout& handout) {
  std::string html = html_element("h1", handout.title) +
                     html_element("p", handout.addressee, "faint") +
                     html_passages(handout.instructions);
  for (const Handout::Item& item : handout.items) {
    html += fmt::format("<section><h2>{} {}</h2>\n{}{}{}</section>\n", escaped_for_html(item.id),
                        html_element("span", item.points, "faint"), html_passages(item.text),
                        item.figure ? html_figure({*item.figure}) : "", html_passages(item.guide));
  }
  return html_page(handout.title, html);
}

// One student's share of an assignment.
struct Paper {
  Handout handout;
  std::vector<std::string> solutions = {};
  std::vector<std::string> generated_inputs = {};

  void add(const Exercise& exercise, const Question& question) {
    handout.items.push_back(
        {exercise.id, fmt::format("{} point{}", exercise.points, exercise.points == 1 ? "" : "s"),
         exercise.question.statement + "\n\n" + question.shown, question.figure,
         question.task.guide});
    solutions.push_back(question.task.solution);
    if (exercise.generate) generated_inputs.push_back(question.shown);
  }

  // Each line starts with a word, so that no title or name can pass for a heading.
  std::string answer_file(bool is_solved) const {
    std::string text = "Assignment: " + tidied(handout.title) + '\n';
    if (!handout.addressee.empty()) text += "Student: " + handout.addressee + '\n';
    if (!generated_inputs.empty())
      text += fmt::format("{} {}\n", variant_label, variant_code(generated_inputs));
    if (!is_solved) text += fmt::format("{}\n{}\n", template_advice, how_to_say_none);
    for (const Index i : indices(solutions.size())) {
      text += "\n## " + handout.items[i].id + '\n' + (is_solved ? solutions[i] : "\n");
      if (!text.ends_with('\n')) text += '\n';
    }
    return text;
  }
};

Paper paper_for(const Assignment& assignment, const Student& student) {
  Paper paper{{assignment.title, tidied(student.id + ' ' + student.name),
               assignment.instructions + "\n\n" + how_to_answer + ' ' + how_to_say_none}};
  for (const Exercise& exercise : assignment.exercises) {
    if (exercise.generate) {
      paper.add(exercise, exercise.generate(student.id));
    } else {
      paper.add(exercise, exercise.question);
    }
  }
  return paper;
}

void write_paper(const Paper& paper, const std::filesystem::path& output, const std::string& name,
                 Papers wanted) {
  write_file(output / "key" / (name + ".txt"), paper.answer_file(true));
  if (wanted == Papers::key_only) return;
  const std::filesystem::path folder = output / "students" / name;
  make_folder(folder);
  write_file(folder / "handout.html", handout_page(paper.handout));
  for (const auto& [file, bytes] : latex_files(paper.handout)) write_file(folder / file, bytes);
  write_file(folder / "answers.txt", paper.answer_file(false));
}

}  // namespace

void require_statements(const Assignment& assignment) {
  for (const Exercise& exercise : assignment.exercises) {
    if (exercise.question.statement.empty())
      exercise.keys.fail("task", R"(a handout needs this task in words: add statement = "...")");
  }
}

HandoutNotes write_handouts(const Assignment& assignment, const std::vector<Student>& students,
                            const std::filesystem::path& output, Papers wanted,
                            const Workers& workers) {
  require(!students.empty() || !assignment.is_personal(), "a personal assignment needs students");
  require_statements(assignment);
  make_folder(output / "key");
  if (students.empty()) write_paper(paper_for(assignment, {}), output, "everyone", wanted);
  std::vector<std::string> variants(students.size());
  workers.for_each(students.size(), [&](Index i) {
    const Paper paper = paper_for(assignment, students[i]);
    write_paper(paper, output, file_name_for(students[i].id), wanted);
    variants[i] = variant_code(paper.generated_inputs);
  });

  HandoutNotes notes;
  for (const Exercise& exercise : assignment.exercises) {
    if (!exercise.generate && exercise.question.task.solution.empty())
      notes.unsolved.push_back(exercise.id);
  }
  if (assignment.is_personal())
    notes.shared_variants = variants.size() - std::set(variants.begin(), variants.end()).size();
  return notes;
}

}  // namespace ordo::checker
