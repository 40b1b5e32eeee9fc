<?php

declare(strict_types=1);

namespace Formacro\Record;

/** One program, run in a process of its own so that nothing passes from one case to the next. */
final class Trial
{
    private const SECONDS = 5;

    /** @var list<object> */
    private static array $padding = [];
    private static string $program;
    private static bool $warned = false;
    private static ?string $failure = null;

    /**
     * Forks. The child gets null and must evaluate program(); the parent gets the child's answer.
     *
     * @return array{string, string}|null the status (ok, warns, error or crash) and its text
     */
    public static function fork(string $program): ?array
    {
        [$reading, $writing] = stream_socket_pair(STREAM_PF_UNIX, STREAM_SOCK_STREAM, 0);
        $child = pcntl_fork();
        if ($child === 0) {
            self::$program = preg_replace('/^<\?php/', '', $program);
            self::watch($writing);
            return null;
        }
        fclose($writing);
        $answer = stream_get_contents($reading);
        pcntl_waitpid($child, $status);
        return $answer ? explode(' ', $answer, 2) : ['crash', 'PHP crashed'];
    }

    public static function program(): string
    {
        // Uses up the object numbers that we freed, so that the program's run on from a known one.
        while (count(self::$padding) < 1000) {
            self::$padding[] = new \stdClass();
        }
        return self::$program;
    }

    /** @param resource $parent */
    private static function watch($parent): void
    {
        set_error_handler(function (int $level): bool {
            self::$warned = self::$warned || $level & error_reporting() & (E_WARNING | E_NOTICE);
            return true;
        });
        set_exception_handler(function (\Throwable $thrown): void {
            self::$failure = $thrown->getMessage();
        });
        register_shutdown_function(function () use ($parent): void {
            fwrite($parent, self::answer());
            posix_kill(posix_getpid(), SIGKILL); // An orderly shutdown takes longer than the case did.
        });
        set_time_limit(self::SECONDS);
        error_clear_last();
        ob_start();
    }

    /** Numbers the program's closures from 1, as in a PHP that runs nothing else. */
    private static function withOwnObjectNumbers(string $output): string
    {
        $ours = spl_object_id(end(self::$padding));
        return preg_replace_callback('/(?<=object\(Closure\)#)\d+/', fn ($number) => $number[0] - $ours, $output);
    }

    private static function answer(): string
    {
        $output = self::withOwnObjectNumbers(ob_get_clean());
        $last = error_get_last();
        $failure = self::$failure ?? ($last && $last['type'] !== E_COMPILE_WARNING ? $last['message'] : null);
        if ($failure === null) {
            return (self::$warned ? 'warns ' : 'ok ') . $output;
        }
        if (preg_match('/^(Maximum execution time|Allowed memory size)/', $failure)) {
            return "crash $failure";
        }
        $here = preg_quote(__DIR__, '/');
        return 'error ' . mb_scrub(preg_replace("/$here\S* : eval\(\)'d code/", 'the macro', $failure));
    }
}
