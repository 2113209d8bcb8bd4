package org.skerry.editor.commands;

import org.eclipse.gef.requests.CreationFactory;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.GridFactory;
import org.skerry.model.GridPackage;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Parts;

/** What a palette tool makes: a class of the model, a source kind or a branch kind. */
public final class Template implements CreationFactory {
  private final Object type;

  public Template(Object type) {
    this.type = type;
  }

  @Override
  public Object getObjectType() {
    return type;
  }

  /** GEF asks once a request, and afterwards selects the part of this object. */
  @Override
  public Object getNewObject() {
    if (type instanceof SourceKind kind) {
      return Parts.source("", kind, kind == SourceKind.GRID ? 0 : 500);
    }
    if (type instanceof BranchKind kind) {
      Branch branch = GridFactory.eINSTANCE.createBranch();
      branch.setKind(kind);
      branch.setSwitchable(kind == BranchKind.SWITCH);
      return branch;
    }
    return type == GridPackage.Literals.LOAD ? Parts.load("", 100) : Parts.bus("");
  }
}
