/** The large-neighbourhood search, and how it takes turns with the proofs. */
@NonNullByDefault
package org.skerry.solver.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
