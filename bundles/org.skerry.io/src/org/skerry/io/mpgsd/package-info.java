/** The text format of the MPGSD benchmarks. */
@NonNullByDefault
package org.skerry.io.mpgsd;

import org.eclipse.jdt.annotation.NonNullByDefault;
