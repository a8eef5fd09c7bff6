#include "ordo/io/poset_file.hpp"

#include <map>

#include <fmt/format.h>

#include "ordo/io/text.hpp"
#include "ordo/relations/paths.hpp"

namespace ordo {
namespace {

struct WrittenChain {
  std::vector<std::string> names;
  std::vector<bool> rises;  // for each sign: "<" rather than ">"
  std::vector<bool> strict;
};

// Reads up to the closing quote, which `at` is left on. A doubled quote stands for itself.
std::optional<std::u32string> read_quoted(const std::u32string& line, Index& at) {
  std::u32string name;
  while (++at < line.size()) {
    if (line[at] == U'"' && line.compare(at, 2, U"\"\"") != 0) return name;
    if (line[at] == U'"') ++at;
    name += line[at];
  }
  return std::nullopt;
}

std::string checked_name(const std::string& file, std::size_t line, const std::string& name,
                         bool quoted) {
  if (name.empty()) throw InputError(file, line, "a sign needs an element on both of its sides");
  if (!quoted && written(name) != name && name.find_first_of(",;") != std::string::npos) {
    throw InputError(file, line,
                     fmt::format("write one element or one chain on a line; if {} is one name, "
                                 "put it in double quotes",
                                 excerpt(name)));
  }
  return name;
}

WrittenChain read_written_chain(const std::string& file, const NumberedLine& line) {
  const std::u32string text = code_points(line.text);
  WrittenChain chain;
  std::u32string name;
  bool quoted = false;
  const auto end_name = [&] {
    chain.names.push_back(checked_name(file, line.number, tidied(utf8(name)), quoted));
    name.clear();
    quoted = false;
  };
  for (Index i = 0; i < text.size() && text[i] != U'#'; ++i) {
    const char32_t c = text[i];
    if (c == U'"' && tidied(utf8(name)).empty()) {
      const auto inside = read_quoted(text, i);
      if (!inside) throw InputError(file, line.number, "a quotation mark is never closed");
      name = *inside;
      quoted = true;
    } else if (text.compare(i, 2, U"->") == 0 || c == U'→') {
      throw InputError(file, line.number, "an arrow does not say which end is lower; write a < b");
    } else if (std::u32string_view(U"<≺⋖≤>≻⋗≥").find(c) != std::u32string_view::npos) {
      end_name();
      const bool or_equal = text.compare(i + 1, 1, U"=") == 0;
      chain.rises.push_back(std::u32string_view(U"<≺⋖≤").find(c) != std::u32string_view::npos);
      chain.strict.push_back(!or_equal && c != U'≤' && c != U'≥');
      if (or_equal) ++i;
    } else {
      name += c;
    }
  }
  if (!chain.names.empty() || !tidied(utf8(name)).empty()) end_name();
  return chain;
}

}  // namespace

void check_element_count(const std::string& file, std::size_t count) {
  if (count > max_elements) {
    throw InputError(file, fmt::format("{} elements is over the limit of {}", count, max_elements));
  }
}

Poset parse_poset(const Document& document) {
  NameCollector names;
  std::map<Pair, std::size_t> line_of_step;
  for (const NumberedLine& line : lines_of(document)) {
    const WrittenChain chain = read_written_chain(document.name, line);
    for (const std::string& name : chain.names) names.add(name);
    for (const Index i : indices(chain.rises.size())) {
      Pair step(names.add(chain.names[i]), names.add(chain.names[i + 1]));
      if (!chain.rises[i]) std::swap(step.first, step.second);
      if (chain.strict[i] || step.first != step.second) line_of_step.emplace(step, line.number);
    }
  }
  const Elements elements(names.names());
  check_element_count(document.name, elements.size());
  Relation less(elements);
  for (const auto& [step, line] : line_of_step) less.insert(step.first, step.second);
  const Decision<Path> acyclic = is_acyclic(less);
  if (acyclic) return Poset::generated_by(less);

  const Path& cycle = acyclic.witness();
  std::size_t closing_line = 0;
  for (const Index i : indices(1, cycle.size())) {
    closing_line = std::max(closing_line, line_of_step.at({cycle[i - 1], cycle[i]}));
  }
  throw InputError(
      document.name, closing_line,
      "this closes the cycle " + to_string(cycle, elements, " < ") + ", and an order has none");
}

std::string format_poset(const Poset& poset) {
  const auto name = [&](Index x) {
    const bool has_sign =
        code_points(poset.name(x)).find_first_of(U"#≺⋖≤≻⋗≥") != std::u32string::npos;
    return has_sign ? in_quotes(poset.name(x)) : written(poset.name(x));
  };
  std::string text;
  for (const Index x : poset.elements()) text += name(x) + '\n';
  for (const auto& [lower, upper] : poset.covers().pairs())
    text += name(lower) + " < " + name(upper) + '\n';
  return text;
}

}  // namespace ordo
