package dev.formacro.files;

class RewriteTest {}
