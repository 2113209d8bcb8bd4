package org.skerry.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.change.Parts;
import org.skerry.model.extension.Contributions;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Totals;

class FormatsTest {
  @TempDir Path folder;

  /** A utility's own format. */
  public static final class Ledger implements Format {
    @Override
    public String id() {
      return "ledger";
    }

    @Override
    public String label() {
      return "Ledger";
    }

    @Override
    public List<String> extensions() {
      return List.of("ldg");
    }

    @Override
    public Grid read(Input input, Report report) {
      Grid grid = GridFactory.eINSTANCE.createGrid();
      grid.getBuses().addAll(List.of(Parts.bus("twice"), Parts.bus("twice")));
      return grid;
    }
  }

  @Test
  void aFormatIsAddedByItsPluginXmlAndABrokenOneIsNamed() throws IOException {
    Files.writeString(
        folder.resolve("plugin.xml"),
        "<plugin><extension point='org.skerry.io.formats'><format class='no.Such'/><format class='"
            + Ledger.class.getName()
            + "'/></extension></plugin>");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Contributions<Format> added =
          new Contributions<>("org.skerry.io.formats", "format", Format.class, loader);
      assertTrue(added.loaded().stream().anyMatch(Ledger.class::isInstance));
      assertTrue(added.failures().get(0).contains("no.Such"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "matpower", "pandapower", "opendss", "csv", "excel"})
  void theContentDecidesWhereTheExtensionMisleads(String id) throws Exception {
    Format format = Formats.named(id).orElseThrow();
    Path file = folder.resolve("net." + format.extension());
    Formats.write(Samples.read("glen", Samples.OPENDSS).grid(), file, format, Watcher.NONE);
    for (String name :
        List.of(
            "x", "x.txt", "x.m", "x.json", "x.dss", "x.csv", "x.xlsx", "x.grid", "x.raw",
            "x.zip")) {
      assertEquals(format, Formats.read(Files.copy(file, folder.resolve(name))).format(), name);
    }
  }

  @Test
  void aLongReadTellsItsProgressAndStopsWhenCancelled() {
    Input script =
        Input.of(
            Path.of("c.dss"),
            ("New Circuit.c\n" + "Solve\n".repeat(5000)).getBytes(StandardCharsets.UTF_8));
    List<Double> shares = new ArrayList<>();
    assertThrows(
        CancellationException.class,
        () -> Formats.read(script, (step, share) -> shares.add(share) && share < 0.3));
    assertTrue(shares.size() > 3 && shares.get(shares.size() - 1) < 0.5, shares.toString());
  }

  private byte[] zip(String name, String content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private String refusal(byte[] archive) throws IOException {
    Path file =
        Files.write(Files.createDirectories(folder.resolve("in")).resolve("a.zip"), archive);
    return assertThrows(FileProblem.class, () -> Formats.read(file)).getMessage();
  }

  /** The unpacked size in the archive's directory. */
  private static byte[] claiming(int size, byte[] archive) {
    int entry = new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    return ByteBuffer.wrap(archive.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(entry + 24, size)
        .array();
  }

  @Test
  void anArchiveIsHeldToItsLimitsAndToWhatItClaims() throws IOException {
    byte[] archive = zip("a.dss", "New Circuit.c\n" + " ".repeat(100_000));
    assertTrue(refusal(claiming(2_000_000_000, archive)).contains("limit of 1024 MB"));
    assertTrue(refusal(claiming(600_000_000, archive)).contains("limit of 512 MB"));
    assertTrue(refusal(claiming(20, archive)).contains("stated size"));
    assertTrue(refusal(Arrays.copyOf(archive, archive.length / 2)).contains("cut short"));
  }

  @Test
  void anArchiveWritesNothing() throws IOException {
    assertTrue(refusal(zip("../out.dss", "New Circuit.c\n")).contains("no network"));
    try (Stream<Path> files = Files.walk(folder)) {
      assertEquals(1, files.filter(Files::isRegularFile).count());
    }
  }

  @Test
  void anEditToAWrittenFileOutranksSkerrysNotes() throws Exception {
    Grid grid = Samples.read("croft.m", Samples.MATPOWER).grid();
    grid.getBranches().get(0).setInService(false);
    Path file = folder.resolve("a.m");
    Formats.write(grid, file, Formats.of(file), Watcher.NONE);
    Files.writeString(
        file, "mpc.branch(1, 11) = 1; mpc.bus(2, 3) = 0.2;\n", StandardOpenOption.APPEND);
    Totals totals = Totals.of(Formats.read(file).grid());
    assertEquals(List.of(1, 200.0), List.of(totals.branchesClosed(), totals.loadKw()));
  }

  @Test
  void anAddedReadersBrokenNetworkIsRefused() {
    Input input = Input.of(Path.of("a.ldg"), new byte[1]);
    assertTrue(
        assertThrows(FileProblem.class, () -> Formats.read(input, new Ledger(), Watcher.NONE))
            .getMessage()
            .startsWith("a.ldg: the reader 'ledger' made a broken network"));
  }
}
