package org.skerry.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.Report;

/**
 * Runs a script's assignments, {@code if} blocks and {@code for} loops in order, and holds the
 * variables they leave.
 */
public final class Script {
  private static final Set<String> HARMLESS =
      Set.of("clc", "close", "disp", "format", "fprintf", "warning");
  private static final Set<String> ENDS = Set.of("end", "endif", "endfor", "endfunction");
  private static final int MOST_NESTED_LOOPS = 10;

  /** A token takes about as long as this many cells. */
  private static final int TOKEN_WORK = 400;

  /** What the script's reader adds to the language. */
  public interface Dialect {
    /** Whether a variable or field is to be left unevaluated. */
    boolean skips(String path, int line);

    /** The named numbers that a call such as {@code idx_bus} yields, in order; none if unknown. */
    Map<String, Integer> constants(String function);
  }

  private final Lexer tokens;
  private final Dialect dialect;
  private final Report report;
  private final Map<String, @Nullable Value> variables = new TreeMap<>();
  private final Expressions expressions;
  private String result = "";
  private boolean started;
  private int openBlocks;
  private int openLoops;
  private boolean returned;

  private Script(String text, Dialect dialect, Report report) {
    tokens = new Lexer(text);
    this.dialect = dialect;
    this.report = report;
    expressions = new Expressions(tokens, variables);
  }

  public static Script run(String text, Dialect dialect, Report report) {
    Script script = new Script(text, dialect, report);
    boolean running = true;
    while (running) {
      running = script.statement();
    }
    return script;
  }

  /** The variable that the script's function returns; empty unless there is exactly one. */
  public String result() {
    return result;
  }

  public Map<String, @Nullable Value> variables() {
    return variables;
  }

  private boolean statement() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.FILE_END && openBlocks > 0) {
      throw first.unexpected("the 'end' of an 'if' or a 'for'");
    }
    returned |= first.is("return") || first.is("function") && started;
    if (first.kind() == Token.Kind.FILE_END || returned) {
      return false;
    }
    if (first.endsStatement()) {
      tokens.next();
    } else if (ENDS.contains(tokens.peek().text()) && first.kind() == Token.Kind.NAME) {
      tokens.next();
      return openBlocks-- > 0;
    } else {
      command(first);
    }
    return !returned;
  }

  private void command(Token first) {
    switch (first.text()) {
      case "function" -> header();
      case "if" -> branch();
      case "for" -> loop();
      case "else", "elseif" -> {
        skipBlock(false);
        openBlocks--;
      }
      case "[" -> listAssignment();
      default -> simpleStatement(first);
    }
  }

  private void simpleStatement(Token first) {
    Map<String, Integer> constants = dialect.constants(first.text());
    if (!constants.isEmpty()) {
      constants.forEach((name, number) -> variables.put(name, Matrix.scalar(number, first.line())));
      skipStatement();
    } else if ((HARMLESS.contains(first.text()) || first.is("clear") && !started)
        && !tokens.peek(1).is("=")) {
      skipStatement();
    } else if (!started && isTitle()) {
      report.warn(first.line(), "skipped as a title: it is no statement");
      skipLine();
    } else {
      assignment();
    }
  }

  /** A line of prose: nothing in it assigns. */
  private boolean isTitle() {
    for (int i = 0; !tokens.peek(i).endsLine(); i++) {
      if (tokens.peek(i).is("=")) {
        return false;
      }
    }
    return true;
  }

  private void header() {
    tokens.next();
    boolean bracketed = tokens.accept("[");
    if (tokens.peek(1).is(bracketed ? "]" : "=")) {
      result = tokens.peek().text();
    }
    skipLine();
    started = true;
  }

  private void assignment() {
    started = true;
    Token target = expressions.path();
    if (dialect.skips(target.text(), target.line())) {
      skipStatement();
      return;
    }
    if (tokens.peek().is("(") && variables.get(target.text()) instanceof Matrix table) {
      Expressions.Cells cells = expressions.index(table);
      tokens.expect("=");
      Matrix changed =
          tokens.peek().is("[") && tokens.peek(1).is("]")
              ? withoutRows(table, cells, target.line())
              : table.with(cells.rows(), cells.columns(), expressions.matrix(), target.line());
      variables.put(target.text(), expressions.charged(changed, target.line()));
    } else if (!tokens.accept("=")) {
      throw Builtins.unsupported(target);
    } else if (tokens.peek().is("struct")
        && (tokens.peek(1).endsStatement() || tokens.peek(2).is(")"))) {
      skipStatement();
    } else {
      variables.put(target.text(), expressions.value());
    }
    if (!tokens.peek().endsStatement()) {
      throw tokens.peek().unexpected("the end of the statement");
    }
  }

  private Matrix withoutRows(Matrix table, Expressions.Cells cells, int line) {
    tokens.expect("[");
    tokens.expect("]");
    if (cells.columns().length != table.columns()) {
      throw new ScriptError(line, "only whole rows can be deleted");
    }
    return table.withoutRows(cells.rows(), line);
  }

  /** Binds by name, so that a list that is short or out of order still gets the right columns. */
  private void listAssignment() {
    started = true;
    tokens.next();
    List<String> names = new ArrayList<>();
    while (!tokens.accept("]")) {
      if (!tokens.accept(",")) {
        names.add(tokens.accept("~") ? "~" : tokens.name().text());
      }
    }
    tokens.expect("=");
    Token function = tokens.name();
    Map<String, Integer> constants = dialect.constants(function.text());
    List<Integer> inOrder = List.copyOf(constants.values());
    if (names.size() > inOrder.size()) {
      throw Builtins.unsupported(function);
    }
    for (int i = 0; i < names.size(); i++) {
      variables.put(
          names.get(i),
          Matrix.scalar(constants.getOrDefault(names.get(i), inOrder.get(i)), function.line()));
    }
    skipStatement();
  }

  private void branch() {
    started = true;
    Token keyword = tokens.next();
    while (keyword.is("if") || keyword.is("elseif")) {
      double[] condition = expressions.matrix().cells();
      if (condition.length > 0 && Arrays.stream(condition).allMatch(cell -> cell != 0)) {
        break;
      }
      keyword = skipBlock(true);
    }
    openBlocks += ENDS.contains(keyword.text()) ? 0 : 1;
  }

  private void loop() {
    started = true;
    int line = tokens.next().line();
    if (++openLoops > MOST_NESTED_LOOPS) {
      throw new ScriptError(line, "loops are nested more than " + MOST_NESTED_LOOPS + " deep");
    }
    boolean bracketed = tokens.accept("(");
    String counter = tokens.name().text();
    tokens.expect("=");
    Matrix values = expressions.matrix();
    if (bracketed) {
      tokens.expect(")");
    }
    if (values.rows() > 1) {
      throw new ScriptError(line, "a loop must run over one row of values");
    }
    List<Token> body = tokens.takenBy(() -> skipBlock(false));
    int outside = openBlocks;
    for (int i = 0; i < values.size() && !returned; i++) {
      variables.put(counter, Matrix.scalar(values.get(0, i), line));
      expressions.charge((long) TOKEN_WORK * tokens.putBack(body), line);
      report.progress("Running a loop", 0.3);
      openBlocks++;
      boolean running = true;
      while (running && openBlocks > outside) {
        running = statement();
      }
    }
    openLoops--;
  }

  /** Skips to the block's end, or to its next alternative, and returns that keyword. */
  private Token skipBlock(boolean toAlternative) {
    int nested = 0;
    while (true) {
      Token first = tokens.peek();
      if (first.kind() == Token.Kind.FILE_END) {
        throw first.unexpected("the 'end' of an 'if' or a 'for'");
      }
      boolean ends = ENDS.contains(first.text());
      if (nested == 0 && (ends || toAlternative && (first.is("else") || first.is("elseif")))) {
        return tokens.next();
      }
      nested +=
          ends ? -1 : Set.of("if", "for", "while", "switch", "try").contains(first.text()) ? 1 : 0;
      skipStatement();
      tokens.next();
    }
  }

  private void skipStatement() {
    int line = tokens.peek().line();
    int nested = 0;
    while (nested > 0 || !tokens.peek().endsStatement()) {
      Token token = tokens.next();
      if (token.kind() == Token.Kind.FILE_END) {
        throw token.unexpected("a closing bracket for the statement on line " + line);
      }
      nested += token.nesting();
    }
  }

  private void skipLine() {
    while (!tokens.peek().endsLine()) {
      tokens.next();
    }
  }
}
