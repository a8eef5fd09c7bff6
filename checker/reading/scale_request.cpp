#include "checker/reading/scale_request.hpp"

#include <algorithm>

#include "checker/reading/implication_file.hpp"
#include "ordo/io/detail/cells.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

Scale scale_named(const std::string& text) {
  const Names kinds = {"nominal", "ordinal", "interordinal", "dichotomic"};
  const std::size_t colon = text.find(':');
  const std::optional<Index> kind = kinds.find(text.substr(0, colon));
  if (!kind)
    throw InputError("there is no scale " + excerpt(text) + "; choose " +
                     in_words(kinds.names(), "or"));
  return {static_cast<Scale::Kind>(*kind), colon == std::string::npos
                                               ? std::vector<std::string>()
                                               : parse_names(text.substr(colon + 1))};
}

}  // namespace

Context scaled_as_requested(const ManyValuedContext& table,
                            const std::vector<std::string>& requests) {
  const Attributes& columns = table.attributes();
  std::vector<Scale> scales(columns.size());
  AttributeSet others = columns.all();
  for (const std::string& request : requests) {
    const std::size_t equals = request.find('=');
    if (equals == std::string::npos) {
      const Scale scale = scale_named(request);
      for (const Index m : others) scales[m] = scale;
      continue;
    }
    const std::string name = tidied(request.substr(0, equals));
    const std::optional<Index> m = columns.find(name);
    if (!m)
      throw InputError("there is no column " + excerpt(name) + "; the nearest name is " +
                       excerpt(nearest(name, columns.names()).value_or("")));
    scales[*m] = scale_named(request.substr(equals + 1));
    others.erase(*m);
  }
  std::size_t values = 0;
  for (const Index m : columns) values += table.values_of(m).size();
  check_context_size("the scaled table", table.objects().size(), 2 * values);
  try {
    return scaled(table, scales);
  } catch (const std::invalid_argument& misfit) {
    throw InputError(
        misfit.what() +
        std::string("; a column's scale is set as in --scale size=ordinal:small,large"));
  }
}

}  // namespace ordo::checker
