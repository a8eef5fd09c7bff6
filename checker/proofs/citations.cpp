#include "checker/proofs/citations.hpp"

#include <algorithm>

#include "ordo/io/text.hpp"

namespace ordo::logic {
namespace {

// Hypotheses, blocks and logic itself are always at hand, so it does no harm to name them.
bool names_what_is_at_hand(const std::string& text) {
  const auto starts = {"assum",    "hypoth",    "given",  "case",  "contradiction", "logic",
                       "theassum", "thehypoth", "commut", "assoc", "substitut",     "modusponens"};
  return std::ranges::any_of(starts, [&](const char* start) { return text.starts_with(start); });
}

// "2", "step 2", and "2-4" for 2, 3 and 4.
std::vector<std::string> labels_in(std::string text) {
  for (const std::string_view word : {"steps", "step", "lines", "line"}) {
    if (text.starts_with(word)) text.erase(0, word.size());
  }
  const std::vector<std::string> ends = split(text, '-');
  const auto from = whole_number(ends.front()), to = whole_number(ends.back());
  if (ends.size() != 2 || !from || !to || *to > *from + max_proof_lines) return {text};
  std::vector<std::string> labels;
  for (const Index number : indices(*from, *to + 1)) labels.push_back(std::to_string(number));
  return labels;
}

struct CitationReader {
  const ProofLine& line;
  const Scope& scope;
  const Problem& problem;
  const std::set<std::string>& all_labels;
  Citations found = {};

  bool cite_step(const std::string& label) {
    for (const Index i : indices_downward(scope.depth())) {
      if (scope.facts()[i].label != label) continue;
      found.facts.insert(i);
      return true;
    }
    return false;
  }

  bool cite_law(const std::string& name) {
    const std::vector<const Law*> laws = laws_named(problem, name);
    found.laws.insert(found.laws.end(), laws.begin(), laws.end());
    return !laws.empty();
  }

  // "S is reflexive", "transitivity of T"
  bool cite_laws_among(const Words& words) {
    const std::size_t before = found.laws.size();
    for (const Word& word : words) {
      const bool is_part_of_name = std::ranges::count(words, "-", &Word::text) > 0;
      if (word.text.size() > 3 && !is_part_of_name) cite_law(word.text);
    }
    return found.laws.size() > before;
  }

  std::string why_not(const std::string& label, const std::string& name) const {
    if (label == line.label) return "a step cannot cite itself";
    if (scope.had_label(label))
      return "step " + label + " is inside a block that has ended, and holds only there";
    if (all_labels.contains(label))
      return "step " + label + " is not established yet, so citing it would be circular";
    if (std::isdigit(static_cast<unsigned char>(label[0])) != 0)
      return "there is no step " + label + ", and no such exercise may be cited here";
    std::vector<std::string> names;
    for (const Law& law : problem.citable) names.push_back(law.names[0]);
    return "no law " + excerpt(name) + " may be cited here; the nearest name is " +
           excerpt(nearest(name, names).value_or(""));
  }

  void read(const Words& words) {
    const std::string name = text_of(words);
    std::string tight = case_folded(name);
    std::erase(tight, ' ');
    if ((tight == "above" || tight == "previous" || tight == "this") && scope.depth() > 0) {
      found.facts.insert(scope.depth() - 1);
      return;
    }
    for (const std::string& label : labels_in(tight)) {
      // "(2)" may be a step or a numbered rule, so it cites whichever there is, or both.
      const bool is_rule =
          std::ranges::count(line.bracketed, label) > 0 && cite_law("rule-" + label);
      if ((!label.empty() && cite_step(label)) || is_rule || cite_law(name) ||
          names_what_is_at_hand(tight))
        continue;
      // Commas are often left out between numbers: "by 1 2".
      if (words.size() > 1 && whole_number(words[0].text) && words[1].text != "." &&
          words[1].text != "-") {
        read({words[0]});
        read({words.begin() + 1, words.end()});
      } else if (!cite_laws_among(words)) {
        found.faults.push_back({LineReport::bad_citation, line.number,
                                why_not(label.empty() ? name : label, name), words[0].column});
      }
    }
  }
};

}  // namespace

Citations citations_of(const ProofLine& line, const Scope& scope, const Problem& problem,
                       const std::set<std::string>& all_labels) {
  CitationReader reader{line, scope, problem, all_labels};
  for (const Words& citation : line.citations) reader.read(citation);
  return reader.found;
}

}  // namespace ordo::logic
