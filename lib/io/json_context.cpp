#include <fmt/format.h>

#include "ordo/io/context_formats.hpp"
#include "ordo/io/detail/cells.hpp"
#include "ordo/io/detail/json.hpp"
#include "ordo/io/text.hpp"

namespace ordo {

Context parse_json_context(const Document& document, const ReadOptions& options) {
  return detail::read_json(document, 1, [&](const nlohmann::json& json) {
    const auto names_under = [&](const std::string& key, const std::string& noun) {
      std::vector<NumberedLine> names;
      for (const std::string& name : json.at(key).get<std::vector<std::string>>())
        names.push_back({1, tidied(name)});
      return distinct_names(document.name, names, noun, options);
    };
    const Names objects = names_under("objects", "object");
    const Names attributes = names_under("attributes", "attribute");
    const auto& rows = json.at("incidence").get_ref<const nlohmann::json::array_t&>();
    if (rows.size() != objects.size()) {
      throw InputError(document.name,
                       fmt::format("\"incidence\" has {} for {}", counted(rows.size(), "row"),
                                   counted(objects.size(), "object")));
    }
    std::vector<Pair> crosses;
    for (const Index g : objects) {
      for (const nlohmann::json& entry : rows[g].get_ref<const nlohmann::json::array_t&>()) {
        // Positions are not accepted: a row of 0s and 1s would pass for them.
        const auto m =
            entry.is_string() ? attributes.find(tidied(entry.get<std::string>())) : std::nullopt;
        if (!m)
          throw InputError(
              document.name,
              fmt::format("the row of {} has {}, which is not the name of an attribute",
                          excerpt(objects.name(g)), excerpt(entry.dump())));
        crosses.emplace_back(g, *m);
      }
    }
    return context_of_pairs(document.name, objects, attributes, crosses);
  });
}

std::string format_json_context(const Context& context) {
  const auto list = [](const std::vector<std::string>& names) {
    return nlohmann::json(names).dump();
  };
  std::vector<std::string> rows;
  for (const Index g : context.objects())
    rows.push_back("\n    " + list(names_of(context.intent_of(g))));
  return fmt::format(
      "{{\n  \"format\": 1,\n  \"objects\": {},\n  \"attributes\": {},\n  \"incidence\": [{}\n  "
      "]\n}}\n",
      list(context.objects().names()), list(context.attributes().names()), joined(rows, ","));
}

}  // namespace ordo
