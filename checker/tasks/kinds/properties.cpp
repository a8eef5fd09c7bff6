#include "ordo/relations/properties.hpp"

#include <algorithm>
#include <memory>

#include <fmt/format.h>

#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/io/text.hpp"
#include "ordo/relations/operations.hpp"

namespace ordo::checker {
namespace {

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

std::vector<TaskKind> properties_kinds() {
  return {
      {"properties",
       always("Is this relation reflexive, antireflexive, symmetric, asymmetric, antisymmetric, "
              "transitive, linear? Where it is not, name the elements that show it."),
       [](Setting& s) { return properties_task(s.relation()); },
       Recipe{random_relations, Recipe::fixed}}};
}

}  // namespace ordo::checker
