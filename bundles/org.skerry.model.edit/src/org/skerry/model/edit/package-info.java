/** How elements are shown and edited: labels, icons and fields. Nothing here knows a toolkit. */
@NonNullByDefault
package org.skerry.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
