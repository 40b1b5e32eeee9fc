<?php

declare(strict_types=1);

namespace Formacro\Record;

/** Asks PHP for each case's answer, and writes it down or compares it. */
final class Recorder
{
    private const PINNED = 'FORMACRO_SETTINGS_PINNED';
    private const SETTINGS = [
        'date.timezone=Europe/Berlin', 'display_errors=0', 'log_errors=0', 'error_reporting=-1',
        'precision=14', 'serialize_precision=-1', 'memory_limit=512M',
    ];
    private const EXTENSIONS = ['ctype', 'mbstring', 'bcmath', 'posix'];

    /**
     * Starts the script again without the machine's php.ini, which could change the answers.
     *
     * @param list<string> $arguments
     */
    public static function pinSettings(string $script, array $arguments): void
    {
        if (PHP_MAJOR_VERSION !== 8 || PHP_MINOR_VERSION !== 2 || !extension_loaded('pcntl')) {
            self::stop('the answers are those of PHP 8.2 (with pcntl), but this is PHP ' . PHP_VERSION);
        }
        if (!getenv(self::PINNED)) {
            $shared = array_filter(self::EXTENSIONS, fn ($name) => is_file(PHP_EXTENSION_DIR . "/$name.so"));
            $settings = [...self::SETTINGS, ...array_map(fn ($name) => "extension=$name", $shared)];
            $options = array_map(fn ($setting) => "-d$setting", $settings);
            pcntl_exec(PHP_BINARY, ['-n', ...$options, $script, ...$arguments], [self::PINNED => '1']);
        }
        foreach (self::EXTENSIONS as $name) {
            extension_loaded($name) || self::stop("PHP lacks the $name extension: install php-$name");
        }
    }

    /**
     * Exits when all is done. Returns only in a child that Trial forked.
     *
     * @param list<string> $arguments
     */
    public static function main(array $arguments): void
    {
        $check = in_array('--check', $arguments, true);
        $paths = array_diff($arguments, ['--check']) ?: [dirname(__DIR__) . '/resources/php'];
        [$total, $changed, $refused] = [0, 0, 0];
        foreach (array_merge(...array_map(self::find(...), $paths)) as $path) {
            $file = self::read($path);
            $changedBefore = $changed;
            foreach ($file->cases() as $case) {
                $answer = Trial::fork($case->program());
                if ($answer === null) {
                    return;
                }
                [$status, $text] = $answer;
                $total++;
                if ($status === 'crash' || !mb_check_encoding($text, 'UTF-8')) {
                    $refused++;
                    $why = $status === 'crash' ? $text : 'the output is not UTF-8; print it with bin2hex()';
                    fwrite(STDERR, "$path:$case->line: $why\n");
                } elseif ($case->record($status, $text)) {
                    $changed++;
                    $check && fwrite(STDERR, "$path:$case->line: PHP now answers\n{$case->recorded[0]}\n");
                }
            }
            if (!$check && $changed > $changedBefore) {
                file_put_contents($path, (string) $file);
            }
        }
        echo "$total cases, $changed ", $check ? 'differ' : 'recorded anew', ", $refused refused\n";
        exit($refused > 0 || ($check && $changed > 0) ? 1 : 0);
    }

    /** @return list<string> */
    private static function find(string $path): array
    {
        if (is_dir($path)) {
            $inside = [...glob("$path/*", GLOB_ONLYDIR), ...glob("$path/*.cases")];
            return array_merge(...array_map(self::find(...), $inside));
        }
        if (!is_file($path)) {
            self::stop("$path: no such file\nusage: php record.php [--check] [PATH...]");
        }
        // Those cases are written by hand, and PHP's answers would overwrite them.
        return str_contains(realpath($path), '/resources/dialect/') ? [] : [$path];
    }

    private static function read(string $path): CaseFile
    {
        try {
            return new CaseFile($path);
        } catch (\UnexpectedValueException $malformed) {
            self::stop($malformed->getMessage());
        }
    }

    private static function stop(string $why): never
    {
        fwrite(STDERR, "$why\n");
        exit(2);
    }
}
