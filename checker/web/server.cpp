#include "checker/web/server.hpp"

#include <fmt/format.h>
#include <httplib.h>
#include <nlohmann/json.hpp>

#include "checker/web/calls.hpp"
#include "checker/web/site.hpp"
#include "ordo/io/files.hpp"
#include "ordo/io/input_error.hpp"
#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

using httplib::Request;
using httplib::Response;

constexpr const char* loopback = "127.0.0.1";
constexpr std::size_t most_request_bytes = std::size_t{512} << 10U;
constexpr int most_nesting = 8;
constexpr std::size_t most_connections = 16;

void reply(Response& response, int status, const nlohmann::json& body) {
  response.status = status;
  // With a charset cpp-httplib does not compress, which on one machine would only take time.
  response.set_content(body.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace),
                       "application/json; charset=utf-8");
}

struct Refusal {
  int status;
  std::string why;
};

// Any site that is open in the browser can send requests here. Host stops one that has pointed its
// own name at this machine, and Origin stops the others.
std::optional<Refusal> refusal_of(const Request& request, int port) {
  const std::string host = request.get_header_value("Host");
  const std::string suffix = port == 80 ? "" : ':' + std::to_string(port);
  if (host != loopback + suffix && host != "localhost" + suffix)
    return Refusal{403, fmt::format("this server answers only at http://{}{}/", loopback, suffix)};
  const bool reads = request.method == "GET" || request.method == "HEAD";
  if ((!reads || request.has_header("Origin")) &&
      request.get_header_value("Origin") != "http://" + host)
    return Refusal{403, "only Ordo's own page may ask this"};
  if (reads) return std::nullopt;
  if (request.method != "POST") return Refusal{405, "only GET and POST are served"};
  // The size of a body that is packed, or comes in pieces, is not known before it is read.
  const auto size = whole_number(request.get_header_value("Content-Length"));
  if (!size || request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding"))
    return Refusal{411, "a request must state its length, and come plain"};
  if (*size > most_request_bytes)
    return Refusal{413, fmt::format("a request may take up to {} KiB", most_request_bytes >> 10U)};
  return std::nullopt;
}

std::string media_type(const std::string& path) {
  static const std::map<std::string, std::string> types = {{"css", "text/css; charset=utf-8"},
                                                           {"html", "text/html; charset=utf-8"},
                                                           {"js", "text/javascript; charset=utf-8"},
                                                           {"svg", "image/svg+xml"},
                                                           {"ttf", "font/ttf"},
                                                           {"woff", "font/woff"},
                                                           {"woff2", "font/woff2"}};
  const auto type = types.find(extension_of(path));
  return type == types.end() ? "application/octet-stream" : type->second;
}

// The site is in memory, so no path of a request ever reaches the file system.
void send_page(const Site& site, const Request& request, Response& response) {
  const auto page = site.find(request.path.size() <= 1 ? "index.html" : request.path.substr(1));
  if (page == site.end()) {
    response.status = 404;
    response.set_content(R"(<title>Ordo</title>There is no such page. <a href="/">Contents</a>)",
                         media_type("index.html"));
    return;
  }
  // cpp-httplib would compress a plain body, and Brotli takes most of a second for KaTeX.
  const std::string& bytes = page->second;
  response.status = 200;
  response.set_content_provider(
      bytes.size(), media_type(page->first),
      [&bytes](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
        return offset < bytes.size() &&
               sink.write(bytes.data() + offset, std::min(length, bytes.size() - offset));
      });
}

void answer_call(const Call& call, const Request& request, Response& response) {
  const auto check_depth = [](int depth, auto /*event*/, auto& /*value*/) {
    if (depth > most_nesting) throw InputError("the request is nested too deeply");
    return true;
  };
  try {
    reply(response, 200, call(nlohmann::json::parse(request.body, check_depth)));
  } catch (const InputError& error) {
    reply(response, 400, {{"error", error.what()}});
  } catch (const nlohmann::json::exception& error) {
    reply(response, 400, {{"error", std::string("the request is malformed: ") + error.what()}});
  } catch (const std::exception& error) {
    reply(response, 500,
          {{"error", std::string("a fault in Ordo itself, not in your input: ") + error.what()}});
  }
}

void configure(httplib::Server& server) {
  server.new_task_queue = [] { return new httplib::ThreadPool(most_connections); };
  // The default, SO_REUSEPORT, would share a busy port with another study and not notice.
  server.set_socket_options([](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  });
  // The unread body of a refused request must not be taken for a second request.
  server.set_keep_alive_max_count(1);
  server.set_tcp_nodelay(true);
  server.set_payload_max_length(most_request_bytes);
  server.set_default_headers(
      {{"Content-Security-Policy",
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
       {"Cross-Origin-Resource-Policy", "same-origin"},
       {"X-Content-Type-Options", "nosniff"},
       {"Cache-Control", "no-cache"}});
}

}  // namespace

void serve(Study& study, int port, const std::function<void(int port)>& ready) {
  const Site site = make_site(Edition::study);
  WorkTurn turn;
  Calls calls = study_calls(study, turn);
  calls.merge(playground_calls(turn));

  httplib::Server server;
  configure(server);
  server.set_pre_routing_handler([&](const Request& request, Response& response) {
    using Outcome = httplib::Server::HandlerResponse;
    if (const auto refusal = refusal_of(request, port)) {
      reply(response, refusal->status, {{"error", refusal->why}});
    } else if (request.method == "POST") {
      return Outcome::Unhandled;
    } else {
      send_page(site, request, response);
    }
    return Outcome::Handled;
  });
  for (const auto& [name, call] : calls)
    server.Post("/api/" + name, std::bind_front(answer_call, call));

  if (port == 0 || !server.bind_to_port(loopback, port)) port = server.bind_to_any_port(loopback);
  if (port < 0) throw InputError(fmt::format("no port of {} can be listened on", loopback));
  ready(port);
  if (!server.listen_after_bind()) throw InputError("the server could no longer listen");
}

}  // namespace ordo::checker
