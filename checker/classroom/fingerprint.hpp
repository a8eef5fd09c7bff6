#pragma once

#include "checker/classroom/hand_in.hpp"
#include "checker/course/report.hpp"

namespace ordo::checker {

/// For each result, a code for all that a person's decision on it rests on: the exercise, its
/// points, the student's input and their answer, spacing aside. Where the text of the answer may
/// not be all of it, as beside a photograph, the code covers all the student's files. `converted`
/// has the text of each document, and none for a PDF or a picture. Overrides hold these codes, so
/// they must be the same in every release. Linear in the files.
std::vector<std::string> fingerprints(const HandIn& hand_in, const Report& report,
                                      const std::vector<Document>& converted);

/// What the file says, if it is a text file that can be read. Linear in the file.
std::optional<std::string> plain_text_of(const HandedFile& file);

}  // namespace ordo::checker
