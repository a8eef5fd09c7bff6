#include "ordo/io/detail/cells.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

#include <fmt/format.h>

#include "ordo/io/text.hpp"

namespace ordo {
namespace {

// A keyboard of emoji puts a selector after ✔, to have it drawn in colour.
std::string plain_mark(const std::string& cell) {
  constexpr std::string_view selector = "\uFE0F";
  return case_folded(cell.ends_with(selector) ? cell.substr(0, cell.size() - selector.size())
                                              : cell);
}

bool is_tick(const std::string& mark) {
  return mark == "✓" || mark == "✔" || mark == "✅" || mark == "☑";
}

bool is_ballot_cross(const std::string& mark) {
  return mark == "✕" || mark == "✗" || mark == "✘" || mark == "✖";
}

}  // namespace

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
  static const std::set<std::string> crosses = {"x",   "×",  "х",      "1",        "1.0",
                                                "1,0", "+",  "true",   "yes",      "wahr",
                                                "ja",  "да", "истина", "$\\times$"};
  static const std::set<std::string> blanks = {"",       ".",    "·",   "0",   "0.0",   "0,0",
                                               "-",      "–",    "—",   "−",   "false", "no",
                                               "falsch", "nein", "нет", "ложь"};
  if (std::ranges::count(options.yes, cell) > 0) return true;
  if (std::ranges::count(options.no, cell) > 0) return false;
  const std::string folded = plain_mark(cell);
  if (blanks.contains(folded)) return false;
  if (crosses.contains(folded) || is_tick(folded) || is_ballot_cross(folded)) return true;
  return std::nullopt;
}

void refuse_opposed_marks(const std::string& file, const MarksInUse& marks,
                          const ReadOptions& options) {
  const auto tick =
      std::ranges::find_if(marks, [](auto& m) { return is_tick(plain_mark(m.first)); });
  if (tick == marks.end()) return;
  const bool has_blank = std::ranges::any_of(
      marks, [&](auto& m) { return !read_mark(m.first, options).value_or(true); });
  for (const auto& [mark, line] : marks) {
    if (std::ranges::count(options.yes, mark) + std::ranges::count(options.no, mark) > 0) continue;
    const std::string plain = plain_mark(mark);
    if (is_ballot_cross(plain) || (!has_blank && (plain == "x" || plain == "×" || plain == "х"))) {
      throw InputError(
          file, line,
          fmt::format("beside {0}, {1} may mean no; say which with --yes {1} or --no {1}",
                      excerpt(tick->first), excerpt(mark)));
    }
  }
}

bool is_heading_of_pairs(const std::string& words) {
  static const std::set<std::string> headings = {"object attribute", "objects attributes",
                                                 "from to", "source target", "lower upper"};
  return headings.contains(case_folded(words));
}

Names distinct_names(const std::string& file, const std::vector<NumberedLine>& names,
                     const std::string& noun, const ReadOptions& options) {
  std::unordered_set<std::string> taken;
  for (const auto& [line, name] : names) {
    if (name.empty()) throw InputError(file, line, fmt::format("one {} has no name", noun));
    taken.insert(name);
  }
  std::map<std::string, std::size_t> copies;
  std::vector<std::string> distinct;
  for (const auto& [line, name] : names) {
    if (taken.size() == names.size() && copies.empty()) {  // no name comes twice
      distinct.push_back(name);
      continue;
    }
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
