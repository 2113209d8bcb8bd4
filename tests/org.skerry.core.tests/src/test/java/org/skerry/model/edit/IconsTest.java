package org.skerry.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.skerry.testing.Places;

class IconsTest {
  /** SWT on GTK blurs even an SVG icon at 200%, unless it has a twin of that size. */
  @Test
  void eachIconHasItsTwinOfDoubleSize() throws IOException {
    List<Path> icons;
    try (Stream<Path> files =
        Files.list(Places.ROOT.resolve("bundles/org.skerry.model.edit/icons"))) {
      icons = files.filter(file -> !file.toString().endsWith("@2x.svg")).toList();
    }
    assertFalse(icons.isEmpty());
    for (Path icon : icons) {
      assertEquals(
          Files.readString(icon)
              .replace("width=\"16\" height=\"16\"", "width=\"32\" height=\"32\""),
          Files.readString(Path.of(icon.toString().replace(".svg", "@2x.svg"))));
    }
  }
}
