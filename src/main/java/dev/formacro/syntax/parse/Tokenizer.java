package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.grammar.MacroLexer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** The generated lexer, with what a grammar cannot say without actions. */
final class Tokenizer extends MacroLexer {
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Comment> comments = new ArrayList<>();
  private final Deque<String> heredocLabels = new ArrayDeque<>(0);
  private boolean hasElseIf;
  private boolean opened;

  private Tokenizer(String text, Characters characters) {
    super(characters);
    this.text = text;
    setInterpreter(new KnownMoves(this, characters));
  }

  static Tokens read(String text) {
    return new Tokenizer(text, new Characters(text)).read();
  }

  private Tokens read() {
    if (text.startsWith("\uFEFF")) {
      _input.seek(1);
    }
    if (LeadingText.end(text) >= 0) {
      mode(INLINE);
    }
    CommonToken token;
    do {
      token = isAtHeredocEnd() ? heredocEnd() : next();
      if (prepare(token)) {
        tokens.add(token);
      }
    } while (token.getType() != Token.EOF);
    List<Token> all = hasElseIf ? joinElseIfs() : tokens;
    for (int i = 0; i < all.size(); i++) {
      ((CommonToken) all.get(i)).setTokenIndex(i);
    }
    return new Tokens(text, all, comments);
  }

  /** As ANTLR's nextToken, less what this grammar has no use for. */
  private CommonToken next() {
    int start = _input.index();
    for (; start < text.length(); start = _input.index()) {
      _type = Token.INVALID_TYPE;
      int matched = _interp.match(_input, _mode);
      if (_type != SKIP) {
        return token(_type == Token.INVALID_TYPE ? matched : _type, start);
      }
    }
    return token(Token.EOF, start);
  }

  /** Makes a token of the text from an offset up to where the input stands. */
  private CommonToken token(int type, int start) {
    return new CommonToken(
        _tokenFactorySourcePair, type, DEFAULT_TOKEN_CHANNEL, start, _input.index() - 1);
  }

  /** A stray closing brace is for the parser to report. */
  @Override
  public int popMode() {
    return _modeStack.isEmpty() ? _mode : super.popMode();
  }

  /** Adjusts a token, and tells whether the parser is to see it. */
  private boolean prepare(CommonToken token) {
    switch (token.getType()) {
      case LINE_COMMENT, BLOCK_COMMENT -> {
        return comment(token);
      }
      case TEXT, INLINE_TEXT -> {
        return !joinText(token);
      }
      case OPEN_TAG -> {
        boolean misplaced = opened || !tokens.isEmpty();
        opened = true;
        return misplaced;
      }
      case ECHO_TAG -> token.setType(opened || !tokens.isEmpty() ? ECHO_TAG : ECHO);
      case BRACED_START -> giveBack(token, 1);
      case HEREDOC_START, NOWDOC_START -> heredocLabels.push(label(token));
      case IF -> hasElseIf |= typeAt(tokens.size() - 1) == ELSE;
      case NAME, VARIABLE -> markLookalike(token);
      default -> {}
    }
    return true;
  }

  private boolean comment(CommonToken token) {
    if (text.startsWith("#[", token.getStartIndex())) {
      token.setType(REFUSED);
      return true;
    }
    if (token.getType() == LINE_COMMENT && text.startsWith("?>", token.getStopIndex() - 1)) {
      giveBack(token, 2);
    }
    Span span = Tokens.span(token);
    comments.add(new Comment(span, text.substring(span.start(), span.end())));
    return false;
  }

  private void giveBack(CommonToken token, int characters) {
    token.setStopIndex(token.getStopIndex() - characters);
    _input.seek(Tokens.end(token));
  }

  private boolean joinText(Token token) {
    if (typeAt(tokens.size() - 1) != token.getType()) {
      return false;
    }
    ((CommonToken) tokens.get(tokens.size() - 1)).setStopIndex(token.getStopIndex());
    return true;
  }

  /** PHP would take a pasted curly quote or dash for a letter; in code, nobody means that. */
  private void markLookalike(CommonToken token) {
    int found = _mode == DEFAULT_MODE ? Lookalikes.find(text, token) : -1;
    if (found >= 0) {
      token.setType(STRAY);
      token.setStartIndex(found);
    }
  }

  private String label(Token start) {
    int from = text.indexOf("<<<", start.getStartIndex()) + 3;
    String label = text.substring(from, Tokens.end(start)).trim();
    return Names.isNamePart(label.charAt(0)) ? label : label.substring(1, label.length() - 1);
  }

  private boolean isAtHeredocEnd() {
    if ((_mode != HEREDOC && _mode != NOWDOC) || (_input.LA(-1) != '\n' && _input.LA(-1) != '\r')) {
      return false;
    }
    String label = heredocLabels.element();
    int start = pastIndentation();
    int end = start + label.length();
    return text.startsWith(label, start)
        && (end == text.length() || !Names.isNamePart(text.charAt(end)));
  }

  private CommonToken heredocEnd() {
    int start = _input.index();
    _input.seek(pastIndentation() + heredocLabels.pop().length());
    popMode();
    return token(HEREDOC_END, start);
  }

  private int pastIndentation() {
    int at = _input.index();
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /**
   * Makes one token of each "else if", so that a chain of them is flat. Where a colon follows the
   * condition, the if is a statement of its own, with its own endif.
   */
  private List<Token> joinElseIfs() {
    Deque<Integer> open = new ArrayDeque<>();
    BitSet joined = new BitSet();
    for (int i = 0; i < tokens.size(); i++) {
      if (typeAt(i) == LEFT_PAREN) {
        open.push(i);
      } else if (typeAt(i) == RIGHT_PAREN && !open.isEmpty()) {
        int keyword = open.pop() - 1;
        if (typeAt(keyword) == IF && typeAt(keyword - 1) == ELSE && typeAt(i + 1) != COLON) {
          CommonToken elseIf = (CommonToken) tokens.get(keyword - 1);
          elseIf.setType(ELSEIF);
          elseIf.setStopIndex(tokens.get(keyword).getStopIndex());
          joined.set(keyword);
        }
      }
    }
    List<Token> kept = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      if (!joined.get(i)) {
        kept.add(tokens.get(i));
      }
    }
    return kept;
  }

  private int typeAt(int index) {
    return index < 0 ? Token.INVALID_TYPE : tokens.get(index).getType();
  }
}
