package org.skerry.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.io.tables.TableFormat;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;

/**
 * A short seeded Jazzer run over every reader. For a long one, set {@code skerry.fuzz} to a format
 * and {@code skerry.fuzzSeconds}.
 */
class FuzzTest {
  private static final int RUNS = 3000;

  @Test
  void noInputCrashesAReader(@TempDir Path folder) throws Exception {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    writeSeeds(corpus, folder);
    String seconds = System.getProperty("skerry.fuzzSeconds");
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dskerry.fuzz=" + String.join(",", FuzzTarget.FORMATS),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTarget.class.getName(),
                "--instrumentation_includes=org.skerry.io.**:org.skerry.model.files.**",
                "--custom_hook_includes=org.skerry.**",
                // BatchEdit takes a regular expression by design, on a budget.
                "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection",
                "--reproducer_path=" + folder,
                "-seed=1",
                seconds == null ? "-timeout=600" : "-timeout=120",
                "-max_len=65536",
                "-artifact_prefix=" + folder + "/",
                seconds == null ? "-runs=" + RUNS : "-max_total_time=" + seconds,
                corpus.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int exit = jazzer.waitFor();
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    String end = output.substring(Math.max(0, output.length() - 30_000));
    assertEquals(0, exit, end);
    assertTrue(end.contains(seconds == null ? "Done " + RUNS + " runs" : "Done "), end);
  }

  static void writeSeeds(Path corpus, Path scratch) throws IOException, FileProblem {
    int count = 0;
    for (int i = 0; i < FuzzTarget.FORMATS.size(); i++) {
      for (String seed : seeds(FuzzTarget.FORMATS.get(i), scratch)) {
        Files.writeString(corpus.resolve("seed" + count++), (char) i + seed);
      }
    }
  }

  /** A sample, and what Skerry writes in that format. */
  static List<String> seeds(String id, Path scratch) throws IOException, FileProblem {
    List<String> seeds = new ArrayList<>();
    Map<String, String> samples =
        Map.of(
            "matpower",
            Samples.MATPOWER,
            "mpgsd",
            Samples.MPGSD,
            "pandapower",
            Samples.PANDAPOWER,
            "opendss",
            Samples.OPENDSS,
            "simbench",
            Samples.SIMBENCH);
    Optional.ofNullable(samples.get(id)).ifPresent(seeds::add);
    Format format = Formats.named(id).orElseThrow();
    for (String name : List.of("works.", "feeder.")) {
      try (InputStream sample =
          FuzzTest.class.getResourceAsStream("/exchange/" + name + format.extension())) {
        if (sample != null) {
          seeds.add(TextDecoder.decode(sample.readAllBytes()));
        }
      }
    }
    Path file = scratch.resolve("seed." + format.extension());
    if (format instanceof TableFormat tables) {
      tables.writeTemplate(file);
      seeds.add(joined(file));
    }
    if (format.canWrite()) {
      Formats.write(Samples.read("glen", Samples.OPENDSS).grid(), file, format, Watcher.NONE);
      seeds.add(joined(file));
    }
    return seeds;
  }

  /** An archive is unpacked, or no change would get past its checksums. */
  private static String joined(Path file) throws FileProblem {
    Input input = Input.of(file);
    StringBuilder text = new StringBuilder();
    for (String entry : input.entries()) {
      text.append("#### " + entry + "\n" + TextDecoder.decode(input.bytes(entry)) + "\n");
    }
    return text.isEmpty() ? input.text() : text.toString();
  }

  /** Writes the seeds to a folder, for running Jazzer by hand. */
  public static void main(String[] folders) throws IOException, FileProblem {
    writeSeeds(Path.of(folders[0]), Path.of(folders[1]));
  }
}
