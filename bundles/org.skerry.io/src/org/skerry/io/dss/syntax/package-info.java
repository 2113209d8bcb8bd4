/** The words of an OpenDSS script, and the files that it names. */
@NonNullByDefault
package org.skerry.io.dss.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
