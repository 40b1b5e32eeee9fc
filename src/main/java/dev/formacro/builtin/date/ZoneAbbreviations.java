package dev.formacro.builtin.date;

import dev.formacro.builtin.text.Words;
import java.util.HashMap;
import java.util.Map;

/**
 * What a region calls its time. The JDK's names depend on its version and its locale data, and
 * differ from PHP's, so these are our own.
 *
 * <p>Regions are grouped by the set of names that they use, and the offset picks one of the set. A
 * region with no name for its offset gets the numeric form, such as {@code +03} or {@code +0545}.
 */
final class ZoneAbbreviations {
  /**
   * From an area, a city or a whole id to its names, by {@link #key}. The most exact one counts.
   */
  private static final Map<String, Map<Integer, String>> PLACES = new HashMap<>();

  private static final String EUROPEAN = "WET WEST CET CEST EET EEST";

  static {
    group("UTC", "UTC UCT Universal Zulu");
    group("GMT", "GMT GMT0 GMT+0 GMT-0 Greenwich Iceland Reykjavik St_Helena Danmarkshavn");
    group("GMT BST BST=60 BDST", "London Belfast Guernsey Isle_of_Man Jersey GB GB-Eire");
    group("GMT IST=60 IST=60*", "Dublin Eire");
    group("MET MEST", "MET");
    group(
        EUROPEAN,
        """
        Europe WET CET EET Poland Portugal Turkey Egypt Libya Arctic Canary Faeroe Faroe Madeira \
        Azores Jan_Mayen Algiers Cairo Ceuta Tripoli Tunis Amman Beirut Damascus Famagusta Nicosia \
        Istanbul""");
    group(
        EUROPEAN + " MSK MSD",
        "Chisinau Tiraspol Kiev Kyiv Riga Tallinn Uzhgorod Vilnius Zaporozhye");
    group("EET EEST MSD", "Minsk Kaliningrad");
    group("EET EEST MSK MSD MSK=240", "Moscow W-SU Kirov Simferopol");
    group("MSK MSD", "Volgograd");
    group("GMT WAT CAT CAST=180* EAT", "Africa Antananarivo Comoro Mayotte");
    group("WAT CAT CAT=120*", "Windhoek");
    group("SAST", "Johannesburg Maseru Mbabane");
    group(
        "NST NDT=-150* AST ADT EST EDT CST CDT MST MDT PST PDT AKST AKDT HST HDT=-540*",
        """
        America US Canada Mexico Jamaica Navajo Bermuda Honolulu Johnston EST5EDT CST6CDT MST7MDT \
        PST8PDT""");
    group("CST=-300 CDT=-240*", "Havana Cuba");
    group("AWST AWDT ACST ACDT AEST AEDT", "Australia Macquarie");
    group("NZST NZDT", "Auckland NZ McMurdo South_Pole");
    group("SST", "Midway Pago_Pago Samoa");
    group("ChST", "Guam Saipan");
    group("IST IDT", "Jerusalem Tel_Aviv Israel");
    group("EET EEST", "Gaza Hebron");
    group("PKT PKST", "Karachi");
    group("IST=330", "Kolkata Calcutta");
    group("WIB WITA WIT", "Jakarta Pontianak Makassar Ujung_Pandang Jayapura");
    group("CST=480 CDT=540*", "Shanghai Chongqing Chungking Harbin Macao Macau Taipei PRC ROC");
    group("HKT HKST", "Hong_Kong Hongkong");
    group("PST=480 PDT=540*", "Manila");
    group("KST KST=540 KDT=600*", "Seoul Pyongyang ROK");
    group("JST JDT", "Tokyo Japan");
    group(
        "",
        """
        Argentina Araguaina Asuncion Bahia Belem Boa_Vista Bogota Buenos_Aires Campo_Grande \
        Caracas Catamarca Cayenne Cordoba Coyhaique Cuiaba Eirunepe Fortaleza Godthab Guayaquil \
        Guyana Jujuy La_Paz Lima Maceio Manaus Mendoza Miquelon Montevideo Noronha Nuuk Paramaribo \
        Porto_Acre Porto_Velho Punta_Arenas Recife Rio_Branco Rosario Santarem Santiago Sao_Paulo \
        Scoresbysund Casablanca El_Aaiun LHI Lord_Howe Astrakhan Samara Saratov Ulyanovsk""");
  }

  private ZoneAbbreviations() {}

  static String of(String id, int offset, boolean summer) {
    Map<Integer, String> names = null;
    for (int end = id.length(); names == null && end > 0; end = id.lastIndexOf('/', end - 1)) {
      names = PLACES.get(id.substring(id.lastIndexOf('/', end - 1) + 1, end));
    }
    String name = names == null ? null : names.get(key(offset, summer));
    if (name != null) {
      return name;
    }
    String numeric = Digits.offset(offset, "");
    return offset % 3600 == 0 ? numeric.substring(0, 3) : numeric;
  }

  /**
   * Gives places their names. A name means what it means to strtotime(), unless it is followed by
   * its minutes east of Greenwich, with a star for summer time.
   */
  private static void group(String names, String places) {
    Map<Integer, String> byKey = new HashMap<>();
    for (String entry : Words.of(names)) {
      int equals = entry.indexOf('=');
      if (equals < 0) {
        byKey.put(key(ZoneNames.offsetOf(entry), ZoneNames.isSummer(entry)), entry);
      } else {
        int minutes = Integer.parseInt(entry.substring(equals + 1).replace("*", ""));
        byKey.put(key(60 * minutes, entry.endsWith("*")), entry.substring(0, equals));
      }
    }
    for (String place : Words.of(places)) {
      PLACES.put(place, byKey);
    }
  }

  private static int key(int offset, boolean summer) {
    return 2 * offset + (summer ? 1 : 0);
  }
}
