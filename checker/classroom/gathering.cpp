#include "checker/classroom/gathering.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checker/classroom/study_hand_in.hpp"
#include "checker/classroom/typed_text.hpp"
#include "ordo/io/encoding.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// Canvas calls a second upload "ID-1.cpp", and a folder of files may have "s01_ID.cpp".
std::optional<std::string> exercise_of_program(const std::string& path,
                                               const std::vector<std::string>& ids) {
  if (extension_of(path) != "cpp" && extension_of(path) != "py") return std::nullopt;
  const std::string stem = id_key(std::filesystem::path(path).stem());
  const std::size_t dash = stem.rfind('-');
  const bool is_numbered = dash != std::string::npos && whole_number(stem.substr(dash + 1));
  for (const std::string& name : {stem, is_numbered ? stem.substr(0, dash) : stem}) {
    for (const std::string& id : ids) {
      if (name == id_key(id) || name.ends_with('_' + id_key(id))) return id;
    }
  }
  return std::nullopt;
}

// The headings of these formats show through, while their answers are garbled.
void refuse_rich_text(const Document& document) {
  if (document.text.starts_with("{\\rtf") || extension_of(document.name) == "ipynb")
    throw InputError(document.name, "is rich text or a notebook; save it as plain text");
}

// A class writes in many encodings, so a named one is only for the files that leave a doubt.
Document text_of(const HandedFile& file, const std::string& encoding) {
  const std::string bytes = file.bytes();
  try {
    return decode(file.path, bytes);
  } catch (const EncodingError&) {
    if (encoding.empty() || bytes.find('\0') != std::string::npos) throw;
    return decode(file.path, bytes, encoding);
  }
}

std::vector<std::string> written_lines(const Answer& answer) {
  std::vector<std::string> lines;
  for (const NumberedLine& line : answer) {
    if (!tidied(line.text).empty()) lines.push_back(line.text);
  }
  return lines;
}

Submission merged_answers(const std::vector<HandedFile>& files, const StudyHandIn& study,
                          const Headings& headings, const std::string& encoding) {
  Submission all{
      .answers = {}, .stray_headings = {}, .needs_some_answer = true, .unread = study.refusals()};
  std::map<std::string, std::string> source_of;
  for (const HandedFile& file : files) {
    if (study.passes_over(file)) continue;
    Submission one;
    try {
      one = answers_in(text_of(file, encoding), headings);
    } catch (const InputError& error) {
      all.unread.emplace_back(error.what());
    }
    if (all.variant.empty()) all.variant = one.variant;
    all.doubtful_headings.merge(one.doubtful_headings);
    std::ranges::move(one.idle, std::back_inserter(all.idle));
    std::ranges::move(one.stray_headings, std::back_inserter(all.stray_headings));
    for (auto& [id, answer] : one.answers) {
      Answer& kept = all.answers[id];
      if (is_blank(kept)) {
        kept = std::move(answer);
        source_of[id] = file.path;
      } else if (!is_blank(answer) && written_lines(answer) != written_lines(kept)) {
        all.disputed.emplace(id, fmt::format("{} and {} give different answers",
                                             excerpt(source_of.at(id)), excerpt(file.path)));
      }
    }
  }
  return all;
}

}  // namespace

bool is_blank(const Answer& answer) {
  return std::ranges::all_of(answer, [](auto& line) { return tidied(line.text).empty(); });
}

Submission answers_in(Document document, const Headings& headings) {
  refuse_rich_text(document);
  std::vector<std::string> names = headings.ids;
  for (const auto& [alias, id] : headings.aliases) names.push_back(alias);
  if (const auto name = exercise_of_program(document.name, names)) {
    Answer program = lines_of(document);
    for (NumberedLine& line : program) {
      if (tidied(line.text) == "## " + *name)
        line.text.clear();  // a starter comes with its heading
    }
    return {{{headings.aliases.contains(*name) ? headings.aliases.at(*name) : *name, program}}, {}};
  }
  if (extension_of(document.name) == "html" || extension_of(document.name) == "htm")
    document.text = text_of_html(document.text);
  Submission read = parse_submission(document, headings);
  if (read.answers.empty() && !is_blank(lines_of(document))) {
    read.idle.push_back(fmt::format("{} has no line such as \"## {}\", so nothing in it is graded",
                                    excerpt(document.name), names.front()));
  }
  return read;
}

Submission answers_in(const Document& document, const Assignment& assignment) {
  return with_bare_headings(assignment.headings(), [&](const Headings& headings) {
    return answers_in(document, headings);
  });
}

Submission gather_answers(const std::vector<HandedFile>& files, const Assignment& assignment,
                          const std::string& encoding) {
  const std::vector<HandedFile> unzipped = with_study_folders_unzipped(files);
  const StudyHandIn study(unzipped, assignment);
  Headings headings = assignment.headings();
  // The files of a study folder come with their headings, and their statements cite other
  // exercises.
  if (study.has_folder()) headings.may_be_part = nullptr;
  return with_bare_headings(headings, [&](const Headings& known) {
    return merged_answers(unzipped, study, known, encoding);
  });
}

}  // namespace ordo::checker
