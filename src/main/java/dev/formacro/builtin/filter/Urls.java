package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.Characters.at;
import static dev.formacro.builtin.filter.Characters.isHexDigit;
import static dev.formacro.builtin.filter.Characters.isLetterDigitOr;
import static dev.formacro.builtin.filter.Characters.isOneOf;
import static dev.formacro.builtin.filter.Characters.skipSign;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_PATH_REQUIRED;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_QUERY_REQUIRED;
import static dev.formacro.text.Numeral.digitsEnd;

import dev.formacro.value.Bytes;

/** URLs as PHP accepts them: any scheme, ASCII only, and a checked host for the web alone. */
public final class Urls {
  private static final int PORT_DIGITS = 5;
  private static final int HIGHEST_PORT = 65_535;

  private Urls() {}

  public static boolean isUrl(String text, FilterSettings settings) {
    int colon = 0;
    while (isLetterDigitOr("+-.", at(text, colon))) {
      colon++;
    }
    if (colon == 0 || at(text, colon) != ':' || !isAllVisible(text)) {
      return false;
    }
    String scheme = text.substring(0, colon);
    int path = colon + 1;
    if (text.startsWith("//", path) && !(scheme.equals("file") && text.startsWith("///", path))) {
      path = find("/?#", text, colon + 3);
      if (!isAuthority(text.substring(colon + 3, path), Bytes.lower(scheme))) {
        return false;
      }
    } else if (!needsNoHost(scheme) || looksLikePort(text, path)) {
      return false;
    }
    int pathEnd = find("?#", text, path);
    return (pathEnd > path || !settings.has(FLAG_PATH_REQUIRED))
        && (at(text, pathEnd) == '?' || !settings.has(FLAG_QUERY_REQUIRED));
  }

  private static boolean needsNoHost(String scheme) {
    return scheme.equals("mailto") || scheme.equals("news") || scheme.equals("file");
  }

  /** Tells whether what came before an index is a host with a port, and so not a scheme. */
  private static boolean looksLikePort(String text, int from) {
    int end = digitsEnd(text, from);
    return end > from && end - from <= PORT_DIGITS && find("/", text, from) == end;
  }

  private static boolean isAuthority(String authority, String scheme) {
    int atSign = authority.lastIndexOf('@');
    String host = authority.substring(atSign + 1);
    int colon = isBracketed(host) ? -1 : host.lastIndexOf(':');
    if (colon >= 0) {
      if (!isPort(host.substring(colon + 1))) {
        return false;
      }
      host = host.substring(0, colon);
    }
    boolean web = scheme.equals("http") || scheme.equals("https");
    return isUser(authority.substring(0, Math.max(0, atSign)))
        && (web ? isWebHost(host) : !host.isEmpty());
  }

  /** PHP reads the number at the start, and overlooks what follows it. */
  private static boolean isPort(String text) {
    int start = skipSign(text, 0);
    int end = digitsEnd(text, start);
    if (end == start || text.length() > PORT_DIGITS) {
      return text.isEmpty();
    }
    int port = Integer.parseInt(text.substring(0, end));
    return port >= 0 && port <= HIGHEST_PORT;
  }

  private static boolean isUser(String text) {
    for (int i = 0; i < text.length(); i++) {
      // PHP wants an escape's first digit to be a decimal one.
      boolean escape =
          text.charAt(i) == '%' && Bytes.isDigit(at(text, i + 1)) && isHexDigit(at(text, i + 2));
      if (!escape && !isLetterDigitOr("-._~!$&'()*+,;=:", text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWebHost(String host) {
    if (!isBracketed(host)) {
      return Domains.isDomain(host, true);
    }
    IpAddress address = IpAddress.parse(host.substring(1, host.length() - 1));
    return address != null && address.isVersion6();
  }

  private static boolean isBracketed(String host) {
    return host.startsWith("[") && host.endsWith("]");
  }

  private static boolean isAllVisible(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Characters.isVisible(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of the next of some bytes, or the text's length. */
  private static int find(String bytes, String text, int from) {
    int index = from;
    while (index < text.length() && !isOneOf(bytes, text.charAt(index))) {
      index++;
    }
    return index;
  }
}
