package org.skerry.io;

import java.nio.file.Path;
import java.util.List;

/** The files that were written, with what they could not hold. */
public record Exported(List<Path> files, List<String> warnings) {}
