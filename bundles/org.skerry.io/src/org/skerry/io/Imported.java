package org.skerry.io;

import java.util.List;
import org.skerry.model.Grid;

/** A network as read, with what was skipped or assumed on the way. */
public record Imported(Grid grid, Format format, List<String> warnings) {}
