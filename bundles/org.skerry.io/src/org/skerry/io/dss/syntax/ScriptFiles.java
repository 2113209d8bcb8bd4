package org.skerry.io.dss.syntax;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.io.build.Place;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;

/**
 * Finds and reads the files that a script names, as Windows would: in any letter case and with
 * either slash. They are on disk, or else among the input's entries.
 */
public final class ScriptFiles {
  private static final int MOST_READS = 20_000;
  private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:)?/.*", Pattern.DOTALL);

  private final Input input;
  private final boolean onDisk;
  private final Map<String, String> entries = new HashMap<>();
  private final String home;
  private String folder;
  private long bytesRead;
  private int reads;

  /** {@code main} is an entry of the input, or empty when the input is itself the script. */
  public ScriptFiles(Input input, String main) throws FileProblem {
    this.input = input;
    onDisk = input.isOnDisk() && (main.isEmpty() || input.isFolder());
    for (String entry : input.entries()) {
      entries.put(entry.toLowerCase(Locale.ROOT), entry);
    }
    home =
        folderOf(onDisk ? slashed(input.file().toAbsolutePath().normalize().resolve(main)) : main);
    folder = home;
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  public static String folderOf(String file) {
    return file.substring(0, file.lastIndexOf('/') + 1);
  }

  /** Where relative names start, with a slash at its end. */
  public String folder() {
    return folder;
  }

  public void enter(String other) {
    folder = other;
  }

  /** Follows {@code CD}. Scripts often name a folder on their author's machine. */
  public void changeFolder(Argument name) {
    Optional<String> found = locate(name.text().replace('\\', '/'), true);
    found.ifPresent(path -> folder = path.isEmpty() || path.endsWith("/") ? path : path + "/");
    if (found.isEmpty()) {
      name.place()
          .warn(
              "there is no folder "
                  + Report.quote(name.text())
                  + "; files are sought beside the script");
    }
  }

  /** As messages name it. */
  public String shortName(String file) {
    return file.startsWith(home) ? file.substring(home.length()) : file;
  }

  public Optional<String> find(Argument name) {
    String path = name.text().replace('\\', '/');
    Optional<String> found = locate(path, false).or(() -> locate(path + ".dss", false));
    if (found.isPresent() || !ABSOLUTE.matcher(path).matches()) {
      return found;
    }
    int cut = path.length();
    for (int tries = 0; tries < 4 && found.isEmpty() && cut > 0; tries++) {
      cut = path.lastIndexOf('/', cut - 1);
      found = locate(path.substring(cut + 1), false);
    }
    if (found.isPresent()) {
      name.place().warn("a path of another machine is taken to mean the file near the script");
    }
    return found;
  }

  public String require(Argument name) throws FileProblem {
    Optional<String> found = find(name);
    if (found.isEmpty()) {
      String shown =
          name.text().length() > 200 ? Report.quote(name.text()) : "'" + name.text() + "'";
      throw name.place().refuse("the file " + shown + " is missing");
    }
    return found.get();
  }

  public byte[] read(String file, Place place) throws FileProblem {
    if (++reads > MOST_READS) {
      throw place.refuse("the script passes the limit of " + MOST_READS + " files read");
    }
    byte[] bytes = onDisk ? SafeFiles.readEvenIfEmpty(Path.of(file)) : input.bytes(file);
    bytesRead += bytes.length;
    if (bytesRead > (long) SafeFiles.MAX_MEGABYTES << 20) {
      throw place.refuse("its files together pass the limit of " + SafeFiles.MAX_MEGABYTES + " MB");
    }
    return bytes;
  }

  private Optional<String> locate(String path, boolean wantsFolder) {
    // Merely looking at another host's share would hand it the user's credentials.
    if (path.startsWith("//") || path.length() > 4096) {
      return Optional.empty();
    }
    if (!onDisk) {
      return amongEntries(path, wantsFolder);
    }
    try {
      Path found = matchCase(Path.of(folder).resolve(path).normalize());
      boolean fits = wantsFolder ? Files.isDirectory(found) : Files.isRegularFile(found);
      return fits ? Optional.of(slashed(found)) : Optional.empty();
    } catch (InvalidPathException | IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static Path matchCase(Path path) throws IOException {
    if (Files.exists(path)) {
      return path;
    }
    Path found = Objects.requireNonNull(path.getRoot());
    for (Path step : path) {
      Path next = found.resolve(step);
      if (!Files.exists(next)) {
        try (Stream<Path> siblings = Files.list(found)) {
          next =
              siblings
                  .filter(
                      other ->
                          String.valueOf(other.getFileName()).equalsIgnoreCase(step.toString()))
                  .sorted()
                  .findFirst()
                  .orElse(next);
        }
      }
      found = next;
    }
    return found;
  }

  private Optional<String> amongEntries(String path, boolean wantsFolder) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (folder + path).split("/")) {
      if (step.equals("..")) {
        if (steps.isEmpty()) {
          return Optional.empty();
        }
        steps.removeLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.addLast(step.toLowerCase(Locale.ROOT));
      }
    }
    String key = String.join("/", steps);
    if (wantsFolder) {
      return Optional.of(key)
          .filter(
              start ->
                  start.isEmpty()
                      || entries.keySet().stream()
                          .anyMatch(entry -> entry.startsWith(start + "/")));
    }
    return Optional.ofNullable(entries.get(key));
  }
}
