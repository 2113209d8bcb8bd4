/**
 * The problem under a real network's rules: ratings, fixed branches, several anchors and switching.
 */
@NonNullByDefault
package org.skerry.solver.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
