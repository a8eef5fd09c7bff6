#include <algorithm>
#include <map>

#include "ordo/io/cells.hpp"
#include "ordo/io/context_formats.hpp"
#include "ordo/io/text.hpp"

namespace ordo {

Context parse_fimi(const Document& document) {
  const std::vector<NumberedLine> lines = lines_of(document);
  if (lines.empty()) throw InputError(document.name, 1, "the file is empty");
  std::vector<Pair> crosses;
  std::map<std::size_t, Index> column_of_item;
  for (const auto& [number, text] : lines) {
    for (const std::string& word : split(tidied(text), ' ')) {
      if (word.empty()) continue;  // a transaction without items
      const std::optional<std::size_t> item = whole_number(word);
      if (!item)
        throw InputError(document.name, number,
                         excerpt(word) + " is no item number; for another format, pass --from");
      column_of_item[*item] = 0;
      crosses.emplace_back(number - 1, *item);
    }
  }
  std::vector<std::string> items;
  for (auto& [item, column] : column_of_item) {
    column = items.size();
    items.push_back(std::to_string(item));
  }
  for (Pair& cross : crosses) cross.second = column_of_item[cross.second];
  return context_of_pairs(document.name, Names::numbered(lines.size()), Names(items), crosses);
}

std::string format_fimi(const Context& context) {
  const auto is_number = [](const std::string& name) {
    return std::to_string(whole_number(name).value_or(0)) == name;
  };
  const bool keep_names = std::ranges::all_of(context.attributes().names(), is_number);
  const Attributes items =
      keep_names ? context.attributes() : Attributes::numbered(context.attributes().size());
  std::string text;
  for (const Index g : context.objects())
    text += joined(names_of(AttributeSet(items, context.intent_of(g))), " ") + '\n';
  return text;
}

}  // namespace ordo
