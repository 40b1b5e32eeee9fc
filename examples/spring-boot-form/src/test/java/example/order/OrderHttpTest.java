package example.order;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OrderHttpTest {
  private static final Map<String, String> GOOD_ORDER =
      Map.of(
          "name", "Café Süd",
          "email", "orders@example.com",
          "lines[0][article]", "Espresso beans",
          "lines[0][quantity]", "2");

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();
  private final Shop shop;

  OrderHttpTest(@TempDir Path folder) throws IOException {
    shop = new Shop(folder);
  }

  @AfterAll
  void close() {
    shop.close();
  }

  @Test
  void replacesATamperedTotalAndPrice() {
    HttpResponse<String> receipt =
        post(Map.of("total", "0.01", "net", "0.01", "lines[0][price]", "0.01")).join();

    assertThat(receipt.previousResponse().map(HttpResponse::statusCode)).hasValue(303);
    assertThat(receipt.body())
        .contains("Café Süd", ">18.90<", "id=\"charged\">42.70<")
        .doesNotContain("0.01");
  }

  @Test
  void runawayMacrosGiveACleanErrorWhileOtherOrdersGoOn() {
    List<CompletableFuture<HttpResponse<String>>> runaways = new ArrayList<>();
    List<CompletableFuture<HttpResponse<String>>> others = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      runaways.add(post(Map.of("name", Shop.RUNAWAY_NAME)));
      others.add(post(Map.of()));
    }

    for (CompletableFuture<HttpResponse<String>> other : others) {
      assertThat(other.join().body()).contains("id=\"charged\">42.70<");
    }
    for (CompletableFuture<HttpResponse<String>> runaway : runaways) {
      assertThat(runaway.join().statusCode()).isEqualTo(422);
      assertThat(runaway.join().body())
          .contains("data-error-for=\"name\">This value could not be checked.<")
          .doesNotContain("while", "Exception");
    }
  }

  @Test
  void showsWhatWasTypedWithItsError() {
    HttpResponse<String> page = post(Map.of("lines[0][quantity]", "1,5")).join();

    assertThat(page.statusCode()).isEqualTo(422);
    assertThat(page.body())
        .contains("value=\"Café Süd\"", "value=\"1,5\"", "[quantity]\">Enter a number")
        .containsPattern("selected\"\\s*>Espresso beans<");
  }

  @Test
  void showsAnErrorThatHasNoPlaceOfItsOwn() {
    assertThat(post(Map.of("lines[0][article]", "Filter papers")).join().body())
        .contains("role=\"alert\">The smallest order is €10.<");
  }

  @Test
  void escapesMarkupInValuesAndInMessages() {
    assertThat(post(Map.of("name", "\"><b>x", "lines[0][article]", "<b>tea")).join().body())
        .contains("value=\"&quot;&gt;&lt;b&gt;x\"", "We do not sell &lt;b&gt;tea.")
        .doesNotContain("<b>");
  }

  @Test
  void servesOnLoopbackUnderAStrictPolicy() {
    assertThat(shop.setting("server.address")).isEqualTo("127.0.0.1");
    assertThat(send(request("")).join().headers().firstValue("Content-Security-Policy").orElse(""))
        .contains("default-src 'none'", "script-src 'self';")
        .doesNotContain("unsafe");
  }

  @Test
  void anUnknownOrderIsNotFound() {
    assertThat(send(request("orders/" + new UUID(0, 0))).join().statusCode()).isEqualTo(404);
  }

  private CompletableFuture<HttpResponse<String>> post(Map<String, String> changes) {
    Map<String, String> fields = new HashMap<>(GOOD_ORDER);
    fields.putAll(changes);
    String body =
        fields.entrySet().stream()
            .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
            .collect(joining("&"));
    return send(
        request("")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(shop.url() + path)).timeout(Duration.ofMinutes(2));
  }

  private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
