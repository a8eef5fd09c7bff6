#include "ordo/mining/detail/counting.hpp"

#include <atomic>

#include "ordo/mining/detail/crew.hpp"

// Nobody can tell beforehand how large a branch is. So each thread searches by itself, and between
// two short spells it looks whether another is idle, and if so hands over part of its work.

namespace ordo::tuned::detail {
namespace {

constexpr std::size_t tables_in_a_spell = 512;

class ErrandBoard {
 public:
  explicit ErrandBoard(std::size_t workers) : workers_(workers) {}

  bool is_short_of_work() const { return short_of_work_; }
  bool is_closed() const { return closed_; }

  void post(Errand errand) {
    const std::scoped_lock lock(mutex_);
    errands_.push_back(std::move(errand));
    short_of_work_ = false;
    changed_.notify_all();
  }

  // Waits for a branch and gives it to the search, whose table the result keeps alive. Once all
  // the workers are waiting, there is nothing left to wait for.
  std::optional<Errand> employ(Search& search) {
    std::unique_lock lock(mutex_);
    if (errands_.empty()) {
      if (++idle_ == workers_) close_under_lock();
      while (!closed_ && errands_.empty()) {
        short_of_work_ = true;
        changed_.wait(lock);
      }
      --idle_;
    }
    if (closed_) return std::nullopt;
    search.take_branch(errands_.back());
    const Errand taken = errands_.back();
    if (taken.branches_left == 0) errands_.pop_back();
    return taken;
  }

  void close() {
    const std::scoped_lock lock(mutex_);
    close_under_lock();
  }

 private:
  void close_under_lock() {
    closed_ = true;
    changed_.notify_all();
  }

  std::size_t workers_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Errand> errands_;
  std::size_t idle_ = 0;
  std::atomic<bool> short_of_work_ = false;
  std::atomic<bool> closed_ = false;
};

}  // namespace

std::size_t count_the_rest(Search search, const Goal& goal,
                           const std::function<void(std::size_t)>& progress) {
  std::atomic<std::size_t> total = 0;
  const auto work_a_spell = [&](Search& own) {
    const std::size_t found = own.count_some(tables_in_a_spell);
    total += found;
    if (progress) progress(found);
  };
  work_a_spell(search);
  if (search.is_over()) return total;  // a small job starts no thread

  Crew crew(goal.options.threads);
  ErrandBoard board(crew.size());
  crew.all_run([&](Index worker) {
    try {
      Search own = worker == 0 ? std::move(search) : Search(goal);
      std::optional<Errand> current;
      while (!board.is_closed() && (!own.is_over() || (current = board.employ(own)))) {
        work_a_spell(own);
        if (!board.is_short_of_work()) continue;
        if (std::optional<Errand> spare = own.hand_over()) board.post(std::move(*spare));
      }
    } catch (...) {
      board.close();  // or the others would wait for ever
      throw;
    }
  });
  return total;
}

}  // namespace ordo::tuned::detail
