#include "engine/count/lookahead.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <tuple>

namespace ped {
namespace {

/// In a lattice one colour may reach every vertex, but what fails nearly always fails nearby.
constexpr std::size_t max_changes_per_probe = 200;

/// Probing may try this many changes, and so stays linear: some to begin with, some for each
/// vertex, and some more for each change that turns out to be forced.
constexpr long first_tries = 100'000;
constexpr long tries_per_vertex = 40;
constexpr long tries_per_success = 1000;

/// From this mean degree on, a single probe costs far more than a look at the clock.
constexpr long dear_price = 100;

constexpr double not_probed = std::numeric_limits<double>::infinity();

}  // namespace

Lookahead::Lookahead(Propagator& colouring, const StopToken& stop)
    : colouring_(colouring),
      stop_(stop),
      left_(colouring.neighbours().order()),
      queued_(left_.size()),
      seen_(left_.size()) {}

bool Lookahead::near_a_choice(int v) const {
  return colouring_.non_white_neighbours(v) > 0 || !colouring_.may_be_white(v);
}

bool Lookahead::probe_vertex(int v) {
  left_[v] = 0;
  for (const Colours choice : {colour::white, colour::yellow, colour::black}) {
    if (colouring_.decided(v) || (colouring_.colours(v) & choice) == 0) continue;
    if (const auto changes = colouring_.try_out(v, choice, max_changes_per_probe)) {
      left_[v] += 1 / static_cast<double>(*changes);
    } else if (!colouring_.restrict(v, static_cast<Colours>(~choice))) {
      return false;
    }
  }
  return true;
}

bool Lookahead::probe(const Region& vertices, Reach reach) {
  std::vector<int> queue;
  const auto enqueue = [&](int v) {
    if (queued_[v] || colouring_.decided(v)) return;
    queued_[v] = true;
    queue.push_back(v);
  };
  long degrees = 0;
  for (const int v : vertices) {
    degrees += colouring_.neighbours().degree(v);
    left_[v] = not_probed;
    if (reach == Reach::everywhere || near_a_choice(v)) enqueue(v);
  }
  // Tries are priced in steps, so that changing a hub again and again is not cheap.
  const long price = 1 + degrees / std::max(1L, long{std::ssize(vertices)});
  long last_step =
      colouring_.steps() + price * (first_tries + tries_per_vertex * std::ssize(vertices));
  bool consistent = true;
  unsigned steps = 0;

  // NOLINTNEXTLINE(modernize-loop-convert): the queue grows
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const int v = queue[i];
    queued_[v] = false;
    if (!consistent || colouring_.steps() > last_step) continue;
    price > dear_price ? stop_.check() : stop_.check_every_so_often(steps);
    const std::size_t before = colouring_.mark();
    consistent = probe_vertex(v);
    for (std::size_t mark = before; consistent && mark < colouring_.mark(); ++mark) {
      last_step += price * tries_per_success;
      std::ranges::for_each(colouring_.neighbours()[colouring_.changed_at(mark)], enqueue);
    }
  }
  return consistent;
}

std::vector<Region> Lookahead::regions_within(const Region& vertices) {
  std::vector<Region> regions;
  const std::uint64_t first_visit = visit_ + 1;
  std::vector<int> reached;
  for (const int start : vertices) {
    if (!colouring_.active(start)) continue;
    if (seen_[start] < first_visit) {
      regions.emplace_back();
      seen_[start] = ++visit_;
      for (reached.push_back(start); !reached.empty();) {
        const int v = reached.back();
        reached.pop_back();
        for (const int u : colouring_.neighbours()[v]) {
          if (seen_[u] == visit_ || !colouring_.coupled(u, v)) continue;
          seen_[u] = visit_;
          reached.push_back(u);
        }
      }
    }
    regions[seen_[start] - first_visit].push_back(start);
  }
  std::ranges::stable_sort(regions, {}, &Region::size);
  return regions;
}

// Each waiting vertex gets exactly one partner, and a vertex that turns out non-white is the
// partner of all its waiting neighbours. So their number is a sum of such neighbourhoods' sizes.
// This is why most cubes have no perfect code, which branching alone would take ages to find.
bool Lookahead::partners_can_add_up(const Region& region) const {
  const auto waits = [&](int v) { return colouring_.waits_for_partner(v); };
  long divisor = 0;
  for (const int v : region) {
    if (!colouring_.may_be_white(v)) continue;
    divisor = std::gcd(divisor, std::ranges::count_if(colouring_.neighbours()[v], waits));
    if (divisor == 1) return true;
  }
  return divisor == 0 || std::ranges::count_if(region, waits) % divisor == 0;
}

int Lookahead::most_surrounded(const Region& region) const {
  return std::ranges::max(region, {}, [&](int v) {
    int non_white = 0;
    int coupled = 0;
    if (colouring_.decided(v)) return std::pair(-1, -1);
    for (const int u : colouring_.neighbours()[v]) {
      if (!colouring_.coupled(u, v)) continue;
      non_white += colouring_.may_be_white(u) ? 0 : 1;
      ++coupled;
    }
    return std::pair(non_white, coupled);
  });
}

int Lookahead::branching_vertex(const Region& region) const {
  return std::ranges::min(region, {}, [&](int v) {
    return std::tuple(colouring_.decided(v), left_[v], -colouring_.neighbours().degree(v));
  });
}

}  // namespace ped
