#include "ordo/fca/concept.hpp"

namespace ordo {

Decision<ConceptFault> is_concept(const Context& context, const Concept& pair) {
  for (const Index g : pair.extent) {
    const AttributeSet lacking = pair.intent - context.intent_of(g);
    if (!lacking.empty())
      return fails_at(ConceptFault{ConceptFault::missing_cross, g, lacking.first()});
  }
  const ObjectSet more_objects = context.prime(pair.intent) - pair.extent;
  if (!more_objects.empty()) {
    return fails_at(ConceptFault{ConceptFault::object_left_out, more_objects.first()});
  }
  const AttributeSet more_attributes = context.prime(pair.extent) - pair.intent;
  if (!more_attributes.empty()) {
    return fails_at(ConceptFault{ConceptFault::attribute_left_out, 0, more_attributes.first()});
  }
  return holds;
}

Concept concept_of(const Context& context, const ObjectSet& objects) {
  AttributeSet intent = context.prime(objects);
  return {context.prime(intent), std::move(intent)};
}

Concept concept_of(const Context& context, const AttributeSet& attributes) {
  const ObjectSet extent = context.prime(attributes);
  return {extent, context.prime(extent)};
}

Concept object_concept(const Context& context, Index g) {
  return concept_of(context, context.objects().at({g}));
}

Concept attribute_concept(const Context& context, Index m) {
  return concept_of(context, context.attributes().at({m}));
}

bool is_subconcept(const Concept& a, const Concept& b) { return a.extent.is_subset_of(b.extent); }

Concept meet(const Context& context, const std::vector<Concept>& concepts) {
  ObjectSet common = context.objects().all();
  for (const Concept& c : concepts) common &= c.extent;
  return {common, context.prime(common)};
}

Concept join(const Context& context, const std::vector<Concept>& concepts) {
  AttributeSet common = context.attributes().all();
  for (const Concept& c : concepts) common &= c.intent;
  return {context.prime(common), common};
}

std::string to_string(const Concept& pair) {
  return '(' + to_string(pair.extent) + ", " + to_string(pair.intent) + ')';
}

std::ostream& operator<<(std::ostream& out, const Concept& pair) { return out << to_string(pair); }

}  // namespace ordo
