#include "checker/course/headings.hpp"

#include <algorithm>

#include "checker/notation/lexicon.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

constexpr std::string_view announcing_words =
    "exercise ex question task problem prob № задача задачи задачу задаче задание задания заданию "
    "упражнение упражнения упр вопрос вопроса номер";
// These count only beside one of the above: "Solution to Problem No. 2", but not "Answer 2".
constexpr std::string_view linking_words = "answer solution to of for no number ответ решение на к";
constexpr std::string_view part_words = "part пункт часть";
constexpr std::string_view point_words = "point points pt pts mark marks балл балла баллов";

bool is_listed(std::u32string_view word, std::string_view list) {
  return !word.empty() &&
         (' ' + std::string(list) + ' ').find(' ' + case_folded(utf8(word)) + ' ') !=
             std::string::npos;
}

bool is_decimal_digit(char32_t c) { return U'0' <= c && c <= U'9'; }

// Russian letters the parts а, б, в, г, д; its "с" is typed for the Latin one.
char part_letter(char32_t c) {
  constexpr std::u32string_view russian = U"абвгдАБВГД";
  if (russian.find(c) != std::u32string_view::npos) return "abcde"[russian.find(c) % 5];
  if (c == U'с' || c == U'С') return 'c';
  if (U'A' <= c && c <= U'Z') c += U'a' - U'A';
  return U'a' <= c && c <= U'z' ? static_cast<char>(c) : '\0';
}

// "q2b" and "2.б" as a stem and a part; any other name is its own stem.
std::pair<std::string, char> stem_and_part(std::u32string name) {
  const char part = name.empty() ? '\0' : part_letter(name.back());
  std::u32string stem = name.substr(0, name.size() - 1);
  if (stem.ends_with(U'.') || stem.ends_with(U'-') || stem.ends_with(U'_')) stem.pop_back();
  if (part == 0 || stem.empty() || !is_decimal_digit(stem.back())) return {id_key(utf8(name)), 0};
  return {id_key(utf8(stem)), part};
}

// The 2 of "q2" or of "task-2". The book's "4.3" has no number on a sheet.
std::optional<std::size_t> number_in(const std::string& stem) {
  return whole_number(stem.substr(std::min(stem.find_first_of("0123456789"), stem.size())));
}

struct LabelScanner {
  const std::u32string& line;
  Index at = 0;

  char32_t next(Index ahead = 0) const { return at + ahead < line.size() ? line[at + ahead] : 0; }
  bool sees(std::u32string_view signs) const { return signs.find(next()) != signs.npos; }
  void skip(std::u32string_view signs) {
    while (sees(signs)) ++at;
  }

  std::u32string letters() {
    const Index start = at;
    if (next() == U'№') return line.substr(at++, 1);
    while (is_word_character(next()) && !is_decimal_digit(next())) ++at;
    return line.substr(start, at - start);
  }

  std::u32string name() {
    const Index start = at;
    while (is_word_character(next()) || (at > start && sees(U".-_") && is_word_character(next(1))))
      ++at;
    return line.substr(start, at - start);
  }

  // Passes "Task", "Задача №" and their like, if they come next.
  bool announcement() {
    const Index start = at;
    bool is_announced = false;
    for (Index word_start = at;; word_start = at) {
      const std::u32string word = letters();
      if (is_listed(word, announcing_words)) {
        is_announced = true;
      } else if (!is_listed(word, linking_words)) {
        at = is_announced ? word_start : start;
        return is_announced;
      }
      skip(U" .#_-");
    }
  }

  // "(b)", "b)", "b." or "part b"; but not the "b" of "b < c".
  char part() {
    const Index start = at;
    skip(U" ,.");
    const Index word_start = at;
    const bool is_announced = is_listed(letters(), part_words);
    if (!is_announced) at = word_start;
    skip(U" ");
    const bool is_bracketed = next() == U'(';
    if (is_bracketed) ++at;
    const char letter = part_letter(next());
    const char32_t after = next(1);
    const bool is_alone = is_announced ? !is_word_character(after)
                                       : word_start == start + 1 && (after == 0 || after == U'.');
    if (letter == 0 || !(after == U')' || (!is_bracketed && is_alone))) {
      at = start;
      return 0;
    }
    ++at;
    return letter;
  }

  void skip_separators() {
    while (sees(U" *_.:)|—–") || (next() == U'-' && (next(1) == U' ' || next(1) == 0))) ++at;
  }

  // "(4 points)" or "[2 балла]".
  bool points() {
    LabelScanner ahead = *this;
    if (!ahead.sees(U"([")) return false;
    ahead.skip(U"([ 0123456789.,");
    if (!is_listed(ahead.letters(), point_words)) return false;
    ahead.skip(U".)]");
    at = ahead.at;
    return true;
  }
};

std::string words_of(const std::string& text) {
  std::u32string points = code_points(loosest_form(text));
  std::ranges::replace_if(points, std::not_fn(is_word_character), U' ');
  return tidied(utf8(points));
}

// Each space as a plain one. Unlike tidied(), it keeps the width of a gap.
std::u32string with_plain_gaps(const std::string& line) {
  std::u32string points;
  for (const char32_t c : code_points(line)) points += c == U'\t' ? U"  " : std::u32string(1, c);
  std::ranges::replace_if(points, is_space, U' ');
  return points;
}

}  // namespace

std::string id_key(const std::string& id) {
  std::u32string key = code_points(loosest_form(id));
  while (!key.empty() && !is_word_character(key.back())) key.pop_back();
  key.erase(key.begin(), std::ranges::find_if(key, is_word_character));
  return utf8(key);
}

// The first name on a line, after any announcement.
struct LabelReader::Name {
  std::u32string line;
  bool is_announced = false;
  std::string key, stem;
  char part = 0;
  Index end = 0, end_of_part = 0;

  explicit Name(const std::string& text) : line(with_plain_gaps(text)) {
    LabelScanner scanner{line};
    scanner.skip(U" *_|");
    is_announced = scanner.announcement();
    const std::u32string name = scanner.name();
    key = id_key(utf8(name));
    std::tie(stem, part) = stem_and_part(name);
    end = scanner.at;
    if (part == 0) part = scanner.part();
    end_of_part = scanner.at;
  }
};

LabelReader::LabelReader(const Headings& headings) : headings_(headings) {
  for (const std::string& id : headings.ids) add(id, id);
  sheet_size_ = headings.is_sheet ? groups_.size() : 0;
  for (const auto& [alias, id] : headings.aliases) add(alias, id);
  for (const auto& [id, title] : headings.titles) ids_of_title_.emplace(words_of(title), id);
}

void LabelReader::add(const std::string& name, const std::string& id) {
  id_of_key_.emplace(id_key(name), id);
  if (Name(name).key != id_key(name)) longest_odd_id_ = std::max(longest_odd_id_, name.size());
  const auto [stem, part] = stem_and_part(code_points(name));
  const auto [group, is_new] = group_of_stem_.emplace(stem, groups_.size());
  if (is_new) groups_.push_back({stem, {}});
  groups_[group->second].parts.emplace(part, id);
  group_of_id_.emplace(id, group->second);
}

ExerciseLabel LabelReader::in_group(Index group, char part) const {
  const std::map<char, std::string>& parts = groups_[group].parts;
  if (parts.contains(part)) return {parts.at(part), group};
  if (part == 0)
    return {headings_.is_sheet && parts.size() == 1 ? parts.begin()->second : "", group};
  // The sheet has no such part, so the student may be counting the exercises in another way.
  if (!parts.contains(0)) return {};
  return {.id = parts.at(0), .group = group, .is_contested = true};
}

ExerciseLabel LabelReader::at_position(Index group) const {
  ExerciseLabel label = in_group(group, 0);
  label.basis = ExerciseLabel::by_position;
  return label;
}

ExerciseLabel LabelReader::with_rest(ExerciseLabel label, const std::u32string& line,
                                     Index end) const {
  LabelScanner scanner{line, end};
  label.words = tidied(utf8(line.substr(0, end)));
  label.words.erase(0, label.words.find_first_not_of(" *_|"));
  scanner.skip(U"*_");
  const bool is_wide = scanner.at > end || (scanner.next() == U' ' && scanner.next(1) == U' ');
  scanner.skip(U" ");
  if (is_wide) label.separator = U' ';
  if (scanner.sees(U".:)([|—–") || (scanner.next() == U'-' && scanner.next(1) == U' '))
    label.separator = scanner.next();
  scanner.skip_separators();
  if (scanner.points()) scanner.skip_separators();
  label.rest = tidied(utf8(line.substr(scanner.at)));
  if (line.starts_with(U'|') && label.rest.ends_with('|')) label.rest.pop_back();

  constexpr std::ptrdiff_t least_spaces_in_quote = 2;
  const std::string words = words_of(label.rest);
  const auto statement = headings_.statements.find(label.id);
  const bool is_quote = statement != headings_.statements.end() &&
                        std::ranges::count(words, ' ') >= least_spaces_in_quote &&
                        words_of(statement->second).starts_with(words);
  const auto [first, last] = ids_of_title_.equal_range(words);
  if (is_quote || std::any_of(first, last, [&](auto& title) { return title.second == label.id; })) {
    label.rest.clear();
  } else if (first != last && label.basis != ExerciseLabel::by_id) {
    label.is_contested = true;  // the number is that of one exercise, and the title of another
  }
  if (label.rest.empty()) label.separator = U'\n';
  return label;
}

std::optional<ExerciseLabel> LabelReader::by_id(const Name& name) const {
  const auto group = group_of_stem_.find(name.stem);
  const bool has_part = group != group_of_stem_.end() && name.part != 0 &&
                        groups_[group->second].parts.contains(name.part);
  if (id_of_key_.contains(name.key) && !(has_part && name.end_of_part > name.end)) {
    const std::string& id = id_of_key_.at(name.key);
    return with_rest({id, group_of_id_.at(id)}, name.line, name.end);
  }
  if (group == group_of_stem_.end() || (name.part != 0 && !has_part)) return std::nullopt;
  return with_rest(in_group(group->second, name.part), name.line, name.end_of_part);
}

// An id may be several words, or start with a word such as "task".
std::optional<ExerciseLabel> LabelReader::by_words_of_id(const std::string& line) const {
  constexpr std::size_t most_decoration = 4;
  if (longest_odd_id_ == 0) return std::nullopt;
  const std::u32string points = with_plain_gaps(line);
  const Index start = std::min(points.find_first_not_of(U' '), points.size());
  for (Index end = std::min(points.size(), start + longest_odd_id_ + most_decoration); end > 0;
       --end) {
    if (!is_word_character(points[end - 1]) || LabelScanner{points, end - 1}.name().size() > 1)
      continue;
    const auto id = id_of_key_.find(id_key(tidied(utf8(points.substr(0, end)))));
    if (id != id_of_key_.end() && points.find_first_of(U"{([") >= end)
      return with_rest({id->second, group_of_id_.at(id->second)}, points, end);
  }
  return std::nullopt;
}

std::optional<ExerciseLabel> LabelReader::by_number(const Name& name) const {
  const auto number = whole_number(name.stem.substr(name.stem.starts_with('q') ? 1 : 0));
  if (!number || !headings_.is_sheet) return std::nullopt;
  std::vector<Index> numbered;
  for (const Index group : indices(sheet_size_)) {
    if (number_in(groups_[group].stem) == number) numbered.push_back(group);
  }
  const bool is_position = 1 <= *number && *number <= sheet_size_;
  ExerciseLabel label;
  if (!numbered.empty() || is_position)
    label = in_group(numbered.empty() ? *number - 1 : numbered[0], name.part);
  label.basis = numbered.empty() ? ExerciseLabel::by_position : ExerciseLabel::by_number;
  if (numbered.size() > 1 || (!numbered.empty() && is_position && numbered[0] != *number - 1))
    label.is_contested = true;
  return with_rest(label, name.line, name.end_of_part);
}

std::optional<ExerciseLabel> LabelReader::by_title(const std::string& title) const {
  const auto [first, last] = ids_of_title_.equal_range(words_of(title));
  if (first == last ||
      std::any_of(first, last, [id = first->second](auto& entry) { return entry.second != id; }))
    return std::nullopt;
  return ExerciseLabel{
      first->second, group_of_id_.at(first->second), ExerciseLabel::by_title, false, false, U'\n',
      tidied(title)};
}

std::optional<ExerciseLabel> LabelReader::label_at_start(const std::string& line) const {
  const Name name(line);
  std::optional<ExerciseLabel> label = by_words_of_id(line);
  const std::optional<ExerciseLabel> of_name = by_id(name);
  if (of_name && (!label || of_name->words.size() >= label->words.size())) label = of_name;
  if (!label) label = by_number(name);
  if (label) label->is_announced = name.is_announced;
  return label;
}

std::optional<ExerciseLabel> LabelReader::label_of(const std::string& line) const {
  std::optional<ExerciseLabel> label = label_at_start(line);
  // The number that LaTeX or Word puts before "Task 2" says nothing.
  const std::size_t start = std::min(line.find_first_not_of(' '), line.size());
  const std::size_t end = line.find_first_not_of("0123456789.)", start);
  const bool is_book_id =
      label && label->basis == ExerciseLabel::by_id && !whole_number(label->words);
  if (end != std::string::npos && end > start && line[end] == ' ' && !is_book_id) {
    std::optional<ExerciseLabel> inner = label_at_start(line.substr(end));
    if (inner && (inner->is_announced ||
                  (inner->basis == ExerciseLabel::by_id && inner->separator == U'\n' &&
                   inner->words.size() > 1 && !whole_number(inner->words))))
      return inner;
  }
  return label;
}

std::optional<ExerciseLabel> LabelReader::part_of(Index group, const std::string& line) const {
  std::u32string points = with_plain_gaps(line);
  points.erase(0, points.find_first_not_of(U" *_"));
  points.insert(0, U" ");
  LabelScanner scanner{points};
  const char part = scanner.part();
  const bool is_line_of_blocks =
      scanner.at == 2 && points[1] <= U'Z' && scanner.next() != U')';  // "B. So ..."
  if (part == 0 || is_line_of_blocks || !groups_[group].parts.contains(part)) return std::nullopt;
  ExerciseLabel label = in_group(group, part);
  label.basis = ExerciseLabel::by_position;
  return with_rest(label, points, scanner.at + (scanner.next() == U')' ? 1 : 0));
}

}  // namespace ordo::checker
