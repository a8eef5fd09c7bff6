#include "checker/course/question.hpp"

#include <map>

#include <fmt/format.h>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

const std::map<std::string, std::string>& fixed_statements() {
  static const std::map<std::string, std::string> statements = {
      {"antichain", "Find a largest antichain of this poset."},
      {"blocks", "Make a proof out of these lines. Not all of them need belong."},
      {"canonical-basis", "Find the canonical (Duquenne–Guigues) basis of this context."},
      {"chain-partition", "Split this poset into as few chains as possible."},
      {"classes", "List the classes of this tolerance."},
      {"cliques", "List the maximal cliques of this graph."},
      {"concepts", "List all formal concepts of this context."},
      {"covers", "List the covering pairs of this order. A cross means row ≤ column."},
      {"dependencies", "Find the canonical basis of the functional dependencies of this table."},
      {"derivation", "Derive the last implication from the others by Armstrong's rules."},
      {"diagram", "Draw the diagram of this poset, by giving each element its coordinates."},
      {"direct-basis", "Find the direct basis of this context: the one of proper premises."},
      {"extra-dependency",
       "Give a functional dependency of the first table that is no implication of the context "
       "below it."},
      {"generator-basis", "Find the basis of minimal generators of this context."},
      {"ideals", "List all order ideals of this poset."},
      {"linear-extension", "Give a linear extension of this poset, the least element first."},
      {"meets-and-joins", "Find these meets and joins, or say that there is none."},
      {"next-closure-trace", "Run NextClosure on this context, and list each test that it makes."},
      {"pentagon-or-diamond", "Find a sublattice of this lattice that is a pentagon or a diamond."},
      {"properties",
       "Is this relation reflexive, antireflexive, symmetric, asymmetric, antisymmetric, "
       "transitive, linear? Where it is not, name the elements that show it."},
      {"reduction", "Reduce this context."},
      {"scaling", "Scale this table."},
  };
  return statements;
}

std::string as_braced_set(const std::string& text) {
  return text.starts_with('{') ? text : '{' + text + '}';
}

std::string statement_of_prime(const TomlSection& keys, bool twice) {
  const std::string side = keys.has("objects") ? "objects" : "attributes";
  return fmt::format("For the set of {} X = {} of this context, find {}.", side,
                     as_braced_set(keys.text(side)), twice ? "X″" : "X′");
}

std::string statement_of_example(const TomlSection& keys) {
  std::vector<std::string> wanted = keys.texts("has");
  for (const std::string& property : keys.texts("lacks")) wanted.push_back("not " + property);
  return fmt::format("Give an example. Kind: {}. It must be: {}.", keys.text("of"),
                     joined(wanted, "; "));
}

}  // namespace

std::string usual_statement(const TomlSection& exercise) {
  const std::string task = exercise.text("task");
  const auto text = [&](const char* key, const char* otherwise = "") {
    return exercise.optional_text(key).value_or(otherwise);
  };
  const auto number = [&](const char* key, double otherwise = 0) {
    return exercise.optional_number(key).value_or(otherwise);
  };
  if (fixed_statements().contains(task)) return fixed_statements().at(task);
  if (task == "prime" || task == "closure") return statement_of_prime(exercise, task == "closure");
  if (task == "example") return statement_of_example(exercise);
  if (task == "proof") return "Write a proof.";
  if (task == "operation") return "List the pairs of " + text("of") + '.';
  if (task == "values") return "Find elements of this lattice with " + text("where") + '.';
  if (task == "all-posets")
    return fmt::format("List all posets of {} elements, up to isomorphism.", number("size"));
  if (task == "irreducibles")
    return fmt::format("Find the {}-irreducible elements of this lattice.", text("of", "join"));
  if (task == "cbo-trace") {
    return fmt::format("Run Close by One {} on this context, and list each test that it makes.",
                       text("direction", "bottom-up"));
  }
  if (task == "linclosure-trace") {
    return fmt::format("Trace LinClosure on {} with these implications.",
                       as_braced_set(text("attributes")));
  }
  if (task == "realizer") {
    return exercise.has("orders")
               ? fmt::format("Realize this poset by {} different linear orders.", number("orders"))
               : "Realize this poset by as few linear orders as possible.";
  }
  if (task == "rules") {
    return fmt::format(
        "List the association rules of this context with a support of at least {} objects and a "
        "confidence of at least {}.",
        number("min_support", 1), number("min_confidence"));
  }
  return "";
}

}  // namespace ordo::checker
