/** Drives the bare workbench for InstallTest. It uses none of Skerry's classes. */
@NonNullByDefault
package org.skerry.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
