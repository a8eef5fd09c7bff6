#include "ordo/draw/tables.hpp"

#include <algorithm>

namespace ordo {
namespace {

constexpr double least_cell = 22;

// Long names climb like stairs, each on a line from its column, since text cannot be turned.
void add_column_names(Scene& scene, const Attributes& attributes) {
  const bool all_fit = std::ranges::all_of(attributes.names(), [](const std::string& name) {
    return text_box(name).width <= least_cell;
  });
  for (const Index m : attributes) {
    const std::string& name = attributes.name(m);
    const double x = least_cell * (static_cast<double>(m) + 0.5);
    const double y = all_fit ? 11 : 15 * static_cast<double>(attributes.size() - m) - 4;
    if (!all_fit) scene.strokes.push_back({{x, 0}, {x, y + 5}, Ink::faint});
    scene.texts.push_back(all_fit ? Scene::Text{{x, y}, name, Ink::first}
                                  : text_from({x + 4, y}, name, Ink::first));
    scene.texts.back().italic = true;
  }
}

Scene headed_grid(const Context& context, const std::vector<std::vector<TableCell>>& rows) {
  Scene scene = grid_scene(rows);
  for (const Index g : context.objects()) {
    const std::string& name = context.objects().name(g);
    scene.texts.push_back(text_up_to({-7, -least_cell * (static_cast<double>(g) + 0.5)}, name));
  }
  add_column_names(scene, context.attributes());
  return scene;
}

std::vector<std::vector<TableCell>> cells_of(const Context& context, const std::string& yes,
                                             const std::string& no) {
  std::vector<std::vector<TableCell>> rows(context.objects().size());
  for (const Index g : context.objects()) {
    for (const Index m : context.attributes()) rows[g].push_back({context.has(g, m) ? yes : no});
  }
  return rows;
}

}  // namespace

Scene grid_scene(const std::vector<std::vector<TableCell>>& rows) {
  std::vector<double> widths(rows.empty() ? 0 : rows.front().size(), least_cell);
  std::vector<double> heights(rows.size(), least_cell);
  for (const Index r : indices(rows.size())) {
    require(rows[r].size() == widths.size(), "the rows must be of one length");
    for (const Index c : indices(widths.size())) {
      const Box text = text_box(rows[r][c].text);
      widths[c] = std::max(widths[c], text.width + 12);
      heights[r] = std::max(heights[r], text.height + 8);
    }
  }
  Scene scene;
  Point corner;
  for (const Index r : indices(rows.size())) {
    for (const Index c : indices(widths.size())) {
      const auto& [text, ink] = rows[r][c];
      const double inset = is_accent(ink) ? 2.5 : 0;  // or the next cell would hide its border
      scene.nodes.push_back({.box = {corner + Point{widths[c] / 2, -heights[r] / 2},
                                     widths[c] - inset, heights[r] - inset},
                             .ink = ink,
                             .filled = is_accent(ink),
                             .label = text,
                             .shape = Scene::Shape::rectangle});
      corner.x += widths[c];
    }
    corner = {0, corner.y - heights[r]};
  }
  return scene;
}

Scene cross_table_scene(const Context& context, const std::vector<Concept>& marked) {
  std::vector<std::vector<TableCell>> rows = cells_of(context, "×", "");
  for (const Index k : indices(marked.size())) {
    for (const Index g : marked[k].extent) {
      for (const Index m : marked[k].intent) rows.at(g).at(m).ink = accent(k + 1);
    }
  }
  return headed_grid(context, rows);
}

Scene matrix_scene(const Relation& relation) {
  const Context context = as_context(relation);
  std::vector<std::vector<TableCell>> rows = cells_of(context, "1", "0");
  for (const auto& [a, b] : relation.pairs()) rows[a][b].ink = Ink::first;
  return headed_grid(context, rows);
}

}  // namespace ordo
