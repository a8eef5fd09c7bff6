#include "ordo/io/burmeister.hpp"

#include <fmt/format.h>

#include "ordo/io/cells.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

struct BurmeisterHeader {
  std::size_t objects;
  std::size_t attributes;
  Index end;  // the first line after the counts
};

// With no attributes the rows are empty, so they are not among the lines that count.
std::size_t lines_promised(const BurmeisterHeader& header) {
  return header.objects + header.attributes + (header.attributes > 0 ? header.objects : 0);
}

BurmeisterHeader read_burmeister_header(const std::string& file,
                                        const std::vector<NumberedLine>& lines) {
  if (lines.empty()) throw InputError(file, 1, "the file is empty");
  if (case_folded(lines[0].text) != "b") {
    throw InputError(file, lines[0].number,
                     "a Burmeister file starts with a line \"B\", not " + excerpt(lines[0].text));
  }
  const auto number_at = [&](Index i) {
    return i < lines.size() ? whole_number(lines[i].text) : std::nullopt;
  };
  // The context's name may be absent or be a number itself; the length of the file then decides.
  std::optional<BurmeisterHeader> header;
  for (const Index at : {Index{1}, Index{2}}) {
    if (!number_at(at) || !number_at(at + 1)) continue;
    const BurmeisterHeader candidate{*number_at(at), *number_at(at + 1), at + 2};
    if (!header) header = candidate;
    if (candidate.objects < lines.size() && candidate.attributes < lines.size() &&
        candidate.end + lines_promised(candidate) == lines.size()) {
      return candidate;
    }
  }
  if (!header) {
    throw InputError(file, lines[std::min<Index>(2, lines.size() - 1)].number,
                     "expected the number of objects and then of attributes, each on a line");
  }
  throw InputError(
      file, lines[header->end - 2].number,
      fmt::format("the header promises {} and {}: a name for each, then a row for each "
                  "object. That does not fit the {} after it",
                  counted(header->objects, "object"), counted(header->attributes, "attribute"),
                  counted(lines.size() - header->end, "nonblank line")));
}

AttributeSet read_burmeister_row(const std::string& file, const NumberedLine& line,
                                 const Attributes& attributes, const ReadOptions& options) {
  std::u32string marks = code_points(line.text);
  std::erase(marks, U' ');
  if (marks.size() != attributes.size()) {
    throw InputError(file, line.number,
                     fmt::format("this row has {} for {}", counted(marks.size(), "mark"),
                                 counted(attributes.size(), "attribute")));
  }
  return attributes.where([&](Index m) {
    if (marks[m] == U'X' || marks[m] == U'.') return marks[m] == U'X';
    const std::string mark = utf8(marks.substr(m, 1));
    if (const auto cross = read_mark(mark, options)) return *cross;
    throw InputError(file, line.number,
                     fmt::format("{0} under {1} is neither a cross nor a dot; say which with --yes "
                                 "{0} or --no {0}",
                                 excerpt(mark), excerpt(attributes.name(m))));
  });
}

}  // namespace

Context parse_burmeister(const Document& document, const ReadOptions& options) {
  std::vector<NumberedLine> lines = lines_of(document);
  for (NumberedLine& line : lines) line.text = tidied(line.text);
  std::erase_if(lines, [](const NumberedLine& line) { return line.text.empty(); });
  const BurmeisterHeader header = read_burmeister_header(document.name, lines);
  check_context_size(document.name, header.objects, header.attributes);

  Index next = header.end;
  const auto take_names = [&](std::size_t count, const std::string& noun) {
    std::vector<NumberedLine> names;
    while (names.size() < count) names.push_back(lines[next++]);
    return distinct_names(document.name, names, noun, options);
  };
  const Objects objects(take_names(header.objects, "object"));
  const Attributes attributes(take_names(header.attributes, "attribute"));
  std::vector<AttributeSet> rows(objects.size(), attributes.none());
  for (const Index g : indices(lines.size() - next)) {
    rows[g] = read_burmeister_row(document.name, lines[next + g], attributes, options);
  }
  return {objects, attributes, std::move(rows)};
}

std::string format_burmeister(const Context& context) {
  std::string text =
      fmt::format("B\n\n{}\n{}\n\n", context.objects().size(), context.attributes().size());
  for (const std::string& name : context.objects().names()) text += name + '\n';
  for (const std::string& name : context.attributes().names()) text += name + '\n';
  for (const Index g : context.objects()) {
    for (const Index m : context.attributes()) text += context.has(g, m) ? 'X' : '.';
    text += '\n';
  }
  return text;
}

}  // namespace ordo
