package example.recompute;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.formacro.form.Form;
import dev.formacro.form.FormError;
import dev.formacro.form.Submission;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/** Compiles the form once for a partition, then streams its lines to pairs of status and JSON. */
record Recomputer(FormSource source, LongAccumulator recomputed, LongAccumulator rejected)
    implements MapPartitionsFunction<byte[], Tuple2<String, String>> {
  private static final TypeReference<Map<String, Object>> OBJECT = new TypeReference<>() {};
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  record Rejection(List<Reason> errors, String stored) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Reason(String field, String message, @Nullable String diagnostic) {
    static Reason of(FormError error) {
      String diagnostic = error.diagnostic().map(Object::toString).orElse(null);
      return new Reason(error.field(), error.message(), diagnostic);
    }
  }

  @Override
  public Iterator<Tuple2<String, String>> call(Iterator<byte[]> lines) {
    Form form = source.compile();
    return CollectionConverters.asJava(
        CollectionConverters.asScala(lines)
            .filterNot(line -> new String(line, UTF_8).isBlank())
            .map(line -> recompute(form, line)));
  }

  private Tuple2<String, String> recompute(Form form, byte[] line) {
    Map<String, Object> stored;
    try {
      stored = JSON.readValue(UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString(), OBJECT);
    } catch (CharacterCodingException e) {
      return unreadable(line, "not UTF-8");
    } catch (JsonProcessingException e) {
      return unreadable(line, "not a JSON object: " + e.getOriginalMessage());
    }
    if (stored == null) {
      return unreadable(line, "not a JSON object: null");
    }
    Submission submission = form.submit(stored);
    if (!submission.valid()) {
      return reject(line, submission.errors().stream().map(Reason::of).toList());
    }
    recomputed.add(1);
    return row("recomputed", submission.values());
  }

  private Tuple2<String, String> unreadable(byte[] line, String why) {
    return reject(line, List.of(new Reason("", "the line is " + why, null)));
  }

  private Tuple2<String, String> reject(byte[] line, List<Reason> reasons) {
    rejected.add(1);
    return row("rejected", new Rejection(reasons, new String(line, UTF_8)));
  }

  private static Tuple2<String, String> row(String status, Object content) {
    try {
      return new Tuple2<>(status, new String(JSON.writeValueAsBytes(content), UTF_8));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
