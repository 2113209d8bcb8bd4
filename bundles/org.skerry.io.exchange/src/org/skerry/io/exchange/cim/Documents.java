package org.skerry.io.exchange.cim;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;

/** The XML files of a folder or archive. Each is often zipped on its own, one level deep. */
final class Documents {
  private static final int MOST_INNER_ENTRIES = 1000;
  private static final int MOST_UNPACKED_MEGABYTES = 1024;

  private final Input input;
  private final Report report;
  private long unpacked;

  Documents(Input input, Report report) {
    this.input = input;
    this.report = report;
  }

  List<String> entries() throws FileProblem {
    return input.entries().stream().filter(name -> isXml(name) || isZip(name)).toList();
  }

  /** By name. */
  Map<String, byte[]> open(String entry) throws FileProblem {
    if (!isZip(entry)) {
      return Map.of(entry, input.bytes(entry));
    }
    Map<String, byte[]> inner = new TreeMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(input.bytes(entry)), StandardCharsets.ISO_8859_1)) {
      int count = 0;
      for (ZipEntry next = zip.getNextEntry(); next != null; next = zip.getNextEntry()) {
        if (++count > MOST_INNER_ENTRIES) {
          throw report
              .in(entry)
              .refuse("it holds more than the limit of " + MOST_INNER_ENTRIES + " files");
        }
        byte[] bytes = unpack(zip, entry);
        if (isZip(next.getName())) {
          throw report
              .in(entry)
              .refuse("archives are nested more than two deep; unpack the outer one");
        }
        if (isXml(next.getName()) && !next.getName().startsWith("__MACOSX")) {
          inner.put(entry + "/" + next.getName(), bytes);
        }
      }
      if (count == 0) {
        throw new ZipException("nothing can be read from it");
      }
    } catch (IOException | IllegalArgumentException e) {
      throw report.in(entry).refuse("the archive is cut short or damaged: " + e.getMessage());
    }
    return inner;
  }

  private byte[] unpack(ZipInputStream zip, String entry) throws IOException, FileProblem {
    int most = SafeFiles.MAX_MEGABYTES << 20;
    byte[] bytes = zip.readNBytes(most + 1);
    unpacked += bytes.length;
    if (bytes.length > most || unpacked > (long) MOST_UNPACKED_MEGABYTES << 20) {
      throw report
          .in(entry)
          .refuse(
              "unpacked, it is larger than the limit of "
                  + SafeFiles.MAX_MEGABYTES
                  + " MB a file, or "
                  + MOST_UNPACKED_MEGABYTES
                  + " MB in all");
    }
    return bytes;
  }

  private static boolean isXml(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(xml|rdf)");
  }

  private static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }
}
