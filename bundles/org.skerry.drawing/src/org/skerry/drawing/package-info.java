/** Pictures of a network and its plan that need no display. */
@NonNullByDefault
package org.skerry.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
