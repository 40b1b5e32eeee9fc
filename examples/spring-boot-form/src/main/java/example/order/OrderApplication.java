package example.order;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;

/** Starts the shop. */
@SpringBootApplication
public class OrderApplication {
  /** The engine needs no inline script, no eval and no HTML made from strings. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  public static void main(String[] args) {
    if (!new ClassPathResource("static/formacro.js").exists()) {
      System.err.println(
          "formacro.js is missing. Run `mvn -Pbrowser -DskipTests install` in the library's"
              + " folder, then build this example again.");
      System.exit(2);
    }
    SpringApplication.run(OrderApplication.class, args);
  }

  @Bean
  Filter securityHeaders() {
    return (request, response, chain) -> {
      if (response instanceof HttpServletResponse http) {
        http.setHeader("Content-Security-Policy", POLICY);
        http.setHeader("X-Content-Type-Options", "nosniff");
      }
      chain.doFilter(request, response);
    };
  }
}
