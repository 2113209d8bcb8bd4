package org.skerry.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;
import org.skerry.model.files.TextDecoder;

/**
 * What there is to read: a file, a folder or a zip archive. Everything is read into memory, within
 * limits, and nothing is ever unpacked to disk.
 */
public final class Input {
  private static final int HEAD_BYTES = 64 << 10;

  private final Path file;
  private final boolean onDisk;
  private byte @Nullable [] bytes;
  private @Nullable String head;
  private @Nullable Contents entries;

  private Input(Path file, boolean onDisk) {
    this.file = file;
    this.onDisk = onDisk;
  }

  public static Input of(Path file) {
    return new Input(file, true);
  }

  /** A file that is already in memory; {@code file} only names it. */
  public static Input of(Path file, byte[] bytes) {
    Input input = new Input(file, false);
    input.bytes = bytes;
    input.entries = Contents.held(Map.of());
    return input;
  }

  /** An archive that is already unpacked in memory; {@code file} only names it. */
  public static Input of(Path file, Map<String, byte[]> entries) {
    Input input = of(file, new byte[0]);
    input.entries = Contents.held(entries);
    return input;
  }

  public Path file() {
    return file;
  }

  /** Whether the files beside it may be read. */
  public boolean isOnDisk() {
    return onDisk;
  }

  public boolean isFolder() {
    return onDisk && Files.isDirectory(file);
  }

  /** The whole file. A folder and an empty file are refused. */
  public byte[] bytes() throws FileProblem {
    byte[] known = bytes;
    if (known == null) {
      known = SafeFiles.read(file);
      bytes = known;
    }
    return known;
  }

  /** The whole file as text with LF line ends, however it was encoded. */
  public String text() throws FileProblem {
    return TextDecoder.decode(bytes());
  }

  /** The first 64 kB as text; nothing for a folder or an archive. */
  public String head() throws FileProblem {
    String known = head;
    if (known == null) {
      known = isFolder() || isArchive() ? "" : TextDecoder.decodeStart(bytes(), HEAD_BYTES);
      head = known;
    }
    return known;
  }

  /**
   * The files in a folder or archive, sorted, as relative paths with {@code /}; none for a plain
   * file. Hidden files are left out.
   */
  public List<String> entries() throws FileProblem {
    return contents().names();
  }

  /** One of the {@link #entries}. */
  public byte[] bytes(String entry) throws FileProblem {
    return contents().read(entry);
  }

  private Contents contents() throws FileProblem {
    Contents known = entries;
    if (known == null) {
      if (isFolder()) {
        known = Contents.ofFolder(file);
      } else {
        known = isArchive() ? Contents.ofArchive(file) : Contents.held(Map.of());
      }
      entries = known;
    }
    return known;
  }

  boolean isArchive() throws FileProblem {
    byte[] all = bytes();
    return all.length > 3 && all[0] == 'P' && all[1] == 'K' && all[2] <= 7 && all[3] <= 8;
  }
}
