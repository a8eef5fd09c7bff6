#include "checker/tasks/working.hpp"

#include <algorithm>

#include "checker/notation/line_reader.hpp"
#include "checker/notation/trimmings.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// The line, cut after the last comma or semicolon before each further "=".
std::vector<Span> equations_in(const Phrase& phrase) {
  std::vector<Span> parts = {phrase.whole()};
  Index cut = 0;
  bool has_equals = false;
  for (const Index i : phrase.top_level(phrase.whole())) {
    if (has_equals && (phrase[i].kind == Token::comma || phrase[i].kind == Token::semicolon))
      cut = i + 1;
    if (phrase[i].text != "=") continue;
    has_equals = true;
    if (cut <= parts.back().begin) continue;
    parts.back().end = cut;
    parts.push_back({cut, phrase.whole().end});
  }
  return parts;
}

bool is_step(const Phrase& phrase, Span part, const IsWorking& is_working) {
  std::vector<Index> equals = phrase.top_level(part);
  std::erase_if(equals, [&](Index i) { return phrase[i].text != "="; });
  if (equals.size() != 1) return false;
  const Index at = equals[0];
  return std::ranges::any_of(trimmings(phrase, part), [&](Span bare) {
    return bare.begin < at && at + 1 < bare.end &&
           is_working(phrase, {bare.begin, at}, {at + 1, bare.end});
  });
}

std::ptrdiff_t braces_opened(const Phrase& phrase) {
  return std::ranges::count(phrase.tokens(), "{", &Token::text) -
         std::ranges::count(phrase.tokens(), "}", &Token::text);
}

// Steps give way to spaces, so that what stays keeps its columns.
Answer without_steps(Answer answer, const IsWorking& is_working) {
  std::ptrdiff_t unclosed = 0;  // of a step that runs over several lines
  for (NumberedLine& line : answer) {
    const bool has_equals = line.text.find('=') != std::string::npos;
    if (line.text.size() > max_answer_line_bytes || (!has_equals && unclosed <= 0)) continue;
    std::u32string text = code_points(line.text);
    const Phrase phrase(text, Markup::drop, Spelling::forgiving);
    if (!has_equals) {
      unclosed += braces_opened(phrase);
      line.text.clear();
    }
    if (!has_equals || phrase.tokens().empty() || phrase.tokens().size() > max_line_tokens)
      continue;
    for (const Span part : equations_in(phrase)) {
      unclosed = 0;
      if (!is_step(phrase, part, is_working)) continue;
      const Index from = part.begin == 0 ? 0 : phrase[part.begin].begin;
      const Index to = part.end == phrase.whole().end ? text.size() : phrase[part.end - 1].end;
      text.replace(from, to - from, to - from, U' ');
      unclosed = braces_opened(phrase);
    }
    line.text = utf8(text);
  }
  return answer;
}

}  // namespace

Task passing_over_working(Task task, IsWorking is_working) {
  task.judge = [judge = task.judge, is_working = std::move(is_working)](const Answer& answer) {
    const Answer rest = without_steps(answer, is_working);
    return judge(without_layout(rest).empty() ? answer : rest);
  };
  return task;
}

}  // namespace ordo::checker
