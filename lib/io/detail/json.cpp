#include "ordo/io/detail/json.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "ordo/io/detail/layout_lines.hpp"
#include "ordo/io/limits.hpp"
#include "ordo/io/text.hpp"

namespace ordo::detail {
namespace {

using Json = nlohmann::json;

// A first pass that builds nothing. The library itself would keep the last of two equal keys.
class JsonInspector : public Json::json_sax_t {
 public:
  explicit JsonInspector(const Document& document) : document_(document) {}

  bool null() override { return count(); }
  bool boolean(bool /*value*/) override { return count(); }
  bool number_integer(number_integer_t /*value*/) override { return count(); }
  bool number_unsigned(number_unsigned_t /*value*/) override { return count(); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count(); }
  bool string(string_t& /*value*/) override { return count(); }
  bool binary(binary_t& /*value*/) override { return count(); }
  bool start_object(std::size_t /*size*/) override { return open(); }
  bool start_array(std::size_t /*size*/) override { return open(); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(string_t& key) override {
    constexpr std::size_t most_keys = 1000;
    check_count(document_.name, keys_.back().size() + 1, most_keys, "keys in one object");
    if (keys_.back().insert(key).second) return true;
    throw InputError(document_.name, "has the key " + excerpt(key) + " twice in one object");
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const Json::exception& error) override {
    const std::string_view before = std::string_view(document_.text).substr(0, position - 1);
    throw InputError(document_.name, 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')),
                     cause_of(error));
  }

 private:
  bool count() {
    check_count(document_.name, ++values_, max_table_cells, "values");
    return true;
  }
  bool open() {
    check_nesting(document_.name, keys_.size() + 1);
    keys_.emplace_back();
    return count();
  }
  bool close() {
    keys_.pop_back();
    return true;
  }

  const Document& document_;
  std::vector<std::set<std::string>> keys_;  // of each object or array that is open
  std::size_t values_ = 0;
};

}  // namespace

Json parse_json_object(const Document& document, int newest_format) {
  const Document data = without_wrapping(document);
  JsonInspector inspector(data);
  Json::sax_parse(data.text, &inspector);
  Json json = Json::parse(data.text);
  if (!json.is_object()) throw InputError(data.name, "holds no JSON object, such as { ... }");
  const Json format = json.value("format", Json(1U));
  if (!format.is_number() || format < 1 || (format.is_number_float() && format < newest_format))
    throw InputError(data.name, "its \"format\" must be a whole number, such as 1");
  if (format > newest_format) {
    throw InputError(data.name,
                     fmt::format("format {} is from a newer Ordo; this one reads format {}",
                                 format.dump(), newest_format));
  }
  return json;
}

std::string cause_of(const Json::exception& error) {
  constexpr std::size_t longest = 300;  // it quotes the last token, however long
  const std::string_view what = error.what();
  return printable(what.substr(what.find("] ") + 2, longest));
}

}  // namespace ordo::detail
