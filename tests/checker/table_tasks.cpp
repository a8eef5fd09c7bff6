#include <algorithm>

#include <fmt/format.h>

#include "ordo/fca/scaling.hpp"
#include "ordo/io/text.hpp"
#include "tests/checker/task_makers.hpp"
#include "tests/checker/verifying.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

ManyValuedContext any_table() {
  const Attributes attributes(some_letters(3));
  std::vector<std::vector<ManyValuedContext::Value>> rows(some_letters(4).size());
  for (auto& row : rows) {
    while (row.size() < attributes.size()) row.emplace_back(std::to_string(choose(3)));
  }
  return {Objects::numbered(rows.size(), "g"), attributes, rows};
}

RANDOM_PROPERTY("scaling: each row holds the thresholds that its values meet") = [] {
  const ManyValuedContext table = any_table();
  const Objects& objects = table.objects();
  Candidates rows;
  std::map<std::string, std::size_t> left_out;
  for (const Index g : objects) {
    std::vector<std::string> met, unmet;
    for (const Index m : table.attributes()) {
      for (const std::string& v : table.values_of(m))
        (table.value(g, m) <= v ? met : unmet)
            .push_back(table.attributes().name(m) + one_of<std::string>({"≤", "<=", " \\le "}) + v);
    }
    const auto row = [&] { return objects.name(g) + ": {" + joined(met, ", ") + '}'; };
    rows[row()] = {true, "ask each question of the scale about " + objects.name(g)};
    left_out[objects.name(g)] = 1 + choose(met.size());
    met.resize(met.size() - left_out[objects.name(g)]);
    rows[row()] = {false};
    if (!unmet.empty()) met.push_back(one_of(unmet));
    rows[row()] = {false};
  }
  verify_list(checker::scaling_task(scaled(table, Scale::ordinal)), rows,
              {{"the row of _ is not right: _ of the scale should be there too",
                CLAIMS(w.number(1) == left_out[w[0]])},
               {"the row of _ is not right: _≤_ is not true of it",
                CLAIMS(w.entry().ends_with(w[2] + '}') &&
                       table.value(w(objects, 0), w(table.attributes(), 1)) > w[2])},
               {"_ missing. Hint: _"}});
};

bool agree(const ManyValuedContext& table, Index g, Index h, const AttributeSet& on) {
  return naive::for_all(on, [&](Index m) { return table.value(g, m) == table.value(h, m); });
}

AttributeSet determined_by(const ManyValuedContext& table, const AttributeSet& x) {
  return table.attributes().where([&](Index m) {
    return naive::for_all_pairs(table.objects(), [&](Index g, Index h) {
      return !agree(table, g, h, x) || agree(table, g, h, x.with(m));
    });
  });
}

Witness two_rows_of(const ManyValuedContext& table) {
  return {"_ -> _ does not hold: rows _ and _ agree on _ and differ on _", [&](const Said& w) {
            const Attributes& all = table.attributes();
            const Index g = w(table.objects(), 2), h = w(table.objects(), 3);
            return w[4] == w[0] && agree(table, g, h, w.set(all, 4)) &&
                   w.set(all, 5).is_subset_of(w.set(all, 1)) &&
                   naive::for_all(w.set(all, 5),
                                  [&](Index m) { return !agree(table, g, h, all.at({m})); });
          }};
}

RANDOM_PROPERTY("dependencies: each valid and complete set passes") = [] {
  const ManyValuedContext table = any_table();
  const Attributes& all = table.attributes();
  const Hand hand;
  Implications valid;
  std::vector<std::string> lines;
  for (const AttributeSet& x : subsets(all)) {
    for (const Index m : ~x) {
      const bool holds = determined_by(table, x).contains(m);
      if (holds ? choose(5) == 4 : choose(16) < 15) continue;
      if (holds) valid.push_back({x, all.at({m})});
      lines.push_back(hand.implication(x, all.at({m})));
    }
  }
  AttributeSet open = all.none();
  for (const AttributeSet& x : subsets(all))
    open |= determined_by(table, x) - naive::closure(valid, x);
  verify_answer(checker::dependencies_task(table),
                hand.page(lines.empty() ? std::vector<std::string>{"none"} : lines),
                open.empty() && valid.size() == lines.size(),
                {two_rows_of(table),
                 {"not all dependencies follow from yours. Hint: what determines _?",
                  CLAIMS(open.contains(w(all, 0)))}});
};

RANDOM_PROPERTY("extra-dependency: each one of the table that the context lacks passes") = [] {
  const ManyValuedContext table = any_table();
  const Attributes& all = table.attributes();
  const Context k = any_context(Objects::numbered(3), all);
  SUPPOSE(naive::exists(subsets(all), [&](const AttributeSet& x) {
    return !determined_by(table, x).is_subset_of(naive::closure(k, x));
  }));
  const checker::Task task = checker::extra_dependency_task(table, k);
  for (const AttributeSet& x : subsets(all)) {
    const AttributeSet y = any_subset(all);
    const bool is_implication = y.is_subset_of(naive::closure(k, x));
    verify_answer(task, {Hand().implication(x, y)},
                  y.is_subset_of(determined_by(table, x)) && !is_implication,
                  {two_rows_of(table),
                   {"_ holds in the context as well",
                    CLAIMS(is_implication && y.is_subset_of(determined_by(table, x)))}});
  }
};

}  // namespace
}  // namespace ordo::testing
