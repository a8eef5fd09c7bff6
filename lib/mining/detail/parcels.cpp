#include "ordo/mining/detail/parcels.hpp"

#include "ordo/mining/detail/crew.hpp"
#include "ordo/mining/detail/search.hpp"

namespace ordo::tuned::detail {
namespace {

struct alignas(apart) Parcel {
  IdLists intents, results;
  std::size_t bulk = 0;  // a guess at the work, and at the size of the results

  void add(const Intent& intent) {
    constexpr std::size_t overhead = 64;
    intents.push_back(intent.attributes);
    bulk += overhead + intent.attributes.size() + intent.support;
  }
  bool is_full() const { return bulk >= std::size_t{1} << 15U; }
  void clear() {
    intents.clear();
    results.clear();
    bulk = 0;
  }
};

void work_on(Parcel& parcel, const Work& work) {
  std::vector<Id> intent;
  for (const Index i : indices(parcel.intents.size())) {
    intent.assign(parcel.intents[i].begin(), parcel.intents[i].end());
    std::ranges::sort(intent);
    work(intent, parcel.results);
  }
}

}  // namespace

Stream<Intent> intents(SparseContext context, std::size_t min_support, Options options) {
  if (context.objects().size() < min_support) co_return;
  Search search(context, {min_support, options});
  bool has_met_bottom = false;
  do {
    const Intent found{search.step().attributes, search.step().support};
    has_met_bottom = has_met_bottom || found.attributes.size() == context.attributes().size();
    co_yield found;
  } while (search.advance());
  if (has_met_bottom || min_support > 0) co_return;
  const std::vector<Id> everything(context.attributes().begin(), context.attributes().end());
  const Intent bottom{everything, 0};
  co_yield bottom;
}

Stream<IdLists> in_parcels(Stream<Intent> intents, std::size_t threads, Work work) {
  constexpr std::size_t parcels_for_each_thread = 16;
  Crew crew(threads);
  const std::vector<Work> works(crew.size(), work);
  std::vector<Parcel> parcels(parcels_for_each_thread * crew.size());
  for (auto next = intents.begin(); next != intents.end();) {
    std::size_t count = 0;
    for (; count < parcels.size() && next != intents.end(); ++count) {
      parcels[count].clear();
      for (; next != intents.end() && !parcels[count].is_full(); ++next) parcels[count].add(*next);
    }
    crew.share(count, [&](Index task, Index worker) { work_on(parcels[task], works[worker]); });
    for (const Index i : indices(count)) co_yield parcels[i].results;
  }
}

}  // namespace ordo::tuned::detail
