#include "checker/cli/algorithm_choice.hpp"

#include "ordo/io/table.hpp"

namespace ordo::cli {

std::string algorithm_key(const std::string& name) {
  std::string key = case_folded(name);
  std::erase_if(key, [](char c) { return c == '-' || c == '_' || c == ' '; });
  return key;
}

void print_trace(const checker::TraceRow& header, ListingOptions options,
                 const std::function<void(const checker::TraceSink&)>& job) {
  constexpr std::size_t rows_by_default = 1000;  // the table is held until its widths are known
  struct Enough {};
  if (!options.count) options.limit = options.limit.value_or(rows_by_default);
  Listing listing("step", options);
  std::vector<checker::TraceRow> rows = {header};
  try {
    job([&](checker::TraceRow row) {
      if (!listing.admit()) throw Enough();
      if (!options.count) rows.push_back(std::move(row));
    });
  } catch (const Enough&) {  // the listing says that it was cut short
  }
  if (!options.count) listing.print_lines(format_aligned(rows));
  listing.finish();
}

}  // namespace ordo::cli
