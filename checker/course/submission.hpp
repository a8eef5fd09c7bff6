#pragma once

#include <map>
#include <set>

#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

inline constexpr std::string_view variant_label = "Variant:";
/// The line by which a template is known.
inline constexpr std::string_view template_advice =
    "Keep the lines above and the headings, and answer under each heading.";

/// A student's file, sorted into answers.
struct Submission {
  /// By the id of the exercise. A heading that comes twice goes on with the same answer.
  std::map<std::string, Answer> answers;
  /// Headings that fit no id: what stands under them is not graded.
  std::vector<NumberedLine> stray_headings;
  /// What a line "Variant: CODE" before the first answer says, if there is one.
  std::string variant = {};
  /// For each id, the first line that looks like its heading without "##", and was not taken so.
  std::map<std::string, std::size_t> doubtful_headings = {};
  /// In a template or a hand-in, empty sections count as empty lists only if some section is not.
  bool needs_some_answer = false;

  // The rest comes up only where several files, or files of any kind, are handed in.
  /// For an exercise that two files answer differently, which files those are.
  std::map<std::string, std::string> disputed = {};
  /// For each file that is not text, and so may hold any answer, why it was not read.
  std::vector<std::string> unread = {};
  /// For each text file with no answer in it, a sentence that says so.
  std::vector<std::string> idle = {};
};

/// What may open an answer.
struct Headings {
  std::vector<std::string> ids;
  /// The id that each other name stands for.
  std::map<std::string, std::string> aliases = {};
  /// Whether a line might be part of the answer to an exercise. If this is left out, only a line
  /// with "#" is a heading.
  std::function<bool(const std::string& id, const NumberedLine&)> may_be_part = {};
  /// The ids whose answers a line without "#" may open; set by with_bare_headings.
  std::set<std::string> unanswered = {};
};

/// An id as headings are matched against it: "Q1:" and "q1" have one key. Linear in the id.
std::string id_key(const std::string& id);

/// Reads and decodes a file of answers. Throws InputError. Linear in the file.
Document read_answers(const std::filesystem::path& path, const std::string& encoding = "");

/// Cuts the text at its "## ID" lines. Throws InputError if it has too many lines, or too many
/// headings. Linear in the text.
Submission parse_submission(const Document& document, const Headings& headings);

/// Calls `read`; and again if an exercise is left with no answer while a line such as "q8:" names
/// it, this time with that line as its heading unless it may be part of the answer above.
Submission with_bare_headings(Headings headings,
                              const std::function<Submission(const Headings&)>& read);

}  // namespace ordo::checker
