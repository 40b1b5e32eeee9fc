package dev.formacro.builtin.json;

import static dev.formacro.builtin.json.JsonFlag.BIGINT_AS_STRING;
import static dev.formacro.builtin.json.JsonFlag.INVALID_UTF8_IGNORE;
import static dev.formacro.builtin.json.JsonFlag.INVALID_UTF8_SUBSTITUTE;
import static dev.formacro.builtin.json.JsonFlag.THROW_ON_ERROR;

import dev.formacro.builtin.text.Ascii;
import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.NumericText;
import dev.formacro.value.PhpArray;
import dev.formacro.value.TextBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as json_decode does, with arrays for objects. At a mistake each method returns Java's
 * null or false: a macro can make them in a loop, and unwinding by exception is slow.
 */
public final class JsonDecoder {
  private static final int STEPS_PER_ELEMENT = 3;
  private static final int END = -1;

  private final String json;
  private final long flags;
  private final int deepest;
  private final Budget budget;
  private int at;

  private JsonDecoder(String json, long flags, int deepest, Budget budget) {
    this.json = json;
    this.flags = flags;
    this.deepest = deepest;
    this.budget = budget;
  }

  /** Returns the value that a text spells, or PHP's null if it is not JSON. */
  public static Object decode(String json, long flags, int deepest, Budget budget) {
    budget.spend(json.length() / 8);
    return Convert.orNull(new JsonDecoder(json, flags, deepest, budget).document());
  }

  private @Nullable Object document() {
    Object value = value(1);
    skipSpace();
    return value == null || at == json.length() ? value : fail("expected the end");
  }

  private @Nullable Object value(int depth) {
    budget.spend(STEPS_PER_ELEMENT);
    skipSpace();
    return switch (peek()) {
      case '[' -> container(']', depth);
      case '{' -> container('}', depth);
      case '"' -> string();
      case 't' -> word("true", true);
      case 'f' -> word("false", false);
      case 'n' -> word("null", Null.NULL);
      default -> number();
    };
  }

  private @Nullable Object container(char closing, int depth) {
    if (depth >= deepest) {
      return fail("the nesting is deeper than $depth allows");
    }
    budget.descend(depth);
    at++;
    if (skipToken(closing)) {
      return PhpArray.EMPTY;
    }
    PhpArray array = new PhpArray();
    do {
      Object key = closing == '}' ? key() : Long.valueOf(array.size());
      Object value = key == null ? null : value(depth + 1);
      if (key == null || value == null) {
        return null;
      }
      array.put(key, value, budget);
    } while (skipToken(','));
    return skipToken(closing) ? array : fail("expected ',' or '" + closing + "'");
  }

  private @Nullable Object key() {
    budget.spend(STEPS_PER_ELEMENT);
    skipSpace();
    String name = peek() == '"' ? string() : fail("expected a name in double quotes");
    if (name == null) {
      return null;
    }
    return skipToken(':') ? Keys.of(name) : fail("expected ':'");
  }

  private @Nullable Object word(String spelling, Object value) {
    if (!json.startsWith(spelling, at)) {
      return fail("expected a value");
    }
    at += spelling.length();
    return value;
  }

  private @Nullable Object number() {
    int start = at;
    skip('-');
    if (!skip('0') && !skipDigits()) {
      return fail("expected a value");
    }
    int wholeEnd = at;
    if ((skip('.') && !skipDigits()) || !skipExponent()) {
      return fail("expected a digit");
    }
    String spelling = json.substring(start, at);
    Number number = NumericText.whole(spelling, budget);
    if (number instanceof Double && at == wholeEnd && BIGINT_AS_STRING.isIn(flags)) {
      budget.allocateString(spelling.length());
      return spelling;
    }
    return number;
  }

  /** Passes the exponent, if there is one, and tells whether all is well. */
  private boolean skipExponent() {
    if (!skip('e') && !skip('E')) {
      return true;
    }
    if (!skip('+')) {
      skip('-');
    }
    return skipDigits();
  }

  private @Nullable String string() {
    int start = ++at;
    skipPlainText();
    if (skip('"')) {
      return Bytes.slice(json, start, at - 1, budget);
    }
    TextBuilder text = new TextBuilder(budget).append(json, start, at);
    while (!skip('"')) {
      budget.spend(1);
      String special = skip('\\') ? escape() : strayByte();
      if (special == null) {
        return null;
      }
      start = at;
      skipPlainText();
      text.append(special).append(json, start, at);
    }
    return text.build();
  }

  private void skipPlainText() {
    while (at < json.length()) {
      int codePoint = Utf8.codePointAt(json, at);
      if (codePoint < ' ' || codePoint == '"' || codePoint == '\\') {
        return;
      }
      at += Utf8.width(codePoint);
    }
  }

  private @Nullable String strayByte() {
    if (peek() < ' ') {
      return fail(peek() == END ? "expected '\"'" : "a control character must be escaped");
    }
    boolean substitutes = INVALID_UTF8_SUBSTITUTE.isIn(flags);
    if (!substitutes && !INVALID_UTF8_IGNORE.isIn(flags)) {
      return fail("the text is not valid UTF-8");
    }
    at++;
    return substitutes ? Utf8.encode(StringEncoder.REPLACEMENT) : "";
  }

  /** Reads what follows a backslash. */
  private @Nullable String escape() {
    int letter = peek() == END ? -1 : StringEncoder.ESCAPE_LETTERS.indexOf(peek());
    if (letter >= 0) {
      at++;
      return Bytes.of(StringEncoder.ESCAPED_BYTES.charAt(letter));
    }
    int unit = codeUnit();
    if (unit < 0) {
      return fail("a backslash starts no known escape");
    }
    if (!Character.isSurrogate((char) unit)) {
      return Utf8.encode(unit);
    }
    int low = skip('\\') ? codeUnit() : -1;
    return Character.isSurrogatePair((char) unit, (char) low)
        ? Utf8.encode(Character.toCodePoint((char) unit, (char) low))
        : fail("half of a surrogate pair is missing");
  }

  /** Reads a u and four hexadecimal digits, or returns -1. */
  private int codeUnit() {
    if (!skip('u')) {
      return -1;
    }
    int unit = 0;
    for (int end = at + 4; at < end; at++) {
      int digit = Ascii.hexValue(peek());
      if (digit < 0) {
        return -1;
      }
      unit = unit << 4 | digit;
    }
    return unit;
  }

  private boolean skipDigits() {
    int start = at;
    while (Bytes.isDigit(peek())) {
      at++;
    }
    return at > start;
  }

  private boolean skipToken(char expected) {
    skipSpace();
    return skip(expected);
  }

  private void skipSpace() {
    for (int b = peek(); b == ' ' || b == '\n' || b == '\r' || b == '\t'; b = peek()) {
      at++;
    }
  }

  private boolean skip(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private int peek() {
    return at < json.length() ? json.charAt(at) : END;
  }

  /** Throws if the flags ask for that, and otherwise returns null. */
  private @Nullable String fail(String reason) {
    if (THROW_ON_ERROR.isIn(flags)) {
      String place = at == json.length() ? "its end" : Describe.quote(json.substring(at));
      throw new Fault("$json cannot be read at offset " + at + " (" + place + "): " + reason);
    }
    return null;
  }
}
