/** MATPOWER case files. */
@NonNullByDefault
package org.skerry.io.matpower;

import org.eclipse.jdt.annotation.NonNullByDefault;
