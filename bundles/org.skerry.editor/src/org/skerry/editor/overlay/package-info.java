/** What the diagram shows of a plan. */
@NonNullByDefault
package org.skerry.editor.overlay;

import org.eclipse.jdt.annotation.NonNullByDefault;
