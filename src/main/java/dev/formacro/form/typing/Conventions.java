package dev.formacro.form.typing;

import dev.formacro.value.Bytes;
import dev.formacro.value.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a locale writes numbers and dates, told by example.
 *
 * @param number 1234.5 as it is written there
 * @param date the last day of 2024 as it is written there
 */
public record Conventions(String number, String date) {
  /** Those of a form without a locale, and of stored values. */
  public static final Conventions NONE = new Conventions("1234.5", "2024-12-31");

  /** The marks and the order of the Unicode CLDR, held here to be alike on every platform. */
  private static final String TABLE =
      """
      1 234,5 | 2024-12-31 | af af-NA af-ZA en-SE en-ZA fr-CA hu hu-HU lt lt-LT sv sv-AX sv-FI
      1 234,5 | 2024-12-31 | sv-SE
      1 234,5 | 31.12.2024 | be be-BY bg bg-BG cs cs-CZ de-AT et et-EE fi fi-FI fr-CH hy hy-AM
      1 234,5 | 31.12.2024 | ka ka-GE kk kk-KZ lv lv-LV nb nb-NO nb-SJ nn nn-NO no no-NO pl pl-PL
      1 234,5 | 31.12.2024 | ru ru-BY ru-KG ru-KZ ru-MD ru-RU ru-UA sk sk-SK sq sq-AL sq-MK sq-XK
      1 234,5 | 31.12.2024 | uk uk-UA
      1 234,5 | 31/12/2024 | en-FI es-CR fr fr-BE fr-BF fr-BI fr-BJ fr-BL fr-CD fr-CF fr-CG fr-CI
      1 234,5 | 31/12/2024 | fr-CM fr-DJ fr-DZ fr-FR fr-GA fr-GF fr-GN fr-GP fr-GQ fr-HT fr-KM
      1 234,5 | 31/12/2024 | fr-MC fr-MF fr-MG fr-ML fr-MQ fr-MR fr-MU fr-NC fr-NE fr-PF fr-PM
      1 234,5 | 31/12/2024 | fr-RE fr-RW fr-SC fr-SN fr-SY fr-TD fr-TG fr-TN fr-VU fr-WF fr-YT
      1 234,5 | 31/12/2024 | pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL
      1 234,5 | 31/12/2024 | uz uz-AF uz-UZ
      1'234.5 | 31-12-2024 | rm rm-CH
      1'234.5 | 31.12.2024 | de-CH de-LI it-CH
      1'234.5 | 31/12/2024 | en-CH
      1,234.5 | 12/31/2024 | en en-AS en-BI en-GU en-MH en-MP en-PR en-UM en-US en-VI es-PA es-PR
      1,234.5 | 12/31/2024 | fil fil-PH zu zu-ZA
      1,234.5 | 2024-12-31 | en-CA ja ja-JP ko ko-KP ko-KR mn mn-MN si si-LK zh zh-CN zh-TW
      1,234.5 | 31-12-2024 | te te-IN
      1,234.5 | 31.12.2024 | he he-IL
      1,234.5 | 31/12/2024 | am am-ET ar ar-001 ar-AE ar-BH ar-DJ ar-EG ar-EH ar-ER ar-IL ar-IQ
      1,234.5 | 31/12/2024 | ar-JO ar-KM ar-KW ar-OM ar-PS ar-QA ar-SA ar-SD ar-SO ar-SS ar-SY
      1,234.5 | 31/12/2024 | ar-TD ar-YE bn bn-BD bn-IN cy cy-GB en-001 en-150 en-AE en-AG en-AI
      1,234.5 | 31/12/2024 | en-AU en-BB en-BM en-BS en-BW en-BZ en-CC en-CK en-CM en-CX en-CY
      1,234.5 | 31/12/2024 | en-DG en-DM en-ER en-FJ en-FK en-FM en-GB en-GD en-GG en-GH en-GI
      1,234.5 | 31/12/2024 | en-GM en-GY en-HK en-IE en-IL en-IM en-IN en-IO en-JE en-JM en-KE
      1,234.5 | 31/12/2024 | en-KI en-KN en-KY en-LC en-LR en-LS en-MG en-MO en-MS en-MT en-MU
      1,234.5 | 31/12/2024 | en-MW en-MY en-NA en-NF en-NG en-NR en-NU en-NZ en-PG en-PH en-PK
      1,234.5 | 31/12/2024 | en-PN en-PW en-RW en-SB en-SC en-SD en-SG en-SH en-SL en-SS en-SX
      1,234.5 | 31/12/2024 | en-SZ en-TC en-TK en-TO en-TT en-TV en-TZ en-UG en-VC en-VG en-VU
      1,234.5 | 31/12/2024 | en-WS en-ZM en-ZW es-419 es-BR es-BZ es-CU es-DO es-GT es-HN es-MX
      1,234.5 | 31/12/2024 | es-NI es-PE es-SV es-US ga ga-GB ga-IE gu gu-IN hi hi-IN kn kn-IN
      1,234.5 | 31/12/2024 | ml ml-IN mr mr-IN ms ms-MY ms-SG mt mt-MT pa pa-IN pa-PK sw sw-KE
      1,234.5 | 31/12/2024 | sw-TZ sw-UG ta ta-IN ta-LK ta-MY ta-SG th th-TH ur ur-IN ur-PK zh-HK
      1,234.5 | 31/12/2024 | zh-MO zh-SG
      1.234,5 | 2024-12-31 | eu eu-ES
      1.234,5 | 31-12-2024 | es-CL nl nl-AW nl-BQ nl-CW nl-NL nl-SR nl-SX
      1.234,5 | 31.12.2024 | az az-AZ bs bs-BA da da-DK da-GL de de-BE de-DE de-IT de-LU fo fo-DK
      1.234,5 | 31.12.2024 | fo-FO hr hr-BA hr-HR is is-IS lb lb-LU mk mk-MK ro ro-MD ro-RO sl
      1.234,5 | 31.12.2024 | sl-SI sr sr-BA sr-ME sr-RS tr tr-CY tr-TR
      1.234,5 | 31/12/2024 | ar-DZ ar-LB ar-LY ar-MA ar-MR ar-TN ca ca-AD ca-ES ca-FR ca-IT el
      1.234,5 | 31/12/2024 | el-CY el-GR en-AT en-BE en-DE en-DK en-NL en-SI es es-AR es-BO es-CO
      1.234,5 | 31/12/2024 | es-EA es-EC es-ES es-GQ es-IC es-PH es-PY es-UY es-VE fr-LU fr-MA
      1.234,5 | 31/12/2024 | gl gl-ES id id-ID it it-IT it-SM it-VA km km-KH lo lo-LA ms-BN ms-ID
      1.234,5 | 31/12/2024 | nl-BE pt pt-BR sw-CD vi vi-VN
      """;

  private static final Map<String, Conventions> BY_TAG = readTable();

  /** Finds a tag such as {@code de-DE}, {@code de_DE} or {@code zh-Hant-TW}, or returns null. */
  public static @Nullable Conventions find(String tag) {
    String key = Bytes.lower(tag).replace('_', '-');
    int dash = key.indexOf('-');
    int afterScript = dash + "-hant".length();
    if (dash > 0 && (key.length() == afterScript || key.indexOf('-', dash + 1) == afterScript)) {
      key = key.substring(0, dash) + key.substring(afterScript);
    }
    return BY_TAG.get(key);
  }

  /** Says that {@link #find} does not know a tag. */
  public static String unknown(String tag) {
    return "the locale \""
        + Spelling.clip(tag)
        + "\" is not known; use a language and a country, such as en-US, en-GB or de-DE";
  }

  char decimalMark() {
    return number.charAt(number.length() - 2);
  }

  boolean groupsWith(char mark) {
    return number.charAt(1) == mark;
  }

  boolean isDayFirst() {
    return date.startsWith("31");
  }

  boolean isMonthFirst() {
    return date.startsWith("12");
  }

  private static Map<String, Conventions> readTable() {
    Map<String, Conventions> byTag = new LinkedHashMap<>();
    for (int start = 0; start < TABLE.length(); start = TABLE.indexOf('\n', start) + 1) {
      String line = TABLE.substring(start, TABLE.indexOf('\n', start)) + " ";
      int first = line.indexOf(" | ");
      int last = line.lastIndexOf(" | ");
      Conventions row = new Conventions(line.substring(0, first), line.substring(first + 3, last));
      for (int at = last + 3; at < line.length(); at = line.indexOf(' ', at) + 1) {
        byTag.put(Bytes.lower(line.substring(at, line.indexOf(' ', at))), row);
      }
    }
    return byTag;
  }
}
