package org.skerry.io.matlab;

import java.util.List;

/** What a variable holds. */
public sealed interface Value permits Matrix, Value.Texts {
  /** A text, or the cells of a cell array, row by row. */
  record Texts(List<String> cells) implements Value {}
}
