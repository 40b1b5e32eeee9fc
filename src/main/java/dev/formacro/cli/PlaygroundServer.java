package dev.formacro.cli;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.Executors;

/** Serves the playground's few files from the jar. Macros run in the browser, never here. */
final class PlaygroundServer {
  static final String HOST = "127.0.0.1";

  private static final int NO_BODY = -1;

  /** The editor writes its own style sheet into the page. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private PlaygroundServer() {}

  /** Throws a {@link CommandFailure} if the jar was built without the playground. */
  static HttpServer start(int port) throws IOException {
    Map<String, Asset> assets =
        Map.of(
            "/", Asset.load("index.html", "text/html"),
            "/playground.css", Asset.load("playground.css", "text/css"),
            "/playground.js", Asset.load("playground.js", "text/javascript"),
            "/worker.js", Asset.load("worker.js", "text/javascript"),
            "/form.html", Asset.load("form.html", "text/html"),
            "/form.js", Asset.load("form.js", "text/javascript"),
            "/formacro.js", Asset.load("formacro.js", "text/javascript"));
    InetAddress loopback = InetAddress.getAllByName(HOST)[0];
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.createContext("/", exchange -> answer(exchange, assets));
    server.setExecutor(Executors.newCachedThreadPool());
    server.start();
    return server;
  }

  private static void answer(HttpExchange exchange, Map<String, Asset> assets) throws IOException {
    try (exchange) {
      Asset asset = assets.get(exchange.getRequestURI().getPath());
      boolean isGet = exchange.getRequestMethod().equals("GET");
      Headers headers = exchange.getResponseHeaders();
      if (asset == null) {
        exchange.sendResponseHeaders(HTTP_NOT_FOUND, NO_BODY);
      } else if (isGet || exchange.getRequestMethod().equals("HEAD")) {
        headers.set("Content-Type", asset.type + "; charset=utf-8");
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-cache");
        exchange.sendResponseHeaders(HTTP_OK, isGet ? asset.bytes.length : NO_BODY);
        if (isGet) {
          exchange.getResponseBody().write(asset.bytes);
        }
      } else {
        headers.set("Allow", "GET, HEAD");
        exchange.sendResponseHeaders(HTTP_BAD_METHOD, NO_BODY);
      }
    }
  }

  private static final class Asset {
    final String type;
    final byte[] bytes;

    private Asset(String type, byte[] bytes) {
      this.type = type;
      this.bytes = bytes;
    }

    static Asset load(String name, String type) throws IOException {
      try (InputStream in = PlaygroundServer.class.getResourceAsStream("playground/" + name)) {
        if (in == null) {
          throw CommandFailure.wrongCall(
              "this jar was built without the playground; with Node.js installed, build it with:"
                  + " mvn -Pbrowser -DskipTests package");
        }
        return new Asset(type, in.readAllBytes());
      }
    }
  }
}
