#include "tests/mining/twins.hpp"

#include <algorithm>

#include "ordo/fca/close_by_one.hpp"
#include "ordo/fca/concept_lattice.hpp"
#include "ordo/fca/direct_basis.hpp"
#include "ordo/mining/tuned_lattice.hpp"
#include "ordo/mining/tuned_rules.hpp"

namespace ordo::testing {
namespace {

template <class Value>
Lines lines_of(Stream<Value> values) {
  Lines lines;
  for (const Value& value : values) lines.push_back(to_string(value));
  return lines;
}

Lines lines_of(const SparseContext& k, Stream<tuned::ListedConcept> concepts) {
  Lines lines;
  for (const tuned::ListedConcept& pair : concepts) {
    const bool is_sorted =
        std::ranges::is_sorted(pair.extent) && std::ranges::is_sorted(pair.intent);
    lines.push_back(is_sorted ? to_string(tuned::as_concept(k, pair)) : "out of order");
  }
  return lines;
}

Lines lines_of(const SparseContext& k, Stream<tuned::ListedRule> rules) {
  Lines lines;
  for (const tuned::ListedRule& rule : rules) {
    const bool is_sorted =
        std::ranges::is_sorted(rule.premise) && std::ranges::is_sorted(rule.conclusion);
    lines.push_back(is_sorted ? to_string(tuned::as_rule(k, rule)) : "out of order");
  }
  return lines;
}

Lines as_rules(const Context& k, Stream<Implication> basis) {
  Lines lines;
  for (const Implication& implication : basis) lines.push_back(to_string(measured(k, implication)));
  return lines;
}

}  // namespace

Lines sorted(Lines lines) {
  std::ranges::sort(lines);
  return lines;
}

const Twins concept_twins = {
    [](const Context& k, std::size_t least) {
      return lines_of(close_by_one<Attribute>(k, {CboOutput::on_arrival, least, {}}));
    },
    [](const SparseContext& k, std::size_t least, const tuned::Options& options) {
      return lines_of(k, tuned::concepts(k, least, options));
    }};

const Twins count_twins = {
    [](const Context& k, std::size_t least) {
      return Lines{std::to_string(count(concepts(k, least)))};
    },
    [](const SparseContext& k, std::size_t least, const tuned::Options& options) {
      return Lines{std::to_string(tuned::count_concepts(k, least, options))};
    }};

// Each line has its number, so that the order counts too.
const Twins lattice_twins = {
    [](const Context& k, std::size_t least) {
      const ConceptLattice lattice(k, least);
      Lines lines = lines_of(stream_of(lattice.concepts()));
      for (const Index c : indices(lines.size())) lines[c] += std::to_string(c);
      for (const auto& [lower, upper] : lattice.covers())
        lines[lower] += " <" + std::to_string(upper);
      return lines;
    },
    [](const SparseContext& k, std::size_t least, const tuned::Options& options) {
      const tuned::ConceptLattice lattice(k, least, options);
      Lines lines = lines_of(k, lattice.concepts());
      for (const Index c : indices(lines.size())) {
        lines[c] += std::to_string(c);
        for (const Id upper : lattice.upper_neighbours(c)) lines[c] += " <" + std::to_string(upper);
      }
      return lines;
    }};

const Twins canonical_twins = {
    [](const Context& k, std::size_t least) { return lines_of(exact_rules(k, least)); },
    [](const SparseContext& k, std::size_t least, const tuned::Options& options) {
      return lines_of(k, tuned::exact_rules(k, least, options));
    }};

const Twins direct_twins = {
    [](const Context& k, std::size_t /*least*/) { return as_rules(k, direct_basis(k)); },
    [](const SparseContext& k, std::size_t /*least*/, const tuned::Options& options) {
      return lines_of(k, tuned::direct_basis(k, options));
    }};

const Twins generator_twins = {
    [](const Context& k, std::size_t /*least*/) { return as_rules(k, generator_basis(k)); },
    [](const SparseContext& k, std::size_t /*least*/, const tuned::Options& options) {
      return lines_of(k, tuned::generator_basis(k, options));
    }};

Twins luxenburger_twins(double confidence) {
  return {[=](const Context& k, std::size_t least) {
            return lines_of(luxenburger_basis(k, {least, confidence}));
          },
          [=](const SparseContext& k, std::size_t least, const tuned::Options& options) {
            return lines_of(k, tuned::luxenburger_basis(k, {least, confidence}, options));
          }};
}

Twins all_rules_twins(double confidence) {
  return {[=](const Context& k, std::size_t least) {
            return lines_of(all_rules(k, {least, confidence}));
          },
          [=](const SparseContext& k, std::size_t least, const tuned::Options& options) {
            return lines_of(k, tuned::all_rules(k, {least, confidence}, options));
          }};
}

}  // namespace ordo::testing
