/** Small data structures on primitive arrays. */
@NonNullByDefault
package org.skerry.solver.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
