#include "ordo/core/families.hpp"
#include "tests/support/generators.hpp"
#include "tests/support/naive.hpp"

namespace ordo::testing {
namespace {

static_assert(!std::is_convertible_v<ObjectSet, AttributeSet>);
static_assert(!std::is_convertible_v<Objects, Attributes>);

RANDOM_PROPERTY("Set operations agree with membership, across word boundaries") = [] {
  const Elements all = Elements::numbered(one_of<std::size_t>({0, 1, 63, 64, 65, 129}));
  const ElementSet a = any_subset(all);
  const ElementSet b = any_subset(all);
  const Index bound = choose(all.size() + 2);
  for (const Index i : all) {
    RC_ASSERT((a | b).contains(i) == (a.contains(i) || b.contains(i)));
    RC_ASSERT((a & b).contains(i) == (a.contains(i) && b.contains(i)));
    RC_ASSERT((a - b).contains(i) == (a.contains(i) && !b.contains(i)));
    RC_ASSERT((~a).contains(i) != a.contains(i));
    RC_ASSERT(a.before(bound).contains(i) == (a.contains(i) && i < bound));
  }
  RC_ASSERT(all.at(a.members()) == a);
  RC_ASSERT(a.size() + (~a).size() == all.size());
};

TEST_CASE("Subsets come in lectic order") {
  std::vector<std::string> listed;
  for (const ElementSet& subset : subsets(Elements::lettered(3).named({"a", "c"})))
    listed.push_back(to_string(subset));
  CHECK(listed == std::vector<std::string>{"{}", "{c}", "{a}", "{a, c}"});
  CHECK(count(subsets(Elements())) == 1);
}

TEST_CASE("A broken precondition throws and says which") {
  CHECK_THROWS_WITH(Elements({"a", "b", "a"}), mentions("\"a\" is used twice"));
  CHECK_THROWS_WITH(Elements::lettered(2).named({"z"}), mentions("named \"z\""));
  CHECK_THROWS_WITH(Elements::lettered(2).all() | Elements::lettered(3).all(),
                    mentions("one universe"));
  CHECK_THROWS_WITH(Elements::lettered(2).all().contains(2), mentions("belong"));
  CHECK_THROWS_WITH(Poset::of_chains({{"a", "b", "a"}}),
                    mentions("antisymmetric: a R b and b R a"));
}

TEST_CASE("A name is quoted only where it could be misread") {
  const Elements names = {"No moon", "(a, b)", "a, b", "x<3", "5\" disk"};
  CHECK(to_string(names.all()) == R"({No moon, (a, b), "a, b", "x<3", "5"" disk"})");
  CHECK(Names::lettered(28).name(27) == "ab");
}

}  // namespace
}  // namespace ordo::testing
