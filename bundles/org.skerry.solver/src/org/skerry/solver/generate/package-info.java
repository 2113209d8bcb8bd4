/** Benchmark instances with a known optimum. */
@NonNullByDefault
package org.skerry.solver.generate;

import org.eclipse.jdt.annotation.NonNullByDefault;
