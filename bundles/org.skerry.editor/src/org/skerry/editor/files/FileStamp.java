package org.skerry.editor.files;

import java.nio.file.Path;

/** Tells one state of a file from another. */
record FileStamp(long modified, long size) {
  static final FileStamp MISSING = new FileStamp(0, 0);

  static FileStamp of(Path file) {
    return new FileStamp(file.toFile().lastModified(), file.toFile().length());
  }

  boolean exists() {
    return !equals(MISSING);
  }
}
