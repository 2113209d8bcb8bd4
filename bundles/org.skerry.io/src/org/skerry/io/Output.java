package org.skerry.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;

/** Where a writer puts its file, or its several files. None is ever left half written. */
public final class Output {
  private final Path file;
  private final List<Path> written = new ArrayList<>();

  public Output(Path file) {
    this.file = file;
  }

  /** What the user asked for. */
  public Path file() {
    return file;
  }

  public List<Path> written() {
    return List.copyOf(written);
  }

  public void write(SafeFiles.Content content) throws FileProblem {
    put(file, content);
  }

  /** As UTF-8. */
  public void write(CharSequence text) throws FileProblem {
    write(out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** One of several files, in the folder that {@link #file} then names. */
  public void writeInside(String name, SafeFiles.Content content) throws FileProblem {
    Path target = file.resolve(name);
    if (!file.toAbsolutePath()
        .normalize()
        .equals(target.toAbsolutePath().normalize().getParent())) {
      throw new FileProblem(file, Report.quote(name) + " is no plain file name");
    }
    if (Files.exists(file) && !Files.isDirectory(file)) {
      throw new FileProblem(file, "cannot write it: it is a file, and a folder is needed");
    }
    try {
      Files.createDirectories(file);
    } catch (IOException e) {
      throw FileProblem.cannot("write", file, e);
    }
    put(target, content);
  }

  private void put(Path target, SafeFiles.Content content) throws FileProblem {
    SafeFiles.write(target, content);
    written.add(target);
  }
}
