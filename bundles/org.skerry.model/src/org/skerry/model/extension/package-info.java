/** Extension points that work in the workbench and on a plain class path. */
@NonNullByDefault
package org.skerry.model.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
