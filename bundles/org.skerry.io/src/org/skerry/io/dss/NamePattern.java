package org.skerry.io.dss;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.skerry.io.Report;
import org.skerry.io.build.Place;
import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.files.FileProblem;

/** The regular expression of a BatchEdit, on a budget: a few characters can take years to match. */
final class NamePattern {
  /** The steps that all of a script's bulk edits may take together. */
  static final class Budget {
    private long left = 500_000_000;

    void spend(long steps, Place place) throws FileProblem {
      left -= steps;
      if (left < 0) {
        throw place.refuse("the script's bulk edits pass the limit on their work");
      }
    }
  }

  private static final int MOST_LENGTH = 1000;
  private static final int MOST_STEPS_A_NAME = 100_000;

  /**
   * A repeated group can match nothing in ever more ways, which no look at the name would count.
   */
  private static final Pattern REPEATED_GROUP = Pattern.compile("\\)[*+{]|\\{\\d{3}|\\}\\{");

  private static final int MOST_CHOICES = 12;

  private final Argument source;
  private final Pattern pattern;
  private final Budget budget;
  private int steps;

  NamePattern(Argument source, Budget budget) throws FileProblem {
    this.source = source;
    this.budget = budget;
    String text = source.text();
    long choices = text.chars().filter(c -> "(?*{".indexOf(c) >= 0).count();
    if (text.length() > MOST_LENGTH
        || choices > MOST_CHOICES
        || REPEATED_GROUP.matcher(text).find()) {
      throw tooCostly();
    }
    try {
      pattern = Pattern.compile(text.equals("*") ? ".*" : text, Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw source.wrong("a regular expression");
    }
  }

  boolean isFoundIn(String name) throws FileProblem {
    steps = 0;
    try {
      boolean found = pattern.matcher(new Counted(name)).find();
      budget.spend(steps, source.place());
      return found;
    } catch (IllegalStateException | IndexOutOfBoundsException | StackOverflowError e) {
      throw tooCostly();
    }
  }

  private FileProblem tooCostly() {
    return source
        .place()
        .refuse(
            "the pattern "
                + Report.quote(source.text())
                + " could take too long to match; simplify it");
  }

  private final class Counted implements CharSequence {
    private final String text;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MOST_STEPS_A_NAME) {
        throw new IllegalStateException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
