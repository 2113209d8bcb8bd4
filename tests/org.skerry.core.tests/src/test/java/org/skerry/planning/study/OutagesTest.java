package org.skerry.planning.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.skerry.model.SourceKind;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;
import org.skerry.testing.Networks;

class OutagesTest {
  private static final Limits LIMITS = new Limits(600, Trials.MOVES, 1, 2);
  private static final Outages.Question EACH = new Outages.Question(List.of(), false);

  /** A generator at 0 feeds 10 and 200 kW one way, and a critical 5 kW at 3 the other. */
  private static Networks fork() {
    Networks network = Networks.row(0, 10, 200);
    network.addBus(5);
    network.line(0, 3);
    network.load(3).setCritical(true);
    network.generator(0, 500);
    return network;
  }

  private static Outages study(Networks network, Outages.Question question) {
    return Outages.of(new Subject(network.grid, network.scenario), question, LIMITS, Progress.NONE);
  }

  private static List<String> ranking(Outages study) {
    return study.cases().stream()
        .map(each -> String.join("+", each.lost()) + " " + each.service().servedKw())
        .toList();
  }

  @Test
  void criticalLoadRanksFirstAndTheNetworkIsLeftAlone() throws IOException {
    Networks network = fork();
    String before = Networks.xml(network.grid);
    assertEquals(
        List.of("gen-0 0.0", "0-3 210.0", "0-1 5.0", "1-2 15.0"), ranking(study(network, EACH)));
    assertEquals(before, Networks.xml(network.grid));
    assertEquals(List.of(), network.scenario.getLost());
  }

  @Test
  void aTieCoversOneLossButNotAPair() {
    Networks network = fork();
    network.line(2, 3).setNormallyOpen(true);
    List<String> among = List.of("0-1", "0-3", "1-2");
    assertEquals(
        List.of("0-1 215.0", "0-3 215.0", "1-2 215.0"),
        ranking(study(network, new Outages.Question(among, false))));
    assertEquals(
        List.of("0-1+0-3 0.0", "0-3+1-2 10.0", "0-1+1-2 205.0"),
        ranking(study(network, new Outages.Question(among, true))));
  }

  @Test
  void aNetworkWithOnlyTheGridKeepsItAndSaysSo() {
    Networks network = Networks.row(0, 10);
    network.source(0, SourceKind.GRID, 0);
    Outages study = study(network, EACH);
    assertEquals(10, study.base().servedKw());
    assertTrue(study.findings().notes().get(0).contains("the main grid is kept"));
  }

  @Test
  void cancellingKeepsTheCasesSoFar() {
    Networks network = fork();
    Outages study =
        Outages.of(
            new Subject(network.grid, network.scenario),
            EACH,
            new Limits(600, 300, 1, 1),
            new StopAt(0.5));
    assertEquals(List.of("0-1 5.0", "1-2 15.0"), ranking(study));
    assertTrue(study.findings().sentences().get(0).contains("stopped"));
  }
}
