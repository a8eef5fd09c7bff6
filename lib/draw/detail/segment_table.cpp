#include "ordo/draw/detail/segment_table.hpp"

namespace ordo {
namespace {

using Lanes = SegmentTable::Lanes;
using Block = SegmentTable::Block;

constexpr std::size_t lane_count = 4;

Lanes in_all_lanes(double value) { return Lanes{} + static_cast<float>(value); }

double sum_of_lanes(Lanes lanes) { return lanes[0] + lanes[1] + lanes[2] + lanes[3]; }

Block block_of(Point from, Point to) {
  const Point along = to - from;
  const double square = along.x * along.x + along.y * along.y;
  return {in_all_lanes(from.x), in_all_lanes(from.y), in_all_lanes(along.x), in_all_lanes(along.y),
          in_all_lanes(square == 0 ? 0 : 1 / square)};
}

// Negative where the ends of `other` lie on opposite sides of the line through `line`.
Lanes straddling(const Block& line, const Block& other) {
  const Lanes start_side = line.dx * (other.y - line.y) - line.dy * (other.x - line.x);
  return start_side * (start_side + line.dx * other.dy - line.dy * other.dx);
}

class GrazeMeter {
 public:
  explicit GrazeMeter(const GrazePrices& prices)
      : inner_(in_all_lanes(prices.radius * prices.radius)),
        outer_(in_all_lanes(prices.comfortable * prices.comfortable)),
        breach_(in_all_lanes(prices.breach)),
        rate_(in_all_lanes(prices.graze) / (outer_ - inner_)) {}

  // A centre beyond the ends of an edge is nearer to another circle, and is priced for that.
  Lanes price(const Block& centre, const Block& edge) const {
    const Lanes x = centre.x - edge.x;
    const Lanes y = centre.y - edge.y;
    const Lanes along = x * edge.dx + y * edge.dy;
    const Lanes across = x * edge.dy - y * edge.dx;
    const Lanes square = across * across * edge.inverse_square;
    const Lanes near = square <= inner_ ? breach_ : rate_ * (outer_ - square);
    const auto beside = (along > 0) & (along < edge.dx * edge.dx + edge.dy * edge.dy);
    return (beside & (square < outer_)) != 0 ? near : Lanes{};
  }

 private:
  Lanes inner_, outer_, breach_, rate_;
};

}  // namespace

SegmentTable::SegmentTable(std::size_t size)
    : blocks_((size + lane_count - 1) / lane_count, block_of({1e6, 1e6}, {1e6, 1e6})) {}

void SegmentTable::set(Index i, Point from, Point to) {
  const Block fresh = block_of(from, to);
  Block& block = blocks_[i / lane_count];
  for (const auto field : {&Block::x, &Block::y, &Block::dx, &Block::dy, &Block::inverse_square})
    (block.*field)[i % lane_count] = (fresh.*field)[0];
}

std::size_t SegmentTable::crossings_with(Point from, Point to) const {
  const Block asked = block_of(from, to);
  Lanes count{};
  for (const Block& block : blocks_) {
    const auto cross = (straddling(asked, block) < 0) & (straddling(block, asked) < 0);
    count += cross != 0 ? in_all_lanes(1) : Lanes{};
  }
  return static_cast<std::size_t>(sum_of_lanes(count));
}

double SegmentTable::grazes_of_centre(Point centre, const GrazePrices& prices) const {
  const GrazeMeter meter(prices);
  const Block asked = block_of(centre, centre);
  Lanes total{};
  for (const Block& block : blocks_) total += meter.price(asked, block);
  return sum_of_lanes(total);
}

double SegmentTable::grazes_of_edge(Point from, Point to, const GrazePrices& prices) const {
  const GrazeMeter meter(prices);
  const Block asked = block_of(from, to);
  Lanes total{};
  for (const Block& block : blocks_) total += meter.price(block, asked);
  return sum_of_lanes(total);
}

}  // namespace ordo
