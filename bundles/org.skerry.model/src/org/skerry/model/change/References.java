package org.skerry.model.change;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.util.InternalEList;

/** Fills EMF's lists of references in linear time. */
public final class References {
  private References() {}

  /** The caller vouches that the items are new and distinct; EMF's own check is quadratic. */
  public static <T> void addDistinct(List<T> list, Collection<? extends T> items) {
    ((InternalEList<T>) list).addAllUnique(items);
  }
}
