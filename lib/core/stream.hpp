#pragma once

#include <coroutine>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace ordo {

/// Values made one at a time, on demand: where the book says "output", the code says `co_yield`.
/// A stream can be read once. A function that returns one takes its arguments by value, so the
/// stream may outlive them.
template <class Value>
class [[nodiscard]] Stream {
 public:
  struct promise_type {
    const Value* current = nullptr;

    Stream get_return_object() { return Stream(Handle::from_promise(*this)); }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(const Value& value) noexcept {
      current = &value;
      return {};
    }
    // Only named values may be yielded: g++ 12 destroys some temporaries in a co_yield twice.
    void yield_value(const Value&&) = delete;
    void return_void() {}
    void unhandled_exception() { throw; }
  };
  using Handle = std::coroutine_handle<promise_type>;

  class Iterator {
   public:
    using value_type = Value;
    using difference_type = std::ptrdiff_t;

    explicit Iterator(Handle handle) : handle_(handle) {}
    const Value& operator*() const { return *handle_.promise().current; }
    Iterator& operator++() {
      handle_.resume();
      return *this;
    }
    void operator++(int) { handle_.resume(); }
    bool operator==(std::default_sentinel_t /*end*/) const { return handle_.done(); }

   private:
    Handle handle_;
  };

  Stream(Stream&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
  Stream& operator=(Stream&& other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
  }
  ~Stream() {
    if (handle_) handle_.destroy();
  }

  Iterator begin() {
    if (!handle_.done()) handle_.resume();
    return Iterator(handle_);
  }
  std::default_sentinel_t end() const { return {}; }

 private:
  explicit Stream(Handle handle) : handle_(handle) {}
  Handle handle_;
};

/// All values of a finite stream, in order. Linear in their number.
template <class Value>
std::vector<Value> collect(Stream<Value> stream) {
  static_assert(
      !requires { Value::is_borrowed; },
      "these values last only until the stream goes on; keep a copy of what they point to");
  std::vector<Value> values;
  for (const Value& value : stream) values.push_back(value);
  return values;
}

/// How many values a finite stream has; none is kept. Linear in their number.
template <class Value>
std::size_t count(Stream<Value> stream) {
  std::size_t total = 0;
  for ([[maybe_unused]] const Value& value : stream) ++total;
  return total;
}

/// The values of a list, one at a time. O(1) for each.
template <class Value>
Stream<Value> stream_of(std::vector<Value> values) {
  for (const Value& value : values) co_yield value;
}

}  // namespace ordo
