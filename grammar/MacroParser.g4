// The syntax of a macro. No decision looks more than three tokens ahead, which keeps parsing linear
// and ANTLR's shared caches finite. The parser builds no list of children, so all that the tree
// builder needs has a label.
parser grammar MacroParser;

options { tokenVocab = MacroLexer; }

script : body=statements EOF;

statements : all+=statement*;

statement
    : value=expression SEMICOLON                                                  # Simple
    | body=block                                                                  # Braced
    | IF condition=parenthesized (body=statement rest=elseBranches | colon=colonIf) # If
    | SWITCH subject=parenthesized
      ( '{' SEMICOLON? cases+=switchCase* '}'
      | colon=':' SEMICOLON? cases+=switchCase* ENDSWITCH SEMICOLON
      )                                                                           # Switch
    | WHILE condition=parenthesized
      (body=statement | colon=colonBody ENDWHILE SEMICOLON)                       # While
    | DO body=statement WHILE condition=parenthesized SEMICOLON                   # DoWhile
    | FOR '(' initializers=expressions? SEMICOLON conditions=expressions? SEMICOLON
      updates=expressions? ')'
      (body=statement | colon=colonBody ENDFOR SEMICOLON)                         # For
    | FOREACH '(' subject=expression AS first=loopVariable ('=>' second=loopVariable)? ')'
      (body=statement | colon=colonBody ENDFOREACH SEMICOLON)                     # Foreach
    | keyword=(BREAK | CONTINUE) levels=expression? SEMICOLON                     # Jump
    | RETURN value=expression? SEMICOLON                                          # Return
    | ECHO values=expressions SEMICOLON                                           # Echo
    | INLINE_TEXT                                                                 # InlineText
    | FUNCTION reference='&'? name=NAME takes=parameters (':' gives=type)? body=block # Function
    | GLOBAL names+=VARIABLE (',' names+=VARIABLE)* SEMICOLON                     # Global
    | STATIC variables+=staticVariable (',' variables+=staticVariable)* SEMICOLON # Static
    | CONST constants+=definition (',' constants+=definition)* SEMICOLON          # Const
    | UNSET '(' targets+=expression (',' targets+=expression)* ','? ')' SEMICOLON # Unset
    | DECLARE '(' directive=definition ')' SEMICOLON                              # Declare
    | SEMICOLON                                                                   # Nothing
    ;

block : '{' body=statements '}';

colonBody : ':' body=statements;

// An else belongs to the nearest if: BoundedParser settles that, the grammar's only ambiguity.
// Tokenizer makes one ELSEIF of "else if".
elseBranches : branches+=elseIf* (ELSE otherwise=statement)?;

elseIf : ELSEIF condition=parenthesized body=statement;

colonIf : body=colonBody branches+=colonElseIf* (ELSE otherwise=colonBody)? ENDIF SEMICOLON;

colonElseIf : ELSEIF condition=parenthesized body=colonBody;

switchCase : (CASE value=expression | DEFAULT) (':' | SEMICOLON) body=statements;

loopVariable : reference='&'? target=operand;

staticVariable : name=VARIABLE ('=' value=expression)?;

definition : name=NAME '=' value=expression;

// An expression is a flat run of operands and operators, so its length costs no stack. The class
// OperatorBuilder groups it by the enum Precedence.
expression : first=operand rest+=operation*;

operation
    : ( operator=( '**' | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '.'
                 | '<' | '<=' | '>' | '>=' | '==' | NOT_EQUAL | '===' | '!==' | '<=>'
                 | '&' | '^' | '|' | '&&' | '||' | '??' | WORD_AND | WORD_XOR | WORD_OR
                 | COMPOUND_ASSIGN )
      | operator='=' reference='&'?
      | operator='?' then=expression? ':'
      )
      right=operand
    ;

operand
    : prefixes+=prefix*
      ( (atom=(VARIABLE | NAME | STRING) | base=indexable) suffixes+=suffix* step=('++' | '--')?
      | atom=(INTEGER | FLOAT)
      | whole=construct
      )
    ;

prefix
    : operator=( '!' | '-' | '+' | '~' | '@' | '++' | '--' | PRINT
               | INT_CAST | FLOAT_CAST | STRING_CAST | BOOL_CAST | ARRAY_CAST )
    | isStatic=STATIC? operator=FN reference='&'? takes=parameters (':' gives=type)? '=>'
    ;

suffix
    : '[' index=expression? ']'
    | '(' (callable='...' | arguments+=argument (',' arguments+=argument)* ','?)? ')'
    ;

indexable
    : '(' value=expression ')'                                                    # Group
    | ('[' content=items ']' | (ARRAY | LIST) '(' content=items ')')              # Array
    | OPEN_QUOTE pieces+=piece* CLOSE_QUOTE                                       # Quoted
    ;

construct
    : (HEREDOC_START | NOWDOC_START) pieces+=piece* HEREDOC_END                   # Heredoc
    | ISSET '(' values+=expression (',' values+=expression)* ','? ')'             # Isset
    | EMPTY value=parenthesized                                                   # Empty
    | (EXIT | DIE) ('(' value=expression? ')')?                                   # Exit
    | MATCH subject=parenthesized '{' (arms+=arm (',' arms+=arm)* ','?)? '}'      # Match
    | isStatic=STATIC? FUNCTION reference='&'? takes=parameters
      (USE '(' uses+=capture (',' uses+=capture)* ','? ')')? (':' gives=type)? body=block # Closure
    ;

parenthesized : '(' value=expression ')';

expressions : all+=expression (',' all+=expression)*;

argument : spread='...'? value=expression;

// An array and a list pattern look alike up to the '=' after them, so one rule takes both.
items : all+=item (',' all+=item)*;

item
    : spread='...' first=expression
    | reference='&' first=expression
    | first=expression ('=>' reference='&'? second=expression)?
    | // a hole, or nothing after the last comma
    ;

arm : (conditions+=expression (',' conditions+=expression)* | DEFAULT) ','? '=>' result=expression;

piece
    : TEXT
    | VARIABLE
    | OFFSET_START key=(NAME | INTEGER | VARIABLE) ']'
    | BRACED_START value=expression '}'
    | DOLLAR_NAME
    | DOLLAR_INDEX value=expression ']' '}'
    ;

parameters : '(' (all+=parameter (',' all+=parameter)* ','?)? ')';

parameter : declared=type? reference='&'? variadic='...'? name=VARIABLE ('=' value=expression)?;

capture : reference='&'? name=VARIABLE;

type : nullable='?'? names+=(NAME | ARRAY | STATIC) ('|' names+=(NAME | ARRAY | STATIC))*;
