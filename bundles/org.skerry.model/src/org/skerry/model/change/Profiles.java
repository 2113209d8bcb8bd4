package org.skerry.model.change;

import static org.skerry.model.GridPackage.Literals.LOAD__PROFILE;
import static org.skerry.model.GridPackage.Literals.SOURCE__PROFILE;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Profile;
import org.skerry.model.query.Grids;

/** Changes to the profiles of a grid, and to what follows them. */
public final class Profiles {
  private Profiles() {}

  /** The loads and sources that follow each profile in use. */
  public static Map<Profile, List<Equipment>> users(Grid grid) {
    return Stream.<Equipment>concat(Grids.loads(grid).stream(), Grids.sources(grid).stream())
        .filter(user -> user.eIsSet(reference(user)))
        .collect(Collectors.groupingBy(user -> (Profile) user.eGet(reference(user))));
  }

  /** To loads and sources; null leaves them at their nominal power. */
  public static void assign(
      List<? extends Equipment> users, @Nullable Profile profile, Edits edits) {
    users.forEach(user -> edits.set(user, reference(user), profile));
  }

  /** The new one takes the old one's place and its users. */
  public static void replace(Grid grid, Profile old, Profile fresh, Edits edits) {
    edits.add(grid.getProfiles(), grid.getProfiles().indexOf(old), fresh);
    assign(users(grid).getOrDefault(old, List.of()), fresh, edits);
    edits.removeIf(grid.getProfiles(), each -> each == old);
  }

  public static void delete(Grid grid, Profile profile, Edits edits) {
    assign(users(grid).getOrDefault(profile, List.of()), null, edits);
    edits.removeIf(grid.getProfiles(), each -> each == profile);
  }

  private static EReference reference(Equipment user) {
    return user instanceof Load ? LOAD__PROFILE : SOURCE__PROFILE;
  }
}
