<?php
// Prints CodePageTables.java from what this PHP's mbstring makes of each byte:
//   php src/test/php/code-pages.php > src/main/java/dev/formacro/builtin/text/CodePageTables.java

declare(strict_types=1);

const CODE_PAGES = '/^(ASCII|7bit|8bit|ISO-8859-\d+|Windows-125\d|CP8\d\d|KOI8-.)$/';
const UNDEFINED = -1;

/** @return list<string> */
function runs(string $encoding): array
{
    [$runs, $expected] = [[], 0x80];
    for ($byte = 0x80; $byte <= 0xFF; $byte++) {
        $point = mb_check_encoding(chr($byte), $encoding)
            ? mb_ord(mb_convert_encoding(chr($byte), 'UTF-8', $encoding))
            : UNDEFINED;
        if ($point !== $expected) {
            $runs[] = dechex($byte) . ',' . ($point === UNDEFINED ? UNDEFINED : dechex($point));
        }
        $expected = $point === UNDEFINED ? UNDEFINED : $point + 1;
    }
    return $runs;
}

$pages = [];
foreach (preg_grep(CODE_PAGES, mb_list_encodings()) as $encoding) {
    $names = array_unique(array_map('strtolower', [$encoding, ...mb_encoding_aliases($encoding)]));
    $pages[] = wordwrap(implode(' ', [...$names, ...runs($encoding)]) . ';', 94, "\n      ");
}
$table = implode("\n      ", $pages);

echo <<<JAVA
    package dev.formacro.builtin.text;

    /**
     * The encodings of one byte, as PHP 8.2 has them. Made by {@code src/test/php/code-pages.php}.
     *
     * <p>Each has its names, its runs and a semicolon. A run is a byte and its code point, in
     * hexadecimal, and the bytes after it count on from there. A run of -1 is undefined. Before the
     * first run, each byte is its own code point.
     */
    final class CodePageTables {
      static final String PAGES =
          """
          $table
          """;

      private CodePageTables() {}
    }

    JAVA;
