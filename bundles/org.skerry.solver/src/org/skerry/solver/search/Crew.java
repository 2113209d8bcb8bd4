package org.skerry.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.skerry.solver.tree.TreeProgram;

/** Runs a round's episodes on several threads, with a result that does not depend on how many. */
final class Crew implements AutoCloseable {
  private final Incumbent incumbent;
  private final Episode.Tools[] tools;
  private final ExecutorService helpers = Executors.newCachedThreadPool(Crew::daemon);

  Crew(Incumbent incumbent, int threads) {
    this.incumbent = incumbent;
    tools = new Episode.Tools[threads];
    Arrays.setAll(
        tools, thread -> new Episode.Tools(new TreeProgram(), new int[incumbent.anchorOf.length]));
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Skerry search");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Runs them, and keeps the best result of each zone unless it is a loss. An episode that closes
   * the whole gap stops those after it, and when the run need not be repeatable, also those before
   * it.
   */
  void run(List<Episode> episodes, Clock clock) {
    long gap = incumbent.bound() - incumbent.value();
    AtomicInteger next = new AtomicInteger();
    AtomicInteger winner = new AtomicInteger(episodes.size());
    Consumer<Episode.Tools> worker =
        own -> {
          for (int at = next.getAndIncrement(); at < winner.get(); at = next.getAndIncrement()) {
            int rank = clock.repeatable() ? at : episodes.size();
            episodes.get(at).run(incumbent, own, clock.orWhen(() -> winner.get() < rank));
            if (episodes.get(at).gain == gap) {
              winner.accumulateAndGet(at, Math::min);
            }
          }
        };
    List<CompletableFuture<?>> running = new ArrayList<>();
    for (int thread = 1; thread < Math.min(tools.length, episodes.size()); thread++) {
      Episode.Tools own = tools[thread];
      running.add(CompletableFuture.runAsync(() -> worker.accept(own), helpers));
    }
    worker.accept(tools[0]);
    running.forEach(CompletableFuture::join);
    commit(winner.get() < episodes.size() ? List.of(episodes.get(winner.get())) : episodes);
  }

  private void commit(List<Episode> episodes) {
    Set<int[]> zones = new HashSet<>();
    for (Episode episode :
        episodes.stream().sorted(Comparator.comparingLong(each -> -each.gain)).toList()) {
      if (episode.gain >= 0 && zones.add(episode.nodes)) {
        incumbent.adopt(episode.nodes, episode.result);
      }
    }
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
