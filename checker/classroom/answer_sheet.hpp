#pragma once

#include <map>
#include <string>
#include <vector>

namespace ordo::checker {

/// What a student's templates and key are made of.
struct AnswerSheet {
  struct Section {
    std::string id;
    std::string solution;
    bool takes_working;  ///< then a template offers a line "Answer:"
  };

  std::vector<std::string> head = {};  ///< the lines that say whose it is
  std::vector<Section> sections = {};
};

/// A submission with each solution under its heading. Linear in the sheet.
std::string key_text(const AnswerSheet& sheet);

/// answers.txt, answers.tex and answers.docx, by name. They hold no solution. Linear in the sheet.
std::map<std::string, std::string> template_files(const AnswerSheet& sheet);

}  // namespace ordo::checker
