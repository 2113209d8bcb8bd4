/** The dynamic program that solves the problem on a forest. */
@NonNullByDefault
package org.skerry.solver.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
