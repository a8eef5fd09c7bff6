#pragma once

#include <map>

#include "checker/course/doubt.hpp"
#include "checker/course/headings.hpp"

namespace ordo::checker {

inline constexpr std::string_view variant_label = "Variant:";
inline constexpr std::string_view answer_label = "Answer:";
/// The line by which a template is known.
inline constexpr std::string_view template_advice =
    "Keep the lines above and the headings, and answer under each heading.";
inline constexpr std::string_view none_advice =
    "Wherever there is nothing to list, write none or ∅.";
/// The words by which a handout is known, should it come back among the answers.
inline constexpr std::string_view handout_advice = "Write each answer under its heading in";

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
  /// Whether some heading is in the student's own words, so that others may have been overlooked.
  bool has_own_headings = false;
  /// Whether the answers were told apart by a guess, and must yield to those of any other file.
  bool is_guess = false;
  /// What bears on each answer, by its id, and what bears on all of them.
  std::map<std::string, Provenance> provenance = {};
  Provenance shared = {};
  /// Every picture and every page of a PDF, wherever it stands.
  std::vector<Illustration> illustrations = {};
  /// The text of each converted file, for a person to read. It is empty where pictures show it all.
  std::vector<Document> converted = {};

  // The rest comes up only where several files, or files of any kind, are handed in.
  /// For an exercise that two files answer differently, which files those are.
  std::map<std::string, std::string> disputed = {};
  /// For each file that is not text, and so may hold any answer, why it was not read.
  std::vector<std::string> unread = {};
  /// For each text file with no answer in it, a sentence that says so.
  std::vector<std::string> idle = {};
};

/// Cuts the text at its headings, and notes each doubt of them. Throws InputError if it has too
/// many lines, or too many headings. Linear in the text, and in the exercises for each line.
Submission parse_submission(const Document& document, const Headings& headings);

/// Calls `read`; and again if an exercise is left with no answer while a line such as "q8:" names
/// it, this time with that line as its heading unless it may be part of the answer above.
Submission with_bare_headings(Headings headings,
                              const std::function<Submission(const Headings&)>& read);

/// Whether a text has the signs of an answer, as a title or "(4 points)" has not. Linear in it.
bool holds_notation(const std::string& text);

}  // namespace ordo::checker
