<?php
// Records real PHP's answers in the data tests. docs/contributing.md describes the format.
//
//   php src/test/php/record.php [--check] [PATH...]

declare(strict_types=1);

namespace Formacro\Record;

require __DIR__ . '/CaseFile.php';
require __DIR__ . '/Recorder.php';
require __DIR__ . '/Trial.php';

Recorder::pinSettings(__FILE__, array_slice($argv, 1));

// This returns only in a forked child, whose program must run here, in the global scope.
Recorder::main(array_slice($argv, 1));
eval(Trial::program());
