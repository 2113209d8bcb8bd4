/** The greedy method of Jovanovic and Bousselham. */
@NonNullByDefault
package org.skerry.solver.greedy;

import org.eclipse.jdt.annotation.NonNullByDefault;
