/** SimBench's folders and archives of CSV tables. */
@NonNullByDefault
package org.skerry.io.simbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
