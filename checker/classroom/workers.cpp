#include "checker/classroom/workers.hpp"

#include <mutex>

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "ordo/core/precondition.hpp"

namespace ordo::checker {

void Workers::for_each(std::size_t count, const std::function<void(Index)>& job) const {
  require(threads != 0U, "some thread must do the work");
  const auto cores = static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
  std::mutex turn;
  std::size_t done = 0;
  tbb::task_arena(static_cast<int>(std::min(threads.value_or(cores), cores))).execute([&] {
    tbb::parallel_for(Index{0}, count, [&](Index i) {
      job(i);
      const std::scoped_lock lock(turn);
      progress(++done, count);
    });
  });
}

}  // namespace ordo::checker
