package org.skerry.ui.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.skerry.charts.TimeCharts;
import org.skerry.editor.GridDocument;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.Stage;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.Load;
import org.skerry.model.Profile;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Profiles;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;
import org.skerry.planning.time.BuiltInProfile;
import org.skerry.ui.NetworkView;
import org.skerry.ui.Widgets;

/** Lists and plots the profiles, and assigns them to many elements at once. */
public final class ProfilesView extends NetworkView {
  public static final String ID = "org.skerry.ui.profiles";

  private final List<Button> needProfile = new ArrayList<>();
  private final List<Button> needNetwork = new ArrayList<>();
  private @Nullable Table table;
  private @Nullable ChartCanvas chart;
  private List<Profile> rows = List.of();
  private List<Object> loaded = List.of();
  private String picked = "";

  @Override
  protected Control createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 3).applyTo(bar);
    needNetwork.add(Widgets.menuButton(bar, "New ▾", this::offerNew));
    needProfile.add(Widgets.button(bar, "Edit...", this::edit));
    needProfile.add(Widgets.button(bar, "Delete", this::delete));
    needProfile.add(Widgets.menuButton(bar, "Assign To ▾", menu -> offerTargets(menu, selected())));
    needNetwork.add(
        Widgets.menuButton(bar, "Remove From ▾", menu -> offerTargets(menu, Optional.empty())));
    SashForm split = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    Table list = Widgets.table(split, SWT.SINGLE);
    table = list;
    Widgets.column(list, "Profile", 130, SWT.LEFT);
    Widgets.column(list, "Step", 70, SWT.RIGHT);
    Widgets.column(list, "Length", 80, SWT.RIGHT);
    Widgets.column(list, "Used by", 70, SWT.RIGHT);
    Widgets.filler(list);
    chart = new ChartCanvas(split);
    split.setWeights(2, 3);
    list.addListener(SWT.Selection, event -> plot());
    list.addListener(SWT.DefaultSelection, event -> edit());
    return list;
  }

  private Table table() {
    return Objects.requireNonNull(table);
  }

  private Optional<GridDocument> document() {
    return editor().flatMap(NetworkEditor::document);
  }

  private Optional<Profile> selected() {
    int index = table().getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
  }

  static String length(Profile profile) {
    double hours = profile.getFactors().size() * profile.getStepMinutes() / 60;
    return hours > 48
        ? Words.exact(Math.round(hours / 2.4) / 10.0) + " days"
        : Words.exact(Math.round(hours * 100) / 100.0) + " h";
  }

  @Override
  protected void refresh() {
    List<Object> state =
        document().map(open -> List.<Object>of(open.grid(), open.meaning())).orElse(List.of());
    if (state.equals(loaded) && !state.isEmpty()) {
      return;
    }
    loaded = state;
    rows = document().map(open -> List.copyOf(open.grid().getProfiles())).orElse(List.of());
    Map<Profile, List<Equipment>> users =
        document().map(open -> Profiles.users(open.grid())).orElse(Map.of());
    table().removeAll();
    for (Profile profile : rows) {
      new TableItem(table(), SWT.NONE)
          .setText(
              new String[] {
                Words.label(profile),
                Words.exact(Math.round(profile.getStepMinutes() * 1000) / 1000.0) + " min",
                length(profile),
                String.valueOf(users.getOrDefault(profile, List.of()).size())
              });
    }
    table().setSelection(Math.max(0, rows.stream().map(Profile::getId).toList().indexOf(picked)));
    plot();
  }

  private void plot() {
    ChartCanvas canvas = Objects.requireNonNull(chart);
    selected().ifPresent(profile -> picked = profile.getId());
    selected()
        .filter(profile -> !profile.getFactors().isEmpty() && profile.getStepMinutes() > 0)
        .ifPresentOrElse(
            profile ->
                canvas.show(TimeCharts.profile(profile.getStepMinutes(), profile.getFactors())),
            () ->
                canvas.explain(
                    document().isEmpty()
                        ? "Open a network to see its profiles."
                        : rows.isEmpty() ? "No profile yet. Choose New." : "It has no steps."));
    needNetwork.forEach(button -> button.setEnabled(document().isPresent()));
    needProfile.forEach(button -> button.setEnabled(selected().isPresent()));
  }

  private void change(String label, BiConsumer<Grid, Edits> change) {
    document().ifPresent(open -> open.change(label, edits -> change.accept(open.grid(), edits)));
  }

  private void offerNew(IMenuManager menu) {
    Grid grid = document().orElseThrow().grid();
    for (BuiltInProfile builtIn : BuiltInProfile.values()) {
      menu.add(Widgets.action(builtIn.label(), () -> add(builtIn.create(new Ids(grid)))));
    }
    menu.add(new Separator());
    menu.add(
        Widgets.action(
            "Your Own...",
            () -> {
              Profile own = GridFactory.eINSTANCE.createProfile();
              own.setId(Ids.numbered(grid, "profile-"));
              own.getFactors().addAll(Collections.nCopies(24, 1.0));
              if (new ProfileDialog(getSite().getShell(), own).confirmed()) {
                add(own);
              }
            }));
  }

  private void add(Profile profile) {
    picked = profile.getId();
    change("New Profile", (grid, edits) -> edits.add(grid.getProfiles(), profile));
  }

  private void edit() {
    selected()
        .ifPresent(
            profile -> {
              Profile edited = EcoreUtil.copy(profile);
              if (new ProfileDialog(getSite().getShell(), edited).confirmed()
                  && !EcoreUtil.equals(edited, profile)) {
                change(
                    "Edit Profile",
                    (grid, edits) -> Profiles.replace(grid, profile, edited, edits));
              }
            });
  }

  private void delete() {
    selected()
        .ifPresent(
            profile ->
                change("Delete Profile", (grid, edits) -> Profiles.delete(grid, profile, edits)));
  }

  private void offerTargets(IMenuManager menu, Optional<Profile> profile) {
    Grid grid = document().orElseThrow().grid();
    Stage stage = editor().orElseThrow().stage();
    Set<Equipment> chosen = new LinkedHashSet<>(stage.selection(Load.class));
    chosen.addAll(stage.selection(Source.class));
    stage.selection(Bus.class).forEach(bus -> chosen.addAll(bus.getLoads()));
    List<Load> loads = Grids.loads(grid).stream().filter(load -> load.getKw() >= 0).toList();
    Map<String, List<? extends Equipment>> groups = new LinkedHashMap<>();
    groups.put("The Selection", List.copyOf(chosen));
    groups.put("All Loads", loads);
    if (profile.isPresent()) {
      groups.put(
          "Loads Without a Profile",
          loads.stream().filter(load -> load.getProfile() == null).toList());
    }
    groups.put("All Solar", sources(grid, SourceKind.SOLAR));
    groups.put("All Wind", sources(grid, SourceKind.WIND));
    String command = profile.isPresent() ? "Assign Profile" : "Remove Profile";
    groups.forEach(
        (label, group) -> {
          Action action =
              Widgets.action(
                  label + " (" + group.size() + ")",
                  () ->
                      change(
                          command,
                          (same, edits) -> Profiles.assign(group, profile.orElse(null), edits)));
          action.setEnabled(!group.isEmpty());
          menu.add(action);
        });
  }

  private static List<Source> sources(Grid grid, SourceKind kind) {
    return Grids.sources(grid).stream().filter(source -> source.getKind() == kind).toList();
  }
}
