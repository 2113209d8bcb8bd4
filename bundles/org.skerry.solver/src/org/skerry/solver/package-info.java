/** The maximum partitioning of graphs with supply and demand, in whole watts. Plain Java. */
@NonNullByDefault
package org.skerry.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
