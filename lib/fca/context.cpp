#include "ordo/fca/context.hpp"

namespace ordo {
namespace {

template <class Kind>
Universe<Kind> picked(const Universe<Kind>& universe, const std::vector<Index>& members) {
  std::vector<std::string> names;
  for (const Index member : members) names.push_back(universe.name(member));
  return Universe<Kind>(std::move(names));
}

}  // namespace

Context::Context(Objects objects, Attributes attributes, std::vector<AttributeSet> rows)
    : objects_(std::move(objects)),
      attributes_(std::move(attributes)),
      rows_(std::move(rows)),
      columns_(attributes_.size(), objects_.none()) {
  require(rows_.size() == objects_.size(), "a context needs one row for each object");
  for (const Index g : objects_) {
    require(rows_[g].universe() == attributes_, "each row must be a set of these attributes");
    for (const Index m : rows_[g]) columns_[m].insert(g);
  }
}

Context Context::of_crosses(const Objects& objects, const Attributes& attributes,
                            const std::vector<std::string>& rows) {
  require(rows.size() == objects.size(), "a context needs one row for each object");
  for (const std::string& row : rows) {
    require(row.size() == attributes.size() && row.find_first_not_of("X.") == std::string::npos,
            "a row needs an X or a dot for each attribute");
  }
  return where(objects, attributes, [&](Index g, Index m) { return rows[g][m] == 'X'; });
}

AttributeSet Context::prime(const ObjectSet& objects) const {
  require(objects.universe().size() == objects_.size(), "the objects must be this context's");
  AttributeSet shared = attributes_.all();
  for (const Index g : objects) shared &= intent_of(g);
  return shared;
}

ObjectSet Context::prime(const AttributeSet& attributes) const {
  require(attributes.universe().size() == attributes_.size(),
          "the attributes must be this context's");
  ObjectSet owners = objects_.all();
  for (const Index m : attributes) owners &= extent_of(m);
  return owners;
}

Context transposed(const Context& context) {
  return Context::where(Objects(context.attributes()), Attributes(context.objects()),
                        [&](Index m, Index g) { return context.has(g, m); });
}

Context subcontext(const Context& context, const std::vector<Index>& objects,
                   const std::vector<Index>& attributes) {
  return Context::where(picked(context.objects(), objects),
                        picked(context.attributes(), attributes),
                        [&](Index g, Index m) { return context.has(objects[g], attributes[m]); });
}

Relation incidence(const Context& context) {
  return Relation::where(Elements(context.objects()), Elements(context.attributes()),
                         [&](Index g, Index m) { return context.has(g, m); });
}

Context as_context(const Relation& relation) {
  return Context::where(Objects(relation.source()), Attributes(relation.target()),
                        std::cref(relation));
}

std::string to_string(const Context& context) {
  std::vector<std::string> rows;
  for (const Index g : context.objects()) {
    rows.push_back(written(context.objects().name(g)) + ": " + to_string(context.intent_of(g)));
  }
  return (rows.empty() ? "no objects" : joined(rows, "; ")) + " over " +
         to_string(context.attributes().all());
}

std::ostream& operator<<(std::ostream& out, const Context& context) {
  return out << to_string(context);
}

}  // namespace ordo
