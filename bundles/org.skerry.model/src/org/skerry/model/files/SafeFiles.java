package org.skerry.model.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;

/** Whole-file reads with a size limit, and writes that never leave half a file. */
public final class SafeFiles {
  public static final int MAX_MEGABYTES = 512;

  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFiles() {}

  public static byte[] read(Path file) throws FileProblem {
    byte[] bytes = readEvenIfEmpty(file);
    if (bytes.length == 0) {
      throw new FileProblem(file, "the file is empty");
    }
    return bytes;
  }

  public static byte[] readEvenIfEmpty(Path file) throws FileProblem {
    try {
      if (Files.isDirectory(file)) {
        throw new FileProblem(file, "it is a folder, not a file");
      }
      if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
        throw tooLarge(file);
      }
      if (Files.isRegularFile(file)) {
        return Files.readAllBytes(file);
      }
      // A pipe or a device has no size to check beforehand.
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
        if (in.read() >= 0) {
          throw tooLarge(file);
        }
        return bytes;
      }
    } catch (IOException e) {
      throw FileProblem.cannot("read", file, e);
    }
  }

  /** Writes beside the file, syncs, and moves the result into place. */
  public static void write(Path file, Content content) throws FileProblem {
    if (Files.isDirectory(file)) {
      throw new FileProblem(file, "cannot write it: it is a folder");
    }
    try {
      // The real path, so that a symbolic link stays one.
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && isReadOnly(target)) {
        throw new FileProblem(file, "cannot write it: it is read-only");
      }
      Path draft = target.resolveSibling(".skerry-" + UUID.randomUUID() + ".tmp");
      try {
        writeDraft(draft, target, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileProblem.cannot("write", file, e);
    }
  }

  /** Root may write anything, but whoever marked the file meant root too. */
  private static boolean isReadOnly(Path file) throws IOException {
    return !Files.isWritable(file)
        || hasPermissions(file)
            && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w");
  }

  private static boolean hasPermissions(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static void writeDraft(Path draft, Path target, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(target) && hasPermissions(target)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  private static FileProblem tooLarge(Path file) {
    return new FileProblem(file, "it is larger than the limit of " + MAX_MEGABYTES + " MB");
  }
}
