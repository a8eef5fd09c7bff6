#include "ordo/io/cells.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "ordo/io/text.hpp"

namespace ordo {

void check_context_size(const std::string& file, std::size_t objects, std::size_t attributes) {
  if (attributes > 0 && objects > max_context_cells / attributes) {
    throw InputError(file, fmt::format("{} rows by {} columns is over the limit of {} cells",
                                       objects, attributes, max_context_cells));
  }
}

Context context_of_pairs(const std::string& file, const Names& objects, const Names& attributes,
                         const std::vector<Pair>& crosses) {
  check_context_size(file, objects.size(), attributes.size());
  std::vector<AttributeSet> rows(objects.size(), Attributes(attributes).none());
  for (const auto& [g, m] : crosses) rows.at(g).insert(m);
  return {Objects(objects), Attributes(attributes), std::move(rows)};
}

std::optional<bool> read_mark(const std::string& cell, const ReadOptions& options) {
  static const std::set<std::string> crosses = {
      "x",   "×",   "х", "✕",    "✗",   "✘",    "✖",  "✓",  "✔",      "1",
      "1.0", "1,0", "+", "true", "yes", "wahr", "ja", "да", "истина", "$\\times$"};
  static const std::set<std::string> blanks = {"",       ".",    "·",   "0",   "0.0",   "0,0",
                                               "-",      "–",    "—",   "−",   "false", "no",
                                               "falsch", "nein", "нет", "ложь"};
  if (std::ranges::count(options.yes, cell) > 0) return true;
  if (std::ranges::count(options.no, cell) > 0) return false;
  const std::string folded = case_folded(cell);
  if (crosses.contains(folded)) return true;
  if (blanks.contains(folded)) return false;
  return std::nullopt;
}

Names distinct_names(const std::string& file, const std::vector<NumberedLine>& names,
                     const std::string& noun, const ReadOptions& options) {
  std::set<std::string> taken;
  for (const auto& [line, name] : names) {
    if (name.empty()) throw InputError(file, line, fmt::format("one {} has no name", noun));
    taken.insert(name);
  }
  std::map<std::string, std::size_t> copies;
  std::vector<std::string> distinct;
  for (const auto& [line, name] : names) {
    std::size_t& copy = ++copies[name];
    if (copy > 1 && !options.number_repeats) {
      throw InputError(file, line,
                       fmt::format("a second {} is named {}; rename it, or pass --number-repeats",
                                   noun, excerpt(name)));
    }
    while (copy > 1 && !taken.insert(fmt::format("{} ({})", name, copy)).second) ++copy;
    distinct.push_back(copy == 1 ? name : fmt::format("{} ({})", name, copy));
  }
  return Names(std::move(distinct));
}

}  // namespace ordo
