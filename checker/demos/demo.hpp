#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ordo/draw/plot.hpp"

namespace ordo::checker {

/// One quantity at each size: measured, or the bound that is claimed for the column before it.
struct Column {
  enum Role {
    measured,
    upper_bound,  ///< no value of the last measured column may be above it
    lower_bound,
    note,  ///< in the table, and not in the plot
  };
  std::string name;
  Role role = measured;
  std::vector<double> values = {};
};

struct Experiment {
  std::string size_name;  ///< what the first column counts
  std::string unit;       ///< what the others count
  std::vector<std::size_t> sizes;
  std::vector<Column> columns;
  bool logarithmic = false;
  std::string remarks = {};
};

/// Fills in the columns: `row` gives one value for each, at each size.
Experiment run_experiment(Experiment plan,
                          const std::function<std::vector<double>(std::size_t)>& row);

/// A demo counts steps and never seconds, so it gives the same result on every run.
struct Demo {
  std::string name;
  std::string summary;
  std::function<Experiment()> run;
};

/// All demos in the order of the book, and those of chapters 2 and 6. None is run yet, so O(1).
std::vector<Demo> demos();
std::vector<Demo> complexity_demos();
std::vector<Demo> fca_demos();

/// The claimed bounds that the measurements break, in words. These three are linear in the table.
std::vector<std::string> broken_bounds(const Experiment& experiment);
std::string as_text(const Experiment& experiment);
Plot as_plot(const Experiment& experiment);

/// Numbers as doubles, for a row.
template <class... Numbers>
std::vector<double> row_of(Numbers... numbers) {
  return {static_cast<double>(numbers)...};
}

}  // namespace ordo::checker
