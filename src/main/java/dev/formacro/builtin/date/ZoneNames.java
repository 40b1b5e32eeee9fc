package dev.formacro.builtin.date;

import dev.formacro.builtin.text.Words;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The abbreviations and the regions' ids that may stand in a date, in any letter case. */
final class ZoneNames {
  /** In these tables an offset is followed by its names. A single letter is a military zone. */
  private static final String STANDARD =
      """
      -12 Y -11 SST X -10 AHST HST W -9 AKST YST V -8 PST U -7 MST T -6 CST S -5 EST R -4 AST Q \
      -3:30 NST -3 P -2 O -1 N +0 GMT UCT UTC WET Z +1 CET MET WAT A +2 CAT EET IST SAST B \
      +3 EAT MSK C +4 D +5 PKT E +6 F +7 WIB G +8 AWST HKT WITA H +8:30 KST +9 JST WIT I \
      +9:30 ACST CAST +10 AEST CHST GST K +11 L +11:30 NZMT +12 NZST M""";

  private static final String SUMMER =
      """
      -10 BDT -9:30 HDT HPT HWT -9 AHDT -8 AKDT YDT YPT YWT -7 PDT PPT PWT YDDT \
      -6 MDT MPT MWT PDDT -5 CDT CPT CWT MDDT -4 CDDT EDT EPT EWT -3 ADT APT AWT EDDT \
      -2:30:52 NDT -2:30 NPT NWT -2 ADDT -1:30 NDDT +1 BST WEST +2 BDST CEST MEST WAST WEMT \
      +2:36:34 LST +3 CEMT EEST IDT +4 IDDT MSD +4:31:19 MDST +6 PKST +9 AWDT HKST +10 JDT KDT \
      +10:30 ACDT +11 AEDT GDT +13 NZDT""";

  private static final String MEAN_TIMES =
      """
      -7:17:28 EMT -5:36:13 SJMT -5:29:36 HMT -5:14 QMT -4:49 PPMT -4:40 SDMT -4:16:48 CMT \
      -4:04:20 FFMT -3:58:29 BMT -3:51:24 SMT -3:50:40 AMT -3:40:36 PMT -1:07:36 FMT -0:25:21 DMT \
      +1:24 WMT +1:35:36 KMT +1:36:34 RMT +2:20:40 JMT +2:30:17 MMT +2:59:11 TBMT +3:25:44 TMT \
      +6:57:05 IMT +7:06:30 PLMT""";

  /** The steps for finding a region's rules. */
  private static final int REGION_LOOKUP = 10;

  private static final Map<String, Integer> OFFSETS = new HashMap<>();
  private static final Set<String> SUMMER_NAMES = new HashSet<>();

  static {
    enter(SUMMER);
    SUMMER_NAMES.addAll(OFFSETS.keySet());
    enter(STANDARD);
    enter(MEAN_TIMES);
  }

  /** Loaded with the first region that a macro names. */
  private static final class Regions {
    static final Map<String, String> IDS = new HashMap<>();

    static {
      for (String id : ZoneId.getAvailableZoneIds()) {
        IDS.put(Bytes.lower(id), id);
      }
    }

    private Regions() {}
  }

  private ZoneNames() {}

  /** Returns the zone with a name in lower case, or null. */
  static @Nullable Zone find(String name, Budget budget) {
    Integer offset = OFFSETS.get(name);
    if (offset != null) {
      return Zone.fixed(offset);
    }
    budget.spend(REGION_LOOKUP);
    String id = Regions.IDS.get(name);
    return id == null ? null : Zone.of(ZoneId.of(id));
  }

  static int offsetOf(String abbreviation) {
    Integer offset = OFFSETS.get(Bytes.lower(abbreviation));
    if (offset == null) {
      throw new IllegalArgumentException("no zone is called " + abbreviation);
    }
    return offset;
  }

  static boolean isSummer(String abbreviation) {
    return SUMMER_NAMES.contains(Bytes.lower(abbreviation));
  }

  private static void enter(String table) {
    int offset = 0;
    for (String word : Words.of(table)) {
      if (Bytes.isUpper(word.charAt(0))) {
        OFFSETS.put(Bytes.lower(word), offset);
      } else {
        offset = seconds(word);
      }
    }
  }

  private static int seconds(String offset) {
    int seconds = 0;
    int unit = 3600;
    for (String part : Words.of(offset.substring(1), ':')) {
      seconds += unit * Integer.parseInt(part);
      unit /= 60;
    }
    return offset.startsWith("-") ? -seconds : seconds;
  }
}
