package org.skerry.editor.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.skerry.model.Grid;
import org.skerry.model.files.GridFile;

/** A network as the bytes of its file. */
public final class GridBytes {
  private GridBytes() {}

  public static byte[] of(Grid grid) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      GridFile.write(grid, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
