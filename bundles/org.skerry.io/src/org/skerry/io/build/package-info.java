/** What the readers share in building a network, and the writers in taking one apart. */
@NonNullByDefault
package org.skerry.io.build;

import org.eclipse.jdt.annotation.NonNullByDefault;
