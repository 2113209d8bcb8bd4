package org.skerry.io.build;

import java.util.List;
import org.skerry.io.Format;

/** A format whose names are fixed. */
public abstract class NamedFormat implements Format {
  private final String id;
  private final String label;
  private final List<String> extensions;

  protected NamedFormat(String id, String label, String... extensions) {
    this.id = id;
    this.label = label;
    this.extensions = List.of(extensions);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final List<String> extensions() {
    return extensions;
  }
}
