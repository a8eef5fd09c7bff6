#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "checker/notation/glossary.hpp"
#include "checker/reading/clauses.hpp"
#include "checker/tasks/facts.hpp"
#include "checker/tasks/list_marking.hpp"
#include "checker/tasks/task_kind.hpp"
#include "ordo/io/poset_file.hpp"
#include "ordo/io/text.hpp"
#include "ordo/posets/chains.hpp"
#include "ordo/posets/enumeration.hpp"
#include "ordo/posets/order_maps.hpp"

namespace ordo::checker {
namespace {

// What a comma does in "a < b, c": it starts another entry; or it puts c above a too; or it does
// that even between two signs, as in "a < b, c < d".
enum class Comma { parts, fans, layers };

// A line for each two elements of neighbouring layers, with the sign that parts those layers.
std::string covers_between(const std::vector<std::vector<std::string>>& layers,
                           const std::vector<std::string>& signs) {
  std::string text;
  for (const Index i : indices(signs.size())) {
    for (const std::string& left : layers[i]) {
      for (const std::string& right : layers[i + 1])
        text += fmt::format("\n{}{}{}", left, signs[i], right);
    }
  }
  return text;
}

// The stretch between two semicolons as lines of a poset file; nothing if it has a stray word.
std::optional<std::string> covers_in(const Phrase& phrase, Span span, Comma comma) {
  std::vector<std::vector<std::string>> layers(1);
  std::vector<std::string> signs;
  std::set<std::string> names;
  std::string text;
  bool has_repeat = false;
  const auto is_sign = [&](Index i) {
    return i >= span.begin && i < span.end &&
           (phrase[i].kind == Token::less || phrase[i].kind == Token::greater);
  };
  for (const Index i : indices(span.begin, span.end)) {
    const std::string word = !is_sign(i) ? with_latin_look_alikes(phrase[i].text)
                             : phrase[i].kind == Token::less ? "<"
                                                             : ">";
    text += phrase[i].kind == Token::comma ? "\n" : word;
    if (is_sign(i)) {
      signs.push_back(word);
      layers.emplace_back();
    } else if (phrase[i].kind != Token::comma) {
      const bool is_meant = is_short_name(word) || is_sign(i - 1) || is_sign(i + 1);
      if (phrase[i].kind != Token::word || !is_meant ||
          (i > span.begin && phrase[i - 1].kind == Token::word))
        return std::nullopt;
      layers.back().push_back(word);
      has_repeat = !names.insert(word).second || has_repeat;
    }
  }
  const bool fans_out = comma == Comma::layers || (comma == Comma::fans && signs.size() == 1);
  return fans_out && !has_repeat && names.size() <= 12 ? text + covers_between(layers, signs)
                                                       : text;
}

// The position among `types` of the poset on a line. Elements that it does not name are isolated.
// For any other line: {nothing, its size unless it has a cycle, its text}.
Best<Item> read_poset_type(const Phrase& phrase, Span span, const std::vector<Poset>& types,
                           Comma comma) {
  const std::size_t size = types.front().size();
  const bool has_no_covers = is_listed(term_of(phrase.tokens(), span), "antichain none");
  std::string text;
  for (Index begin = span.begin, end = begin; !has_no_covers && end <= span.end; ++end) {
    if (end < span.end && phrase[end].kind != Token::semicolon) continue;
    const std::optional<std::string> part = covers_in(phrase, {begin, end}, comma);
    if (!part) return {};
    text += (begin > span.begin ? "\n" : "") + *part;
    begin = end + 1;
  }
  if (!text.empty() && text.find_first_of("<>\n") == std::string::npos && size > 1)
    return {};  // a lone word is prose
  try {
    const Poset named = parse_poset({"", text});
    if (named.size() > size) return {Item{{}, {named.size()}, NameList(text.begin(), text.end())}};
    const Poset padded = Poset::where(Elements::numbered(size), [&](Index x, Index y) {
      return x == y || (std::max(x, y) < named.size() && named.less(x, y));
    });
    const auto type = std::ranges::find_if(
        types, [&](const Poset& t) { return find_order_isomorphism(padded, t).has_value(); });
    return {Item{{static_cast<Index>(type - types.begin())}}};
  } catch (const InputError& error) {
    return std::string_view(error.what()).find("cycle") == std::string_view::npos
               ? Best<Item>()
               : Best<Item>{Item{{}, {}, NameList(text.begin(), text.end())}};
  }
}

}  // namespace

Task all_posets_task(std::size_t size) {
  if (size < 1 || size > 6) throw InputError("the size must be from 1 to 6");
  const std::vector<Poset> types = all_posets(size);
  std::vector<std::string> solution;
  for (const Poset& type : types) solution.push_back(to_string(type));
  const auto mark = [=](const Item& item, const RightLines&) {
    if (!item[0].empty()) return std::vector{Mark{Mark::right, solution[item[0][0]]}};
    const std::string reason = item[1].empty()
                                   ? "this has a cycle, so it is no order"
                                   : fmt::format("this has {} elements, not {}", item[1][0], size);
    return std::vector{
        Mark{Mark::wrong, std::string(item[2].begin(), item[2].end()), "not-such-a-poset", reason}};
  };
  const auto hint = [=](const RightLines& found) {
    const Poset& missing = *std::ranges::find_if(
        types, [&](const Poset& type) { return !found.contains(to_string(type)); });
    return fmt::format("look for one with {} and a longest chain of {}",
                       counted(missing.covers().size(), "cover"),
                       counted(height(missing), "element"));
  };
  const auto task_with = [&](Comma comma) {
    const Grammar grammar{"the covers of a poset on one line, written a < b, a < c; d",
                          "",
                          {},
                          [=](const Phrase& phrase, Span span) {
                            return read_poset_type(phrase, span, types, comma);
                          },
                          [=](const Item& item) {
                            return item[0].empty() ? tidied(text_of({item[2]}))
                                                   : solution[item[0][0]];
                          },
                          [](const Phrase&, Span) { return std::vector<Slot>(); }};
    return list_task(
        {"poset", {grammar, Form::list, "*", facts_of(World())}, types.size(), 0, mark, hint},
        solution);
  };
  Task task = task_with(Comma::parts);
  // A student keeps to one use of the comma, and the whole list shows which.
  task.judge = [plain = task.judge,
                others = std::vector{task_with(Comma::fans), task_with(Comma::layers)}](
                   const Answer& answer) {
    Judgement best = plain(answer);
    for (const Task& other : others) {
      if (best.credit == 1) break;
      if (Judgement next = other.judge(answer); next.credit > best.credit) best = std::move(next);
    }
    return best;
  };
  task.guide =
      "Write each poset on a line, as its covers, and after a semicolon any element that has "
      "none:\n"
      "a < b, a < c; d. Isomorphic posets count as one.";
  return task;
}

std::vector<TaskKind> all_posets_kinds() {
  return {{"all-posets",
           [](const TomlSection& keys) {
             return fmt::format("List all posets of {} elements, up to isomorphism.",
                                keys.optional_number("size").value_or(0));
           },
           [](Setting& s) { return all_posets_task(s.whole("size").value_or(0)); }}};
}

}  // namespace ordo::checker
