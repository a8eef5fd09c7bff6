#include "checker/tasks/formula_answer.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "checker/tasks/entries.hpp"
#include "checker/tasks/example_reader.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

using FormulaJudge = std::function<Judgement(const NumberedLine&)>;

// "P = F ∪ M", or a formula alone.
struct Clause {
  std::size_t line;
  std::vector<std::string> sides;
  bool is_aside = false;  // it comes after "where" or "let", so it is not the answer
  std::string name = {};
};

std::vector<Token> tokens_in(const std::string& text) {
  return tokenize(code_points(text), Markup::drop);
}

bool is_among(const Token& token, std::string_view words) {
  return std::ranges::count(split(words, ' '), case_folded(token.text)) > 0;
}

// Words by which a sentence changes a formula, or takes it back.
constexpr std::string_view changing_words =
    "or no not actually rather instead plus minus times divided multiplied over squared without "
    "except union divide multiply add subtract if for when unless then maybe perhaps";

// "T(n)" or "the number of maps", which leave the formula after them as it is.
bool is_mere_label(const std::string& text) {
  const std::vector<Token> tokens = tokens_in(text);
  if (tokens.size() > 1 && is_among(tokens.back(), "of") &&
      is_among(tokens[tokens.size() - 2], "inverse complement closure square"))
    return false;
  return std::ranges::all_of(tokens, [](const Token& t) {
    if (is_among(t, "wrong half twice")) return false;
    return t.kind == Token::word ? !is_among(t, changing_words) && !whole_number(t.text)
                                 : is_among(t, "( ) { } , | \" ' _ ^ #");
  });
}

bool is_prose(const std::string& text) {
  const std::vector<Token> tokens = tokens_in(text);
  const auto is_long = [](const Token& t) {
    return t.kind == Token::word && code_points(t.text).size() > 2 && !whole_number(t.text) &&
           t.text.find("log") == std::string::npos && !is_among(t, "min max sqrt choose theta");
  };
  if (tokens.empty() || tokens[0].kind != Token::word || whole_number(tokens[0].text)) return false;
  const bool explains = is_among(tokens[0], "by since because as") || text.ends_with(':');
  const bool starts_as_formula =
      !is_long(tokens[0]) && tokens.size() > 1 &&
      (tokens[1].kind != Token::word || is_among(tokens[1], changing_words));
  const bool changes = (is_among(tokens[0], changing_words) && !is_among(tokens[0], "for")) ||
                       (starts_as_formula && !explains);
  return !changes && std::ranges::count_if(tokens, is_long) >= (explains ? 1 : 2);
}

// "for k < n"
bool is_condition(const std::string& text) {
  return std::ranges::any_of(tokens_in(text), [](const Token& t) {
    return t.kind == Token::less || t.kind == Token::greater;
  });
}

// Takes "(each pair is looked up)" or a unit, such as "steps", off the end of a formula.
std::string take_closing_remark(std::string& side) {
  if (const std::string_view usual = " in the worst case"; side.ends_with(usual))
    side.erase(side.size() - usual.size());
  const std::size_t bracket = side.rfind(" ("), space = side.rfind(' ');
  if (space == std::string::npos) return "";
  const std::string last = side.substr(space + 1);
  const bool is_unit = last == "time" || last == "steps" || last == "bits" || last == "ways" ||
                       (last.size() > 6 && last.ends_with('s') && tokens_in(last).size() == 1);
  const bool is_bracketed = bracket != std::string::npos &&
                            side.find(')', bracket) == side.size() - 1 &&
                            is_prose(side.substr(bracket + 2));
  if (!is_unit && !is_bracketed) return "";
  const std::size_t cut = is_unit ? space : bracket;
  const std::string first = side.substr(0, side.find(' '));
  if (is_prose(side.substr(0, cut)) || is_prose(first + ':')) return "";  // it is all a remark
  std::string remark = side.substr(cut + 1);
  side.erase(cut);
  return remark;
}

// Without the stars of bold type, and with those of Python's power as ^.
std::string without_stars(std::string side) {
  side = tidied(side);
  if (side.ends_with('.')) side.pop_back();
  if (side.ends_with("**")) side.erase(side.size() - 2);
  if (side.starts_with("**")) side.erase(0, 2);
  for (auto at = side.find("**"); at != std::string::npos; at = side.find("**"))
    side.replace(at, 2, "^");
  return side;
}

// Whether a word of prose comes after this place.
bool starts_word(const std::u32string& text, Index at) {
  const std::vector<Token> rest = tokenize(text.substr(at), Markup::drop);
  return rest.empty() ||
         (rest.size() > 1 && rest[0].kind == Token::word && rest[1].kind == Token::word);
}

// Cuts at commas and words such as "where", outside brackets, and each piece at its signs "=".
void add_clauses(const NumberedLine& line, std::vector<Clause>& clauses) {
  std::u32string text = code_points(without_comment(without_list_marker(line.text)));
  std::erase_if(text, [](char32_t c) { return c == U'$' || c == U'`'; });
  const std::vector<Token> tokens = tokenize(text, Markup::drop);
  if (tokens.empty()) return;
  if (tokens[0].text != "=" || clauses.empty()) clauses.push_back({line.number, {}});
  Index start = 0;
  const auto end_side = [&](Index end, Index next) {
    const std::string side = without_stars(utf8(text.substr(start, end - start)));
    if (!tokens_in(side).empty()) clauses.back().sides.push_back(side);
    start = next;
  };
  int depth = 0;
  for (const Token& token : tokens) {
    const std::string before = depth == 0 ? utf8(text.substr(start, token.begin - start)) : "";
    const bool is_inside = depth > 0;
    depth +=
        static_cast<int>(token.kind == Token::open) - static_cast<int>(token.kind == Token::close);
    if (is_inside || (is_prose(before) && !is_mere_label(before))) continue;
    const bool opens_aside = is_among(token, "where let with");
    const bool ends_lead = is_among(token, "is are takes") && !clauses.back().is_aside &&
                           is_mere_label(before) && !starts_word(text, token.end);
    if (ends_lead) {  // "The time is O(n)"
      start = token.end;
    } else if (token.text == "=" || (token.text == ":" && token.end < text.size())) {
      end_side(token.begin, token.end);
    } else if (opens_aside || is_among(token, ", ; and then so")) {
      const bool stays_aside = clauses.back().is_aside && token.text == "and";
      end_side(token.begin, token.end);
      clauses.push_back({line.number, {}, opens_aside || stays_aside});
    }
  }
  end_side(text.size(), 0);
}

// "parent = F ∪ M" after "ancestor = (F ∪ M)^T" only names a part in brackets.
bool only_explains(const Clause& later, const Clause& earlier) {
  const auto tight = [](std::string text) {
    std::erase(text, ' ');
    return text;
  };
  const std::string part = tight(later.sides.back());
  return tokens_in(part).size() > 1 &&
         tight(earlier.sides.back()).find('(' + part + ')') != std::string::npos;
}

class FormulaAnswer {
 public:
  FormulaAnswer(const FormulaJudge& judge, const std::vector<std::string>& reserved)
      : judge_(judge), reserved_(reserved) {}

  Judgement judged(const Answer& answer) {
    read(answer);
    if (clauses_.empty() && notes_.empty()) return empty_answer();
    if (clauses_.empty()) throw Unreadable("a formula is wanted, without words", notes_[0].line);
    std::optional<Judgement> result;
    for (const Clause& clause : answers()) {
      const Judgement next = judged(clause);
      if (result && result->credit != next.credit)
        return refused("several-answers", "this is a second, different answer; give only one",
                       clause.line);
      result = next;
    }
    if (!result) throw Unreadable("this only defines a letter; give the answer too", 0);
    for (const auto& [name, clause] : meanings_) {
      if (used_.contains(name)) {
        judged(clause);  // all of it must be readable
      } else {
        notes_.push_back({"not-graded", name + " is not used, so it is not graded", clause.line});
      }
    }
    result->findings.insert(result->findings.end(), notes_.begin(), notes_.end());
    return *result;
  }

 private:
  void read(const Answer& answer) {
    constexpr std::size_t most_formulas = 40;
    std::vector<Clause> all;
    for (const NumberedLine& line : without_layout(answer)) {
      if (line.text.size() > longest) throw Unreadable("the line is too long", line.number);
      add_clauses(line, all);
    }
    std::size_t formulas = 0;
    for (Clause& clause : all) {
      if (clause.sides.empty()) continue;
      if ((formulas += clause.sides.size()) > most_formulas)
        throw Unreadable("the answer is too long; one formula is wanted", clause.line);
      take_label(clause);
      const bool is_lone = clause.sides.size() == 1 && clause.name.empty();
      std::string remark = take_closing_remark(clause.sides.back());
      if (is_lone &&
          (is_prose(clause.sides[0]) || (!clauses_.empty() && is_condition(clause.sides[0])))) {
        remark = tidied(clause.sides[0] + ' ' + remark);
      } else if (is_prose(clause.sides[0])) {
        remark = joined(clause.sides, " = ");
      } else {
        clauses_.push_back(clause);
      }
      if (!remark.empty())
        notes_.push_back({"not-graded",
                          excerpt(remark) + " is taken for a remark, and is not graded",
                          clause.line});
    }
    for (const Clause& clause : clauses_) {
      if (clause.name.empty()) continue;
      if (is_reserved(clause.name) && clauses_.size() > 1)
        throw Unreadable(clause.name + " has a meaning already; use another letter", clause.line);
      if (meanings_.emplace(clause.name, clause).first->second.sides != clause.sides)
        throw Unreadable(clause.name + " is given two meanings", clause.line);
    }
  }

  static void take_label(Clause& clause) {
    while (clause.sides.size() > 1 && is_mere_label(clause.sides[0])) {
      const std::vector<Token> label = tokens_in(clause.sides[0]);
      if (label.size() == 1 && !is_among(label[0], "answer")) clause.name = label[0].text;
      clause.sides.erase(clause.sides.begin());
    }
  }

  // The formulas without a name; or else the last one that no other refers to.
  std::vector<Clause> answers() {
    std::vector<Clause> found;
    for (const Clause& clause : clauses_) {
      if (clause.name.empty()) found.push_back(clause);
    }
    if (!found.empty()) return found;
    for (const Clause& clause : clauses_) written_out(clause.sides.back(), clause, {clause.name});
    for (const Clause& clause : clauses_) {
      if (!found.empty() && only_explains(clause, found[0])) continue;
      if (!used_.contains(clause.name) && (!clause.is_aside || clauses_.size() == 1))
        found = {clause};
    }
    used_.clear();
    if (!found.empty()) meanings_.erase(found[0].name);
    return found;
  }

  Judgement judged(const Clause& clause) {
    Judgement last;
    for (const std::string& side : clause.sides) {
      last = judge_({clause.line, written_out(side, clause, {clause.name})});
      if (last.verdict == Verdict::unreadable)
        throw Unreadable(last.findings.at(0).message, clause.line);
    }
    return last;
  }

  bool is_reserved(const std::string& word) const {
    return std::ranges::count(reserved_, word) > 0;
  }

  // The abbreviation at this place: a whole word, or a letter among others as in "PP".
  std::string name_at(const std::string& text, Index at) const {
    const auto is_letter = [&](Index i) {
      return i < text.size() && std::isalpha(static_cast<unsigned char>(text[i])) != 0;
    };
    Index begin = at, end = at;
    while (begin > 0 && is_letter(begin - 1)) --begin;
    while (is_letter(end)) ++end;
    const std::string word = text.substr(begin, end - begin), before = text.substr(0, begin);
    const bool is_raised = before.ends_with('^') || before.ends_with("^{");
    if (before.ends_with('\\') || (is_raised && is_reserved('^' + word))) return "";
    const bool is_run =
        word.size() < 3 || std::ranges::all_of(word, [](char c) { return c >= 'A' && c <= 'Z'; });
    std::string found;
    for (const auto& [name, clause] : meanings_) {
      if (text.compare(at, name.size(), name) == 0 &&
          (is_run || (at == begin && at + name.size() >= end)))
        found = name;  // the longest comes last
    }
    return found;
  }

  std::string written_out(const std::string& text, const Clause& clause,
                          const std::set<std::string>& open) {
    std::string result;
    for (Index at = 0; at < text.size();) {
      const std::string name = name_at(text, at);
      if (name.empty() || open.contains(name)) {
        result += text[at++];
        continue;
      }
      used_.insert(name);
      std::set<std::string> deeper = open;
      deeper.insert(name);
      result += '(' + written_out(meanings_.at(name).sides.back(), clause, deeper) + ')';
      at += name.size();
      if (result.size() > longest) throw Unreadable("written out, this is too long", clause.line);
    }
    return result;
  }

  static constexpr std::size_t longest = 2000;

  const FormulaJudge& judge_;
  const std::vector<std::string>& reserved_;
  std::vector<Clause> clauses_;
  std::map<std::string, Clause> meanings_;
  std::set<std::string> used_;
  std::vector<Finding> notes_;
};

}  // namespace

Task one_formula_task(FormulaJudge judge, std::vector<std::string> reserved, std::string solution,
                      std::string guide) {
  return {[judge = std::move(judge), reserved = std::move(reserved)](const Answer& answer) {
            try {
              return FormulaAnswer(judge, reserved).judged(answer);
            } catch (const Unreadable& error) {
              return Judgement{Verdict::unreadable, 0, {{"unreadable", error.what(), error.line}}};
            }
          },
          std::move(solution), std::move(guide)};
}

}  // namespace ordo::checker
