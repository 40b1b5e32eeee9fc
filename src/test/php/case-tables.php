<?php
// Prints CaseTables.java from what this PHP's mbstring answers for each code point:
//   php src/test/php/case-tables.php > src/main/java/dev/formacro/builtin/text/CaseTables.java

declare(strict_types=1);

/** @return Generator<int, string> each character by its code point */
function characters(): Generator
{
    for ($point = 0; $point <= 0x10FFFF; $point++) {
        if (($character = mb_chr($point)) !== false) {
            yield $point => $character;
        }
    }
}

function hexList(int ...$numbers): string
{
    return implode(',', array_map(fn(int $n) => ($n < 0 ? '-' : '') . dechex(abs($n)), $numbers));
}

/**
 * @param array<int, int> $shifts by code point, in rising order; all 0 for a plain set
 * @return list<string>
 */
function runs(array $shifts): array
{
    $runs = [];
    foreach ($shifts as $point => $shift) {
        [$first, $span, $runShift, $stride] = end($runs) ?: [0, 0, null, 0];
        $gap = $point - $first - $span;
        if ($shift === $runShift && ($span > 0 ? $gap === $stride : $gap <= ($shift ? 2 : 1))) {
            $runs[count($runs) - 1] = [$first, $span + $gap, $shift, $gap];
        } else {
            $runs[] = [$point, 0, $shift, 1];
        }
    }
    $fields = fn(array $run) => $run[2] === 0 ? 2 : ($run[3] === 1 ? 3 : 4);
    return array_map(fn(array $run) => hexList(...array_slice($run, 0, $fields($run))), $runs);
}

$tables = [];
foreach (['UPPER', 'LOWER', 'TITLE', 'FOLD'] as $name) {
    [$shifts, $expansions] = [[], []];
    foreach (characters() as $point => $character) {
        $simple = mb_convert_case($character, constant("MB_CASE_{$name}_SIMPLE"));
        $full = mb_convert_case($character, constant("MB_CASE_$name"));
        if ($simple !== $character) {
            $shifts[$point] = mb_ord($simple) - $point;
        }
        if ($full !== $simple) {
            $expansions[] = hexList($point, ...array_map('mb_ord', mb_str_split($full)));
        }
    }
    $tables[$name] = runs($shifts);
    $tables["{$name}_EXPANSIONS"] = $expansions;
}

$endsInWord = fn(string $text) => str_ends_with(mb_convert_case("{$text}a", MB_CASE_TITLE), 'a');
[$cased, $ignorable] = [[], []];
foreach (characters() as $point => $character) {
    if ($endsInWord($character)) {
        $cased[$point] = 0;
    } elseif ($endsInWord("a$character")) {
        $ignorable[$point] = 0;
    }
}
$tables += ['CASED' => runs($cased), 'IGNORABLE' => runs($ignorable)];

echo <<<'JAVA'
    package dev.formacro.builtin.text;

    /**
     * Unicode 14's case data, as PHP 8.2 has it. Made by {@code src/test/php/case-tables.php}.
     *
     * <p>Numbers are hexadecimal. A run is its first code point, the distance to its last, what a
     * mapping adds to each, and a 2 if only every second one belongs to it. An expansion is a code
     * point and those that it becomes.
     */
    final class CaseTables {

    JAVA;
foreach ($tables as $name => $entries) {
    $lines = wordwrap(implode(' ', $entries), 94, "\n      ");
    echo "  static final String $name =\n      \"\"\"\n      $lines\n      \"\"\";\n\n";
}
echo "  private CaseTables() {}\n}\n";
