#include <iostream>

#include <ordo/fca/canonical_basis.hpp>
#include <ordo/fca/concept_lattice.hpp>
#include <ordo/io/read.hpp>
#include <ordo/mining/tuned_concepts.hpp>

int main() try {
  const ordo::Context shapes = ordo::read_context("shapes.cxt");
  for (const auto& [extent, intent] : ordo::concepts(shapes)) std::cout << extent << intent << '\n';
  for (const ordo::Implication& rule : ordo::canonical_basis(shapes)) std::cout << rule << '\n';
  std::cout << ordo::tuned::count_concepts(shapes, 2) << " are frequent\n";
} catch (const ordo::InputError& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
