/** Proofs through OR-Tools' CP-SAT. Optional: planning finds it by name, and works without it. */
@NonNullByDefault
package org.skerry.solver.cpsat;

import org.eclipse.jdt.annotation.NonNullByDefault;
