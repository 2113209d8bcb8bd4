package org.skerry.io;

import java.util.Arrays;
import java.util.List;
import org.skerry.model.check.Finding;
import org.skerry.model.check.Validator;
import org.skerry.model.files.FileProblem;

/**
 * What Jazzer calls. The first byte picks one of the formats in the property {@code skerry.fuzz}. A
 * reader may refuse the rest, but what it accepts must be a whole network.
 */
public final class FuzzTarget {
  static final List<String> FORMATS =
      List.of(
          System.getProperty(
                  "skerry.fuzz",
                  "grid,matpower,mpgsd,pandapower,opendss,simbench,csv,excel,psse,cgmes")
              .split(","));

  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length > 1) {
      read(
          FORMATS.get((data[0] & 0xFF) % FORMATS.size()), Arrays.copyOfRange(data, 1, data.length));
    }
  }

  static void read(String id, byte[] bytes) {
    Format format = Formats.named(id).orElseThrow();
    Input input = Samples.input("fuzz." + format.extension(), bytes);
    try {
      format.recognises(input);
      List<Finding> faults =
          Validator.checkIntegrity(Formats.read(input, format, Watcher.NONE).grid());
      if (!faults.isEmpty()) {
        throw new IllegalStateException("accepted, but " + faults.get(0));
      }
    } catch (FileProblem e) {
      if (!e.getMessage().startsWith("fuzz.")) {
        throw new IllegalStateException("the refusal names no file", e);
      }
    }
  }
}
