#include <algorithm>

#include <fmt/format.h>

#include "checker/proofs/parser.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/evaluation.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/tasks.hpp"
#include "checker/tasks/wording.hpp"
#include "checker/tasks/working.hpp"
#include "ordo/core/families.hpp"
#include "ordo/relations/operations.hpp"
#include "ordo/relations/properties.hpp"

namespace ordo::checker {
namespace {

using logic::Expr;

// The elements that some free text names, as in "a counterexample is aRb and b R c".
NameList elements_named_in(const Phrase& phrase, Span span, const Lexicon& elements) {
  NameList named;
  for (Index at = span.begin; at < span.end; ++at) {
    if (at + 1 < span.end &&
        case_folded(phrase[at].text + ' ' + phrase[at + 1].text) == "a counterexample")
      continue;
    for (const Index end :
         indices_downward(std::min(span.end, at + 2 * elements.most_words() + 1) + 1)) {
      const Best<Index> name = end > at ? phrase.name({at, end}, elements) : Best<Index>();
      if (!name) continue;
      named.push_back(*name.value);
      at = end - 1;
      break;
    }
    if (phrase[at].text.find('R') == std::string::npos) continue;
    for (const std::string& part : split(phrase[at].text, 'R')) {
      if (const auto element = elements.names().find(part)) named.push_back(*element);
    }
  }
  return named;
}

// Whether a verdict on another property follows, as in "reflexive: yes, linear: no".
bool has_second_claim(const Phrase& phrase, Span rest) {
  for (const Index i : indices(rest.begin, rest.end)) {
    const std::string word = case_folded(phrase[i].text);
    const auto is_it = [&](Property p) { return ordo::name_of(p) == word; };
    if (word != "irreflexive" && std::ranges::none_of(all_properties, is_it)) continue;
    const Token& before = phrase[phrase[i - 1].text == "not" ? i - 2 : i - 1];
    if (before.kind == Token::semicolon || (i + 1 < rest.end && phrase[i + 1].text == ":") ||
        (before.kind == Token::comma && phrase[i - 1].text != "not"))
      return true;
  }
  return false;
}

// {{property, whether it is said to hold}, the elements that are named after that}
Best<Item> read_property_claim(const Phrase& phrase, Span span, const Lexicon& elements) {
  const auto word_at = [&](Index i) { return i < span.end ? case_folded(phrase[i].text) : ""; };
  Index at = span.begin;
  while (word_at(at) == "r" || word_at(at) == "is" || word_at(at) == "it") ++at;
  bool holds = word_at(at) != "not" && word_at(at) != "non";
  if (!holds) at += word_at(at + 1) == "-" ? 2 : 1;
  std::string word = word_at(at++);
  if (word == "anti" && word_at(at) == "-") word += word_at((at += 2) - 1);
  word = word == "irreflexive"   ? "antireflexive"
         : word == "complete"    ? "linear"
         : word == "assymmetric" ? "asymmetric"
                                 : word;
  const auto* const property =
      std::ranges::find(all_properties, word, [](Property p) { return ordo::name_of(p); });
  if (property == all_properties.end() || has_second_claim(phrase, {at, span.end})) return {};
  while (at < span.end && phrase[at].kind != Token::word && phrase[at].text != "✗" &&
         phrase[at].text != "✓")
    ++at;
  const std::string verdict = word_at(at);
  const bool says_no = verdict == "no" || verdict == "false" || verdict == "нет" || verdict == "✗";
  if (holds && !says_no && at < span.end && verdict != "yes" && verdict != "true" &&
      verdict != "да" && verdict != "✓" && verdict != "because" && verdict != "since")
    return {};
  holds = holds && !says_no;
  const NameList named = elements_named_in(phrase, {at + (says_no ? 1 : 0), span.end}, elements);
  return {Item{{static_cast<Index>(property - all_properties.begin()), holds ? 1U : 0U}, named}};
}

Mark mark_property(const Relation& r, const Item& item) {
  const Property property = all_properties.at(item[0][0]);
  const std::string name(ordo::name_of(property));
  const Decision<Violation> has = has_properties(r, {property});
  if (item[0][1] == 1)
    return has ? Mark{Mark::right, name}
               : Mark{Mark::wrong, name, "lacks-property",
                      "it is not " + name + ": " + ordo::explain(has.witness(), r.elements())};
  const ElementSet named = r.elements().at(item[1]);
  const std::string nothing_at = named.empty() ? "" : ": nothing goes wrong at " + spelt_out(named);
  if (has) return {Mark::wrong, name, "has-property", "it is " + name + nothing_at};
  const std::size_t most = has.witness().elements.size();
  if (named.size() <= most && !has_properties(restriction(r, named), {property}))
    return {Mark::right, name};
  if (property == Property::transitive && !named.empty() && named.size() < most) {
    const Relation missing = r * r - r;
    const Index one = item[1].front(), other = named.size() == 1 ? one : named.without(one).first();
    for (const auto& [a, c] : {Pair{one, other}, Pair{other, one}}) {
      if (missing(a, c))
        return {Mark::incomplete, name, "no-witness",
                fmt::format("({0}, {1}) is indeed missing, but show why it should be there: name "
                            "the element between {0} and {1}",
                            spelt_out(r.elements(), a), spelt_out(r.elements(), c))};
    }
  }
  return {Mark::incomplete, name, "no-witness",
          fmt::format("it is indeed not {}, but show where, by at most {}{}", name,
                      counted(most, "element"), named.size() > most ? "" : nothing_at)};
}

std::string pair_text(const Elements& elements, Index a, Index b) {
  return '(' + spelt_out(elements, a) + ", " + spelt_out(elements, b) + ')';
}

std::string why_not_in(const Expr& term, const RelationValues& values, Index a, Index b) {
  const Elements& all = values.elements;
  if (term.name() == "inverse") return pair_text(all, b, a) + " is not in " + to_string(term[0]);
  if (term.name() == "complement") return "it is in " + to_string(term[0]);
  if (term.name().ends_with("closure")) return "no route leads from the first to the second";
  if (term.name() == "product") {
    const bool other_way = (value_of(term[1], values) * value_of(term[0], values))(a, b);
    return fmt::format("no z has ({}, z) in {} and (z, {}) in {}{}", spelt_out(all, a),
                       to_string(term[0]), spelt_out(all, b), to_string(term[1]),
                       other_way ? ". The left factor comes first" : "");
  }
  for (const Expr& part : term.name() == "intersection" || term.name() == "difference"
                              ? term.parts()
                              : std::vector<Expr>()) {
    if (!value_of(part, values)(a, b)) return "it is not in " + to_string(part);
  }
  if (term.name() == "difference") return "it is in " + to_string(term[1]);
  return term.name() == "union"             ? "it is in none of the parts"
         : term.name().starts_with("power") ? "no route of that length joins them"
                                            : "it is not one of its pairs";
}

}  // namespace

Task properties_task(const Relation& relation) {
  if (!relation.is_on_one_set()) throw InputError("the relation must be on one set");
  const auto elements = std::make_shared<Lexicon>(relation.elements(), "element");
  std::vector<std::string> solution;
  for (const Property property : all_properties) {
    const Decision<Violation> has = has_properties(relation, {property});
    solution.push_back(
        std::string(ordo::name_of(property)) +
        (has ? ": yes" : ": no, " + ordo::explain(has.witness(), relation.elements())));
  }
  const Grammar grammar{
      "a property, written \"symmetric: yes\", or with a counterexample \"transitive: no, a R b "
      "and b R c\"",
      ":",
      [=](const Phrase& phrase, Span span) { return read_property_claim(phrase, span, *elements); },
      [=](const Phrase& phrase, Span span) {
        if (!read_property_claim(phrase, span, *elements)) return std::vector<Slot>();
        return std::vector<Slot>{{span, elements.get()}};
      }};
  const auto hint = [](const RightLines& found) {
    const auto is_open = [&](Property p) { return !found.contains(std::string(ordo::name_of(p))); };
    return "is it " + std::string(ordo::name_of(*std::ranges::find_if(all_properties, is_open))) +
           '?';
  };
  return list_task({"property", grammar, all_properties.size(), 0,
                    [=](const Item& item, const RightLines&) {
                      return std::vector{mark_property(relation, item)};
                    },
                    hint},
                   solution);
}

Task operation_task(const Relation& relation, const std::string& expression) {
  if (!relation.is_on_one_set()) throw InputError("the relation must be on one set");
  const Elements& all = relation.elements();
  const auto theory = std::make_shared<logic::Theory>();
  theory->include("relation-expressions", "");
  const Expr term = logic::parse_term(expression, theory->language());
  const RelationValues values{all, {{"R", relation}}};
  const Relation result = value_of(term, values);
  check_answer_size(result.size(), "pair");
  std::vector<std::string> solution;
  for (const auto& [a, b] : result.pairs()) solution.push_back(pair_text(all, a, b));
  const auto mark = [=](const Item& item, const RightLines&) {
    std::vector<Mark> marks;
    for (const auto& [a, b] : pairs_in_chain(item)) {
      const std::string text = pair_text(all, a, b);
      marks.push_back(result(a, b) ? Mark{Mark::right, text}
                                   : Mark{Mark::near_miss, text, "not-a-pair",
                                          fmt::format("{} is not in {}: {}", text, to_string(term),
                                                      why_not_in(term, values, a, b))});
    }
    return marks;
  };
  const auto hint = [=](const RightLines& found) {
    const std::vector<Pair> pairs = result.pairs();
    const Pair missing = *std::ranges::find_if(
        pairs, [&](Pair p) { return !found.contains(pair_text(all, p.first, p.second)); });
    return "look again at the pairs that start with " + spelt_out(all, missing.first);
  };
  Grammar grammar = chain_grammar(all);
  grammar.expected = "a pair, written (a, b)";
  const auto names_another = [=](const Phrase& phrase, Span label, Span) {
    try {
      return value_of(logic::parse_term(phrase.typed(label), theory->language()), values) != result;
    } catch (const std::runtime_error&) {
      return false;  // a label such as "Answer"
    }
  };
  return passing_over_working(
      list_task({"pair", grammar, result.size(), complement(result).size(), mark, hint}, solution),
      names_another);
}

}  // namespace ordo::checker
