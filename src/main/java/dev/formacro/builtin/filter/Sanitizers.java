package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.Characters.isLetterDigitOr;
import static dev.formacro.builtin.filter.Characters.isOneOf;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ALLOW_FRACTION;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ALLOW_SCIENTIFIC;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ALLOW_THOUSAND;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ENCODE_AMP;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ENCODE_HIGH;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ENCODE_LOW;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_STRIP_BACKTICK;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_STRIP_HIGH;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_STRIP_LOW;

import dev.formacro.value.Bytes;
import dev.formacro.value.TextBuilder;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The filters that drop or replace single bytes. */
public final class Sanitizers {
  private static final String WHOLE_NUMBER = "+-0123456789";
  private static final String HEX_DIGITS = "0123456789ABCDEF";
  private static final int FIRST_HIGH = 0x7F;

  private final String text;
  private final FilterSettings settings;

  public Sanitizers(String text, FilterSettings settings) {
    this.text = text;
    this.settings = settings;
  }

  /** Does what the flags ask for, and encodes some more bytes. */
  public String asFlagged(String alsoEncoded) {
    String signs = settings.has(FLAG_ENCODE_AMP) ? alsoEncoded + "&" : alsoEncoded;
    return withEntities(signs, settings.has(FLAG_ENCODE_LOW));
  }

  public String specialCharacters() {
    return withEntities("\"&'<>", true);
  }

  public String percentEncoded() {
    return replace(
        b -> isStripped(b) ? "" : isLetterDigitOr("-._", b) ? Bytes.of(b) : percentEscape(b));
  }

  public String email() {
    return keep(b -> isLetterDigitOr("!#$%&'*+-.=?@[]^_`{|}~", b));
  }

  public String url() {
    return keep(Characters::isVisible);
  }

  public String integer() {
    return keep(b -> isOneOf(WHOLE_NUMBER, b));
  }

  public String real() {
    String kept =
        WHOLE_NUMBER
            + (settings.has(FLAG_ALLOW_FRACTION) ? "." : "")
            + (settings.has(FLAG_ALLOW_THOUSAND) ? "," : "")
            + (settings.has(FLAG_ALLOW_SCIENTIFIC) ? "eE" : "");
    return keep(b -> isOneOf(kept, b));
  }

  public String slashed() {
    return replace(
        b ->
            switch (b) {
              case 0 -> "\\0";
              case '\'', '"', '\\' -> "\\" + (char) b;
              default -> Bytes.of(b);
            });
  }

  private String withEntities(String signs, boolean low) {
    boolean high = settings.has(FLAG_ENCODE_HIGH);
    return replace(
        b -> {
          boolean encoded = b < ' ' ? low : b >= FIRST_HIGH ? high : isOneOf(signs, b);
          return isStripped(b) ? "" : encoded ? "&#" + b + ";" : Bytes.of(b);
        });
  }

  private boolean isStripped(int b) {
    return (b < ' ' && settings.has(FLAG_STRIP_LOW))
        || (b >= FIRST_HIGH && settings.has(FLAG_STRIP_HIGH))
        || (b == '`' && settings.has(FLAG_STRIP_BACKTICK));
  }

  private static String percentEscape(int b) {
    return "%" + HEX_DIGITS.charAt(b >> 4) + HEX_DIGITS.charAt(b & 0xF);
  }

  private String keep(IntPredicate kept) {
    return replace(b -> kept.test(b) ? Bytes.of(b) : "");
  }

  private String replace(IntFunction<String> replacement) {
    settings.context().spend(text.length() / 2);
    TextBuilder result = new TextBuilder(settings.context());
    for (int i = 0; i < text.length(); i++) {
      result.append(replacement.apply(text.charAt(i)));
    }
    return result.build();
  }
}
