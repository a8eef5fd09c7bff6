#include "ordo/io/saved_exploration.hpp"

#include "ordo/io/context_formats.hpp"
#include "ordo/io/detail/json.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

constexpr int exploration_format = 1;

}  // namespace

std::string format_exploration(const Exploration& exploration) {
  auto replies = nlohmann::json::array();
  for (const ExpertReply& reply : exploration.replies()) {
    replies.push_back(
        reply ? nlohmann::json{{"counterexample", reply->name}, {"has", names_of(reply->intent)}}
              : nlohmann::json("yes"));
  }
  const nlohmann::json saved = {
      {"format", exploration_format},
      {"replies", replies},
      {"start", nlohmann::json::parse(format_json_context(exploration.start()))}};
  return saved.dump(2) + '\n';
}

Exploration parse_exploration(const Document& document) {
  return detail::read_json(document, exploration_format, [&](const nlohmann::json& saved) {
    Exploration exploration(parse_json_context({document.name, saved.at("start").dump()}));
    for (const nlohmann::json& entry :
         saved.at("replies").get_ref<const nlohmann::json::array_t&>()) {
      const std::string place = "reply " + std::to_string(exploration.replies().size() + 1);
      try {
        ExpertReply reply;
        if (entry != "yes") {
          std::vector<std::string> names = entry.at("has");
          for (std::string& name : names) name = tidied(name);
          reply = {tidied(entry.at("counterexample").get<std::string>()),
                   exploration.start().attributes().named(names)};
        }
        require(bool(exploration.answer(reply)), "it does not fit its question");
      } catch (const std::invalid_argument& error) {
        throw InputError(document.name, place + " cannot be given: " + error.what());
      }
    }
    return exploration;
  });
}

bool is_saved_exploration(const Document& document) {
  return document.text.find("\"replies\"") != std::string::npos &&
         detail::parse_json_object(document, exploration_format).contains("replies");
}

}  // namespace ordo
