#include "checker/tasks/entries.hpp"

#include <algorithm>
#include <memory>
#include <set>

#include "checker/notation/line_reader.hpp"
#include "checker/tasks/hedges.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

bool parts_cells(const Token& token) {
  return token.kind == Token::bar || token.kind == Token::comma || token.kind == Token::semicolon ||
         token.kind == Token::arrow || token.text == ":" || token.text == "=";
}

Best<Item> read_cells(const Phrase& phrase, Span span, const std::vector<Cell>& cells,
                      Index first) {
  Best<Item> best;
  const bool is_last = first + 1 == cells.size();
  for (const Index end :
       is_last ? indices(span.end, span.end + 1) : indices(span.begin + 1, span.end)) {
    const Best<NameList> cell =
        span.empty() ? Best<NameList>() : cells[first](phrase, {span.begin, end});
    if (!cell) continue;
    const bool has_sign = !is_last && parts_cells(phrase[end]);
    const Best<Item> rest =
        is_last ? Best<Item>{Item{}}
                : read_cells(phrase, {end + (has_sign ? 1 : 0), span.end}, cells, first + 1);
    if (!rest) continue;
    Item item = *rest.value;
    item.insert(item.begin(), *cell.value);
    const int cost_of_gap = is_last || phrase[end].kind == Token::bar ? 0 : 1;
    best.offer(item, cell.cost + rest.cost + cost_of_gap, cell.ambiguous || rest.ambiguous);
  }
  return best;
}

}  // namespace

Entries read_entries(const Answer& answer, const Grammar& grammar) {
  Entries read;
  std::set<std::string> faulty_lines;
  for (const auto& [line, text] : answer) {
    LineReading reading = read_line(text, grammar);
    read.says_none = read.says_none || reading.says_none;
    for (Item& item : reading.items) read.entries.push_back({line, std::move(item)});
    const bool is_new = !reading.faults.empty() && faulty_lines.insert(text).second;
    for (const auto& [column, message, unknown_name] : reading.faults) {
      if (unknown_name && is_new) ++read.unknown_names;
      read.faults.push_back({unknown_name ? "unknown-name" : "unreadable", message, line, column});
    }
  }
  return read;
}

Judgement nothing_listed() {
  Judgement judgement = empty_answer();
  judgement.findings[0].message += "; where there is nothing to list, write none or ∅";
  return judgement;
}

Task whole_task(Grammar grammar, std::function<Judgement(const std::vector<Entry>&)> judge,
                std::string solution) {
  const std::string guide = "A line is " + grammar.expected + ".";
  const bool may_be_empty = solution == lines_of_text({});
  return {
      [grammar = std::move(grammar), judge = std::move(judge), may_be_empty](const Answer& answer) {
        const Entries read = read_entries(answer, grammar);
        if (read.says_nothing() && !read.faults.empty())
          return Judgement{Verdict::unreadable, 0, read.faults};
        if (read.says_nothing() && !may_be_empty) return nothing_listed();
        if (const auto line = line_of_alternative(answer, read)) return hedge(*line);
        Judgement judgement = judge(read.entries);
        judgement.findings.insert(judgement.findings.begin(), read.faults.begin(),
                                  read.faults.end());
        return judgement;
      },
      std::move(solution), guide};
}

Task single_task(Grammar grammar, std::function<Judgement(const Entry&)> judge,
                 std::string solution) {
  return whole_task(
      std::move(grammar),
      [judge = std::move(judge)](const std::vector<Entry>& entries) {
        if (entries.empty()) return refused("none", "there is one");
        const auto other = std::ranges::find_if(
            entries, [&](const Entry& entry) { return entry.item != entries[0].item; });
        return other == entries.end() ? judge(entries[0]) : hedge(other->line);
      },
      std::move(solution));
}

std::string without_list_marker(const std::string& line) {
  std::string text = tidied(line);
  if (text.starts_with("•")) return tidied(text.substr(std::string_view("•").size()));
  const std::size_t space = text.find(' ');
  if (space == std::string::npos) return text;
  const std::string first = text.substr(0, space);
  const bool is_number =
      (first.ends_with('.') || first.ends_with(')')) && whole_number(first.substr(0, space - 1));
  return is_number || first == "-" || first == "*" ? text.substr(space + 1) : text;
}

std::string without_comment(const std::string& line) {
  return line.substr(0, std::min({line.find(" #"), line.find(" %"), line.find(" //")}));
}

Cell set_cell(Lexicon lexicon) {
  return [names = std::make_shared<Lexicon>(std::move(lexicon))](const Phrase& phrase, Span span) {
    return phrase.set(span, *names);
  };
}

Cell name_cell(Lexicon lexicon) {
  return [names = std::make_shared<Lexicon>(std::move(lexicon))](const Phrase& phrase, Span span) {
    const Best<Index> name = phrase.name(span, *names);
    return name ? Best<NameList>{NameList{*name.value}, name.cost, name.ambiguous}
                : Best<NameList>();
  };
}

Cell word_cell(std::vector<std::string> groups) {
  return [groups = std::move(groups)](const Phrase& phrase, Span span) {
    const std::string text = case_folded(standard_text(phrase.tokens(), span));
    Best<NameList> best;
    for (const Index i : indices(groups.size())) {
      for (const std::string& spelling : split(groups[i], '/')) {
        if (text == spelling || text.starts_with(spelling + ':')) best.offer({i}, 0);
      }
    }
    return best;
  };
}

Grammar row_grammar(std::string expected, std::vector<Cell> cells) {
  constexpr std::size_t longest_row = 150;
  return {std::move(expected), "|", [cells = std::move(cells)](const Phrase& phrase, Span span) {
            return span.size() > longest_row ? Best<Item>() : read_cells(phrase, span, cells, 0);
          }};
}

std::string lines_of_text(const std::vector<std::string>& lines) {
  return lines.empty() ? "none\n" : joined(lines, "\n") + '\n';
}

}  // namespace ordo::checker
