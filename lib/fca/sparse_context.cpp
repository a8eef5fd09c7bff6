#include "ordo/fca/sparse_context.hpp"

#include <algorithm>
#include <limits>

namespace ordo {
namespace {

IdLists listed_rows(const Context& context) {
  IdLists rows;
  std::vector<Id> row;
  for (const Index g : context.objects()) {
    row.clear();
    for (const Index m : context.intent_of(g)) row.push_back(static_cast<Id>(m));
    rows.push_back(row);
  }
  return rows;
}

}  // namespace

SparseContext::SparseContext(Objects objects, Attributes attributes, IdLists rows)
    : objects_(std::move(objects)),
      attributes_(std::move(attributes)),
      rows_(std::make_shared<const IdLists>(std::move(rows))) {
  require(rows_->size() == objects_.size(), "a context needs one row for each object");
  require(std::max({objects_.size(), attributes_.size(), rows_->total_length()}) <
              std::numeric_limits<Id>::max(),
          "the objects, the attributes and the crosses must each number less than 2^32");
  for (const Index g : objects_) {
    const Ids row = (*rows_)[g];
    require(std::ranges::adjacent_find(row, std::greater_equal()) == row.end() &&
                (row.empty() || row.back() < attributes_.size()),
            "each row must list attributes in increasing order");
  }
}

SparseContext::SparseContext(const Context& context)
    : SparseContext(context.objects(), context.attributes(), listed_rows(context)) {}

Context dense(const SparseContext& context) {
  std::vector<AttributeSet> rows;
  for (const Index g : context.objects())
    rows.push_back(as_set(context.attributes(), context.rows()[g]));
  return {context.objects(), context.attributes(), std::move(rows)};
}

SparseContext transposed(const SparseContext& context) {
  return {Objects(context.attributes()), Attributes(context.objects()),
          context.rows().inverted(context.attributes().size())};
}

}  // namespace ordo
