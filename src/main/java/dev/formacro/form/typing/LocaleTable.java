package dev.formacro.form.typing;

import dev.formacro.value.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The marks, orders and calendars of the Unicode CLDR 48, held here to be alike on every platform.
 * After a change, record the samples that it is tested against with src/web/test/record-locales.js.
 */
final class LocaleTable {
  /** Each row has the examples of {@link Conventions}, and under them its locales. */
  private static final String TABLE =
      """
      1 234,5 | 12/31/2024
        blo blo-BJ
      1 234,5 | 2024-12-31 31.12.2024
        ksh ksh-DE os os-GE os-RU sv-AX
      1 234,5 | 2024-12-31 31/12/2024
        ff ff-BF ff-CM ff-GH ff-GM ff-GN ff-GW ff-LR ff-Latn ff-Latn-BF ff-Latn-CM ff-Latn-GH
        ff-Latn-GM ff-Latn-GN ff-Latn-GW ff-Latn-LR ff-Latn-MR ff-Latn-NE ff-Latn-NG ff-Latn-SL
        ff-Latn-SN ff-MR ff-NE ff-NG ff-SL ff-SN kab kab-DZ shi shi-Latn shi-Latn-MA shi-MA shi-Tfng
        shi-Tfng-MA tzm tzm-MA zgh zgh-MA
      1 234,5 | 2024-12-31
        af af-NA af-ZA cv cv-RU en-SE en-ZA eo eo-001 fr-CA hu hu-HU lt lt-LT sah sah-RU se se-NO
        se-SE sv sv-SE
      1 234,5 | 31-12-2024
        rm rm-CH
      1 234,5 | 31.12.2024 31/12/2024
        tg tg-TJ
      1 234,5 | 31.12.2024
        be be-BY bg bg-BG bua bua-RU cs cs-CZ de-AT et et-EE fi fi-FI fr-CH hy hy-AM ie ie-EE ka
        ka-GE kk kk-Cyrl kk-Cyrl-KZ kk-KZ lv lv-LV nb nb-NO nb-SJ nn nn-NO no no-NO pl pl-PL prg
        prg-PL ru ru-BY ru-KG ru-KZ ru-MD ru-RU ru-UA se-FI sk sk-SK smn smn-FI sq sq-AL sq-MK sq-XK
        sv-FI szl szl-PL tk tk-TM tt tt-RU uk uk-UA
      1 234,5 | 31/12/2024
        agq agq-CM bas bas-CM br br-FR dua dua-CM dyo dyo-SN en-CZ en-EE en-FI en-FR en-GE en-HU
        en-LT en-LV en-NO en-PT en-SK en-UA es-CR ewo ewo-CM fr fr-BE fr-BF fr-BI fr-BJ fr-BL fr-CD
        fr-CF fr-CG fr-CI fr-CM fr-DJ fr-DZ fr-FR fr-GA fr-GF fr-GN fr-GP fr-GQ fr-HT fr-KM fr-MC
        fr-MF fr-MG fr-ML fr-MQ fr-MR fr-MU fr-NC fr-NE fr-PF fr-PM fr-RE fr-RW fr-SC fr-SN fr-SY
        fr-TD fr-TG fr-TN fr-VU fr-WF fr-YT kea kea-CV ksf ksf-CM nmg nmg-CM oc oc-ES oc-FR pt-AO
        pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL uz uz-Cyrl uz-Cyrl-UZ uz-Latn
        uz-Latn-UZ uz-UZ vec vec-IT yav yav-CM
      1 234.5 | 12/31/2024
        xh xh-ZA
      1 234.5 | 2024-12-31 31/12/2024
        khq khq-ML mfe mfe-MU ses ses-ML
      1 234.5 | 2024-12-31
        tyv tyv-RU
      1 234.5 | 31.12.2024
        ba ba-RU
      1 234.5 | 31/12/2024
        dje dje-NE twq twq-NE
      1'234,5 | 2024-12-31
        lmo lmo-IT wae wae-CH
      1'234.5 | 2024-12-31 31.12.2024
        gsw gsw-CH gsw-FR gsw-LI
      1'234.5 | 2024-12-31
        tn tn-BW tn-ZA
      1'234.5 | 31.12.2024 31/12/2024
        it-CH
      1'234.5 | 31.12.2024
        de-CH de-LI
      1'234.5 | 31/12/2024
        en-CH
      1,234.5 | 11/10/1403
        ckb-IR
      1,234.5 | 12/31/2024 31/12/2024
        en-PH
      1,234.5 | 31/12/2024 12/31/2024
        mt mt-MT
      1,234.5 | 12/31/2024
        ceb ceb-PH chr chr-US ee ee-GH ee-TG en en-AS en-BI en-GU en-MH en-MP en-PR en-UM en-US
        en-VI es-PA es-PR fil fil-PH gaa gaa-GH om om-ET om-KE or or-IN sd-Deva sd-Deva-IN sd-IN ti
        ti-ER ti-ET zu zu-ZA
      1,234.5 | 1403/10/11 12/31/2024
        fa-AF
      1,234.5 | 1403/10/11
        fa fa-IR lrc lrc-IR mzn mzn-IR
      1,234.5 | 2024-12-31 2024-31-12 31-12-2024
        kk-Arab kk-Arab-CN kk-CN
      1,234.5 | 2024-12-31 31/12/2024
        ak ak-GH guz guz-KE ha ha-GH ha-NE ha-NG jmc jmc-TZ kam kam-KE kde kde-TZ ki ki-KE kln
        kln-KE ksb ksb-TZ lg lg-UG luo luo-KE luy luy-KE mas mas-KE mas-TZ mer mer-KE naq naq-NA nd
        nd-ZW nyn nyn-UG rof rof-TZ rwk rwk-TZ saq saq-KE sat sat-IN sat-Olck sat-Olck-IN teo teo-KE
        teo-UG vun vun-TZ xog xog-UG
      1,234.5 | 2024-12-31
        bgc bgc-IN bho bho-IN bo bo-CN bo-IN ce ce-RU csw csw-CA dz dz-BT en-CA en-JP gv gv-IM ii
        ii-CN ja ja-JP ko ko-CN ko-KP ko-KR ku-IQ kw kw-GB lrc-IQ mg mg-MG mn mn-MN ne ne-IN ne-NP
        raj raj-IN sd sd-Arab sd-Arab-PK sd-PK si si-LK sn sn-ZW st st-LS st-ZA yue yue-CN yue-HK
        yue-Hans yue-Hans-CN yue-Hant yue-Hant-CN yue-Hant-HK yue-Hant-MO yue-MO zh zh-CN zh-Hans
        zh-Hans-CN zh-Hans-MY zh-Hant zh-Hant-MY zh-Hant-TW zh-MY zh-TW
      1,234.5 | 31-12-2024
        as as-IN brx brx-IN ff-Adlm ff-Adlm-BF ff-Adlm-CM ff-Adlm-GH ff-Adlm-GM ff-Adlm-GN
        ff-Adlm-GW ff-Adlm-LR ff-Adlm-MR ff-Adlm-NE ff-Adlm-NG ff-Adlm-SL ff-Adlm-SN kok kok-Deva
        kok-Deva-IN kok-IN kok-Latn kok-Latn-IN mi mi-NZ nso nso-ZA qu qu-EC qu-PE te te-IN yi yi-UA
      1,234.5 | 31.12.2024
        he he-IL
      1,234.5 | 31/12/2024 31/12/2567
        th th-TH
      1,234.5 | 31/12/2024
        am am-ET ar ar-001 ar-AE ar-BH ar-DJ ar-EG ar-EH ar-ER ar-IL ar-IQ ar-JO ar-KM ar-KW ar-OM
        ar-PS ar-QA ar-SA ar-SD ar-SO ar-SS ar-SY ar-TD ar-YE ars asa asa-TZ bem bem-ZM bez bez-TZ
        bm bm-ML bn bn-BD bn-IN ccp ccp-BD ccp-IN cgg cgg-UG ckb ckb-IQ cy cy-GB dav dav-KE doi
        doi-IN ebu ebu-KE en-001 en-150 en-AE en-AG en-AI en-AU en-BB en-BM en-BS en-BW en-BZ en-CC
        en-CK en-CM en-CX en-CY en-DG en-DM en-ER en-FJ en-FK en-FM en-GB en-GD en-GG en-GH en-GI
        en-GM en-GS en-GY en-HK en-IE en-IL en-IM en-IN en-IO en-JE en-JM en-KE en-KI en-KN en-KY
        en-LC en-LR en-LS en-MG en-MO en-MS en-MT en-MU en-MV en-MW en-MY en-NA en-NF en-NG en-NR
        en-NU en-NZ en-PG en-PK en-PN en-PW en-RW en-SB en-SC en-SD en-SG en-SH en-SL en-SS en-SX
        en-SZ en-TC en-TK en-TO en-TT en-TV en-TZ en-UG en-VC en-VG en-VU en-WS en-ZM en-ZW es-419
        es-BR es-BZ es-CU es-DO es-GT es-HN es-MX es-NI es-PE es-SV es-US ga ga-GB ga-IE gd gd-GB gu
        gu-IN haw haw-US hi hi-IN hi-Latn hi-Latn-IN ig ig-NG km km-KH kn kn-IN kxv kxv-Deva
        kxv-Deva-IN kxv-IN kxv-Latn kxv-Latn-IN kxv-Orya kxv-Orya-IN kxv-Telu kxv-Telu-IN mai mai-IN
        ml ml-IN mni mni-Beng mni-Beng-IN mni-IN mr mr-IN ms ms-MY ms-SG my my-MM nus nus-SS pa
        pa-Arab pa-Arab-PK pa-Guru pa-Guru-IN pa-IN pa-PK pcm pcm-NG sa sa-IN sw sw-KE sw-TZ sw-UG
        syr syr-IQ syr-SY ta ta-IN ta-LK ta-MY ta-SG to to-TO ur ur-IN ur-PK xnr xnr-IN yo yo-BJ
        yo-NG zh-HK zh-Hans-HK zh-Hans-MO zh-Hans-SG zh-Hant-HK zh-Hant-MO zh-Hant-SG zh-MO zh-SG
      1.234,5 | 12.31.2024
        jgo jgo-CM
      1.234,5 | 1403/10/11 31/12/2024
        uz-AF uz-Arab uz-Arab-AF
      1.234,5 | 1403/10/11
        ps ps-AF
      1.234,5 | 2024-12-31 31/12/2024
        fur fur-IT seh seh-MZ sg sg-CF
      1.234,5 | 2024-12-31
        eu eu-ES kl kl-GL ps-PK
      1.234,5 | 31-12-2024
        es-CL fy fy-NL ia ia-001 jv jv-ID nl nl-AW nl-BQ nl-CW nl-NL nl-SR nl-SX qu-BO rw rw-RW wo
        wo-SN
      1.234,5 | 31.12.2024
        az az-AZ az-Cyrl az-Cyrl-AZ az-Latn az-Latn-AZ bs bs-BA bs-Cyrl bs-Cyrl-BA bs-Latn
        bs-Latn-BA da da-DK da-GL de de-BE de-DE de-IT de-LU dsb dsb-DE fo fo-DK fo-FO hr hr-BA
        hr-HR hsb hsb-DE is is-IS ku ku-Latn ku-Latn-IQ ku-Latn-SY ku-Latn-TR ku-SY ku-TR lb lb-LU
        mk mk-MK nds nds-DE nds-NL ro ro-MD ro-RO sl sl-SI sr sr-BA sr-Cyrl sr-Cyrl-BA sr-Cyrl-ME
        sr-Cyrl-RS sr-Cyrl-XK sr-Latn sr-Latn-BA sr-Latn-ME sr-Latn-RS sr-Latn-XK sr-ME sr-RS sr-XK
        tr tr-CY tr-TR
      1.234,5 | 31/12/2024
        ar-DZ ar-LB ar-LY ar-MA ar-MR ar-TN ast ast-ES ca ca-AD ca-ES ca-FR ca-IT el el-CY el-GR
        en-AT en-BE en-DE en-DK en-ES en-ID en-IT en-NL en-PL en-RO en-SI es es-AR es-BO es-CO es-EA
        es-EC es-ES es-GQ es-IC es-PH es-PY es-UY es-VE fr-LU fr-MA gl gl-ES id id-ID it it-IT it-SM
        it-VA kgp kgp-BR lij lij-IT ln ln-AO ln-CD ln-CF ln-CG lo lo-LA lu lu-CD mgh mgh-MZ ms-BN
        ms-ID mua mua-CM nl-BE nnh nnh-CM pms pms-IT pt pt-BR rn rn-BI sc sc-IT scn scn-IT su su-ID
        su-Latn su-Latn-ID sw-CD vi vi-VN vmw vmw-MZ yrl yrl-BR yrl-CO yrl-VE
      """;

  private static final int SCRIPT_LENGTH = 4;
  private static final Map<String, Conventions> BY_TAG = read();

  private LocaleTable() {}

  /** Returns the known tags, in lower case. */
  static Set<String> tags() {
    return Set.copyOf(BY_TAG.keySet());
  }

  static @Nullable Conventions find(String tag) {
    String key = Bytes.lower(tag).replace('_', '-');
    int dash = key.indexOf('-');
    int afterScript = dash + 1 + SCRIPT_LENGTH;
    boolean hasScript =
        dash > 0 && (key.length() == afterScript || key.indexOf('-', dash + 1) == afterScript);
    if (!hasScript || BY_TAG.containsKey(key)) {
      return BY_TAG.get(key);
    }
    // As in CLDR, a script that has conventions of its own counts for more than the country.
    Conventions ofCountry = BY_TAG.get(key.substring(0, dash) + key.substring(afterScript));
    return ofCountry == null ? null : BY_TAG.getOrDefault(key.substring(0, afterScript), ofCountry);
  }

  private static Map<String, Conventions> read() {
    Map<String, Conventions> byTag = new HashMap<>();
    Conventions row = Conventions.NONE;
    for (String line : split(TABLE, "\n")) {
      int bar = line.indexOf(" | ");
      if (bar >= 0) {
        row = new Conventions(line.substring(0, bar), split(line.substring(bar), " |"));
      } else {
        for (String tag : split(Bytes.lower(line), " ")) {
          byTag.put(tag, row);
        }
      }
    }
    return byTag;
  }

  private static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text, separators); tokens.hasMoreTokens(); ) {
      parts.add(tokens.nextToken());
    }
    return parts;
  }
}
