#pragma once

#include <map>

#include "checker/tasks/judgement.hpp"

namespace ordo::checker {

inline constexpr std::string_view variant_label = "Variant:";

/// A student's file, sorted into answers.
struct Submission {
  /// By the id of the exercise. A heading that comes twice goes on with the same answer.
  std::map<std::string, Answer> answers;
  /// Headings that fit no id: what stands under them is not graded.
  std::vector<NumberedLine> stray_headings;
  /// What a line "Variant: CODE" before the first answer says, if there is one.
  std::string variant = {};

  // The rest comes up only where several files, or files of any kind, are handed in.
  /// For an exercise that two files answer differently, which files those are.
  std::map<std::string, std::string> disputed = {};
  /// For each file that is not text, and so may hold any answer, why it was not read.
  std::vector<std::string> unread = {};
  /// For each text file with no answer in it, a sentence that says so.
  std::vector<std::string> idle = {};
};

/// An id as headings are matched against it: "Q1:" and "q1" have one key. Linear in the id.
std::string id_key(const std::string& id);

/// Reads and decodes a file of answers. Throws InputError. Linear in the file.
Document read_answers(const std::filesystem::path& path, const std::string& encoding = "");

/// Cuts the text at its "## ID" lines. Throws InputError if it has too many lines, or too many
/// headings. Linear in the text.
Submission parse_submission(const Document& document, const std::vector<std::string>& ids);

}  // namespace ordo::checker
