#pragma once

#include "checker/classroom/inbox.hpp"
#include "checker/course/assignment.hpp"
#include "checker/course/submission.hpp"

namespace ordo::checker {

/// The answers in one file. ID.cpp or ID.py is the answer to that exercise; any other file is cut
/// at its headings. Requires an id. Throws InputError for rich text. Linear in the file.
Submission answers_in(Document document, const Headings& headings);
/// The same, with every heading that the assignment allows.
Submission answers_in(const Document& document, const Assignment& assignment);

/// The answers in all of one student's files. A file that cannot be read is noted, and does not
/// throw. Of a study folder, only what the assignment uses is read. Requires an exercise. Linear in
/// the files.
Submission gather_answers(const std::vector<HandedFile>& files, const Assignment& assignment,
                          const std::string& encoding = "");

/// Whether nothing but spaces is written in it. Linear in the answer.
bool is_blank(const Answer& answer);

}  // namespace ordo::checker
