package org.skerry.io.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.io.build.Areas;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;

/** What is said of each bus and branch in a graph or on a map. All of a kind have the same keys. */
final class Attributes {
  private final Areas areas;

  Attributes(Grid grid) {
    areas = new Areas(grid, false);
  }

  Map<String, Object> of(Bus bus) {
    Map<String, Object> all = common(bus, "bus");
    List<Load> loads = bus.getLoads().stream().filter(Asset::isInService).toList();
    all.put("nominalKv", bus.getNominalKv());
    all.put("loadKw", loads.stream().mapToDouble(Load::getKw).sum());
    all.put("loadKvar", loads.stream().mapToDouble(Load::getKvar).sum());
    all.put("critical", loads.stream().anyMatch(Load::isCritical));
    all.put("genKw", capacity(bus, SourceKind.GENERATOR, SourceKind.SOLAR, SourceKind.WIND));
    all.put("storageKw", capacity(bus, SourceKind.STORAGE));
    all.put(
        "reference",
        bus.getSources().stream()
            .anyMatch(source -> source.isInService() && source.getKind() == SourceKind.GRID));
    all.put("island", areas.numberOf(bus));
    all.put("suppliedBy", areas.leaderOf(bus).map(Source::getId).orElse(""));
    return all;
  }

  private static double capacity(Bus bus, SourceKind... kinds) {
    return bus.getSources().stream()
        .filter(source -> source.isInService() && List.of(kinds).contains(source.getKind()))
        .mapToDouble(Source::getCapacityKw)
        .sum();
  }

  Map<String, Object> of(Branch branch) {
    Map<String, Object> all = common(branch, branch.getKind().getLiteral());
    all.put("from", branch.getFrom().getId());
    all.put("to", branch.getTo().getId());
    all.put("closed", Grids.isClosed(branch));
    all.put("switchable", Grids.hasSwitch(branch));
    all.put("resistanceOhm", branch.getResistanceOhm());
    all.put("reactanceOhm", branch.getReactanceOhm());
    all.put("ratingKva", branch.getRatingKva());
    all.put("lengthKm", branch.getLengthKm());
    all.put("island", Grids.isClosed(branch) ? areas.numberOf(branch.getFrom()) : 0);
    return all;
  }

  private static Map<String, Object> common(Asset asset, String kind) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("assetId", asset.getId());
    all.put("name", Words.label(asset));
    all.put("kind", kind);
    all.put("inService", asset.isInService());
    return all;
  }
}
