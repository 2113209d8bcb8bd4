package org.skerry.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Splits a script into tokens as they are asked for, without comments and continuations. */
final class Lexer {
  private static final List<String> PAIRS =
      List.of(".*", "./", ".^", "==", "~=", "<=", ">=", "&&", "||");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++(\\.(?![*/^]|\\.\\.)\\d*+)?|\\.\\d++)([eEdD][-+]?\\d++)?");

  private final String text;
  private final Matcher number;
  private final List<Token> ahead = new ArrayList<>();
  private @Nullable List<Token> recording;
  private int taken;
  private int at;
  private int line = 1;
  private boolean afterValue;

  Lexer(String script) {
    text = script.replace('\u2212', '-');
    number = NUMBER.matcher(text);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int distance) {
    while (ahead.size() <= taken + distance) {
      Token token = scan();
      afterValue =
          token.kind() == Token.Kind.NAME
              || token.kind() == Token.Kind.NUMBER
              || token.nesting() < 0;
      ahead.add(token);
    }
    return ahead.get(taken + distance);
  }

  Token next() {
    Token token = peek();
    List<Token> copy = recording;
    if (copy != null) {
      copy.add(token);
    }
    if (++taken == ahead.size()) {
      ahead.clear();
      taken = 0;
    }
    return token;
  }

  /** The tokens that a reader takes. */
  List<Token> takenBy(Runnable reader) {
    List<Token> copy = new ArrayList<>();
    recording = copy;
    reader.run();
    recording = null;
    return copy;
  }

  /** Makes these the next tokens. Returns how many are then waiting. */
  int putBack(List<Token> again) {
    ahead.subList(0, taken).clear();
    taken = 0;
    ahead.addAll(0, again);
    return ahead.size();
  }

  boolean accept(String word) {
    boolean found = peek().is(word);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw peek().unexpected("'" + word + "'");
    }
  }

  Token name() {
    if (peek().kind() != Token.Kind.NAME) {
      throw peek().unexpected("a name");
    }
    return next();
  }

  private Token scan() {
    boolean spaced = skipBlanks();
    if (at == text.length()) {
      return new Token(Token.Kind.FILE_END, "", text.endsWith("\n") ? line - 1 : line, spaced);
    }
    char first = text.charAt(at);
    if (first == '\n') {
      at++;
      return new Token(Token.Kind.LINE_END, "\n", line++, spaced);
    }
    if (first == '"' || first == '\'' && (spaced || !afterValue)) {
      return new Token(Token.Kind.TEXT, quoted(first), line, spaced);
    }
    if (number.region(at, text.length()).lookingAt()) {
      return take(Token.Kind.NUMBER, number.end(), spaced);
    }
    int end = at + 1;
    if (Character.isLetter(first)) {
      while (end < text.length()
          && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
        end++;
      }
      return take(Token.Kind.NAME, end, spaced);
    }
    return take(Token.Kind.SYMBOL, startsWithPair() ? end + 1 : end, spaced);
  }

  private boolean startsWithPair() {
    return at + 2 <= text.length() && PAIRS.contains(text.substring(at, at + 2));
  }

  private Token take(Token.Kind kind, int end, boolean spaced) {
    Token token = new Token(kind, text.substring(at, end), line, spaced);
    at = end;
    return token;
  }

  private boolean skipBlanks() {
    int start = at;
    while (at < text.length() && text.charAt(at) != '\n') {
      char next = text.charAt(at);
      if (next == '%' || next == '#') {
        skipComment();
      } else if (text.startsWith("...", at)) {
        nextLine();
      } else if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
        at++;
      } else {
        break;
      }
    }
    return at > start;
  }

  /** Stops at the comment's last line end. A block's marks stand alone on their lines, and nest. */
  private void skipComment() {
    int firstLine = line;
    int depth = wholeLine().equals("%{") ? 1 : 0;
    while (depth > 0) {
      nextLine();
      if (at == text.length()) {
        throw new ScriptError(firstLine, "this %{ comment is never closed");
      }
      depth += wholeLine().equals("%{") ? 1 : wholeLine().equals("%}") ? -1 : 0;
    }
    at = lineEnd();
  }

  private String wholeLine() {
    return text.substring(text.lastIndexOf('\n', at - 1) + 1, lineEnd()).strip();
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private void nextLine() {
    at = Math.min(text.length(), lineEnd() + 1);
    line++;
  }

  private String quoted(char quote) {
    StringBuilder content = new StringBuilder();
    for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == quote && (++at == text.length() || text.charAt(at) != quote)) {
        return content.toString();
      }
      content.append(text.charAt(at));
    }
    throw new ScriptError(line, "a quoted text is not closed");
  }
}
