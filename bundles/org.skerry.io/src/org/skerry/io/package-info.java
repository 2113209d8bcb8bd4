/** The file formats, and the one way in and out for networks. */
@NonNullByDefault
package org.skerry.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
