<?php
// Writes the regex matcher's Unicode tables by asking PHP's own matcher about each code point.
// Usage: php src/test/php/unicode-tables.php

declare(strict_types=1);

const CATEGORIES = 'cc cf cn co ll lm lo lt lu mc me mn nd nl no pc pd pe pf pi po ps sc sk sm so zl zp zs';

const PROPERTIES = '
    xsp xuc ascii ahex,asciihexdigit dash emoji ecomp,emojicomponent emod,emojimodifier
    ebase,emojimodifierbase epres,emojipresentation extpict,extendedpictographic hex,hexdigit
    ideo,ideographic qmark,quotationmark ri,regionalindicator wspace,whitespace,space';

/** PHP knows these too. They are large or seldom used, so only their names are kept. */
const LACKING = '
    alpha,alphabetic bidic,bidicontrol bidim,bidimirrored ci,caseignorable cased
    cwcf,changeswhencasefolded cwcm,changeswhencasemapped cwl,changeswhenlowercased
    cwt,changeswhentitlecased cwu,changeswhenuppercased di,defaultignorablecodepoint
    dep,deprecated dia,diacritic ext,extender grbase,graphemebase grext,graphemeextend
    idsb,idsbinaryoperator idst,idstrinaryoperator idc,idcontinue ids,idstart joinc,joincontrol
    loe,logicalorderexception lower,lowercase math nchar,noncharactercodepoint
    patsyn,patternsyntax patws,patternwhitespace pcm,prependedconcatenationmark radical
    sterm,sentenceterminal sd,softdotted term,terminalpunctuation uideo,unifiedideograph
    upper,uppercase vs,variationselector xidc,xidcontinue xids,xidstart bc,bidiclass';

const SCRIPTS = '
    adlam,adlm caucasianalbanian,aghb ahom arabic,arab imperialaramaic,armi armenian,armn
    avestan,avst balinese,bali bamum,bamu bassavah,bass batak,batk bengali,beng bhaiksuki,bhks
    bopomofo,bopo brahmi,brah braille,brai buginese,bugi buhid,buhd chakma,cakm
    canadianaboriginal,cans carian,cari cham cherokee,cher chorasmian,chrs coptic,copt
    cyprominoan,cpmn cypriot,cprt cyrillic,cyrl devanagari,deva divesakuru,diak dogra,dogr
    deseret,dsrt duployan,dupl egyptianhieroglyphs,egyp elbasan,elba elymaic,elym ethiopic,ethi
    georgian,geor glagolitic,glag gunjalagondi,gong masaramgondi,gonm gothic,goth grantha,gran
    greek,grek gujarati,gujr gurmukhi,guru hangul,hang han,hani hanunoo,hano hatran,hatr
    hebrew,hebr hiragana,hira anatolianhieroglyphs,hluw pahawhhmong,hmng
    nyiakengpuachuehmong,hmnp oldhungarian,hung olditalic,ital javanese,java kayahli,kali
    katakana,kana kharoshthi,khar khmer,khmr khojki,khoj khitansmallscript,kits kannada,knda
    kaithi,kthi taitham,lana lao,laoo latin,latn lepcha,lepc limbu,limb lineara,lina
    linearb,linb lisu lycian,lyci lydian,lydi mahajani,mahj makasar,maka mandaic,mand
    manichaean,mani marchen,marc medefaidrin,medf mendekikakui,mend meroiticcursive,merc
    meroitichieroglyphs,mero malayalam,mlym modi mongolian,mong mro,mroo meeteimayek,mtei
    multani,mult myanmar,mymr nandinagari,nand oldnortharabian,narb nabataean,nbat newa nko,nkoo
    nushu,nshu ogham,ogam olchiki,olck oldturkic,orkh oriya,orya osage,osge osmanya,osma
    olduyghur,ougr palmyrene,palm paucinhau,pauc oldpermic,perm phagspa,phag
    inscriptionalpahlavi,phli psalterpahlavi,phlp phoenician,phnx miao,plrd
    inscriptionalparthian,prti rejang,rjng hanifirohingya,rohg runic,runr samaritan,samr
    oldsoutharabian,sarb saurashtra,saur signwriting,sgnw shavian,shaw sharada,shrd siddham,sidd
    khudawadi,sind sinhala,sinh sogdian,sogd oldsogdian,sogo sorasompeng,sora soyombo,soyo
    sundanese,sund sylotinagri,sylo syriac,syrc tagbanwa,tagb takri,takr taile,tale
    newtailue,talu tamil,taml tangut,tang taiviet,tavt telugu,telu tifinagh,tfng tagalog,tglg
    thaana,thaa thai tibetan,tibt tirhuta,tirh tangsa,tnsa toto ugaritic,ugar vai,vaii
    vithkuqi,vith warangciti,wara wancho,wcho oldpersian,xpeo cuneiform,xsux yezidi,yezi yi,yiii
    zanabazarsquare,zanb inherited,zinh common,zyyy unknown,zzzz';

/** @return list<string> */
function words(string $text): array
{
    return preg_split('/\s+/', $text, -1, PREG_SPLIT_NO_EMPTY);
}

/** @return list<int> */
function codePoints(): array
{
    return [...range(0, 0xD7FF), ...range(0xE000, 0x10FFFF)];
}

/**
 * Returns the starts and exclusive ends of the ranges that a one-character pattern matches.
 *
 * @return list<int>
 */
function matching(string $pattern): array
{
    static $planes = [];
    $planes = $planes ?: [
        implode(array_map('mb_chr', range(0, 0xD7FF))),
        implode(array_map('mb_chr', range(0xE000, 0x10FFFF))),
    ];
    $bounds = [];
    foreach ($planes as $characters) {
        preg_match_all("/$pattern++/u", $characters, $runs);
        foreach ($runs[0] as $run) {
            array_push($bounds, mb_ord($run), mb_ord(mb_substr($run, -1)) + 1);
        }
    }
    return $bounds;
}

/**
 * Returns the bounds of the characters that make so many graphemes in place of the underscore.
 *
 * @return list<int>
 */
function graphemes(string $template, int $count): array
{
    $bounds = [];
    foreach (codePoints() as $code) {
        if (preg_match('/^\X{' . $count . '}\z/u', str_replace('_', mb_chr($code), $template))) {
            end($bounds) === $code ? array_pop($bounds) : $bounds[] = $code;
            $bounds[] = $code + 1;
        }
    }
    return $bounds;
}

/** @return list<int> for each letter, the gap from the last and the zigzag distance to its next case */
function cases(): array
{
    $letters = array_filter(array_map('mb_chr', codePoints()), fn ($c) => preg_match('/\p{CWCM}/u', $c));
    $all = implode($letters);
    $numbers = [];
    $last = 0;
    foreach (array_map('mb_ord', $letters) as $code) {
        preg_match_all(sprintf('/\x{%x}/iu', $code), $all, $found);
        $ring = array_map('mb_ord', $found[0]);
        $distance = $ring[(array_search($code, $ring) + 1) % count($ring)] - $code;
        if ($distance !== 0) {
            array_push($numbers, $code - $last, $distance < 0 ? -2 * $distance - 1 : 2 * $distance);
            $last = $code;
        }
    }
    return $numbers;
}

/** @param list<int> $numbers */
function entry(string $names, array $numbers): string
{
    $text = '';
    foreach ($numbers as $number) {
        $digits = chr(ord('a') + $number % 26);
        while ($number = intdiv($number, 26)) {
            $digits = chr(ord('A') + $number % 26) . $digits;
        }
        $text .= $digits;
    }
    return "$names=$text;";
}

/** @param list<int> $bounds */
function setEntry(string $names, array $bounds): string
{
    return entry($names, array_map(fn ($i) => $bounds[$i] - ($bounds[$i - 1] ?? 0), array_keys($bounds)));
}

/** Makes an entry for each list of names; %s in the pattern is the first name. */
function table(string $lists, string $pattern, bool $keepEmpty = true): string
{
    $table = '';
    foreach (words($lists) as $names) {
        $bounds = matching(str_replace('%s', explode(',', $names)[0], $pattern));
        $table .= $bounds || $keepEmpty ? setEntry($names, $bounds) : '';
    }
    return $table;
}

/** @param array<string, array{string, string}> $tables each constant's comment and text */
function write(string $class, array $tables): void
{
    $java = "package dev.formacro.regex;\n\n"
        . "/** Written by src/test/php/unicode-tables.php, and read by {@link PackedTable}. */\n"
        . "final class $class {\n";
    foreach ($tables as $name => [$comment, $text]) {
        $lines = implode("\n      ", str_split($text, 94));
        $java .= "  /** $comment */\n  static final String $name =\n      \"\"\"\n      $lines\n      \"\"\";\n\n";
    }
    file_put_contents(__DIR__ . "/../../main/java/dev/formacro/regex/$class.java", "$java  private $class() {}\n}\n");
}

ini_set('memory_limit', '512M');
write('CategoryTables', [
    'CATEGORIES' => ['The general categories.', table(CATEGORIES, '\p{%s}') . setEntry('cs', [0xD800, 0xE000])],
    'PROPERTIES' => ['Properties that a character has or lacks.', table(PROPERTIES, '\p{%s}')],
]);
write('ScriptTables', [
    'SCRIPTS' => ["Each script's own characters.", table(SCRIPTS, '\p{sc=%s}')],
    'EXTENSIONS' => ['What a script shares with others.', table(SCRIPTS, '[^\P{scx=%s}\p{sc=%s}]', false)],
    'LACKING' => ['The names of properties that have no table.', entry(implode(',', words(LACKING)), [])],
]);
write('CaseTables', ['CASES' => ['Each letter with its next case.', entry('cases', cases())]]);
write('GraphemeTables', [
    'GRAPHEMES' => [
        'What stands alone, joins what follows, joins what precedes, and joins two pictures.',
        setEntry('control', graphemes("_\u{301}", 2))
        . setEntry('prefix', graphemes('_a', 1))
        . setEntry('suffix', graphemes('a_', 1))
        . setEntry('link', graphemes("\u{1F600}_\u{1F600}", 1)),
    ],
]);
