package org.skerry.io.graph;

import org.skerry.io.build.NamedFormat;

/** A format that is only written, and whose extension is its id. */
abstract class WrittenFormat extends NamedFormat {
  WrittenFormat(String id, String label) {
    super(id, label, id);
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
