#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "checker/notation/rows.hpp"
#include "checker/tasks/entries.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/task_kind.hpp"
#include "checker/tasks/wording.hpp"
#include "ordo/draw/geometry.hpp"
#include "ordo/draw/hasse.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// A point as the bits of its two coordinates, so that it fits in an Item.
Best<NameList> read_point(const Phrase& phrase, Span span) {
  if (phrase.is_bracketed(span)) span = span.inside();
  std::string text;
  for (const Index i : indices(span.begin, span.end)) {
    const bool is_gap = is_among(phrase[i], ", ; | &");
    text += (i > span.begin && phrase.space_before(i) ? " " : "") + (is_gap ? " " : phrase[i].text);
  }
  NameList bits;
  for (const std::string& number : split(tidied(text), ' ')) {
    double value = 0;
    const auto [end, error] = std::from_chars(number.data(), number.data() + number.size(), value);
    if (error != std::errc() || end != number.data() + number.size() || !(std::abs(value) < 1e9))
      return {};
    bits.push_back(std::bit_cast<std::uint64_t>(value));
  }
  return bits.size() == 2 ? Best<NameList>{bits} : Best<NameList>();
}

Point point_in(const NameList& bits) {
  return {std::bit_cast<double>(std::uint64_t{bits[0]}),
          std::bit_cast<double>(std::uint64_t{bits[1]})};
}

std::string show_point(const NameList& bits) {
  return fmt::format("({}, {})", point_in(bits).x, point_in(bits).y);
}

Finding explain(const DiagramBreach& breach, const Poset& p,
                const std::vector<std::size_t>& line_of) {
  const std::string a = spelt_out(p.elements(), breach.first),
                    b = spelt_out(p.elements(), breach.second);
  if (breach.kind == DiagramBreach::circles_overlap)
    return {"same-place", a + " and " + b + " are in one place", line_of[breach.second]};
  if (breach.kind == DiagramBreach::edge_not_rising)
    return {"not-rising",
            fmt::format("{1} covers {0}, so {1} must be strictly higher than {0}", a, b),
            line_of[breach.second]};
  return {"through-circle",
          fmt::format("the edge from {} to {} runs through {}", a, b,
                      spelt_out(p.elements(), breach.third)),
          line_of[breach.third]};
}

Judgement judge_diagram(const Poset& p, const Entries& entries) {
  std::vector<Point> centres(p.size());
  std::vector<std::size_t> line_of(p.size());
  for (const Entry& entry : entries) {
    const std::size_t line = entry.line;
    const Item& item = entry.item;
    const Index x = item[0][0];
    const Point at = point_in(item[1]);
    if (line_of[x] != 0 && centres[x] != at)
      return refused("repeated-element", spelt_out(p.elements(), x) + " is given two places", line);
    centres[x] = at;
    line_of[x] = line;
  }
  const ElementSet unplaced = p.elements().where([&](Index x) { return line_of[x] == 0; });
  if (!unplaced.empty())
    return refused("left-out", "there is no place yet for " + spelt_out(unplaced));
  const std::vector<DiagramBreach> found =
      breaches({centres, p.covers().pairs(), least_radius(centres)});
  constexpr std::size_t most_shown = 10;
  std::vector<Finding> findings;
  for (const Index i : indices(std::min(found.size(), most_shown)))
    findings.push_back(explain(found[i], p, line_of));
  if (!found.empty()) {
    const bool has_third = found[0].kind != DiagramBreach::circles_overlap &&
                           found[0].kind != DiagramBreach::edge_not_rising;
    findings[0].picture = {
        p,
        {found[0].first, found[0].second, has_third ? found[0].third : found[0].first},
        {},
        centres};
  }
  // Heights chosen blindly get half of the edges right, so each breach costs two.
  return with_credit(1 - 2 * static_cast<double>(found.size()) /
                             static_cast<double>(std::max<std::size_t>(p.covers().size(), 1)),
                     findings);
}

}  // namespace

Task diagram_task(const Poset& poset) {
  constexpr std::size_t most_elements = 200;
  if (poset.size() == 0 || poset.size() > most_elements)
    throw InputError("a diagram to draw needs from 1 to 200 elements");
  const Diagram drawn = diagram_of(hasse_scene(poset));
  std::vector<std::string> solution;
  for (const Index x : poset.elements())
    solution.push_back(fmt::format("{}: ({:.0f}, {:.0f})", spelt_out(poset.elements(), x),
                                   drawn.centres[x].x, drawn.centres[x].y));
  return whole_task(
      {row_grammar("an element and its place, with y upward, written a: (x, y)", "_: _",
                   {name_cell(Lexicon(poset.elements(), "element")), {read_point, show_point}}),
       Form::list, "top bottom height", facts_of({.poset = poset})},
      [=](const Entries& entries) { return judge_diagram(poset, entries); },
      lines_of_text(solution));
}

std::vector<TaskKind> diagram_kinds() {
  return {{"diagram",
           always("Draw the diagram of this poset, by giving each element its coordinates."),
           [](Setting& s) { return diagram_task(s.poset(Setting::as_text)); },
           Recipe{random_posets, Recipe::fixed}}};
}

}  // namespace ordo::checker
