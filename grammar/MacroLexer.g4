// The tokens of a macro. Every mode matches every character, so the lexer never fails: what does not
// belong becomes a token that no parser rule takes. The class Tokenizer adds what needs a look ahead
// or a memory: the end of a heredoc, and a closing tag inside a line comment.
lexer grammar MacroLexer;

options { caseInsensitive = true; }

tokens { HEREDOC_END }

SPACE            : [ \t\r\n]+ -> skip;
LINE_COMMENT     : ('//' | '#') (~[?\r\n] | '?'+ ~[?>\r\n])* ('?'+ '>'?)?;
BLOCK_COMMENT    : '/*' CommentText '*'+ '/';
UNCLOSED_COMMENT : '/*' CommentText '*'* EOF;

OPEN_TAG  : OpenTag;
ECHO_TAG  : '<?=';
CLOSE_TAG : '?>' Newline? -> type(SEMICOLON), mode(INLINE);

ARRAY      : 'array';
AS         : 'as';
BREAK      : 'break';
CASE       : 'case';
CONST      : 'const';
CONTINUE   : 'continue';
DECLARE    : 'declare';
DEFAULT    : 'default';
DIE        : 'die';
DO         : 'do';
ECHO       : 'echo';
ELSE       : 'else';
ELSEIF     : 'elseif';
EMPTY      : 'empty';
ENDFOR     : 'endfor';
ENDFOREACH : 'endforeach';
ENDIF      : 'endif';
ENDSWITCH  : 'endswitch';
ENDWHILE   : 'endwhile';
EXIT       : 'exit';
FN         : 'fn';
FOR        : 'for';
FOREACH    : 'foreach';
FUNCTION   : 'function';
GLOBAL     : 'global';
IF         : 'if';
ISSET      : 'isset';
LIST       : 'list';
MATCH      : 'match';
PRINT      : 'print';
RETURN     : 'return';
STATIC     : 'static';
SWITCH     : 'switch';
UNSET      : 'unset';
USE        : 'use';
WHILE      : 'while';
WORD_AND   : 'and';
WORD_OR    : 'or';
WORD_XOR   : 'xor';

// PHP that is outside the dialect. The class Refusals has the words for each.
REFUSED
    : 'abstract' | 'class' | 'clone' | 'extends' | 'final' | 'implements' | 'instanceof' | 'insteadof'
    | 'interface' | 'new' | 'private' | 'protected' | 'public' | 'readonly' | 'trait' | 'var'
    | 'try' | 'catch' | 'finally' | 'throw' | 'namespace' | 'goto' | 'yield' | 'eval' | 'enddeclare'
    | 'include' | 'include_once' | 'require' | 'require_once' | '__halt_compiler'
    | '->' | '?->' | '::' | '`' | '$$' | '${'
    | '(' Blank* ('object' | 'unset' | 'real') Blank* ')'
    | '\\'? Name ('\\' Name)+
    ;

INT_CAST    : '(' Blank* ('int' | 'integer') Blank* ')';
FLOAT_CAST  : '(' Blank* ('float' | 'double') Blank* ')';
STRING_CAST : '(' Blank* ('string' | 'binary') Blank* ')';
BOOL_CAST   : '(' Blank* ('bool' | 'boolean') Blank* ')';
ARRAY_CAST  : '(' Blank* 'array' Blank* ')';

LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACKET  : '[';
RIGHT_BRACKET : ']';
LEFT_BRACE    : '{' -> pushMode(DEFAULT_MODE);
RIGHT_BRACE   : '}' -> popMode;
SEMICOLON     : ';';
COMMA         : ',';
COLON         : ':';
QUESTION      : '?';
ARROW         : '=>';
ELLIPSIS      : '...';

NOT              : '!';
TILDE            : '~';
AT               : '@';
INCREMENT        : '++';
DECREMENT        : '--';
POWER            : '**';
STAR             : '*';
SLASH            : '/';
PERCENT          : '%';
PLUS             : '+';
MINUS            : '-';
SHIFT_LEFT       : '<<';
SHIFT_RIGHT      : '>>';
DOT              : '.';
LESS             : '<';
LESS_OR_EQUAL    : '<=';
GREATER          : '>';
GREATER_OR_EQUAL : '>=';
EQUAL            : '==';
NOT_EQUAL        : '!=' | '<>';
IDENTICAL        : '===';
NOT_IDENTICAL    : '!==';
COMPARE          : '<=>';
AMPERSAND        : '&';
CARET            : '^';
BAR              : '|';
AND              : '&&';
OR               : '||';
COALESCE         : '??';
ASSIGN           : '=';
COMPOUND_ASSIGN  : ([-+*/%.&|^] | '**' | '<<' | '>>' | '??') '=';

VARIABLE : '$' Name;
NAME     : '\\'? Name;
INTEGER  : Integer;
FLOAT    : (Digits '.' Digits? | '.' Digits) Exponent? | Digits Exponent;

STRING          : 'b'? '\'' (~['\\] | '\\' .)* '\'';
UNCLOSED_STRING : 'b'? '\'' (~['\\] | '\\' .)* '\\'? EOF;
OPEN_QUOTE      : 'b'? '"' -> pushMode(QUOTED);
HEREDOC_START   : 'b'? '<<<' Blank* (Name | '"' Name '"') Newline -> pushMode(HEREDOC);
NOWDOC_START    : 'b'? '<<<' Blank* '\'' Name '\'' Newline -> pushMode(NOWDOC);

STRAY : .;

fragment Name        : [a-z_\u0080-\uFFFF] [a-z0-9_\u0080-\uFFFF]*;
fragment Digits      : [0-9]+ ('_' [0-9]+)*;
fragment Exponent    : 'e' [+-]? Digits;
fragment Blank       : [ \t];
fragment Newline     : '\r\n' | [\r\n];
fragment OpenTag     : '<?php' (Blank | Newline | EOF);
fragment CommentText : (~'*' | '*'+ ~[*/])*;
fragment Property    : '$' Name '?'? '->' Name;
fragment Integer
    : Digits
    | '0x' [0-9a-f]+ ('_' [0-9a-f]+)*
    | '0o' [0-7]+ ('_' [0-7]+)*
    | '0b' [01]+ ('_' [01]+)*
    ;

// Between double quotes. Tokenizer joins neighbouring TEXT tokens, and gives back the '$' of '{$'.
mode QUOTED;

CLOSE_QUOTE      : '"' -> popMode;
TEXT             : (~["\\${] | '\\' .)+ | [\\${];
QUOTED_VARIABLE  : '$' Name -> type(VARIABLE);
OFFSET_START     : '$' Name '[' -> pushMode(OFFSET);
BRACED_START     : '{$' -> pushMode(DEFAULT_MODE);
DOLLAR_NAME      : '${' Name '}';
DOLLAR_INDEX     : '${' Name '[' -> pushMode(DEFAULT_MODE);
QUOTED_REFUSED   : (Property | '${') -> type(REFUSED);

// As QUOTED, but a token ends with its line, where Tokenizer looks for the closing label.
mode HEREDOC;

HEREDOC_TEXT         : ((~[\r\n\\${] | '\\' ~[\r\n])+ | [\\${] | Newline) -> type(TEXT);
HEREDOC_VARIABLE     : '$' Name -> type(VARIABLE);
HEREDOC_OFFSET_START : '$' Name '[' -> type(OFFSET_START), pushMode(OFFSET);
HEREDOC_BRACED_START : '{$' -> type(BRACED_START), pushMode(DEFAULT_MODE);
HEREDOC_DOLLAR_NAME  : '${' Name '}' -> type(DOLLAR_NAME);
HEREDOC_DOLLAR_INDEX : '${' Name '[' -> type(DOLLAR_INDEX), pushMode(DEFAULT_MODE);
HEREDOC_REFUSED      : (Property | '${') -> type(REFUSED);

mode NOWDOC;

NOWDOC_TEXT : (~[\r\n]+ | Newline) -> type(TEXT);

// The key in "$a[key]".
mode OFFSET;

OFFSET_END      : [\]] -> type(RIGHT_BRACKET), popMode;
OFFSET_NAME     : Name -> type(NAME);
OFFSET_VARIABLE : '$' Name -> type(VARIABLE);
OFFSET_NUMBER   : '-'? Integer -> type(INTEGER);
OFFSET_STRAY    : . -> type(STRAY), popMode;

// After a closing tag.
mode INLINE;

INLINE_OPEN_TAG : OpenTag -> skip, mode(DEFAULT_MODE);
INLINE_ECHO_TAG : '<?=' -> type(ECHO), mode(DEFAULT_MODE);
INLINE_TEXT     : ~'<'+ | '<';
