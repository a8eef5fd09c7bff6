#include "ordo/relations/relation.hpp"

#include <algorithm>

namespace ordo {

Relation::Relation(Elements source, Elements target)
    : source_(std::move(source)),
      target_(std::move(target)),
      rows_(source_.size(), target_.none()) {}

Relation Relation::of(const Elements& elements,
                      const std::vector<std::pair<std::string, std::string>>& pairs) {
  Relation relation(elements);
  for (const auto& [a, b] : pairs) relation.insert(elements.index(a), elements.index(b));
  return relation;
}

const Elements& Relation::elements() const {
  require(is_on_one_set(), "the relation must be on one set");
  return source_;
}

std::vector<Pair> Relation::pairs() const {
  std::vector<Pair> pairs;
  for (const Index a : source_) {
    for (const Index b : rows_[a]) pairs.emplace_back(a, b);
  }
  return pairs;
}

std::size_t Relation::size() const {
  std::size_t total = 0;
  for (const ElementSet& row : rows_) total += row.size();
  return total;
}

bool Relation::is_subset_of(const Relation& other) const {
  require(source_ == other.source_ && target_ == other.target_,
          "the relations must be between the same sets");
  return std::ranges::all_of(source_, [&](Index a) { return row(a).is_subset_of(other.row(a)); });
}

std::string to_string(const Relation& relation) {
  std::vector<std::string> pairs;
  for (const auto& [a, b] : relation.pairs()) {
    pairs.push_back('(' + written(relation.source().name(a)) + ", " +
                    written(relation.target().name(b)) + ')');
  }
  return '{' + joined(pairs, ", ") + '}';
}

std::ostream& operator<<(std::ostream& out, const Relation& relation) {
  return out << to_string(relation);
}

}  // namespace ordo
