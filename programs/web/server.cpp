#include "programs/web/server.hpp"

#include <fmt/format.h>
#include <httplib.h>

#include <algorithm>
#include <chrono>
#include <future>

#include "programs/common/exit.hpp"
#include "programs/common/signals.hpp"
#include "programs/web/answers/answers.hpp"
#include "programs/web/page_files.hpp"

namespace sudkit::web {
namespace {

constexpr const char* loopback = "127.0.0.1";
constexpr std::size_t most_megabytes = 4;

const httplib::Headers safety_headers = {
    {"Content-Security-Policy",
     "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
     "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
    {"X-Content-Type-Options", "nosniff"},
    {"Cross-Origin-Opener-Policy", "same-origin"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Referrer-Policy", "same-origin"},
    {"Cache-Control", "no-store"}};

void refuse(httplib::Response& response, int status, const std::string& cause) {
  response.status = status;
  response.set_content(cause + '\n', "text/plain; charset=utf-8");
}

/// For what cpp-httplib has refused by itself.
void explain_refusal(const httplib::Request& /*request*/, httplib::Response& response) {
  if (!response.body.empty()) return;
  refuse(response, response.status,
         response.status == 413
             ? fmt::format("the page takes at most {} MB; sudcount reads any size", most_megabytes)
         : response.status == 404 ? "there is no such page"
                                  : "the request is malformed");
}

/// Another site can send a browser here, but not without naming itself: in Origin, or in Host if it
/// has pointed its own name at this address.
bool is_from_own_page(const httplib::Request& request, int port) {
  const std::string host = request.get_header_value("Host");
  const auto is_host = [&](std::string_view name) {
    return host == fmt::format("{}:{}", name, port) || (port == 80 && host == name);
  };
  return request.get_header_value_count("Host") == 1 &&
         (is_host(loopback) || is_host("localhost")) &&
         (!request.has_header("Origin") || request.get_header_value("Origin") == "http://" + host);
}

/// The cap on a body's size holds only for one that states its true length.
bool has_plain_body(const httplib::Request& request) {
  return !request.has_header("Transfer-Encoding") && !request.has_header("Content-Encoding") &&
         (request.has_header("Content-Length") || request.method == "GET" ||
          request.method == "HEAD");
}

std::string media_type(std::string_view name) {
  if (name.ends_with(".svg")) return "image/svg+xml";
  return fmt::format("text/{}; charset=utf-8", name.ends_with(".js")    ? "javascript"
                                               : name.ends_with(".css") ? "css"
                                                                        : "html");
}

void send_file(const httplib::Request& request, httplib::Response& response) {
  const std::string name = request.path == "/" ? "index.html" : request.path.substr(1);
  const std::span<const PageFile> files = page_files();
  const auto file = std::ranges::find(files, name, &PageFile::name);
  if (file == files.end()) return refuse(response, 404, "there is no such page");
  // A plain body would be compressed, which takes far longer than sending it.
  response.set_content_provider(
      file->text.size(), media_type(name),
      [text = file->text](std::size_t /*offset*/, std::size_t /*length*/, httplib::DataSink& sink) {
        return sink.write(text.data(), text.size());
      });
}

class PageServer {
 public:
  explicit PageServer(const JobSettings& settings) : jobs_(settings) {
    // Besides the jobs there are those that wait for a place, files, and idle connections.
    http_.new_task_queue = [] { return new httplib::ThreadPool(4 * Jobs::most_jobs); };
    http_.set_default_headers(safety_headers);
    http_.set_payload_max_length(most_megabytes << 20);
    http_.set_tcp_nodelay(true);
    // One request to a connection, so that the body of a refused one is never read as another.
    http_.set_keep_alive_max_count(1);
    http_.set_keep_alive_timeout(1);
    // The default would let a second server share the port.
    http_.set_socket_options([](socket_t socket) {
      const int yes = 1;
      ::setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    });
    http_.set_error_handler(httplib::Server::Handler(explain_refusal));
    http_.set_pre_routing_handler([this](const auto& request, auto& response) {
      using enum httplib::Server::HandlerResponse;
      return lets_in(request, response) ? Unhandled : Handled;
    });
    http_.Get("/[a-z.]*", send_file);
    http_.Post("/api/([a-z]+)",
               httplib::Server::Handler(std::bind_front(&PageServer::start, this)));
  }

  /// False if the port is not free.
  bool bind(int port) {
    port_ = port == 0                            ? http_.bind_to_any_port(loopback)
            : http_.bind_to_port(loopback, port) ? port
                                                 : -1;
    return port_ > 0;
  }

  std::string address() const { return fmt::format("http://{}:{}/", loopback, port_); }

  void run() {
    std::future<bool> listening =
        std::async(std::launch::async, [&] { return http_.listen_after_bind(); });
    bool is_stopping = false;
    while (listening.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
      if (stop_requested() && http_.is_running() && !std::exchange(is_stopping, true)) http_.stop();
    }
    if (!listening.get() && !is_stopping) throw std::runtime_error("cannot accept connections");
  }

 private:
  bool lets_in(const httplib::Request& request, httplib::Response& response) const {
    if (!is_from_own_page(request, port_)) {
      refuse(response, 403, "sudweb answers only its own page, at " + address());
    } else if (!has_plain_body(request)) {
      refuse(response, 411, "a request must state its length, and not be compressed");
    } else if (!request.ranges.empty()) {
      refuse(response, 416, "pages are sent whole");
    } else {
      return true;
    }
    return false;
  }

  void start(const httplib::Request& request, httplib::Response& response) {
    if (!request.is_multipart_form_data()) {
      return refuse(response, 415, "the fields must come as multipart/form-data");
    }
    Fields fields;
    for (const auto& [name, part] : request.files) fields.set(name, part.content);
    if (request.matches[1] == "stop") return jobs_.stop(fields["job"]);

    const Answerer answer = answerer_of(request.matches[1].str());
    if (answer == nullptr) return refuse(response, 404, "there is no such job");
    const std::shared_ptr<Job> job = jobs_.admit(fields["job"]);
    if (!job) {
      return refuse(response, 503,
                    fmt::format("sudweb is busy with {} jobs already; stop one, or close its tab",
                                Jobs::most_jobs));
    }
    response.set_chunked_content_provider(
        "application/x-ndjson",
        [answer, job, fields = std::move(fields)](std::size_t /*offset*/, httplib::DataSink& sink) {
          const auto hear = [&](std::string_view line) { sink.write(line.data(), line.size()); };
          job->run([&] { answer(fields, *job); }, {hear, sink.is_writable});
          sink.done();
          return true;
        });
  }

  Jobs jobs_;
  httplib::Server http_;
  int port_ = -1;
};

}  // namespace

void serve(std::optional<int> port, const JobSettings& settings,
           const std::function<void(const std::string&)>& announce) {
  PageServer server(settings);
  if (!server.bind(port.value_or(usual_port)) && (port || !server.bind(0))) {
    throw UsageError(fmt::format("cannot listen on port {} of {}; --port 0 takes any free one",
                                 port.value_or(usual_port), loopback));
  }
  announce(server.address());
  server.run();
}

}  // namespace sudkit::web
