/** Drives the bare workbench for InstallTest. It knows nothing of Skerry but a menu's name. */
@NonNullByDefault
package org.skerry.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
