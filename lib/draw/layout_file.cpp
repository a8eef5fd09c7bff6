#include "ordo/draw/layout_file.hpp"

#include <cmath>

#include <fmt/format.h>

#include "ordo/draw/hasse.hpp"
#include "ordo/io/detail/json.hpp"
#include "ordo/io/text.hpp"

namespace ordo {
namespace {

constexpr int layout_format = 1;

std::string json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string json_place(Point at) {
  const auto rounded = [](double value) { return std::round(100 * value) / 100 + 0.0; };  // no -0
  return fmt::format(R"("x": {}, "y": {})", rounded(at.x), rounded(at.y));
}

std::string json_lines(const std::vector<std::string>& entries) {
  return entries.empty() ? "[]" : "[\n    " + joined(entries, ",\n    ") + "\n  ]";
}

Point read_centre(const nlohmann::json& node, Index position, const std::string& file) {
  const auto coordinate = [&](const char* axis) {
    constexpr double farthest = 100'000;
    if (!node.contains(axis) || !node[axis].is_number() ||
        std::abs(node[axis].get<double>()) > farthest) {
      throw InputError(file, fmt::format(R"(node {0} needs a number "{1}" between -{2} and {2})",
                                         position, axis, farthest));
    }
    return node[axis].get<double>();
  };
  return {coordinate("x"), coordinate("y")};
}

// A name may occur twice, as in a bipartite graph; its first free place is then taken.
Index free_place(const std::string& name, const std::vector<std::string>& names,
                 const std::vector<bool>& placed, const std::string& file) {
  for (const Index i : indices(names.size())) {
    if (names[i] == name && !placed[i]) return i;
  }
  for (const Index i : indices(names.size())) {
    if (tidied(names[i]) == tidied(name) && !placed[i]) return i;
  }
  const bool is_known = std::ranges::count(names, name) > 0;
  throw InputError(file, is_known ? "places " + excerpt(name) + " twice"
                                  : "places " + excerpt(name) + ", which is not in this picture");
}

// Positions typed by hand are often small whole numbers, where points would hide one another.
std::vector<Point> in_points(std::vector<Point> centres) {
  constexpr double grid_step = 48;
  const Box bounds = bounds_of(centres);
  const double larger_side = std::max(bounds.width, bounds.height);
  if (larger_side >= std::max(20.0, 2 * static_cast<double>(centres.size()))) return centres;
  for (Point& centre : centres) centre = grid_step * centre;
  return centres;
}

}  // namespace

std::string format_layout(const Scene& scene) {
  const Diagram diagram = diagram_of(scene);
  std::vector<std::string> nodes, edges, labels;
  for (const Scene::Node& node : scene.nodes) {
    nodes.push_back(fmt::format(R"({{{}, "name": {}}})", json_place(node.box.centre),
                                json_string(name_of(node))));
  }
  for (const auto& [lower, upper] : diagram.edges)
    edges.push_back(fmt::format("[{}, {}]", lower, upper));
  for (const Scene::Text& text : scene.texts) {
    const Box box = text_box(text.text);
    labels.push_back(fmt::format(R"({{{}, "width": {:.1f}, "height": {:.1f}, "text": {}}})",
                                 json_place(text.centre), box.width, box.height,
                                 json_string(text.text)));
  }
  return fmt::format(
      "{{\n  \"format\": {},\n  \"radius\": {},\n  \"nodes\": {},\n  \"edges\": [{}],\n"
      "  \"labels\": {}\n}}\n",
      layout_format, std::round(100 * diagram.radius) / 100, json_lines(nodes), joined(edges, ", "),
      json_lines(labels));
}

std::vector<Point> parse_layout(const Document& document, const std::vector<std::string>& names) {
  return detail::read_json(document, layout_format, [&](const nlohmann::json& json) {
    if (!json.contains("nodes") || !json["nodes"].is_array())
      throw InputError(document.name, "has no list of \"nodes\"");
    const nlohmann::json& nodes = json["nodes"];
    if (nodes.size() != names.size()) {
      throw InputError(document.name, fmt::format("places {}, and this picture has {}",
                                                  counted(nodes.size(), "node"), names.size()));
    }
    std::vector<Point> centres(names.size());
    std::vector<bool> placed(names.size());
    for (const Index i : indices(names.size())) {
      const Point centre = read_centre(nodes[i], i, document.name);
      const Index place =
          free_place(nodes[i].value("name", names[i]), names, placed, document.name);
      centres[place] = centre;
      placed[place] = true;
    }
    return in_points(centres);
  });
}

}  // namespace ordo
