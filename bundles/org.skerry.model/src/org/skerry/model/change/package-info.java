/** Changes to a grid that can be undone and that leave no reference dangling. */
@NonNullByDefault
package org.skerry.model.change;

import org.eclipse.jdt.annotation.NonNullByDefault;
