/** The geometry of the one-line diagram: where buses go, and how branches run between them. */
@NonNullByDefault
package org.skerry.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
