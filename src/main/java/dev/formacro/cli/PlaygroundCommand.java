package dev.formacro.cli;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "playground", description = "Serves the browser playground on this machine only.")
final class PlaygroundCommand implements Subcommand {
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 takes any free port. Default: ${DEFAULT-VALUE}.")
  private int port = 7070;

  @Override
  public int run(Terminal terminal) {
    if (port < 0 || port > LAST_PORT) {
      throw CommandFailure.wrongCall("--port must be from 0 to " + LAST_PORT + ", not " + port);
    }
    if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
      throw CommandFailure.wrongCall("the playground needs a Java with the module jdk.httpserver");
    }
    HttpServer server;
    try {
      server = PlaygroundServer.start(port);
    } catch (IOException e) {
      throw CommandFailure.wrongCall(
          "cannot serve on port " + port + " (" + e.getMessage() + "); choose another with --port");
    }
    String address = "http://" + PlaygroundServer.HOST + ":" + server.getAddress().getPort() + "/";
    terminal.out().println("The playground is at " + address + " until you press Ctrl+C.");
    terminal.out().flush();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.stop(0);
    }
    return ExitStatus.FINE;
  }
}
