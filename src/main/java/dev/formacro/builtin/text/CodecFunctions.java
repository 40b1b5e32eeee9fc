package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.ByteSet;
import dev.formacro.value.Describe;
import dev.formacro.value.TextBuilder;
import java.util.Base64;

/** Bytes written for URLs, in Base64 and in hexadecimal. */
public final class CodecFunctions {
  private static final String LOWER_HEX = "0123456789abcdef";
  private static final String UPPER_HEX = "0123456789ABCDEF";
  private static final ByteSet SAFE_IN_FORM = lettersDigitsAnd("-_.");
  private static final ByteSet SAFE_IN_URL = lettersDigitsAnd("-_.~");
  private static final ByteSet BASE64_DIGITS = lettersDigitsAnd("+/");
  private static final ByteSet BASE64_SPACE = ByteSet.of(" \t\r\n");

  /** How much slower than a bulk copy a loop is that decides about each byte. */
  private static final long BYTE_BY_BYTE = 4;

  private CodecFunctions() {}

  public static void declare(Family family) {
    Parameter<String> subject = string("string");
    family.add(
        "urlencode",
        "Escapes a text for a query string, with `+` for a space.",
        subject,
        (env, text) -> encodeUrl(env, text, true));
    family.add(
        "rawurlencode",
        "Escapes a text for any part of a URL, as in RFC 3986.",
        subject,
        (env, text) -> encodeUrl(env, text, false));
    family.add(
        "urldecode", "Undoes `urlencode`.", subject, (env, text) -> decodeUrl(env, text, true));
    family.add(
        "rawurldecode",
        "Undoes `rawurlencode`: a `+` stays.",
        subject,
        (env, text) -> decodeUrl(env, text, false));
    family.add("base64_encode", "Writes bytes in Base64.", subject, CodecFunctions::encodeBase64);
    family.add(
        "base64_decode",
        "Reads Base64. It skips what does not belong; or, if strict, gives false for that.",
        subject,
        bool("strict").or(false),
        CodecFunctions::decodeBase64);
    family.add(
        "bin2hex", "Writes each byte as two hexadecimal digits.", subject, CodecFunctions::toHex);
    family.add("hex2bin", "Undoes `bin2hex`, or gives false.", subject, CodecFunctions::fromHex);
  }

  private static ByteSet lettersDigitsAnd(String others) {
    return ByteSet.where(b -> Ascii.isLetterOrDigit(b) || others.indexOf(b) >= 0);
  }

  private static String encodeUrl(Environment env, String text, boolean plusForSpace) {
    env.scan(2 * BYTE_BY_BYTE * text.length());
    ByteSet safe = plusForSpace ? SAFE_IN_FORM : SAFE_IN_URL;
    TextBuilder result = new TextBuilder(env);
    for (int at = 0; at < text.length(); at++) {
      char b = text.charAt(at);
      if (safe.contains(b)) {
        result.append(b);
      } else if (b == ' ' && plusForSpace) {
        result.append('+');
      } else {
        result.append('%').append(UPPER_HEX.charAt(b >> 4)).append(UPPER_HEX.charAt(b & 0xF));
      }
    }
    return result.build();
  }

  private static String decodeUrl(Environment env, String text, boolean plusForSpace) {
    StringBuilder result = roomFor(env, text.length());
    int at = 0;
    while (at < text.length()) {
      char b = text.charAt(at++);
      int escaped = b == '%' ? hexPairAt(text, at) : -1;
      if (escaped >= 0) {
        result.append((char) escaped);
        at += 2;
      } else {
        result.append(b == '+' && plusForSpace ? ' ' : b);
      }
    }
    return result.toString();
  }

  private static Object encodeBase64(Environment env, String bytes) {
    env.allocateString((bytes.length() + 2L) / 3 * 4);
    return fromArray(Base64.getEncoder().encode(toArray(bytes)));
  }

  private static Object decodeBase64(Environment env, String text, boolean strict) {
    StringBuilder digits = roomFor(env, text.length());
    int padding = 0;
    for (int at = 0; at < text.length(); at++) {
      char b = text.charAt(at);
      if (b == '=') {
        padding++;
      } else if (BASE64_DIGITS.contains(b) && !(strict && padding > 0)) {
        digits.append(b);
      } else if (strict && !BASE64_SPACE.contains(b)) {
        return false;
      }
    }
    int inLastGroup = digits.length() % 4;
    boolean badPadding = padding > 2 || (padding > 0 && inLastGroup + padding != 4);
    if (strict && (inLastGroup == 1 || badPadding)) {
      return false;
    }
    String whole = digits.substring(0, digits.length() - (inLastGroup == 1 ? 1 : 0));
    return fromArray(Base64.getDecoder().decode(toArray(whole)));
  }

  /** These two do without a Charset, which would add its coders to the JavaScript module. */
  private static byte[] toArray(String bytes) {
    byte[] array = new byte[bytes.length()];
    for (int at = 0; at < array.length; at++) {
      array[at] = (byte) bytes.charAt(at);
    }
    return array;
  }

  private static String fromArray(byte[] array) {
    char[] bytes = new char[array.length];
    for (int at = 0; at < array.length; at++) {
      bytes[at] = (char) (array[at] & 0xFF);
    }
    return new String(bytes);
  }

  private static Object toHex(Environment env, String bytes) {
    char[] digits = new char[env.allocateString(2L * bytes.length())];
    for (int at = 0; at < bytes.length(); at++) {
      digits[2 * at] = LOWER_HEX.charAt(bytes.charAt(at) >> 4);
      digits[2 * at + 1] = LOWER_HEX.charAt(bytes.charAt(at) & 0xF);
    }
    return new String(digits);
  }

  private static Object fromHex(Environment env, String digits) {
    if (digits.length() % 2 != 0) {
      env.warn("$string must have two digits for each byte, but its length is odd");
      return false;
    }
    StringBuilder bytes = roomFor(env, digits.length());
    for (int at = 0; at < digits.length(); at += 2) {
      int b = hexPairAt(digits, at);
      if (b < 0) {
        env.warn(
            "$string must be hexadecimal, but has " + Describe.quote(digits.substring(at, at + 2)));
        return false;
      }
      bytes.append((char) b);
    }
    return bytes.toString();
  }

  /** Returns the byte that two digits spell, or a negative number. */
  private static int hexPairAt(String text, int at) {
    return Ascii.hexValue(Ascii.byteAt(text, at)) << 4 | Ascii.hexValue(Ascii.byteAt(text, at + 1));
  }

  /** Pays for decoding a text of a length, whose result is no longer than that. */
  private static StringBuilder roomFor(Environment env, int length) {
    env.scan(BYTE_BY_BYTE * length);
    return new StringBuilder(env.allocateString(length));
  }
}
