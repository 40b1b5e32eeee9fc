package example.order;

import dev.formacro.form.Submission;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The fields that the shop knows. Whatever else was posted is left behind. */
public record Order(
    String name, String email, List<Line> lines, String net, String shipping, String total) {

  /** One article in an order. */
  public record Line(String article, String quantity, String price, String amount) {}

  static Order of(Submission submission) {
    int rows = submission.get("lines") instanceof List<?> list ? list.size() : 0;
    return new Order(
        text(submission, "name"),
        text(submission, "email"),
        // The page copies its last line to add one, so there is always one.
        IntStream.range(0, Math.max(1, rows)).mapToObj(row -> line(submission, row)).toList(),
        text(submission, "net"),
        text(submission, "shipping"),
        text(submission, "total"));
  }

  private static Line line(Submission submission, int row) {
    String line = "lines." + row + ".";
    return new Line(
        text(submission, line + "article"),
        text(submission, line + "quantity"),
        text(submission, line + "price"),
        text(submission, line + "amount"));
  }

  private static String text(Submission submission, String path) {
    return Objects.toString(submission.get(path), "");
  }
}
