/** Questions that every layer asks of a grid, and the words and numbers to answer in. */
@NonNullByDefault
package org.skerry.model.query;

import org.eclipse.jdt.annotation.NonNullByDefault;
