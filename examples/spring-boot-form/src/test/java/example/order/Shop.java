package example.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;

/** The running application, with one more rule, which never ends for one customer. */
final class Shop implements AutoCloseable {
  static final String RUNAWAY_NAME = "Forever";

  private static final String RUNAWAY_RULE =
      """
        - fields: [name]
          message: Never shown.
          validate: while ($values['name'] === 'Forever') {}
      """;

  private final ConfigurableApplicationContext application;

  Shop(Path folder) throws IOException {
    String form = new ClassPathResource("order.form.yaml").getContentAsString(UTF_8);
    Path file = Files.writeString(folder.resolve("order.form.yaml"), form + RUNAWAY_RULE);
    application =
        SpringApplication.run(
            OrderApplication.class,
            "--order.form=" + file.toUri(),
            "--server.port=0",
            // So few that runaways which kept their threads would starve everyone else.
            "--server.tomcat.threads.max=2",
            "--server.tomcat.threads.min-spare=2",
            "--logging.level.root=warn");
  }

  String url() {
    return "http://127.0.0.1:" + setting("local.server.port") + "/";
  }

  String setting(String name) {
    return application.getEnvironment().getRequiredProperty(name);
  }

  @Override
  public void close() {
    application.close();
  }
}
