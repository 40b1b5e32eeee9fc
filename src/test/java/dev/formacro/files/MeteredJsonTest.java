package dev.formacro.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeteredJsonTest {
  @Test
  void rowsThatShareTheirKeysKeepTheirValuesAndOrder() {
    String json =
        "{\"x\":[{\"a\":1,\"b\":null},{\"b\":\"Aa\",\"a\":{}},{\"a\":\"BB\",\"b\":null},{\"b\":[2.5],\"a\":{\"a\":3,\"b\":4}}]}";
    Map<String, Object> read =
        JsonReader.readObject(json, new MeteredJson(HeapShare.forValues(), 0));
    assertThat(JsonWriter.compact(read)).isEqualTo(json);
    assertThat(read).isEqualTo(JsonReader.readObject(json));
    assertThat(JsonReader.readObject(json)).isEqualTo(read);
  }

  @Test
  void aRowCostsLessThanAnObjectOfItsOwn() {
    StringBuilder distinct = new StringBuilder("[");
    for (int i = 0; i < 1000; i++) {
      distinct.append("{\"k").append(i).append("\":1},");
    }
    assertThat(cost("[" + "{\"k\":1},".repeat(1000) + "1]"))
        .isBetween(40_000L, cost(distinct + "1]") / 3);
  }

  private static long cost(String json) {
    HeapShare share = HeapShare.forValues();
    JsonReader.read(json, new MeteredJson(share, 0));
    return share.spent();
  }
}
