#include "chapters/examples.hpp"

#include "ordo/fca/armstrong.hpp"
#include "ordo/fca/basic_theorem.hpp"
#include "ordo/fca/canonical_basis.hpp"
#include "ordo/fca/direct_basis.hpp"
#include "ordo/fca/exploration.hpp"
#include "ordo/fca/many_valued.hpp"
#include "ordo/fca/preprocessing.hpp"
#include "ordo/fca/standard_contexts.hpp"
#include "ordo/lattices/standard_lattices.hpp"

namespace ordo::examples {

EXAMPLE(shapes, "Example 5.1") {
  for (const auto& [extent, intent] : concepts(shapes_context())) say(extent, " ", intent);
}

EXAMPLE(primes, "Example 5.2") {
  const Context shapes = shapes_context();
  const ObjectSet rectangle = shapes.objects().named({"3"});
  say("{3}′ = ", shapes.prime(rectangle));
  say("{3}″ = ", shapes.closure(rectangle));
}

EXAMPLE(standard, "Section 5.4") {
  const Context context = standard_context(pentagon());
  say(context);
  say(count(concepts(context)), " concepts");
}

EXAMPLE(reducible, "Example 5.3") {
  const Context context = Context::of_crosses(Objects::numbered(4, "g"), {"mi", "mj", "mk"},
                                              {"X..", "XXX", "XXX", ".X."});
  say("reducible: ", reducible_attributes(context));
  say("reduced: ", reduced(context));
  say("down arrows: ", down_arrows(reduced(context)));
}

EXAMPLE(armstrong, "Section 5.6") {
  const Context shapes = shapes_context();
  const Implication goal = {shapes.attributes().named({"a", "b"}),
                            shapes.attributes().named({"c", "d"})};
  std::cout << to_string(derive(canonical_basis(shapes), goal).value());
}

EXAMPLE(three_bases, "Example 5.4") {
  const Context shapes = shapes_context();
  for (const Implication& i : generator_basis(shapes)) say("generator: ", i);
  for (const Implication& i : direct_basis(shapes)) say("direct:    ", i);
  for (const Implication& i : canonical_basis(shapes)) say("canonical: ", i);
}

EXAMPLE(exploring, "Section 5.8") {
  const Context numbers = numbers_context(100);  // all that this expert knows
  const Context start = subcontext(numbers, {0, 1, 2, 3}, index_list(5));
  explore(start, [&](const Implication& question) -> ExpertReply {
    const Decision<Index> valid = is_valid(numbers, question);
    say(question, "? ", valid ? "yes" : "no, " + numbers.objects().name(valid.witness()));
    if (valid) return std::nullopt;
    return Counterexample{numbers.objects().name(valid.witness()),
                          numbers.intent_of(valid.witness())};
  });
}

EXAMPLE(dependencies, "Example 5.5") {
  const Context context = Context::of_crosses(Objects::numbered(4), Attributes::lettered(4),
                                              {"XX..", "X.X.", ".X.X", "X.X."});
  const ManyValuedContext table = as_many_valued(context);
  for (const Index g : table.objects()) {
    std::vector<std::string> cells;
    for (const Index m : table.attributes()) cells.push_back(table.value(g, m).value());
    say(table.objects().name(g), " | ", joined(cells, " "));
  }
  say("the same basis: ", canonical_basis(agreement_context(table)) == canonical_basis(context));
}

}  // namespace ordo::examples
