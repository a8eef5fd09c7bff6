#include "ordo/io/saved_exploration.hpp"

#include "ordo/io/context_formats.hpp"
#include "ordo/io/json.hpp"

namespace ordo {

std::string format_exploration(const Exploration& exploration) {
  auto replies = nlohmann::json::array();
  for (const Reply& reply : exploration.replies()) {
    replies.push_back(
        reply ? nlohmann::json{{"counterexample", reply->name}, {"has", names_of(reply->intent)}}
              : nlohmann::json("yes"));
  }
  const nlohmann::json saved = {
      {"format", 1},
      {"replies", replies},
      {"start", nlohmann::json::parse(format_json_context(exploration.start()))}};
  return saved.dump(2) + '\n';
}

Exploration parse_exploration(const Document& document) {
  return detail::read_json(document, 1, [&](const nlohmann::json& saved) {
    Exploration exploration(parse_json_context({document.name, saved.at("start").dump()}));
    for (const nlohmann::json& entry : saved.at("replies")) {
      const std::string place = "reply " + std::to_string(exploration.replies().size() + 1);
      try {
        Reply reply;
        if (entry != "yes")
          reply = {entry.at("counterexample"),
                   exploration.start().attributes().named(entry.at("has"))};
        require(bool(exploration.answer(reply)), "it does not fit its question");
      } catch (const std::invalid_argument& error) {
        throw InputError(document.name, place + " cannot be given: " + error.what());
      }
    }
    return exploration;
  });
}

bool is_saved_exploration(const Document& document) {
  return document.text.starts_with('{') && document.text.find("\"replies\":") != std::string::npos;
}

}  // namespace ordo
