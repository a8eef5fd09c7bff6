#include "checker/notation/grammar.hpp"

#include <algorithm>
#include <memory>

namespace ordo::checker {
namespace {

void offer_both(Best<Item>& best, const Best<NameList>& left, const Best<NameList>& right,
                int cost) {
  if (!left || !right) return;
  best.offer({*left.value, *right.value}, cost + left.cost + right.cost,
             left.ambiguous || right.ambiguous);
}

Best<NameList> set_or_nothing(const Phrase& phrase, Span span, const Lexicon& lexicon) {
  return span.empty() ? Best<NameList>{NameList{}, 4} : phrase.set(span, lexicon);
}

bool is_enclosed_pair(const Phrase& phrase, Span span) {
  return phrase.is_bracketed(span) ||
         (span.size() > 2 && phrase[span.begin].text == "<" && phrase[span.end - 1].text == ">");
}

std::vector<Index> tokens_of_kind(const Phrase& phrase, const std::vector<Index>& among,
                                  std::initializer_list<Token::Kind> kinds) {
  std::vector<Index> found;
  for (const Index i : among) {
    if (std::ranges::count(kinds, phrase[i].kind) > 0) found.push_back(i);
  }
  return found;
}

// Tries every place at which the span could be cut into two sets.
Best<Item> read_two_sets(const Phrase& phrase, Span span, bool enclosed, const Lexicon& first,
                         const Lexicon& second) {
  // Only brackets around the pair can show that a side is there and empty, as in "(12, )".
  const auto side = [&](Span part, const Lexicon& lexicon) {
    return enclosed ? set_or_nothing(phrase, part, lexicon) : phrase.set(part, lexicon);
  };
  Best<Item> best;
  // A long row of names can be cut anywhere, each time at a quadratic cost. The first few cuts that
  // leave a set on the right include the true one, or else show that there is no telling.
  std::size_t tries_left = 4 + 1'000'000 / (span.size() * span.size() + 1);
  const auto cut = [&](Index left_end, Index right_begin, int cost) {
    if (tries_left == 0) return;
    const Span left_part{span.begin, left_end};
    const Span right_part{right_begin, span.end};
    // Reading a long list takes quadratic time, and without braces each cut has one to its left.
    if (phrase[span.begin].kind != Token::open) {
      if (!side(right_part, second)) return;
      --tries_left;
    }
    Best<NameList> left = side(left_part, first);
    if (!left) return;
    Best<NameList> right = side(right_part, second);
    if (!right) return;
    // (G, ∅) and (∅, M) mean the whole set, even where something is named G or M.
    if (right.value->empty() && phrase.is_whole(left_part, first))
      left.value = index_list(first.names().size());
    if (left.value->empty() && phrase.is_whole(right_part, second))
      right.value = index_list(second.names().size());
    offer_both(best, left, right, cost);
  };
  for (const Index i : indices(span.begin, span.end)) {
    if (phrase[i].kind == Token::bar || phrase[i].kind == Token::semicolon) cut(i, i + 1, 0);
  }
  for (const Index i : indices(span.begin, span.end)) {
    if (phrase[i].kind == Token::comma) cut(i, i + 1, 1);
  }
  for (const Index i : indices(span.begin + 1, span.end)) {
    if (phrase[i - 1].kind == Token::close || phrase[i].kind == Token::open ||
        phrase.space_before(i))
      cut(i, i, 5);
  }
  return best;
}

std::vector<Slot> outline_pair(const Phrase& phrase, Span span, const Lexicon& first,
                               const Lexicon& second) {
  if (is_enclosed_pair(phrase, span) && phrase[span.begin].text != "{" &&
      phrase.top_level(span.inside()).size() > 2 &&
      (phrase[span.begin].kind != Token::open || phrase.top_level(span).size() == 2)) {
    span = span.inside();
  } else if (!span.empty() && phrase[span.begin].kind != Token::open) {
    return {};  // without any bracket, "a, b" may as well be prose
  }
  const std::vector<Index> outer = phrase.top_level(span);
  std::vector<Index> cuts = tokens_of_kind(phrase, outer, {Token::bar, Token::semicolon});
  if (cuts.size() != 1) cuts = tokens_of_kind(phrase, outer, {Token::comma});
  if (cuts.size() != 1) return {};
  return {{{span.begin, cuts[0]}, &first}, {{cuts[0] + 1, span.end}, &second}};
}

Best<Item> read_implication(const Phrase& phrase, Span span, const Lexicon& attributes) {
  Best<Item> best;
  for (const Index arrow : indices(span.begin, span.end)) {
    if (phrase[arrow].kind != Token::arrow) continue;
    const Best<NameList> conclusion = phrase.set({arrow + 1, span.end}, attributes);
    // A longer shaft, as in "-->", is tried last, since a name may end in "-".
    for (Index shaft = arrow;; --shaft) {
      offer_both(best, set_or_nothing(phrase, {span.begin, shaft}, attributes), conclusion,
                 static_cast<int>(arrow - shaft));
      if (shaft == span.begin || phrase.space_before(shaft) ||
          (phrase[shaft - 1].text != "-" && phrase[shaft - 1].text != "=")) {
        break;
      }
    }
  }
  return best;
}

bool points_up(const Token& sign) { return sign.kind == Token::less || sign.kind == Token::arrow; }
bool points_down(const Token& sign) { return sign.kind == Token::greater || sign.text == "covers"; }

// Names with a sign between each two, in the order typed.
Best<NameList> read_signed_names(const Phrase& phrase, Span span, const Lexicon& elements,
                                 bool (*is_sign)(const Token&)) {
  std::map<Index, Best<NameList>> from;  // by the token at which the next name starts
  from[span.begin].offer(NameList{}, 0);
  for (const auto& [start, so_far] : from) {
    for (const Index end : indices(start + 1, span.end + 1)) {
      if (end < span.end && !is_sign(phrase[end])) continue;
      const Best<Index> name = phrase.name({start, end}, elements);
      if (!name) continue;
      NameList longer = *so_far.value;
      longer.push_back(*name.value);
      // Of two readings, the one that takes more signs as signs is the more literal.
      from[end + 1].offer(longer, so_far.cost + name.cost - 1, so_far.ambiguous || name.ambiguous);
    }
  }
  return from[span.end + 1];
}

// "a < b, c" is shorthand for two pairs. With more signs, a comma parts two entries.
Best<Item> read_fan(const Phrase& phrase, Span span, const Lexicon& elements) {
  const std::vector<Index> signs =
      tokens_of_kind(phrase, phrase.top_level(span), {Token::less, Token::greater, Token::arrow});
  Best<Item> best;
  if (signs.size() != 1) return best;
  const auto side = [&](Span part) {
    const bool has_commas = !tokens_of_kind(phrase, phrase.top_level(part), {Token::comma}).empty();
    const Best<NameList> names = phrase.list(part, elements);
    return has_commas || phrase.name(part, elements) ? names : Best<NameList>();
  };
  offer_both(best, side({span.begin, signs[0]}), side({signs[0] + 1, span.end}), 1);
  if (best && points_down(phrase[signs[0]])) std::ranges::reverse(*best.value);
  return best;
}

Best<Item> read_chain(const Phrase& phrase, Span span, const Lexicon& elements) {
  Best<Item> best;
  const auto offer = [&](const Best<NameList>& chain, std::size_t longest) {
    if (!chain || chain.value->size() < 2 || chain.value->size() > longest) return;
    Item steps;
    for (const Index element : *chain.value) steps.push_back({element});
    best.offer(steps, chain.cost, chain.ambiguous);
  };
  offer(read_signed_names(phrase, span, elements, points_up), span.size());
  Best<NameList> falling = read_signed_names(phrase, span, elements, points_down);
  if (falling) std::ranges::reverse(*falling.value);
  offer(falling, span.size());
  if (is_enclosed_pair(phrase, span) && phrase[span.begin].text != "{")
    offer(phrase.list(span.inside(), elements), 2);
  return best ? best : read_fan(phrase, span, elements);
}

std::vector<Slot> outline_chain(const Phrase& phrase, Span span, const Lexicon& elements) {
  std::vector<Index> cuts =
      tokens_of_kind(phrase, phrase.top_level(span), {Token::less, Token::greater, Token::arrow});
  if (cuts.empty() && phrase.is_bracketed(span) && phrase.top_level(span).size() == 2 &&
      phrase[span.begin].text == "(") {
    span = span.inside();
    cuts = tokens_of_kind(phrase, phrase.top_level(span), {Token::comma});
  }
  if (cuts.empty()) return {};
  cuts.push_back(span.end);
  std::vector<Slot> slots;
  for (const Index cut : cuts) {
    slots.push_back({{std::exchange(span.begin, cut + 1), cut}, &elements, true});
  }
  return slots;
}

// Without braces, a comma or a space is inside a set, and only a bar or a semicolon parts two.
std::vector<Slot> outline_set(const Phrase& phrase, Span span, const Lexicon& lexicon) {
  const auto is_edge = [&](Index i) {
    return i >= phrase.tokens().size() || phrase[i].kind == Token::bar ||
           phrase[i].kind == Token::semicolon;
  };
  const bool stands_alone =
      !span.empty() && (span.begin == 0 || is_edge(span.begin - 1)) && is_edge(span.end);
  const bool is_empty_set = span.size() == 1 && phrase[span.begin].text == "∅";
  if (stands_alone || is_empty_set ||
      (phrase.is_bracketed(span) && phrase.top_level(span).size() == 2))
    return {{span, &lexicon}};
  return {};
}

}  // namespace

std::string listed(const NameList& list, const Names& names, const std::string& sign) {
  std::vector<std::string> parts;
  for (const Index i : list) parts.push_back(written(names.name(i)));
  return joined(parts, sign);
}

Grammar concept_grammar(const Context& context) {
  const SharedLexicon objects = std::make_shared<Lexicon>(context.objects(), "object", "G");
  const SharedLexicon attributes =
      std::make_shared<Lexicon>(context.attributes(), "attribute", "M");
  return {"a concept, written ({objects}, {attributes})",
          "|",
          {objects, attributes},
          [=](const Phrase& phrase, Span span) {
            Best<Item> best;

            if (is_enclosed_pair(phrase, span)) {
              const bool round = phrase[span.begin].text != "{";
              best = read_two_sets(phrase, span.inside(), round, *objects, *attributes);
            }
            best.offer(read_two_sets(phrase, span, false, *objects, *attributes), 1);
            return best;
          },
          [=](const Item& item) {
            return '(' + as_set(item[0], objects->names()) + ", " +
                   as_set(item[1], attributes->names()) + ')';
          },
          [=](const Phrase& phrase, Span span) {
            return outline_pair(phrase, span, *objects, *attributes);
          }};
}

Grammar set_grammar(Lexicon lexicon) {
  const SharedLexicon names = std::make_shared<Lexicon>(std::move(lexicon));
  return {"a set of " + names->noun() + "s, written {x, y}",
          ",",
          {names},
          [=](const Phrase& phrase, Span span) {
            const Best<NameList> set = phrase.set(span, *names);
            return set ? Best<Item>{Item{*set.value}, set.cost, set.ambiguous} : Best<Item>();
          },
          [=](const Item& item) {
            std::vector<std::string> sets;
            for (const NameList& set : item) sets.push_back(as_set(set, names->names()));
            return joined(sets, "\n");
          },
          [=](const Phrase& phrase, Span span) { return outline_set(phrase, span, *names); }};
}

Grammar sequence_grammar(Lexicon lexicon) {
  const SharedLexicon names = std::make_shared<Lexicon>(std::move(lexicon));
  return {"a list of " + names->noun() + "s, written x, y, z or x < y < z",
          ",",
          {names},
          [=](const Phrase& phrase, Span span) {
            Best<Item> best;
            if (const auto list = phrase.list(span, *names))
              best.offer({*list.value, {}}, list.cost, list.ambiguous);
            for (const auto is_sign : {points_up, points_down}) {
              Best<NameList> chain = read_signed_names(phrase, span, *names, is_sign);
              if (!chain || chain.value->size() < 2) continue;
              if (is_sign == points_down) std::ranges::reverse(*chain.value);
              best.offer({*chain.value, {0}}, chain.cost, chain.ambiguous);
            }
            return best;
          },
          [=](const Item& item) {
            return listed(item[0], names->names(),
                          item.size() > 1 && !item[1].empty() ? " < " : ", ");
          },
          [=](const Phrase& phrase, Span span) {
            const std::vector<Slot> with_signs =
                tokens_of_kind(phrase, phrase.top_level(span),
                               {Token::less, Token::greater, Token::arrow})
                        .empty()
                    ? std::vector<Slot>()
                    : outline_chain(phrase, span, *names);
            return with_signs.empty() ? outline_set(phrase, span, *names) : with_signs;
          }};
}

Grammar implication_grammar(const Attributes& attributes) {
  const SharedLexicon lexicon = std::make_shared<Lexicon>(attributes, "attribute", "M");
  return {"an implication, written {premise} -> {conclusion}",
          "->",
          {lexicon},
          [=](const Phrase& phrase, Span span) { return read_implication(phrase, span, *lexicon); },
          [=](const Item& item) {
            return as_set(item[0], attributes) + " -> " + as_set(item[1], attributes);
          },
          [=](const Phrase& phrase, Span span) -> std::vector<Slot> {
            const std::vector<Index> arrows =
                tokens_of_kind(phrase, phrase.top_level(span), {Token::arrow});
            if (arrows.size() != 1) return {};
            return {{{span.begin, arrows[0]}, lexicon.get()},
                    {{arrows[0] + 1, span.end}, lexicon.get()}};
          }};
}

std::vector<Pair> pairs_in_chain(const Item& chain) {
  std::vector<Pair> pairs;
  for (const Index step : indices(1, chain.size())) {
    for (const Index lower : chain[step - 1]) {
      for (const Index upper : chain[step]) pairs.emplace_back(lower, upper);
    }
  }
  return pairs;
}

Grammar chain_grammar(const Elements& elements) {
  const SharedLexicon lexicon = std::make_shared<Lexicon>(elements, "element");
  return {"a pair of elements, written lower < upper",
          "<",
          {lexicon},
          [=](const Phrase& phrase, Span span) { return read_chain(phrase, span, *lexicon); },
          [=](const Item& item) {
            std::vector<std::string> steps;
            for (const NameList& step : item) steps.push_back(listed(step, elements));
            return joined(steps, " < ");
          },
          [=](const Phrase& phrase, Span span) { return outline_chain(phrase, span, *lexicon); }};
}

}  // namespace ordo::checker
