/** The one-line diagram, drawn with no display: the editor, exports and reports all use it. */
@NonNullByDefault
package org.skerry.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
