package org.skerry.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.layout.Box;
import org.skerry.layout.Coordinates;
import org.skerry.layout.Georeference;
import org.skerry.layout.Layout;
import org.skerry.layout.Spot;
import org.skerry.model.Plan;
import org.skerry.model.change.Edits;
import org.skerry.model.files.FileProblem;
import org.skerry.testing.Networks;

class MapTest {
  @TempDir Path folder;

  private final Networks network = Networks.row(1, 1, 1);
  private final Rectangle2D extent = new Rectangle2D.Double(7.8, 48, 0.02, 0.01);

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Sheet placed(String coordinates) throws Exception {
    Coordinates.read(write("xy.csv", coordinates), network.grid).apply(network.grid, new Edits());
    return new Sheet(network.grid, Lettering.STANDARD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,7.80,48\n1,7.81,48\n2,7.82,48.01",
        "\uFEFFBus;Latitude;Longitude\r\n0;48;7,80\r\n1;48;7,81\r\n2;48,01;7,82\r\n;;\r\n",
        "// places\n\n0  7.80\t48 ! first\n\"1\", 7.81, 48\n2 7.82 48.01 12"
      })
  void degreesGiveAScaleHoweverTheFileWasSaved(String coordinates) throws Exception {
    Georeference place = placed(coordinates).georeference().orElseThrow();
    assertEquals(744, place.metres() * (place.x(7.81) - place.x(7.80)), 2);
    assertTrue(Pictures.svg(network.grid, (Plan) null).contains(">500 m<"));
  }

  @Test
  void planeCoordinatesGiveAScaleOnlyIfTheLengthsAgree() throws Exception {
    String feet = "0,0,1000\n1,1000,1000\n2,2000,1000";
    assertEquals(0, placed(feet).georeference().orElseThrow().metres());
    network.grid.getBranches().forEach(line -> line.setLengthKm(0.31));
    Georeference place = placed(feet).georeference().orElseThrow();
    assertEquals(304.8, place.metres() * 1000 * place.across(), 1e-6);
    Layout.byShape(network.grid.getBuses()).apply(new Edits());
    assertEquals(Optional.empty(), new Sheet(network.grid, Lettering.STANDARD).georeference());
  }

  @Test
  void aNameMayEndInANumberAndHeadingsMayComeInAnyOrder() throws Exception {
    network.bus(0).setName("Bus 7");
    placed("\"y\",\"x\",\"name\"\n\"2\",\"1\",\"Bus 7\"\n");
    assertEquals(List.of(1.0, 2.0), List.of(network.bus(0).getMapX(), network.bus(0).getMapY()));
    placed("Bus 7,3,4");
    assertEquals(3, network.bus(0).getMapX());
  }

  @Test
  void aBadLineOfCoordinatesIsNamed() {
    assertTrue(
        assertThrows(FileProblem.class, () -> placed("0,1,2\n1,east,2"))
            .getMessage()
            .matches(".*xy.csv.*2.*expected a bus, its x and its y"));
  }

  @Test
  void aPictureLiesWhereItsWorldFileSays() throws Exception {
    Sheet sheet = placed("0,7.80,48\n1,7.81,48\n2,7.82,48.01");
    BufferedImage picture = new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 20 * 20).forEach(at -> picture.setRGB(at % 20, at / 20, 0xFF0000));
    Path file = folder.resolve("town.png");
    ImageIO.write(picture, "png", file.toFile());
    assertTrue(
        assertThrows(FileProblem.class, () -> Basemap.read(file, extent))
            .getMessage()
            .contains("town.pgw"));
    write("town.pgw", "0.001\r\n0\r\n0\r\n-0.001\r\n7.7905\r\n48.0245\r\n");
    Scene scene =
        new Scene(
            Overlay.of(network.grid),
            Theme.PRINT,
            Optional.empty(),
            Set.of(),
            Map.of(),
            Optional.of(Basemap.read(file, extent)));
    Georeference place = sheet.georeference().orElseThrow();
    Box view = Box.around(new Spot((int) place.x(7.81), (int) place.y(48.005)), 100, 100);
    byte[] pixels =
        RasterPen.draw(
            20,
            20,
            0,
            pen ->
                pen.moved(
                    -view.x() / 10.0,
                    -view.y() / 10.0,
                    0.1,
                    () -> new Painter(sheet, scene, view, 0.1).network(pen)));
    assertEquals(
        List.of(true, false, false),
        Stream.of(2 * 20 + 2, 2 * 20 + 12, 13 * 20 + 2)
            .map(at -> (pixels[4 * at + 2] & 0xFF) > 200)
            .toList());
    assertTrue(Pictures.svg(network.grid, scene).contains("<image"));
  }

  @Test
  void aGeoTiffSaysItselfWhereItLies() throws Exception {
    GeoTIFFTagSet geo = GeoTIFFTagSet.getInstance();
    TIFFDirectory tags =
        new TIFFDirectory(new TIFFTagSet[] {BaselineTIFFTagSet.getInstance(), geo}, null);
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE),
            TIFFTag.TIFF_DOUBLE,
            3,
            new double[] {0.25, 0.5, 0}));
    tags.addTIFFField(
        new TIFFField(
            geo.getTag(GeoTIFFTagSet.TAG_MODEL_TIE_POINT),
            TIFFTag.TIFF_DOUBLE,
            6,
            new double[] {0, 0, 0, 7, 49, 0}));
    Path file = folder.resolve("town.TIF");
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(
          new IIOImage(
              new BufferedImage(8, 4, BufferedImage.TYPE_INT_RGB), null, tags.getAsMetadata()));
    }
    assertEquals(new Rectangle2D.Double(7, 47, 2, 2), Basemap.read(file, extent).extent());
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
    assertThrows(FileProblem.class, () -> Basemap.read(file, extent));
  }

  @Test
  void geoJsonIsReadWhateverItsGeometriesAndRefusedInAnotherSystem() throws Exception {
    String features =
        """
    {"features": [{"properties": {"coordinates": ["n/a"]}, "geometry": {"coordinates": [[[[7, 47, 9], [8, 47], [8, 49]]]]}},
      {"geometry": null}, {"geometry": {"coordinates": [9.5, 48]}}]}""";
    assertEquals(
        new Rectangle2D.Double(7, 47, 2.5, 2),
        Basemap.read(write("a.geojson", features), extent).extent());
    Map.of(
            features.replace("4", "54"),
            "network's coordinate system",
            features.substring(0, 90),
            "not GeoJSON",
            "{}",
            "no GeoJSON geometry",
            "{\"coordinates\": [1]}",
            "two numbers")
        .forEach(
            (text, cause) ->
                assertTrue(
                    assertThrows(
                            FileProblem.class, () -> Basemap.read(write("b.geojson", text), extent))
                        .getMessage()
                        .contains(cause),
                    cause));
  }
}
