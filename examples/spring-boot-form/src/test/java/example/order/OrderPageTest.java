package example.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.support.ui.ExpectedConditions.visibilityOfElementLocated;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OrderPageTest {
  private final Shop shop;
  private final ChromeDriver browser;

  OrderPageTest(@TempDir Path folder) throws IOException {
    shop = new Shop(folder);
    browser = Chromium.start();
  }

  @BeforeEach
  void open() {
    browser.get(shop.url());
    await(By.id("add"));
  }

  @AfterEach
  void nothingThrewOrBrokeThePolicy() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
        .map(LogEntry::getMessage)
        .filteredOn(message -> !message.contains("status of 422"))
        .isEmpty();
  }

  @AfterAll
  void close() {
    browser.quit();
    shop.close();
  }

  @Test
  void totalsAndMessagesFollowTheTyping() {
    choose(0, "Espresso beans");
    assertThat(value("total")).isEqualTo("23.80");

    type("lines[0][quantity]", "100");
    assertThat(message("lines[0][quantity]")).isEqualTo("Enter a whole number from 1 to 99.");

    type("lines[0][quantity]", "2");
    assertThat(message("lines[0][quantity]")).isEmpty();
    assertThat(value("total")).isEqualTo("42.70");

    browser.findElement(By.id("add")).click();
    choose(1, "Hand grinder");
    assertThat(value("lines[1][amount]")).isEqualTo("49.00");
    assertThat(value("shipping")).isEqualTo("0.00");
    assertThat(value("total")).isEqualTo("86.80");
  }

  @Test
  void theServerReplacesATamperedTotal() {
    fillIn("Café Süd");

    // submit() fires no event, so the page cannot put the total right first.
    browser.executeScript("const [form] = document.forms; form.total.value = 0.01; form.submit();");

    assertThat(await(By.id("charged")).getText()).isEqualTo("23.80");
  }

  @Test
  void markupInANameStaysText() {
    fillIn("<img src=x>");
    placeOrder();

    await(By.id("charged"));
    assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo("Thank you, <img src=x>");
  }

  @Test
  void aRunawayMacroLeavesThePageUsable() {
    fillIn(Shop.RUNAWAY_NAME);
    assertThat(message("name")).isEqualTo("This value could not be checked.");

    placeOrder();
    // Only the page that the server sends back has the name as an attribute.
    await(By.cssSelector("#name[value=" + Shop.RUNAWAY_NAME + "][aria-invalid]"));
    assertThat(message("name")).isEqualTo("This value could not be checked.");

    type("name", "Café Süd");
    placeOrder();
    assertThat(await(By.id("charged")).getText()).isEqualTo("23.80");
  }

  private void fillIn(String name) {
    type("email", "orders@example.com");
    choose(0, "Espresso beans");
    type("name", name);
  }

  private void choose(int row, String article) {
    new Select(control("lines[" + row + "][article]")).selectByVisibleText(article);
  }

  private void type(String name, String text) {
    control(name).sendKeys(Keys.END, Keys.chord(Keys.SHIFT, Keys.HOME), text);
  }

  private void placeOrder() {
    browser.findElement(By.cssSelector("[type=submit]")).click();
  }

  private String value(String name) {
    return String.valueOf(control(name).getDomProperty("value"));
  }

  private String message(String name) {
    return browser.findElement(By.cssSelector("[data-error-for='" + name + "']")).getText();
  }

  private WebElement control(String name) {
    return browser.findElement(By.name(name));
  }

  private WebElement await(By element) {
    return new WebDriverWait(browser, Duration.ofMinutes(2))
        .until(visibilityOfElementLocated(element));
  }
}
