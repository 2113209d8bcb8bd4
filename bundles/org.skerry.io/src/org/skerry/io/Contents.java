package org.skerry.io;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;

/** The files in a folder or a zip archive, behind limits on their number and unpacked size. */
final class Contents {
  private static final int MOST_ENTRIES = 20_000;
  private static final int FOLDER_DEPTH = 4;
  private static final int MOST_UNPACKED_MEGABYTES = 1024;

  private interface Reader {
    byte[] read(String name) throws FileProblem;
  }

  private final List<String> names;
  private final Reader reader;

  private Contents(Collection<String> names, Reader reader) {
    this.names = names.stream().filter(name -> !isHidden(name)).sorted().toList();
    this.reader = reader;
  }

  List<String> names() {
    return names;
  }

  byte[] read(String name) throws FileProblem {
    return reader.read(name);
  }

  static Contents held(Map<String, byte[]> contents) {
    return new Contents(contents.keySet(), name -> Objects.requireNonNull(contents.get(name)));
  }

  static Contents ofFolder(Path folder) throws FileProblem {
    try (Stream<Path> all = Files.walk(folder.toRealPath(), FOLDER_DEPTH)) {
      Path root = folder.toRealPath();
      List<Path> found = all.limit(MOST_ENTRIES + 1L).toList();
      checkCount(folder, found.size());
      return new Contents(
          found.stream()
              .filter(Files::isRegularFile)
              .map(path -> root.relativize(path).toString().replace(File.separatorChar, '/'))
              .toList(),
          name -> SafeFiles.readEvenIfEmpty(folder.resolve(name)));
    } catch (IOException e) {
      throw FileProblem.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw FileProblem.cannot("read", folder, Objects.requireNonNull(e.getCause()));
    }
  }

  static Contents ofArchive(Path file) throws FileProblem {
    Map<String, String> stored = new HashMap<>();
    try (ZipFile zip = open(file)) {
      checkCount(file, zip.size());
      long claimed = 0;
      for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
        ZipEntry entry = Objects.requireNonNull(all.nextElement());
        claimed += Math.min(Math.max(0, entry.getSize()), Integer.MAX_VALUE);
        if (!entry.isDirectory()) {
          stored.put(
              entry.getName().replace('\\', '/').replaceFirst("^\\.?/", ""), entry.getName());
        }
      }
      if (claimed > (long) MOST_UNPACKED_MEGABYTES << 20) {
        throw new FileProblem(
            file, "unpacked, it is larger than the limit of " + MOST_UNPACKED_MEGABYTES + " MB");
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file, e);
    }
    return new Contents(
        stored.keySet(), name -> unpack(file, Objects.requireNonNull(stored.get(name))));
  }

  /** Memory grows with what arrives, and stops at what the entry claims. */
  private static byte[] unpack(Path file, String name) throws FileProblem {
    try (ZipFile zip = open(file)) {
      ZipEntry entry = zip.getEntry(name);
      if (entry.getSize() < 0 || entry.getSize() > (long) SafeFiles.MAX_MEGABYTES << 20) {
        throw new FileProblem(
            file,
            Report.quote(name) + " is larger than the limit of " + SafeFiles.MAX_MEGABYTES + " MB");
      }
      byte[] bytes = zip.getInputStream(entry).readNBytes((int) entry.getSize() + 1);
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (bytes.length != entry.getSize() || checksum.getValue() != entry.getCrc()) {
        throw new ZipException(Report.quote(name) + " does not have its stated size and checksum");
      }
      return bytes;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file, e);
    }
  }

  /** Windows writes names in its DOS code page, and does not say so. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  private static FileProblem damaged(Path file, Exception failure) {
    return new FileProblem(file, "the archive is cut short or damaged: " + failure.getMessage());
  }

  private static void checkCount(Path file, int count) throws FileProblem {
    if (count > MOST_ENTRIES) {
      throw new FileProblem(file, "it holds more than the limit of " + MOST_ENTRIES + " files");
    }
  }

  /** Also what macOS and Office leave beside a file. */
  private static boolean isHidden(String name) {
    String path = "/" + name;
    return path.contains("/.") || path.contains("/__MACOSX/") || path.contains("/~$");
  }
}
