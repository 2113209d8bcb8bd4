/** What the readers of the formats that system operators exchange have in common. */
@NonNullByDefault
package org.skerry.io.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
