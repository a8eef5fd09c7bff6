#include "checker/web/http.hpp"

#include <array>
#include <chrono>
#include <thread>
#include <vector>

#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/string_body.hpp>
#include <fmt/format.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>

#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

namespace http = boost::beast::http;

constexpr std::size_t most_connections = 16;  // a browser opens up to 6
constexpr std::uint32_t most_header_bytes = 64U << 10U;
constexpr std::chrono::seconds patience{10};

// A peer that is silent or slow is given up on, so that it cannot keep a thread.
class Connection {
 public:
  explicit Connection(Descriptor socket) : socket_(std::move(socket)) {}

  // Appends what comes next, and tells whether anything did.
  bool receive(std::string& bytes) {
    std::array<char, 1U << 14U> block{};
    const ssize_t length =
        wait_for(POLLIN) ? recv(socket_.number(), block.data(), block.size(), MSG_DONTWAIT) : 0;
    if (length > 0) bytes.append(block.data(), static_cast<std::size_t>(length));
    return length > 0;
  }

  void send_and_hang_up(std::string_view bytes) {
    deadline_ = Clock::now() + patience;
    while (!bytes.empty() && wait_for(POLLOUT)) {
      const ssize_t length =
          send(socket_.number(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
      if (length <= 0) return;
      bytes.remove_prefix(static_cast<std::size_t>(length));
    }
    // Closing with bytes unread would reset the connection, and the peer might miss the reply.
    shutdown(socket_.number(), SHUT_WR);
    deadline_ = Clock::now() + std::chrono::seconds(1);
    for (std::string unread; receive(unread);) unread.clear();
  }

 private:
  using Clock = std::chrono::steady_clock;

  bool wait_for(short event) const {
    const auto left =
        std::chrono::ceil<std::chrono::milliseconds>(deadline_ - Clock::now()).count();
    pollfd wanted{socket_.number(), event, 0};
    return left > 0 && poll(&wanted, 1, static_cast<int>(left)) > 0;
  }

  Descriptor socket_;
  Clock::time_point deadline_ = Clock::now() + patience;
};

std::string serialized(const HttpResponse& response, bool with_body = true) {
  const auto status = http::int_to_status(static_cast<unsigned>(response.status));
  std::string text =
      fmt::format("HTTP/1.1 {} {}\r\nContent-Length: {}\r\nConnection: close\r\n", response.status,
                  std::string(http::obsolete_reason(status)), response.body.size());
  for (const auto& [name, value] : response.headers) text += name + ": " + value + "\r\n";
  return text + "\r\n" + (with_body ? response.body : "");
}

HttpRequest as_plain_request(const http::request<http::string_body>& parsed) {
  HttpRequest request{std::string(parsed.method_string()),
                      split(std::string(parsed.target()), '?')[0],
                      {},
                      parsed.body()};
  for (const auto& field : parsed) {
    const std::string value(field.value());
    const auto [kept, is_new] =
        request.headers.emplace(case_folded(std::string(field.name_string())), value);
    if (!is_new) kept->second += ',' + value;
  }
  return request;
}

void serve_one(Connection connection, const HttpHandler& handler) {
  http::request_parser<http::string_body> parser;
  parser.header_limit(most_header_bytes);
  parser.body_limit(most_request_bytes);
  std::string unparsed;
  for (bool needs_more = true; !parser.is_done();) {
    if (needs_more && !connection.receive(unparsed)) return;
    boost::system::error_code error;
    unparsed.erase(0, parser.put(boost::asio::buffer(unparsed), error));
    if (unparsed.size() > most_request_bytes) error = http::error::body_limit;
    needs_more = error == http::error::need_more || unparsed.empty();
    if (error.failed() && error != http::error::need_more) {
      const int status = error == http::error::body_limit ? 413 : 400;
      return connection.send_and_hang_up(serialized({status, {}, error.message()}));
    }
  }
  const HttpRequest request = as_plain_request(parser.get());
  connection.send_and_hang_up(serialized(handler(request), request.method != "HEAD"));
}

}  // namespace

LoopbackServer::LoopbackServer(int port) : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  const int yes = 1;  // so that a restart gets its port back at once
  setsockopt(socket_.number(), SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  sockaddr_in address{
      .sin_family = AF_INET, .sin_port = 0, .sin_addr = {htonl(INADDR_LOOPBACK)}, .sin_zero = {}};
  auto* const generic = reinterpret_cast<sockaddr*>(&address);
  socklen_t size = sizeof address;
  const auto takes = [&](int wanted) {
    address.sin_port = htons(static_cast<std::uint16_t>(wanted));
    return bind(socket_.number(), generic, size) == 0;
  };
  if (!(takes(port) || takes(0)) || listen(socket_.number(), SOMAXCONN) != 0 ||
      getsockname(socket_.number(), generic, &size) != 0)
    throw InputError("cannot listen on 127.0.0.1: " + std::generic_category().message(errno));
  port_ = ntohs(address.sin_port);
}

void LoopbackServer::run(const HttpHandler& handler) const {
  const auto keep_serving = [&] {
    while (true) {
      try {
        serve_one(Connection(Descriptor(accept4(socket_.number(), nullptr, nullptr, SOCK_CLOEXEC))),
                  handler);
      } catch (const std::exception&) {
        // The machine is short of descriptors or of memory; the page will ask again.
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
      }
    }
  };
  std::vector<std::jthread> threads;
  while (threads.size() < most_connections) threads.emplace_back(keep_serving);
}

}  // namespace ordo::checker
