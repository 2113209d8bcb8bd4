/** Reads PSS/E RAW files. */
@NonNullByDefault
package org.skerry.io.exchange.psse;

import org.eclipse.jdt.annotation.NonNullByDefault;
