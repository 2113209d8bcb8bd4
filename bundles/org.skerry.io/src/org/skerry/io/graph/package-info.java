/** Formats for graph tools and maps, which Skerry writes and does not read. */
@NonNullByDefault
package org.skerry.io.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;
