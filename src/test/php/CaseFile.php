<?php

declare(strict_types=1);

namespace Formacro\Record;

/** One case: the lines that its author wrote, then those that were recorded. */
final class DataCase
{
    /** @var list<string> */
    public array $macro = [];
    /** @var list<string> the "--- php" marker and what follows it */
    public array $php = [];
    /** @var list<string> */
    public array $recorded = [];

    /** @param 'whole'|'each'|'dump' $form */
    public function __construct(public readonly int $line, public readonly string $form)
    {
    }

    /** Returns what PHP is to run. */
    public function program(): string
    {
        $lines = $this->php ? [substr($this->php[0], strlen('--- php ')), ...array_slice($this->php, 1)] : $this->macro;
        $text = trim(implode("\n", $lines), "\n");
        return $this->form === 'dump' ? "var_dump($text);" : $text;
    }

    /** Replaces the recorded part, and tells whether that changed it. */
    public function record(string $status, string $text): bool
    {
        $before = rtrim(implode("\n", $this->recorded), "\n");
        $whole = $this->form === 'whole';
        $now = "--- $status" . ($text === '' ? '' : ($whole ? "\n" : ' ') . self::escape($text, $whole));
        $this->recorded = [$now];
        return $now !== $before;
    }

    public function __toString(): string
    {
        $parts = array_filter([$this->macro, $this->php, $this->recorded]);
        $text = implode("\n", array_map(fn (array $lines) => rtrim(implode("\n", $lines), "\n"), $parts));
        return $this->form === 'whole' ? "$text\n" : $text;
    }

    private static function escape(string $text, bool $keepLines): string
    {
        $mustEscape = $keepLines
            ? '\n(?=\n*\z)|[\x00-\x09\x0B-\x1F\x7F]|^(?=\#\#\#\ |---\ ).'
            : '[\x00-\x1F\x7F]';
        return preg_replace_callback(
            '/\\\\(?=[\\\\nrtx\x00-\x20\x7F])|\ \z|' . $mustEscape . '/m',
            fn (array $found) => match ($found[0]) {
                '\\' => '\\\\',
                "\n" => '\n',
                "\r" => '\r',
                "\t" => '\t',
                default => sprintf('\x%02X', ord($found[0])),
            },
            $text
        );
    }
}

/** A .cases file, split into its cases and the lines between them. */
final class CaseFile
{
    /** @var list<DataCase|string> */
    private array $parts = [];

    public function __construct(string $path)
    {
        [$form, $case, $section] = [null, null, 'macro'];
        foreach (preg_split('/\r?\n/', rtrim(file_get_contents($path), "\r\n")) as $index => $line) {
            $number = $index + 1;
            if (preg_match('/^### (?:(each|dump):)?/', $line, $heading)) {
                [$form, $section] = [$heading[1] ?? 'whole', 'macro'];
                $this->parts[] = $line;
                $case = $form === 'whole' ? $this->parts[] = new DataCase($number, $form) : null;
            } elseif (preg_match('/^--- (php|ok|warns|warning|error|limit)(?: |$)/', $line, $marker)) {
                if ($case === null || in_array($marker[1], ['limit', 'warning'], true)) {
                    throw new \UnexpectedValueException("$path:$number: '--- $marker[1]' does not belong here");
                }
                $section = $marker[1] === 'php' ? 'php' : 'recorded';
                $case->{$section}[] = $line;
            } elseif ($form === 'whole') {
                $case->{$section}[] = $line;
            } elseif ($form === null || $line === '' || str_starts_with($line, '//')) {
                $this->parts[] = $line;
            } else {
                $case = $this->parts[] = new DataCase($number, $form);
                $case->macro[] = $line;
            }
        }
    }

    /** @return list<DataCase> */
    public function cases(): array
    {
        return array_values(array_filter($this->parts, 'is_object'));
    }

    public function __toString(): string
    {
        return rtrim(implode("\n", $this->parts), "\n") . "\n";
    }
}
