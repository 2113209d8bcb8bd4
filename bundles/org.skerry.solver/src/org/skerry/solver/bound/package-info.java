/** Upper bounds on the value of any solution. */
@NonNullByDefault
package org.skerry.solver.bound;

import org.eclipse.jdt.annotation.NonNullByDefault;
