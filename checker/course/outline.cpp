#include "checker/course/outline.hpp"

#include <algorithm>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

using Lines = std::vector<OutlineLine>;

OutlineLine with_level(const NumberedLine& line) {
  const std::string text = tidied(line.text);
  const std::size_t level = std::min(text.find_first_not_of('#'), text.size());
  return {line, level, level == 0 ? line.text : tidied(text.substr(level))};
}

// "q2" or "Task 2", as against a mere number or a title, which a subheading may be as well.
bool names_outright(const OutlineLine& line) {
  return line.label && line.label->fits() &&
         (line.label->is_announced || line.label->basis == ExerciseLabel::by_id);
}

// A number or a letter, such as starts the item of a list.
bool is_item_marker(const ExerciseLabel& label) {
  return !label.is_announced && !label.words.empty() &&
         (code_points(label.words).size() == 1 ||
          whole_number(label.words.substr(0, label.words.find_first_of(" ("))) ||
          label.basis != ExerciseLabel::by_id);
}

// One "#" starts a comment, unless the student has used nothing else for the exercises.
std::set<std::string> open_marked_headings(Lines& lines) {
  const bool has_double =
      std::ranges::any_of(lines, [](auto& line) { return line.level > 1 && names_outright(line); });
  std::set<std::string> opened;
  for (OutlineLine& line : lines) {
    if (line.level < (has_double ? 2 : 1) || !line.label) continue;
    if (names_outright(line)) {
      line.role = OutlineLine::heading;
      opened.insert(line.label->id);
    } else if (line.label->is_announced) {
      line.role = OutlineLine::unknown_label;
    }
  }
  return opened;
}

OutlineLine::Role role_of_bare(const OutlineLine& line, const Headings& headings,
                               const std::set<std::string>& marked) {
  const ExerciseLabel& label = *line.label;
  const bool is_alone = label.separator == U'\n';

  if (is_item_marker(label))
    return is_alone && names_outright(line) ? OutlineLine::doubtful : OutlineLine::text;
  if (!label.is_announced && label.separator == 0) return OutlineLine::text;
  const bool is_a_name = headings.inputs.find(case_folded(label.words)) != std::string::npos;
  const bool is_set_off = line.level == 0 && label.separator != 0 && !is_a_name;
  if (!label.fits()) return is_set_off ? OutlineLine::unknown_label : OutlineLine::text;
  if (!label.id.empty() && marked.contains(label.id))
    return is_set_off && label.is_announced ? OutlineLine::doubtful : OutlineLine::text;
  if (is_set_off && (label.is_announced || (label.id.empty() && marked.empty())))
    return OutlineLine::heading;
  if (line.level == 0 && (is_alone || (is_set_off && marked.empty()))) return OutlineLine::bare_id;
  const bool looks_like_one =
      label.is_announced || is_alone || label.separator == U':' || label.separator == U'(';
  return looks_like_one ? OutlineLine::doubtful : OutlineLine::text;
}

// "2. Covers" is a heading beside "Task 1", or where nothing names an exercise outright.
void open_numbered_headings(Lines& lines) {
  std::map<std::size_t, std::size_t> outright, numbered;  // how many there are of each level
  std::set<std::optional<Index>> named;
  for (const OutlineLine& line : lines) {
    if (line.role == OutlineLine::heading || line.role == OutlineLine::bare_id) {
      ++outright[line.level];
      named.insert(line.label->group);
    } else if (line.level > 0 && line.label && line.label->fits()) {
      ++numbered[line.level];
    }
  }
  const auto& counts = outright.empty() ? numbered : outright;
  if (counts.empty()) return;
  const std::size_t level =
      std::ranges::max_element(counts, {}, [](auto& count) { return count.second; })->first;
  for (OutlineLine& line : lines) {
    if (line.level != level || level == 0 || !line.label || line.role != OutlineLine::text)
      continue;
    if (!line.label->fits()) {
      line.role = OutlineLine::unknown_label;
    } else if (!named.contains(line.label->group)) {
      line.role = OutlineLine::heading;
    }
  }
}

bool guess_by_order(Lines& lines, const LabelReader& labels) {
  std::map<std::size_t, std::vector<OutlineLine*>> of_level;
  for (OutlineLine& line : lines) {
    if (line.level > 0) of_level[line.level].push_back(&line);
  }
  for (const auto& [level, found] : of_level) {
    if (found.size() != labels.sheet_size()) continue;
    for (const Index i : indices(found.size())) {
      found[i]->label = labels.at_position(i);
      found[i]->label->words = found[i]->title;
      found[i]->role = OutlineLine::heading;
    }
    return true;
  }
  return false;
}

// The outermost list may be that of the exercises. One that starts afresh is within an answer.
bool guess_by_list_numbers(Lines& lines) {
  const auto indent_of = [](const OutlineLine* item) { return item->title.find_first_not_of(' '); };
  std::vector<OutlineLine*> items;
  for (OutlineLine& line : lines) {
    if (line.label && is_item_marker(*line.label) && line.label->basis != ExerciseLabel::by_title &&
        std::u32string_view(U".)|\n").find(line.label->separator) != std::u32string_view::npos)
      items.push_back(&line);
  }
  if (items.empty()) return false;
  const std::size_t margin = indent_of(*std::ranges::min_element(items, {}, indent_of));
  std::vector<OutlineLine*> outer;
  std::optional<Index> last_inner;
  for (OutlineLine* item : items) {
    if (indent_of(item) > margin + 1 || !item->label->group) continue;
    const Index group = *item->label->group;
    const bool is_next_part = !outer.empty() && group == outer.back()->label->group &&
                              item->label->id > outer.back()->label->id;
    const bool is_inner = !outer.empty() && !is_next_part &&
                          (group <= outer.back()->label->group || last_inner == group - 1);
    last_inner = is_inner ? std::optional(group) : std::nullopt;
    if (!is_inner) outer.push_back(item);
  }
  if (outer.size() < 2) return false;
  for (OutlineLine* item : outer) item->role = OutlineLine::heading;
  return true;
}

Outline::Guess guess_headings(Lines& lines, const Headings& headings, const LabelReader& labels) {
  const auto is_found = [](const OutlineLine& line) {
    return line.role != OutlineLine::text &&
           !(line.role == OutlineLine::doubtful && is_item_marker(*line.label));
  };
  if (!headings.is_sheet || !headings.may_be_part || std::ranges::any_of(lines, is_found))
    return Outline::no_guess;
  if (headings.ids.size() == 1) return Outline::whole_file;
  if (guess_by_order(lines, labels)) return Outline::by_order;
  return guess_by_list_numbers(lines) ? Outline::by_list_numbers : Outline::no_guess;
}

}  // namespace

Outline outline_of(const std::vector<NumberedLine>& lines, const Headings& headings,
                   const LabelReader& labels) {
  Outline outline;
  for (const NumberedLine& line : lines) {
    OutlineLine& added = outline.lines.emplace_back(with_level(line));
    if (!added.title.empty()) added.label = labels.label_of(added.title);
    if (!added.label && added.level > 0) added.label = labels.by_title(added.title);
  }
  const std::set<std::string> marked = open_marked_headings(outline.lines);
  for (OutlineLine& line : outline.lines) {
    if (headings.may_be_part && line.label && line.role == OutlineLine::text)
      line.role = role_of_bare(line, headings, marked);
  }
  open_numbered_headings(outline.lines);
  outline.guess = guess_headings(outline.lines, headings, labels);
  return outline;
}

}  // namespace ordo::checker
