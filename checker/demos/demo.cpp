#include "checker/demos/demo.hpp"

#include <cmath>

#include <fmt/format.h>

#include "ordo/io/table.hpp"

namespace ordo::checker {

Experiment run_experiment(Experiment plan,
                          const std::function<std::vector<double>(std::size_t)>& row) {
  for (const std::size_t size : plan.sizes) {
    const std::vector<double> values = row(size);
    require(values.size() == plan.columns.size(), "a row needs a value for each column");
    for (const Index i : indices(values.size())) plan.columns[i].values.push_back(values[i]);
  }
  return plan;
}

std::vector<Demo> demos() {
  std::vector<Demo> all = complexity_demos();
  for (const Demo& demo : fca_demos()) all.push_back(demo);
  return all;
}

std::vector<std::string> broken_bounds(const Experiment& experiment) {
  std::vector<std::string> broken;
  const Column* measured = &experiment.columns.at(0);
  for (const Column& column : experiment.columns) {
    if (column.role == Column::measured) measured = &column;
    for (const Index i : indices(experiment.sizes.size())) {
      const double excess = measured->values[i] - column.values[i];
      if ((column.role == Column::upper_bound && excess > 0) ||
          (column.role == Column::lower_bound && excess < 0)) {
        broken.push_back(fmt::format("{} breaks the bound {} at size {}", measured->name,
                                     column.name, experiment.sizes[i]));
      }
    }
  }
  return broken;
}

std::string as_text(const Experiment& experiment) {
  std::vector<std::vector<std::string>> rows = {{experiment.size_name}};
  for (const std::size_t size : experiment.sizes) rows.push_back({std::to_string(size)});
  for (const auto& [name, role, values] : experiment.columns) {
    const char* const sign = role == Column::upper_bound   ? "≤ "
                             : role == Column::lower_bound ? "≥ "
                                                           : "";
    rows[0].push_back(sign + name);
    for (const Index i : indices(values.size())) {
      rows[i + 1].push_back(
          fmt::format("{:.{}f}", values[i], values[i] == std::floor(values[i]) ? 0 : 1));
    }
  }
  std::string text = format_aligned(rows);
  if (!experiment.remarks.empty()) text += '\n' + experiment.remarks + '\n';
  for (const std::string& breach : broken_bounds(experiment)) text += breach + '\n';
  return text;
}

Plot as_plot(const Experiment& experiment) {
  Plot plot{experiment.size_name, experiment.unit, {}, experiment.logarithmic};
  for (const auto& [name, role, values] : experiment.columns) {
    if (role == Column::note) continue;
    plot.series.push_back({name, {}, role != Column::measured});
    for (const Index i : indices(values.size())) {
      plot.series.back().points.push_back({static_cast<double>(experiment.sizes[i]), values[i]});
    }
  }
  return plot;
}

}  // namespace ordo::checker
