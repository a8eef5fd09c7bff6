#include "checker/course/submission.hpp"

#include <algorithm>
#include <array>

#include "checker/notation/lexicon.hpp"
#include "checker/programs/source.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr std::size_t max_submission_lines = 100'000;
constexpr std::size_t max_headings = 2000;
// Of a stray heading, which is compared with each id letter by letter.
constexpr std::size_t longest_title = 200;

struct Heading {
  std::size_t level;  // the number of "#"; 0 for a line that is no heading
  std::string title;
};

Heading heading_of(const std::string& line) {
  const std::string text = tidied(line);
  const std::size_t level = std::min(text.find_first_not_of('#'), text.size());
  return {level, tidied(text.substr(level))};
}

struct Opening {
  std::string id;
  std::string rest;  // of the heading
};

// The longest run of words at the start that is an id, as in "q1 (4 points)" or "Exercise 4.3".
std::optional<Opening> opening_in(const std::string& title,
                                  const std::map<std::string, std::string>& id_of_key) {
  std::vector<std::string> words = split(title, ' ');
  constexpr std::size_t most_words_in_id = 8;
  for (std::size_t skipped = 0; skipped < most_words_in_id; ++skipped) {
    for (auto end = std::ranges::next(words.begin(), most_words_in_id, words.end());
         end != words.begin(); --end) {
      const auto id = id_of_key.find(id_key(joined({words.begin(), end}, " ")));
      if (id != id_of_key.end()) return Opening{id->second, joined({end, words.end()}, " ")};
    }
    const std::string first = case_folded(words.front());
    const bool is_preamble =
        first == "exercise" || first == "question" || first == "task" || first == "problem";
    if (!is_preamble || words.size() == 1) return std::nullopt;
    words.erase(words.begin());
  }
  return std::nullopt;
}

// An answer may start on the line of its heading; a title or "(4 points)" is no answer.
bool holds_notation(const std::string& text) {
  return std::ranges::any_of(tokenize(code_points(text), Markup::drop), [&](const Token& token) {
    return token.kind == Token::arrow || token.kind == Token::less ||
           token.kind == Token::greater || token.text == "{" ||
           (token.kind == Token::comma && text.starts_with('('));
  });
}

bool is_subheading(const std::string& title) {
  const std::string key = id_key(title);
  return key.empty() ||
         std::ranges::any_of(std::array{"answer", "solution", "proof", "ответ", "решение"},
                             [&](const char* word) { return key == id_key(word); });
}

// In Python a line that starts with "##" is a comment, and must not cut the program short.
bool is_program_comment(const Answer* current, const std::vector<NumberedLine>& lines,
                        const NumberedLine& line) {
  if (current == nullptr) return false;
  const auto next =
      std::find_if(lines.begin() + static_cast<std::ptrdiff_t>(line.number), lines.end(),
                   [](auto& later) { return !tidied(later.text).empty(); });
  return is_amid_python(*current, next == lines.end() ? "" : next->text);
}

}  // namespace

std::string id_key(const std::string& id) {
  std::u32string key = code_points(loosest_form(id));
  while (!key.empty() && !is_word_character(key.back())) key.pop_back();
  key.erase(key.begin(), std::ranges::find_if(key, is_word_character));
  return utf8(key);
}

Document read_answers(const std::filesystem::path& path, const std::string& encoding) {
  return decode(name_in_messages(path), read_bytes(path, max_typed_bytes), encoding);
}

Submission parse_submission(const Document& document, const std::vector<std::string>& ids) {
  check_count(document.name, static_cast<std::size_t>(std::ranges::count(document.text, '\n')),
              max_submission_lines, "lines");
  std::map<std::string, std::string> id_of_key;
  for (const std::string& id : ids) id_of_key[id_key(id)] = id;
  const std::vector<NumberedLine> lines = lines_of(document);
  const auto doubles = static_cast<std::size_t>(
      std::ranges::count_if(lines, [](auto& line) { return heading_of(line.text).level > 1; }));
  check_count(document.name, doubles, max_headings, "headings");
  // One "#" starts a comment, unless the student has used nothing else for headings.
  const bool has_double = doubles > 0;

  Submission submission;
  Answer* current = nullptr;
  for (const NumberedLine& line : lines) {
    const auto [level, title] = heading_of(line.text);
    const bool may_open = level >= (has_double ? 2 : 1);
    if (const auto opening = may_open ? opening_in(title, id_of_key) : std::nullopt) {
      current = &submission.answers[opening->id];
      if (holds_notation(opening->rest)) current->push_back({line.number, opening->rest});
    } else if (level == 2 && !is_subheading(title) && !is_program_comment(current, lines, line)) {
      submission.stray_headings.push_back(
          {line.number, utf8(code_points(title).substr(0, longest_title))});
      current = nullptr;
    } else if (current != nullptr) {
      current->push_back(line);
    } else if (submission.answers.empty() && tidied(line.text).starts_with(variant_label)) {
      submission.variant = tidied(tidied(line.text).substr(variant_label.size()));
    }
  }
  return submission;
}

}  // namespace ordo::checker
