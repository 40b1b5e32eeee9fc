package dev.formacro.testing.cases;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.document.Item;
import dev.formacro.value.DottedPath;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Holds what happened in a case against what it expects. */
final class ExpectationChecker {
  private final String caseFile;
  private final Subject subject;
  private final Item place;
  private final Expectations expected;
  private final CaseOutcome actual;
  private final List<String> problems = new ArrayList<>();

  ExpectationChecker(
      String caseFile, Subject subject, Item place, Expectations expected, CaseOutcome actual) {
    this.caseFile = caseFile;
    this.subject = subject;
    this.place = place;
    this.expected = expected;
    this.actual = actual;
  }

  /** Returns each difference as {@code file:line:column: ...}. */
  List<String> problems() {
    CaseOutcome.Result result = actual.result();
    List<String> rejections =
        result == null
            ? List.of()
            : result.rejections().stream()
                .flatMap(rejection -> Stream.ofNullable(rejection.message()))
                .toList();
    diagnostics("an error", expected.errors(), actual.failures(), rejections);
    diagnostics("a warning", expected.warnings(), actual.warnings(), List.of());
    if (result != null) {
      validity(result);
      values(result);
    } else if (problems.isEmpty() && expected.needsResult()) {
      add(place, "the macro fails, so there is no result to check; keep only error");
    }
    return problems;
  }

  private void diagnostics(
      String kind, List<Item.Scalar> texts, List<Diagnostic> found, List<String> otherMessages) {
    List<String> messages = new ArrayList<>(otherMessages);
    for (Diagnostic diagnostic : found.stream().distinct().toList()) {
      String message = diagnostic.message() + diagnostic.suggestion().map("; "::concat).orElse("");
      messages.add(message);
      if (texts.stream().noneMatch(text -> message.contains(text.text()))) {
        problems.add(subject.file() + ":" + diagnostic + "\n" + diagnostic.excerpt());
      }
    }
    for (Item.Scalar text : texts) {
      requireAmong(kind, text, messages);
    }
  }

  private void requireAmong(String kind, Item.Scalar text, List<String> messages) {
    if (messages.stream().noneMatch(message -> message.contains(text.text()))) {
      String got = messages.isEmpty() ? "none" : YamlText.flow(messages.stream().limit(5).toList());
      add(text, "expected " + kind + " with " + YamlText.flow(text.text()) + " but got " + got);
    }
  }

  private void validity(CaseOutcome.Result result) {
    Expectations.Invalid invalid = expected.invalid();
    Item.Scalar valid = expected.valid();
    if (valid != null && !Objects.equals(valid.value(), result.rejections().isEmpty())) {
      add(valid, "expected valid: " + valid.value() + " but got invalid: " + shown(result));
    }
    if (invalid != null) {
      List<String> fields = invalid.fields().stream().map(field -> named(field, result)).toList();
      if (!Set.copyOf(fields).equals(Set.copyOf(result.invalidFields()))) {
        add(invalid.item(), "expected invalid: " + fields + " but got " + shown(result));
        return;
      }
      for (Item.Entry entry : invalid.messages()) {
        String field = named(entry.key().text(), result);
        List<String> messages =
            result.rejections().stream()
                .filter(rejection -> rejection.field().equals(field))
                .flatMap(rejection -> Stream.ofNullable(rejection.message()))
                .toList();
        requireAmong("a message", (Item.Scalar) entry.value(), messages);
      }
    } else if (valid == null
        && expected.errors().isEmpty()
        && actual.failures().isEmpty()
        && result.rejections().stream().anyMatch(rejection -> rejection.message() != null)) {
      add(place, "expected no invalid field but got " + shown(result));
    }
  }

  /** An invalid field goes by its path without a last {@code .0}, which a case may write too. */
  private static String named(String field, CaseOutcome.Result result) {
    return (field.endsWith(".0") && !result.invalidFields().contains(field))
        ? field.substring(0, field.length() - 2)
        : field;
  }

  private static String shown(CaseOutcome.Result result) {
    return result.rejections().stream()
        .map(
            each ->
                each.field() + (each.message() == null ? "" : ": " + YamlText.flow(each.message())))
        .toList()
        .toString();
  }

  private void values(CaseOutcome.Result result) {
    for (Item.Entry field : expected.fields()) {
      String path = field.key().text();
      ValueMatcher.ofField(path, field.value().toJava(), result.get(path))
          .ifPresent(difference -> add(field.key(), difference + nearest(path, result)));
    }
    Item returned = expected.returned();
    if (returned != null) {
      ValueMatcher.ofValue("returned", returned.toJava(), result.returned())
          .ifPresent(difference -> add(returned, difference));
    }
    Item.Scalar output = expected.output();
    if (output != null) {
      ValueMatcher.ofValue("output", output.text(), result.output())
          .ifPresent(difference -> add(output, difference));
    }
  }

  private static String nearest(String path, CaseOutcome.Result result) {
    String first = DottedPath.split(path).get(0);
    String nearest = Spelling.nearest(first, result.values().keySet());
    return (nearest == null || nearest.equals(first) || result.get(path) != null)
        ? ""
        : "; did you mean " + nearest + path.substring(first.length()) + "?";
  }

  private void add(Item item, String problem) {
    int at = item.span().start();
    problems.add(
        caseFile + ":" + item.source().line(at) + ":" + item.source().column(at) + ": " + problem);
  }
}
