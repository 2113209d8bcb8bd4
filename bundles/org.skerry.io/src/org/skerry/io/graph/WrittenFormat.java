package org.skerry.io.graph;

import java.util.List;
import org.skerry.io.Format;

/** A format that is only written, and whose extension is its id. */
abstract class WrittenFormat implements Format {
  private final String id;
  private final String label;

  WrittenFormat(String id, String label) {
    this.id = id;
    this.label = label;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public List<String> extensions() {
    return List.of(id);
  }

  @Override
  public boolean canRead() {
    return false;
  }

  @Override
  public boolean canWrite() {
    return true;
  }
}
