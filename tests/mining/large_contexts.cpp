#include "tests/mining/shaped_contexts.hpp"
#include "tests/mining/twins.hpp"
#include "tests/support/testing.hpp"

// The shapes lead through each form of table, on each instruction set and with several threads.

namespace ordo::testing {
namespace {

// One result equals the printed algorithm's, and all others equal that one, in the same order.
void race(const Twins& twins, const SparseContext& k, std::size_t least) {
  CAPTURE(k.objects().size(), k.attributes().size(), least);
  const Lines first = twins.fast(k, least, {1, tuned::InstructionSet::portable});
  REQUIRE_FALSE(first.empty());
  REQUIRE((sorted(first) == sorted(twins.printed(dense(k), least))));
  std::size_t threads = 1;
  for (const tuned::InstructionSet instructions : tuned::instruction_sets()) {
    CAPTURE(instructions, ++threads);
    REQUIRE((twins.fast(k, least, {threads, instructions}) == first));
  }
}

void race(const Twins& twins, const Shape& shape, std::size_t least) {
  race(twins, shaped_context(shape), least);
}

// No column is rare or full, so none is dropped, and the tables are exactly so wide.
SparseContext context_of_width(std::size_t objects, std::size_t width, std::size_t least) {
  const SparseContext supply =
      shaped_context({20 * width, objects, 0.45 * static_cast<double>(objects)});
  IdLists columns;
  for (Index i = 0; columns.size() < width && i < supply.rows().size(); ++i) {
    const Ids column = supply.rows()[i];
    if (!column.empty() && column.size() >= least && column.size() < objects)
      columns.push_back(column);
  }
  return {Objects::numbered(objects, "g"), Attributes::numbered(width, "m"),
          columns.inverted(objects)};
}

void race_across_words(const Twins& twins, std::size_t objects, std::size_t least) {
  for (const std::size_t width : {63U, 64U, 65U, 128U, 129U, 192U, 193U, 256U, 257U})
    race(twins, context_of_width(objects, width, least), least);
}

// Small contexts along a diagonal, and two columns through most of them. That is too sparse for
// bits, even below those columns, and yet full of implications.
SparseContext islands(Id count) {
  IdLists rows;
  for (Id island = 0; island < count; ++island) {
    const SparseContext small = shaped_context({4, 3, 1.7}, island);
    for (const Index g : small.objects()) {
      std::vector<Id> row;
      for (const Id m : small.rows()[g]) row.push_back(3 * island + m);
      if (rows.size() % 7 > 0) row.push_back(3 * count);
      if (rows.size() % 11 > 0) row.push_back(3 * count + 1);
      rows.push_back(row);
    }
  }
  return {Objects::numbered(rows.size(), "g"), Attributes::numbered(3 * count + 2, "m"), rows};
}

void race_on_sparse(const Twins& twins) {
  race(twins, islands(100), 1);
  race(twins, {700, 260, 1.5, 0, true}, 2);
  race(twins, islands(110), 2);
  race(twins, {300, 14, 6, 5}, 0);
  race(twins, {400, 30, 9, 6}, 40);
}

TEST_CASE("tuned concepts and their count hold on wide, sparse and repetitive contexts") {
  for (const Twins& twins : {concept_twins, count_twins}) {
    race_across_words(twins, 9, 0);
    race_across_words(twins, 9, 1);
    race_across_words(twins, 10, 2);
    race_across_words(twins, 32, 13);
    race_on_sparse(twins);
    race(twins, {400, 300, 2}, 0);
    race(twins, {1500, 900, 3, 0, true}, 2);
    race(twins, {600, 590, 3, 0, true}, 1);
    race(twins, {70, 30, 11}, 0);
  }
}

TEST_CASE("tuned covers and Luxenburger's rules hold on wide, sparse and repetitive contexts") {
  for (const Twins& twins : {lattice_twins, luxenburger_twins(0.3)}) {
    race_across_words(twins, 5, 0);
    race_across_words(twins, 7, 3);
    race_on_sparse(twins);
    race(twins, {140, 130, 1.5}, 0);
  }
}

TEST_CASE("tuned canonical bases hold on wide, sparse and repetitive contexts") {
  race_across_words(canonical_twins, 3, 0);
  race_across_words(canonical_twins, 5, 3);
  race_on_sparse(canonical_twins);
  race(canonical_twins, {50, 24, 11}, 0);  // long enough for several runs
}

TEST_CASE("tuned direct and generator bases hold on wide and repetitive contexts") {
  for (const Twins& twins : {direct_twins, generator_twins}) {
    for (const std::size_t width : {63U, 64U, 65U, 128U, 129U})
      race(twins, context_of_width(2, width, 0), 0);
    race(twins, context_of_width(4, 65, 0), 0);
    race(twins, {300, 14, 6, 5}, 0);
    race(twins, {30, 18, 7}, 0);
  }
}

// Each input is large enough for all the threads to get some of it.
TEST_CASE("tuned algorithms hold when their work is shared", "[threads]") {
  for (const Twins& twins :
       {concept_twins, count_twins, lattice_twins, canonical_twins, luxenburger_twins(0.8)}) {
    race(twins, {44, 22, 11}, 0);
    race(twins, {500, 200, 2, 0, true}, 2);
  }
  race(count_twins, {2000, 900, 4, 0, true}, 2);
}

TEST_CASE("tuned lists of all rules hold on sparse and repetitive contexts") {
  race(all_rules_twins(0.4), {900, 500, 5, 0, true}, 5);
  race(all_rules_twins(0.9), {200, 14, 6, 5}, 20);
}

}  // namespace
}  // namespace ordo::testing
