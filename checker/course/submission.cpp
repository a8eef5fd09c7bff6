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

bool is_preamble(const std::string& word) {
  const std::string key = id_key(word);
  return key == "exercise" || key == "question" || key == "task" || key == "problem";
}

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
    if (!is_preamble(words.front()) || words.size() == 1) return std::nullopt;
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

struct BareHeading {
  std::string id;
  bool is_plain;  // nothing but the id, which is no number or letter such as starts a list item
};

// "q8", "Q8.", "**q8**" or "Exercise q8 (2 points)"; or "q8: a -> b", which is not plain.
std::optional<BareHeading> bare_heading_in(const std::string& title,
                                           const std::map<std::string, std::string>& id_of_key) {
  const std::size_t end = std::min(title.find_first_of(":("), title.size());
  std::string name = title.substr(0, end);
  if (end > longest_title || name.find_first_of("{}[],<>=") != std::string::npos)
    return std::nullopt;
  auto id = id_of_key.find(id_key(name));
  const std::size_t space = name.find(' ');
  const bool is_announced =
      id == id_of_key.end() && space != std::string::npos && is_preamble(name.substr(0, space));
  if (is_announced) id = id_of_key.find(id_key(name.substr(space)));
  if (id == id_of_key.end()) return std::nullopt;
  const std::string rest = id_key(title.substr(end));
  const bool is_alone =
      rest.empty() || (title[end] == '(' && rest.find("point") != std::string::npos);
  const bool is_short =
      !is_announced && (whole_number(id->first) || code_points(id->first).size() == 1);
  if (is_short && !is_alone) return std::nullopt;
  return BareHeading{id->second, is_alone && !is_short};
}

// A citation such as "4.3" may be carried over to a line of its own.
bool breaks_off(const Answer& answer) {
  const std::string last = answer.empty() ? "" : ' ' + tidied(answer.back().text);
  return last.ends_with(',') || last.ends_with(" by");
}

// Decides which lines without "##" are headings, and notes those that it leaves in doubt.
class BareHeadings {
 public:
  explicit BareHeadings(const Headings& headings)
      : headings_(headings), open_(headings.unanswered) {}

  // `above` is the id of the answer that the line would go on, if there is one.
  bool opens(const BareHeading& bare, const NumberedLine& line, const std::string& above,
             Submission& submission) {
    constexpr std::size_t most_tries = 3;  // each may run a judge
    const bool is_comment = heading_of(line.text).level > 0;
    if (bare.is_plain && !is_comment && open_.contains(bare.id) &&
        ++tries_[bare.id] <= most_tries &&
        (above.empty() ||
         (!breaks_off(submission.answers.at(above)) && !headings_.may_be_part(above, line)))) {
      open_.erase(bare.id);
      return true;
    }
    submission.doubtful_headings.emplace(bare.id, line.number);
    return false;
  }

 private:
  const Headings& headings_;
  std::set<std::string> open_;
  std::map<std::string, std::size_t> tries_;
};

void read_preamble(const std::string& line, Submission& submission) {
  if (line.starts_with(variant_label))
    submission.variant = tidied(line.substr(variant_label.size()));
  if (line == template_advice) submission.needs_some_answer = true;
}

void forget_settled_doubts(Submission& submission) {
  std::erase_if(submission.doubtful_headings, [&](const auto& doubt) {
    const auto answer = submission.answers.find(doubt.first);
    return answer != submission.answers.end() && !without_layout(answer->second).empty();
  });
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

Submission parse_submission(const Document& document, const Headings& headings) {
  check_count(document.name, static_cast<std::size_t>(std::ranges::count(document.text, '\n')),
              max_submission_lines, "lines");
  std::map<std::string, std::string> id_of_key;
  for (const std::string& id : headings.ids) id_of_key[id_key(id)] = id;
  for (const auto& [alias, id] : headings.aliases) id_of_key.emplace(id_key(alias), id);
  const std::vector<NumberedLine> lines = lines_of(document);
  const auto doubles = static_cast<std::size_t>(
      std::ranges::count_if(lines, [](auto& line) { return heading_of(line.text).level > 1; }));
  check_count(document.name, doubles, max_headings, "headings");
  // One "#" starts a comment, unless the student has used nothing else for headings.
  const bool has_double = doubles > 0;

  Submission submission;
  BareHeadings bare_headings(headings);
  Answer* current = nullptr;
  std::string current_id;
  const auto open = [&](const std::string& id) {
    current_id = id;
    current = &submission.answers[id];
  };
  for (const NumberedLine& line : lines) {
    const auto [level, title] = heading_of(line.text);
    const bool may_open = level >= (has_double ? 2 : 1);
    const auto bare = headings.may_be_part ? bare_heading_in(title, id_of_key) : std::nullopt;
    if (const auto opening = may_open ? opening_in(title, id_of_key) : std::nullopt) {
      open(opening->id);
      if (holds_notation(opening->rest)) current->push_back({line.number, opening->rest});
    } else if (level == 2 && !is_subheading(title) && !is_program_comment(current, lines, line)) {
      submission.stray_headings.push_back(
          {line.number, utf8(code_points(title).substr(0, longest_title))});
      current = nullptr;
      current_id.clear();
    } else if (bare && bare_headings.opens(*bare, line, current_id, submission)) {
      open(bare->id);
    } else if (current != nullptr) {
      current->push_back(line);
    } else if (submission.answers.empty()) {
      read_preamble(tidied(line.text), submission);
    }
  }
  return submission;
}

Submission with_bare_headings(Headings headings,
                              const std::function<Submission(const Headings&)>& read) {
  Submission submission = read(headings);
  forget_settled_doubts(submission);
  if (submission.doubtful_headings.empty()) return submission;
  for (const auto& [id, line] : submission.doubtful_headings) headings.unanswered.insert(id);
  submission = read(headings);
  forget_settled_doubts(submission);
  return submission;
}

}  // namespace ordo::checker
