#include "ordo/fca/many_valued.hpp"

#include <map>
#include <unordered_set>

namespace ordo {

ManyValuedContext::ManyValuedContext(Objects objects, Attributes attributes,
                                     std::vector<std::vector<Value>> rows)
    : objects_(std::move(objects)), attributes_(std::move(attributes)), rows_(std::move(rows)) {
  require(rows_.size() == objects_.size(), "a table needs one row for each object");
  for (const auto& row : rows_)
    require(row.size() == attributes_.size(), "a row needs one cell for each attribute");
}

std::vector<std::string> ManyValuedContext::values_of(Index m) const {
  NameCollector values;
  for (const Index g : objects_) {
    if (value(g, m)) values.add(*value(g, m));
  }
  return values.names().names();
}

Decision<Pair> is_complete(const ManyValuedContext& table) {
  for (const Index g : table.objects()) {
    for (const Index m : table.attributes()) {
      if (!table.value(g, m)) return fails_at(Pair{g, m});
    }
  }
  return holds;
}

Decision<Pair> is_functional_dependency(const ManyValuedContext& table,
                                        const Implication& dependency) {
  const auto values_on = [&](const AttributeSet& attributes, Index g) {
    std::vector<ManyValuedContext::Value> values;
    for (const Index m : attributes) values.push_back(table.value(g, m));
    return values;
  };
  std::map<std::vector<ManyValuedContext::Value>, Index> first_with;
  for (const Index h : table.objects()) {
    const Index g = first_with.emplace(values_on(dependency.premise, h), h).first->second;
    if (values_on(dependency.conclusion, g) != values_on(dependency.conclusion, h))
      return fails_at(Pair{g, h});
  }
  return holds;
}

Context agreement_context(const ManyValuedContext& table) {
  std::vector<std::string> pairs;
  std::vector<AttributeSet> rows;
  for (const Index g : table.objects()) {
    for (const Index h : indices(g + 1, table.objects().size())) {
      pairs.push_back(to_string(table.objects().at({g, h})));
      rows.push_back(table.attributes().where(
          [&](Index m) { return table.value(g, m) == table.value(h, m); }));
    }
  }
  return {Objects(std::move(pairs)), table.attributes(), std::move(rows)};
}

Context distinct_agreements(const ManyValuedContext& table) {
  const std::size_t width = table.attributes().size();
  std::vector<Index>
      codes;  // numbers compare faster than texts, and there are |G|² |M| comparisons
  std::map<ManyValuedContext::Value, Index> code_of;
  for (const Index g : table.objects()) {
    for (const Index m : table.attributes())
      codes.push_back(code_of.emplace(table.value(g, m), code_of.size()).first->second);
  }
  std::unordered_set<std::string> seen;
  std::vector<std::string> rows;
  std::string row(width, '.');
  for (const Index g : table.objects()) {
    for (const Index h : indices(g)) {
      for (const Index m : indices(width))
        row[m] = codes[g * width + m] == codes[h * width + m] ? 'X' : '.';
      if (seen.insert(row).second) rows.push_back(row);
    }
  }
  return Context::of_crosses(Objects::numbered(rows.size()), table.attributes(), rows);
}

ManyValuedContext as_many_valued(const Context& context) {
  std::vector<std::string> names = context.objects().names();
  std::string zero = "0";
  while (context.objects().find(zero)) zero += '0';
  names.insert(names.begin(), zero);
  std::vector rows(names.size(),
                   std::vector<ManyValuedContext::Value>(context.attributes().size(), "×"));
  for (const Index g : context.objects()) {
    for (const Index m : ~context.intent_of(g)) rows[g + 1][m] = std::to_string(g + 1);
  }
  return {Objects(std::move(names)), context.attributes(), std::move(rows)};
}

}  // namespace ordo
