#include "ordo/io/detail/dot_survey.hpp"

#include <algorithm>
#include <set>

#include "ordo/io/detail/layout_lines.hpp"
#include "ordo/io/limits.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

constexpr std::size_t max_dot_bytes = 4 * mebibyte;
constexpr std::size_t max_dot_edges = 500'000;
constexpr std::size_t max_dot_attributes = 100;  // Graphviz keeps each for every vertex or edge

bool is_in_dot_word(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 0x80 || std::isalnum(byte) != 0 || c == '_' || c == '.';
}

// Each of these is the length of what starts the text, or npos if that is never closed.
std::size_t length_of_dot_string(std::string_view text) {
  for (std::size_t i = 1; i < text.size(); i += text[i] == '\\' ? 2 : 1) {
    if (text[i] == '"') return i + 1;
  }
  return text.npos;
}

std::size_t length_of_dot_html(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '<') ++depth;
    if (text[i] == '>' && --depth == 0) return i + 1;
  }
  return text.npos;
}

std::size_t length_of_dot_token(std::string_view text) {
  if (text[0] == '"') return length_of_dot_string(text);
  if (text[0] == '<') return length_of_dot_html(text);
  if (text.starts_with("/*"))
    return text.find("*/", 2) == text.npos ? text.npos : text.find("*/", 2) + 2;
  if (text.starts_with("//") || text[0] == '#') return std::min(text.find('\n'), text.size());
  if (text.starts_with("->") || text.starts_with("--")) return 2;
  return std::max<std::size_t>(
      1, static_cast<std::size_t>(std::ranges::find_if_not(text, is_in_dot_word) - text.begin()));
}

// "{a b c} -> {d e f}" and "a, b, c -> d, e, f" are nine edges each, so a small file can ask for
// billions. This counts them from above.
class DotSurvey {
 public:
  explicit DotSurvey(const std::string& file) : file_(file) {}

  void see(std::string_view token) {
    if (has_ended_ && token != ";")
      throw InputError(
          file_, "goes on after its graph, at " + excerpt(token) + "; keep one graph in a file");
    if (token == "=") {
      attributes_.insert(previous_);
      check_count(file_, attributes_.size(), max_dot_attributes, "different attributes");
    } else if (token == "[" || token == "]") {
      is_in_list_ = token == "[";
    } else if (!is_in_list_) {
      see_statement(token);
    }
    previous_ = token;
  }

 private:
  struct Block {
    std::size_t words_before = 0;
    bool is_named = false;  // a name may call up the vertices of an earlier subgraph
    std::size_t tails = 0;  // the size of the operand before the last "->"
    std::size_t operand = 0;
  };

  void see_statement(std::string_view token) {
    Block& block = blocks_.back();
    if (token == "{") {
      check_nesting(file_, blocks_.size());
      blocks_.push_back({words_, after_keyword_ == 2});
      after_keyword_ = 0;
    } else if (token == "}" && blocks_.size() > 1) {
      const std::size_t size = words_ - (block.is_named ? 0 : block.words_before);
      blocks_.pop_back();
      has_ended_ = blocks_.size() == 1;
      add_operand(size, false);
    } else if (token == "->" || token == "--") {
      block.tails = std::exchange(block.operand, 0);
    } else if (token[0] == '"' || token[0] == '<' || is_in_dot_word(token[0])) {
      see_word(token);
    }
  }

  void see_word(std::string_view word) {
    if (previous_ == ":" || previous_ == "+") return;  // a port, or the rest of a text
    ++words_;
    if (after_keyword_ > 0 || case_folded(word) == "subgraph") {
      ++after_keyword_;
    } else {
      add_operand(1, previous_ == ",");
    }
  }

  void add_operand(std::size_t size, bool continues) {
    Block& block = blocks_.back();
    if (!continues && block.operand > 0) block.tails = 0;  // a new statement
    block.operand = size + (continues ? block.operand : 0);
    edges_ += block.tails * size;
    check_count(file_, edges_, max_dot_edges, "edges");
  }

  const std::string& file_;
  std::vector<Block> blocks_ = {Block()};
  std::set<std::string_view> attributes_;
  std::string_view previous_;
  std::size_t words_ = 0;
  std::size_t edges_ = 0;
  std::size_t after_keyword_ = 0;  // 1 after "subgraph", and 2 after its name
  bool is_in_list_ = false;
  bool has_ended_ = false;
};

}  // namespace

void survey_dot(const Document& document) {
  check_bytes(document.name, document.text.size(), max_dot_bytes);
  check_line_lengths(document);
  DotSurvey survey(document.name);
  for (std::string_view rest = document.text; !rest.empty();) {
    const std::size_t length = length_of_dot_token(rest);
    if (length == rest.npos) {
      const auto line = 1 + std::count(document.text.data(), rest.data(), '\n');
      throw InputError(document.name, static_cast<std::size_t>(line),
                       excerpt(rest.substr(0, 1)) + " is never closed");
    }
    const std::string_view token = rest.substr(0, length);
    const bool is_comment = token[0] == '#' || (token[0] == '/' && length > 1);
    if (!is_comment && std::isspace(static_cast<unsigned char>(token[0])) == 0) survey.see(token);
    rest.remove_prefix(length);
  }
}

}  // namespace ordo
