/** OpenDSS scripts: running their commands, and turning the circuit they leave into a network. */
@NonNullByDefault
package org.skerry.io.dss;

import org.eclipse.jdt.annotation.NonNullByDefault;
