package org.skerry.io.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.skerry.io.Formats;
import org.skerry.io.Input;
import org.skerry.io.Watcher;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Totals;
import org.skerry.testing.Networks;

class PsseTest {
  private static final String RAW = Samples.text("works.raw");

  private static Grid read(String text) throws FileProblem {
    return Samples.read("works.raw", text).grid();
  }

  private static String refusal(String from, String to) {
    return Samples.refusal("works.raw", Samples.edit(RAW, from, to));
  }

  @Test
  void readsLoadsSourcesAndShunts() throws FileProblem {
    Grid grid = read(RAW);
    assertEquals(new Totals(5, 3, 1, 10_000, 0, 5000, 0, 1), Totals.of(grid));
    assertEquals("Süd/Works", Samples.find(grid, Bus.class, "2").getName());
    assertEquals(0.92, Samples.find(grid, Bus.class, "2").getMinVoltagePu());
    Load mill = Samples.find(grid, Load.class, "load-3-1");
    assertEquals(3000, mill.getKvar());
    assertEquals(0.125, mill.getConstantImpedanceShare());
    assertEquals(1.03, Samples.find(grid, Source.class, "grid-1").getVoltageSetPointPu());
    assertEquals(-400, Samples.find(grid, Shunt.class, "switched-4").getKvar());
  }

  @Test
  void convertsTransformersFromLossesAndKilovolts() throws FileProblem {
    Branch branch = Samples.find(read(RAW), Branch.class, "2-5-1");
    assertEquals(1.02, branch.getTapRatio(), 1e-9);
    assertEquals(0.1 / 25 * 16, branch.getResistanceOhm(), 1e-9);
    assertEquals(0.12 * 16, Math.hypot(branch.getResistanceOhm(), branch.getReactanceOhm()), 1e-9);
    assertEquals(20 * 1.02 * 1.02, branch.getConductanceMicroS() * 0.4, 1e-6);
  }

  @Test
  void threeWindingsBecomeAStarWithTheSamePairs() throws FileProblem {
    Grid grid = read(RAW);
    double[] x =
        IntStream.of(1, 2, 3)
            .mapToDouble(
                i ->
                    Samples.find(grid, Branch.class, "2-3-4-1-w" + i).getReactanceOhm() / 110 / 110)
            .toArray();
    assertEquals(0.10 / 40, x[0] + x[1], 1e-12);
    assertEquals(0.06 / 10, x[1] + x[2], 1e-12);
    assertEquals(0.08 / 10, x[2] + x[0], 1e-12);
    Grid withoutSecond = read(Samples.edit(RAW, "'T2',1", "'T2',2"));
    assertTrue(Samples.find(withoutSecond, Branch.class, "2-3-4-1-w2").isNormallyOpen());
    assertFalse(Samples.find(withoutSecond, Branch.class, "2-3-4-1-w1").isNormallyOpen());
  }

  @Test
  void revision35MovesFieldsAndAddsSections() throws FileProblem {
    Grid grid =
        read(
            """
            @!IC,SBASE,REV
            0,100,35


            GENERAL, THRSHZ=0.0001
            0
            @! I,'NAME'
            1,'A',20,3
            2,'B',20,1
            3,'C',20,2
            0
            2,'1',1,1,1,2,0,0,0,0,0,1,1,0,0.3,0,1
            0
            0
            3,'1',1,0,1,-1,1,0,0,2,0,1,0,0,1,1,100,1.5,0
            0
            1,2,'1',0.1,0.1,0,'Feeder',7,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1
            0
            2,3,'1',0.0001,9,0,0,0,0,0,0,0,0,0,0,0,0,1,1,2,'Tie'
            Q
            """);
    assertEquals(new Totals(3, 1, 1, 2000, 0, 1800, 0, 1), Totals.of(grid));
    assertEquals(7000, Samples.find(grid, Branch.class, "1-2-1").getRatingKva());
    assertEquals("Tie", Samples.find(grid, Branch.class, "2-3-1").getName());
  }

  @Test
  void readsTheSameHoweverItIsSavedOrNamed() throws Exception {
    String clean = Networks.xml(read(RAW));
    byte[] windows = RAW.replace("\n", "\r\n").getBytes("windows-1252");
    for (byte[] bytes : List.of(windows, RAW.getBytes(StandardCharsets.UTF_16))) {
      assertEquals(
          clean,
          Networks.xml(Formats.read(Input.of(Path.of("works.txt"), bytes), Watcher.NONE).grid()));
    }
  }

  @Test
  void saysWhatItLeavesOut() throws FileProblem {
    assertTrue(
        Samples.read("works.raw", RAW).warnings().contains("line 41: a FACTS device is left out"));
  }

  @Test
  void refusesWithLineAndCause() {
    assertEquals(
        "works.raw: line 11: PL must be a number, not 'NaN'", refusal("1,2.0,0.5", "1,NaN,0.5"));
    assertEquals(
        "works.raw: line 20: J names bus 6, which is not in the bus data",
        refusal("3,5,'1 '", "3,6,'1 '"));
    assertEquals("works.raw: line 8: bus 4 is defined twice", refusal("5,'Yard'", "4,'Yard'"));
    assertTrue(
        refusal("0 / END OF ZONE", "O / END OF ZONE")
            .contains("line 38: the first field of the zone data must be a number"));
    assertTrue(refusal(" 33,", " 26,").contains("line 1: it is of revision 26"));
    assertTrue(refusal("112.2,", "0,").contains("line 22: transformer '2-5-1' (T1) would have"));
    assertEquals(
        "works.raw: line 23: the file is cut short in its transformer data",
        Samples.refusal("works.raw", RAW.substring(0, RAW.indexOf("112.2"))));
  }

  @Property(tries = 300, seed = "1")
  void damageIsRefusedOrHarmless(@ForAll long seed) {
    Samples.readDamaged("works.raw", seed);
  }

  @Test
  void revision30HasItsShuntsElsewhereAndItsNumberInAComment() throws FileProblem {
    String old =
"""
0, 100.00 / PSS/E-30.3


1,'A',20,3,0,0,1,1,1.04,0,1
2,'B',20,1,0,1.5,1,1,1,0,1
0
2,'1',1,1,1,2,0
0
0
1,2,'1',0.1,0.1
0
0
0
0
0
2,1,1.05,0.95,0,100,'',0.4
0
Q
""";
    Grid grid = read(old);
    assertEquals(new Totals(2, 1, 0, 2000, 0, 0, 0, 1), Totals.of(grid));
    assertEquals(1.04, Samples.find(grid, Source.class, "grid-1").getVoltageSetPointPu());
    assertEquals(-1500, Samples.find(grid, Shunt.class, "shunt-2").getKvar());
    assertEquals(-400, Samples.find(grid, Shunt.class, "switched-2").getKvar());
    assertEquals(Totals.of(grid), Totals.of(read(old.replace("/ PSS/E-30.3", ""))));
  }

  @Test
  void aDirectCurrentLineIsAPowerAtEachEnd() throws FileProblem {
    Grid grid =
        read(Samples.edit(RAW, "0 / END OF TWO", "'Link',1,10,-2,20\n1,1\n4,1\n0 / END OF TWO"));
    assertEquals(-2100, Samples.find(grid, Source.class, "dc-1").getSetPointKw());
    assertEquals(2000, Samples.find(grid, Source.class, "dc-4").getSetPointKw());
    assertEquals(Totals.of(read(RAW)), Totals.of(grid));
  }
}
