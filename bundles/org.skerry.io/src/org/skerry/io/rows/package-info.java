/** Tables of text cells, whatever file they came from, read by column name. */
@NonNullByDefault
package org.skerry.io.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
