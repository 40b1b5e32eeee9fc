package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.Characters.isHexDigit;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_GLOBAL_RANGE;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_IPV4;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_IPV6;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_NO_PRIV_RANGE;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_NO_RES_RANGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The filters for IP and MAC addresses. The ranges are those that PHP 8.2 knows. */
public final class Addresses {
  private static final List<Range> PRIVATE =
      ranges("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7");

  private static final List<Range> RESERVED =
      ranges(
          "0.0.0.0/8",
          "127.0.0.0/8",
          "169.254.0.0/16",
          "240.0.0.0/4",
          "::/127",
          "5f::/16",
          "2001:10::/28",
          "2001:db8::/32",
          "3ff3::/16",
          "fe80::/10");

  private static final List<Range> OTHER_SPECIAL =
      ranges(
          "100.64.0.0/10",
          "192.0.0.0/24",
          "192.0.2.0/24",
          "198.18.0.0/15",
          "198.51.100.0/24",
          "203.0.113.0/24",
          "::ffff:0:0/96",
          "100::/64",
          "2001::/23");

  private static final int DOTTED_MAC = "0123.4567.89ab".length();
  private static final int PAIRED_MAC = "01:23:45:67:89:ab".length();

  private record Range(IpAddress first, int bits) {}

  private Addresses() {}

  public static boolean isIp(String text, FilterSettings settings) {
    IpAddress address = IpAddress.parse(text);
    if (address == null) {
      return false;
    }
    boolean oneVersionOnly = settings.has(FLAG_IPV4) != settings.has(FLAG_IPV6);
    if (oneVersionOnly && address.isVersion6() != settings.has(FLAG_IPV6)) {
      return false;
    }
    boolean global = settings.has(FLAG_GLOBAL_RANGE);
    return !((global || settings.has(FLAG_NO_PRIV_RANGE)) && isIn(PRIVATE, address))
        && !((global || settings.has(FLAG_NO_RES_RANGE)) && isIn(RESERVED, address))
        && !(global && isIn(OTHER_SPECIAL, address));
  }

  public static boolean isMac(String text, FilterSettings settings) {
    boolean dotted = text.length() == DOTTED_MAC;
    int found = dotted ? '.' : text.startsWith("-", 2) ? '-' : ':';
    if (settings.character("separator", found) != found
        || (!dotted && text.length() != PAIRED_MAC)) {
      return false;
    }
    int period = dotted ? 5 : 3;
    for (int i = 0; i < text.length(); i++) {
      if ((i + 1) % period == 0 ? text.charAt(i) != found : !isHexDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isIn(List<Range> ranges, IpAddress address) {
    for (Range range : ranges) {
      if (address.sharesPrefix(range.first(), range.bits())) {
        return true;
      }
    }
    return false;
  }

  private static List<Range> ranges(String... spellings) {
    List<Range> ranges = new ArrayList<>();
    for (String spelling : spellings) {
      int slash = spelling.indexOf('/');
      IpAddress first = Objects.requireNonNull(IpAddress.parse(spelling.substring(0, slash)));
      ranges.add(new Range(first, Integer.parseInt(spelling.substring(slash + 1))));
    }
    return List.copyOf(ranges);
  }
}
